//! Java's ways of writing numbers, dates and URLs, which sitemaps and stylesheets count on.

mod date_format;

pub use date_format::DateFormat;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

const FORM_ENCODED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'*').remove(b'_').remove(b' ');

/// As `java.net.URLEncoder` encodes these bytes.
pub fn url_encode(bytes: impl AsRef<[u8]>) -> String {
    percent_encode(bytes.as_ref(), FORM_ENCODED).to_string().replace(' ', "+")
}

/// As `java.net.URLDecoder`, for UTF-8.
pub fn url_decode(text: &str) -> String {
    percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned()
}

/// As XPath prescribes and Xalan does: all the digits that matter, and never an exponent.
pub fn number_to_string(number: f64) -> String {
    match number {
        f64::INFINITY => "Infinity".to_owned(),
        f64::NEG_INFINITY => "-Infinity".to_owned(),
        0.0 => "0".to_owned(),
        _ => number.to_string(),
    }
}
