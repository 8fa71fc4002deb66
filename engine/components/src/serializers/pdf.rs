//! `fo2pdf`: typesets XSL-FO as PDF.

use percent_encoding::percent_decode_str;
use sylvan_pdf::Diagnostic;
use sylvan_sitemap::{Error, Output, Place, Request, Result, Serializer, Step};
use sylvan_xml::Document;

pub struct Pdf;

impl Serializer for Pdf {
    fn serialize(&self, input: &Document, step: &Step, request: &Request) -> Result<Output> {
        // FO that a stylesheet made has no file to point at.
        let file = request.source_of(input).filter(|_| input.url().ends_with(".fo"));
        let place = file.map_or_else(|| step.place.clone(), |file| Place::new(&file, None));
        let report = |message: String, help: String| Error::new(message).with_help(help).at(&place);

        let root = input.root().ok_or_else(|| {
            report(
                "there is no XSL-FO to make a PDF from".into(),
                "check that the stylesheet before this step writes an `fo:root`".into(),
            )
        })?;
        let mut fetch = |src: &str| {
            picture(src, input, request).map_err(|error| match error.help() {
                Some(help) => format!("{} ({help})", error.message()),
                None => error.message().to_owned(),
            })
        };
        // With the clock's date, no two builds would give the same file.
        let date = request.settings().now.map(|now| now.as_second());
        let pdf = sylvan_pdf::render(root, date, &mut fetch)
            .map_err(|Diagnostic { message, help }| report(message, help))?;
        for Diagnostic { message, help } in pdf.warnings {
            request.warn(report(format!("in {}, {message}", request.uri()), help));
        }
        Ok(Output::new(pdf.bytes, "application/pdf"))
    }
}

/// Cocoon resolves a relative `src` from the sitemap's folder, and FOP by itself from the FO file.
/// Both are tried, then the site's own URIs beside the PDF, which is what a web page would get.
fn picture(src: &str, input: &Document, request: &Request) -> Result<Vec<u8>> {
    let read = |source| Ok(request.read(&source)?.to_vec());
    // A `src` is a URL, but a sitemap writes paths and `cocoon:` URIs unescaped.
    let decoded = percent_decode_str(src).decode_utf8_lossy();
    let src = if src.starts_with("cocoon:") || !src.contains(':') { &decoded } else { src };
    let from_sitemap = request.resolve(src).and_then(read);
    if src.contains(':') || src.starts_with('/') {
        return from_sitemap;
    }
    let beside_file = || request.resolve_from(&request.source_of(input)?, src).and_then(read).ok();
    let beside_pdf = || {
        let path = request.client_path();
        let path = percent_decode_str(&path).decode_utf8_lossy();
        let folder = path.trim_end_matches(|c| c != '/');
        request.resolve(&format!("cocoon://{folder}{src}")).and_then(read).ok()
    };
    from_sitemap.or_else(|error| beside_file().or_else(beside_pdf).ok_or(error))
}
