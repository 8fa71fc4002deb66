//! Sources as text. An encoding that is missing or wrong is guessed here, and never in silence.

use super::size::{MAX_MARKUP, MAX_TEXT, MAX_XML, expect_within};
use crate::{Error, Request, Result, SourceUri};
use std::sync::Arc;
use sylvan_xml::{decode_or_guess, decode_text, html_encoding, unix_lines, xml_encoding};

/// The text of a file that says it is in `encoding`, with a warning if it was guessed at.
pub fn guess_text(
    bytes: &[u8],
    encoding: Option<&str>,
    source: &SourceUri,
) -> Result<(String, Option<Error>)> {
    let malformed = |error| Error::malformed(source, error);
    let (text, doubt) = decode_or_guess(bytes, encoding).map_err(malformed)?;
    let help = "save it as UTF-8, and let it declare no other encoding";
    Ok((text, doubt.map(|doubt| malformed(doubt).with_help(help))))
}

/// XML as the parser takes it, with a warning if its encoding was guessed at.
pub fn legible_xml(bytes: Arc<[u8]>, source: &SourceUri) -> Result<(Arc<[u8]>, Option<Error>)> {
    if bytes.is_ascii() {
        return Ok((bytes, None));
    }
    Ok(match guess_text(&bytes, xml_encoding(&bytes).as_deref(), source)? {
        (_, None) => (bytes, None),
        // The byte order mark overrules the declaration.
        (text, doubt) => (format!("\u{feff}{text}").into_bytes().into(), doubt),
    })
}

impl Request {
    /// A text file, with `\n` at the end of each line. An `encoding` that is given must fit.
    pub fn text(&self, source: &SourceUri, encoding: Option<&str>) -> Result<String> {
        self.text_within(source, encoding, MAX_TEXT)
    }

    /// As [`Request::text`], for Markdown or wiki text, in which any character may become a node.
    pub fn markup(&self, source: &SourceUri, encoding: Option<&str>) -> Result<String> {
        self.text_within(source, encoding, MAX_MARKUP)
    }

    fn text_within(
        &self,
        source: &SourceUri,
        encoding: Option<&str>,
        limit: usize,
    ) -> Result<String> {
        let bytes = self.read_within(source, limit)?;
        let text = match encoding.filter(|encoding| !encoding.is_empty()) {
            None => self.heeding(guess_text(&bytes, None, source)?),
            given => decode_text(&bytes, given).map_err(|error| Error::malformed(source, error))?,
        };
        Ok(unix_lines(text))
    }

    /// The text of an HTML file.
    pub fn html_text(&self, source: &SourceUri) -> Result<String> {
        let bytes = self.read_within(source, MAX_TEXT)?;
        Ok(self.heeding(guess_text(&bytes, html_encoding(&bytes).as_deref(), source)?))
    }

    /// The bytes of an XML file, a DTD or an entity, in an encoding that they truly declare.
    pub fn xml_bytes(&self, source: &SourceUri) -> Result<Arc<[u8]>> {
        Ok(self.heeding(legible_xml(self.read_within(source, MAX_XML)?, source)?))
    }

    fn read_within(&self, source: &SourceUri, limit: usize) -> Result<Arc<[u8]>> {
        let on_disk = source.as_file().and_then(|path| path.metadata().ok());
        // Only what is to be refused is asked about through the request, which records its time.
        if on_disk.is_some_and(|file| file.len() > limit as u64)
            && let Some(found) = self.metadata(source)?
        {
            expect_within(found.size, limit, source)?;
        }
        let bytes = self.read(source)?;
        expect_within(bytes.len() as u64, limit, source).map(|()| bytes)
    }

    fn heeding<T>(&self, (read, doubt): (T, Option<Error>)) -> T {
        doubt.into_iter().for_each(|doubt| self.warn(doubt));
        read
    }
}
