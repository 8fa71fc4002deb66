//! The encodings that output can have.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

#[derive(Clone, Debug)]
pub struct Charset {
    name: String,
    form: Form,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Utf8,
    Utf16,
    /// One byte a character, up to this one. encoding_rs reads both such labels as windows-1252.
    UpTo(char),
    Legacy(&'static Encoding),
}

impl Default for Charset {
    fn default() -> Self {
        Self { name: "UTF-8".to_owned(), form: Form::Utf8 }
    }
}

impl Charset {
    pub fn named(name: &str) -> Option<Self> {
        let form = match name.to_ascii_lowercase().as_str() {
            "us-ascii" | "ascii" => Form::UpTo('\u{7f}'),
            "iso-8859-1" | "iso8859-1" | "iso8859_1" | "latin1" => Form::UpTo('\u{ff}'),
            other => match Encoding::for_label(other.as_bytes())? {
                encoding if encoding == UTF_8 => Form::Utf8,
                encoding if encoding == UTF_16BE || encoding == UTF_16LE => Form::Utf16,
                encoding => Form::Legacy(encoding),
            },
        };
        Some(Self { name: name.to_owned(), form })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn has(&self, c: char) -> bool {
        match self.form {
            Form::Utf8 | Form::Utf16 => true,
            Form::UpTo(last) => c <= last,
            Form::Legacy(encoding) => {
                c.is_ascii() || !encoding.encode(c.encode_utf8(&mut [0; 4])).2
            }
        }
    }

    /// A character that the encoding lacks becomes a character reference.
    pub(crate) fn encode(&self, text: String) -> Vec<u8> {
        match self.form {
            Form::Utf8 => text.into_bytes(),
            Form::Utf16 => "\u{feff}"
                .encode_utf16()
                .chain(text.encode_utf16())
                .flat_map(u16::to_be_bytes)
                .collect(),
            Form::Legacy(encoding) => encoding.encode(&text).0.into_owned(),
            Form::UpTo(last) => {
                let mut bytes = Vec::with_capacity(text.len());
                for c in text.chars() {
                    match u8::try_from(c) {
                        Ok(byte) if c <= last => bytes.push(byte),
                        _ => bytes.extend(format!("&#{};", u32::from(c)).bytes()),
                    }
                }
                bytes
            }
        }
    }
}
