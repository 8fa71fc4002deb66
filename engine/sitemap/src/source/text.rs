//! Sources as text.

use crate::{Error, Request, Result, SourceUri};

impl Request {
    /// A text file. With no byte order mark and no `encoding`, it is UTF-8.
    pub fn text(&self, source: &SourceUri, encoding: Option<&str>) -> Result<String> {
        sylvan_xml::decode_text(&self.read(source)?, encoding)
            .map_err(|error| Error::malformed(source, error))
    }
}
