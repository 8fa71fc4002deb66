//! From the bytes that people save to text: the one place that knows about encodings.

use crate::Error;
use chardetng::EncodingDetector;
use encoding_rs::{DecoderResult, Encoding, REPLACEMENT, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How much of a file is looked at for a declaration, and for a guess.
const HEAD: usize = 2 << 10;
const SAMPLE: usize = 64 << 10;
const MAX_ATTRIBUTES: usize = 10_000;

/// Decodes a file by its byte order mark, else by `label`, else as UTF-8.
///
/// Bytes that do not fit are an error with their line, never a replacement character.
pub fn decode_text(bytes: &[u8], label: Option<&str>) -> Result<String, Error> {
    let (encoding, body) = match marked_encoding(bytes)? {
        Some(marked) => marked,
        None => (label.map_or(Ok(UTF_8), named_encoding)?, bytes),
    };
    decode(body, encoding).map_err(|misfit| Error {
        message: format!(
            "{}: save it as UTF-8, or declare the encoding that it has",
            misfit.message
        ),
        ..misfit
    })
}

/// As [`decode_text`], but makes the best of a file whose encoding is missing or wrong. What is then
/// in doubt comes with the text, and must reach the user.
pub fn decode_or_guess(
    bytes: &[u8],
    label: Option<&str>,
) -> Result<(String, Option<Error>), Error> {
    let (encoding, body) = match marked_encoding(bytes)? {
        Some((encoding, _)) if encoding != UTF_8 => return Ok((decode_text(bytes, None)?, None)),
        Some((encoding, body)) => (Ok(encoding), body),
        None => (label.map_or(Ok(UTF_8), named_encoding), bytes),
    };
    let misfit = match encoding.and_then(|encoding| Ok((encoding, decode(body, encoding)?))) {
        Ok((encoding, text)) => {
            let label = label.filter(|_| encoding != UTF_8);
            return Ok((text, label.and_then(|label| looks_like_utf8(body, label))));
        }
        Err(misfit) => misfit,
    };
    let Some((text, how)) = guess(body) else {
        let message =
            format!("{}, nor in any other known encoding: save it as UTF-8", misfit.message);
        return Err(Error { message, ..misfit });
    };
    let message = format!("{}, so it was read as {how}", misfit.message);
    Ok((text, Some(Error { message, ..misfit })))
}

/// Decodes XML, and blanks out its declaration, which then no longer tells the truth.
pub fn decode_xml(bytes: &[u8]) -> Result<String, Error> {
    let mut text = decode_text(bytes, xml_encoding(bytes).as_deref())?;
    if let Some(range) = declaration(&text) {
        let lines = "\n".repeat(text[..range.end].matches('\n').count());
        text.replace_range(..range.end, &lines);
    }
    match crowded_tag(&text) {
        Some(at) => Err(error_after(
            &text[..at],
            format!("this tag is over the limit of {MAX_ATTRIBUTES} attributes"),
        )),
        None => Ok(text),
    }
}

/// Where a tag starts that has too many attributes. libxml2 compares each with all the others, and
/// cannot be stopped while it does.
fn crowded_tag(text: &str) -> Option<usize> {
    let is_crowded = |rest: &str| {
        let (mut quote, mut count) = (None, 0);
        for byte in rest.bytes() {
            match (quote, byte) {
                (None, b'>') => break,
                (None, b'=') => count += 1,
                (None, b'"' | b'\'') => quote = Some(byte),
                (Some(open), _) if open == byte => quote = None,
                _ => {}
            }
        }
        count > MAX_ATTRIBUTES
    };
    let is_long = |rest: &&str| rest.len() > MAX_ATTRIBUTES * " a=''".len();
    let mut tags = Some(text).filter(is_long)?.split('<').filter(is_long);
    let tag = tags.find(|rest| !rest.starts_with(['!', '?']) && is_crowded(rest))?;
    Some(tag.as_ptr().addr() - text.as_ptr().addr())
}

/// The encoding that an XML declaration names.
pub fn xml_encoding(bytes: &[u8]) -> Option<String> {
    let head = head(bytes.trim_ascii_start(), HEAD);
    value_after(&head[declaration(&head)?], "encoding").map(str::to_owned)
}

/// The encoding that a page's `<meta>` or XML declaration names.
pub fn html_encoding(bytes: &[u8]) -> Option<String> {
    let head = head(bytes, SAMPLE).to_ascii_lowercase();
    let markup: String = head.split("-->").filter_map(|part| part.split("<!--").next()).collect();
    let metas = markup.split("<body").next()?.split("<meta").skip(1);
    let label = metas.filter_map(|rest| value_after(rest.split('>').next()?, "charset")).next();
    label.map(str::to_owned).or_else(|| xml_encoding(bytes))
}

/// The text with `\n` at the end of each line, wherever it was saved.
pub fn unix_lines(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

fn decode(bytes: &[u8], encoding: &'static Encoding) -> Result<String, Error> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or(bytes.len()));
    if decoder.decode_to_string_without_replacement(bytes, &mut text, true).0
        != DecoderResult::InputEmpty
    {
        return Err(error_after(&text, format!("the file is not valid {}", encoding.name())));
    }
    // A tool that adds a mark does not always look for one.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    Ok(text)
}

fn error_after(text: &str, message: String) -> Error {
    Error {
        line: u32::try_from(text.matches('\n').count() + 1).ok(),
        column: u32::try_from(text.rsplit('\n').next().unwrap_or("").chars().count() + 1).ok(),
        ..Error::new(message)
    }
}

/// Text in an older encoding is next to never valid UTF-8 by chance.
fn looks_like_utf8(bytes: &[u8], label: &str) -> Option<Error> {
    let text = str::from_utf8(bytes).ok()?;
    let message =
        format!("the file looks like UTF-8, but was read as the {label} that it declares");
    Some(error_after(&text[..text.find(|c: char| !c.is_ascii())?], message))
}

/// The likeliest text, and what it was read as.
fn guess(bytes: &[u8]) -> Option<(String, &'static str)> {
    let (fitting, stray) = bytes.utf8_chunks().fold((0, 0), |(fitting, stray), chunk| {
        let beyond_ascii = chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        (fitting + beyond_ascii, stray + chunk.invalid().len())
    });
    if fitting > stray || stray == 0 {
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        }
        return Some((text, if stray == 0 { "UTF-8" } else { "UTF-8 mixed with windows-1252" }));
    }
    let mut detector = EncodingDetector::new();
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + SAMPLE);
    detector.feed(&bytes[..end], end == bytes.len());
    let encoding = detector.guess(None, false);
    Some((decode(bytes, encoding).ok()?, encoding.name()))
}

fn head(bytes: &[u8], length: usize) -> String {
    String::from_utf8_lossy(&bytes[..bytes.len().min(length)]).into_owned()
}

/// The encoding that a byte order mark shows, or UTF-16's zeros do, and the bytes after the mark.
fn marked_encoding(bytes: &[u8]) -> Result<Option<(&'static Encoding, &[u8])>, Error> {
    if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = bytes {
        return Err(Error::new("the file is in UTF-32: save it as UTF-8"));
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return Ok(Some((encoding, &bytes[mark..])));
    }
    let start = &bytes[..bytes.len().min(HEAD)];
    if !start.contains(&0) {
        return Ok(None);
    }
    let zeros = |side: usize| start.chunks_exact(2).filter(|unit| unit[side] == 0).count();
    let (encoding, zeros) =
        if zeros(0) > zeros(1) { (UTF_16BE, zeros(0)) } else { (UTF_16LE, zeros(1)) };
    Ok((zeros > 1 && zeros > start.len() / 64).then_some((encoding, bytes)))
}

/// A label that could be read as ASCII is not in a UTF-16 file, whatever it says.
fn named_encoding(label: &str) -> Result<&'static Encoding, Error> {
    let java_spelling = || Encoding::for_label(label.replace('_', "-").as_bytes());
    match Encoding::for_label(label.as_bytes()).or_else(java_spelling) {
        Some(encoding) if encoding != REPLACEMENT => Ok(encoding.output_encoding()),
        _ => Err(Error::new(format!("`{label}` is not an encoding that can be read"))),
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
