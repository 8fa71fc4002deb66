//! Wiki text, Markdown and ASCII art.
#![no_main]

const FORMATS: [&str; 5] =
    ["wiki/jspwiki", "wiki/moinmoin", "wiki/googlecode", "markdown", "asciiart"];

libfuzzer_sys::fuzz_target!(|text: &str| {
    for format in FORMATS {
        sylvan_fuzz::check(format, text, "Words");
    }
});
