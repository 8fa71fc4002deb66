//! Properties files, CSS, plain catalogs and Java's date patterns.
#![no_main]

// These are private to a crate that the targets do not otherwise need.
#[path = "../../../engine/site/src/css.rs"]
mod css;
#[path = "../../../engine/site/src/java_properties.rs"]
mod java_properties;

use sylvan_xml::Catalog;
use sylvan_xml::java::DateFormat;

libfuzzer_sys::fuzz_target!(|text: &str| {
    assert!(java_properties::parse(text).len() <= text.split(['\r', '\n']).count());
    assert!(css::links(text).iter().all(|link| text.contains(link)));
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    Catalog::read_text(rest).locate(Some(first), first);
    if let Ok(format) = DateFormat::new(first) {
        format.parse(&format.format(format.parse(rest).unwrap_or_default()));
    }
});
