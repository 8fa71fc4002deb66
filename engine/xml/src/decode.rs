//! From the bytes that people save to text: the one place that knows about encodings.

use crate::Error;
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// Decodes a file by its byte order mark, else by `label`, else as UTF-8.
///
/// Bytes that do not fit are an error with their line, never a replacement character.
pub fn decode_text(bytes: &[u8], label: Option<&str>) -> Result<String, Error> {
    let (encoding, body) = match (marked_encoding(bytes), label) {
        (Some(marked), _) => marked,
        (None, Some(label)) => (named_encoding(label)?, bytes),
        (None, None) => (UTF_8, bytes),
    };
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(body.len());
    let mut text = String::with_capacity(room.unwrap_or(body.len()));
    match decoder.decode_to_string_without_replacement(body, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(Error {
            line: u32::try_from(text.matches('\n').count() + 1).ok(),
            column: u32::try_from(text.rsplit('\n').next().unwrap_or("").chars().count() + 1).ok(),
            ..Error::new(format!(
                "the file is not valid {}: save it as UTF-8, or declare the encoding that it has",
                encoding.name()
            ))
        }),
    }
}

/// Decodes XML, and blanks out its declaration, which then no longer tells the truth.
pub fn decode_xml(bytes: &[u8]) -> Result<String, Error> {
    let head = head(bytes);
    let label = declaration(&head).and_then(|range| value_after(&head[range], "encoding"));
    let mut text = decode_text(bytes, label)?;
    if let Some(range) = declaration(&text) {
        let lines = "\n".repeat(text[..range.end].matches('\n').count());
        text.replace_range(..range.end, &lines);
    }
    Ok(text)
}

/// Decodes HTML by its `<meta>` or XML declaration.
pub fn decode_html(bytes: &[u8]) -> Result<String, Error> {
    let head = head(bytes).to_ascii_lowercase();
    let metas = head.split("<meta").skip(1).filter_map(|rest| rest.split('>').next());
    let label = metas.filter_map(|meta| value_after(meta, "charset")).next();
    decode_text(bytes, label.or_else(|| value_after(&head[declaration(&head)?], "encoding")))
}

/// The text with `\n` at the end of each line, wherever it was saved.
pub fn unix_lines(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

fn head(bytes: &[u8]) -> String {
    String::from_utf8_lossy(&bytes[..bytes.len().min(2048)]).into_owned()
}

fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, &[u8])> {
    match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, mark)), _) => Some((encoding, &bytes[mark..])),
        (None, [1..=127, 0, 1..=127, 0, ..]) => Some((UTF_16LE, bytes)),
        (None, [0, 1..=127, 0, 1..=127, ..]) => Some((UTF_16BE, bytes)),
        _ => None,
    }
}

/// A label that could be read as ASCII is not in a UTF-16 file, whatever it says.
fn named_encoding(label: &str) -> Result<&'static Encoding, Error> {
    let java_spelling = || Encoding::for_label(label.replace('_', "-").as_bytes());
    match Encoding::for_label(label.as_bytes()).or_else(java_spelling) {
        Some(encoding) => Ok(encoding.output_encoding()),
        None => {
            Err(Error::new(format!("`{label}` is not a known encoding: save the file as UTF-8")))
        }
    }
}

/// Where the XML declaration is, if only white space stands before it.
fn declaration(text: &str) -> Option<std::ops::Range<usize>> {
    let rest = text.trim_start();
    let start = text.len() - rest.len();
    rest.strip_prefix("<?xml")?.starts_with(char::is_whitespace).then_some(())?;
    Some(start..start + rest.find("?>")? + 2)
}

fn value_after<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    let rest = text.split_once(name)?.1.trim_start().strip_prefix('=')?;
    let mut words =
        rest.split(|c: char| !c.is_ascii_alphanumeric() && !matches!(c, '-' | '_' | ':' | '.'));
    words.find(|word| !word.is_empty())
}
