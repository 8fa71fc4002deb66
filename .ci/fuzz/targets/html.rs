//! Any bytes as an HTML page: its encoding, its tree, and that tree written out.
#![no_main]

use sylvan_xml::{decode_or_guess, decode_xml, html_encoding, parse_html, write};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = decode_xml(bytes);
    let label = html_encoding(bytes);
    let Ok((text, doubt)) = decode_or_guess(bytes, label.as_deref()) else { return };
    if doubt.is_none() && label.is_none() && !bytes.contains(&0) && bytes.first() < Some(&0xfe) {
        assert!(bytes.ends_with(text.as_bytes()), "the text was changed in silence");
    }
    if let Ok(page) = parse_html(&text, "") {
        sylvan_fuzz::assert_well_formed(write::to_string(page.node()).as_bytes());
        let as_html = write::Options { method: write::Method::Html, ..Default::default() };
        write::to_bytes(page.node(), &as_html);
    }
});
