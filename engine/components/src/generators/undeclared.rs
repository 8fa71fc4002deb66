//! Reads plain text, wiki text and Markdown, formats that have no way to declare their encoding.

use sylvan_sitemap::{Error, ErrorKind, Request, Result, SourceUri, Step};

/// Without an `encoding` parameter, a file that is not Unicode is read as Windows-1252, with a
/// warning: older projects have such files, and Forrest built them. Every line ends in `\n`.
pub fn text(source: &SourceUri, step: &Step, request: &Request) -> Result<String> {
    let encoding = step.parameters.get("encoding").filter(|encoding| !encoding.is_empty());
    let text = match request.text(source, encoding) {
        Err(error) if encoding.is_none() && error.kind() == ErrorKind::Malformed => {
            let text = request.text(source, Some("windows-1252"))?;
            let warning = Error::new("the file is not UTF-8, so it was read as Windows-1252");
            let place = error.place().unwrap_or(&step.place);
            request.warn(warning.at(place).with_help("save it as UTF-8"));
            Ok(text)
        }
        read => read,
    };
    text.map(sylvan_xml::unix_lines)
}
