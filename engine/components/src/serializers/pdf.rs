//! `fo2pdf`: typesets XSL-FO as PDF.

use sylvan_pdf::Diagnostic;
use sylvan_sitemap::{Error, Output, Request, Result, Serializer, Step};
use sylvan_xml::Document;

pub struct Pdf;

impl Serializer for Pdf {
    fn serialize(&self, input: &Document, step: &Step, request: &Request) -> Result<Output> {
        let report =
            |fault: Diagnostic| Error::new(fault.message).with_help(fault.help).at(&step.place);
        let root = input.root().ok_or_else(|| {
            Error::new("there is no XSL-FO to make a PDF from")
                .with_help("check that the stylesheet before this step writes an `fo:root`")
                .at(&step.place)
        })?;
        let mut fetch =
            |src: &str| picture(src, input, request).map_err(|error| error.message().to_owned());
        let pdf =
            sylvan_pdf::render(root, request.now().as_second(), &mut fetch).map_err(report)?;
        pdf.warnings.into_iter().for_each(|warning| request.warn(report(warning)));
        Ok(Output::new(pdf.bytes, "application/pdf"))
    }
}

/// Cocoon resolves a relative `src` from the sitemap's folder, and FOP by itself from the FO file.
/// Both are tried, then the site's own URIs beside the PDF, which is what a web page would get.
fn picture(src: &str, input: &Document, request: &Request) -> Result<Vec<u8>> {
    let read = |source| Ok(request.read(&source)?.to_vec());
    let from_sitemap = request.resolve(src).and_then(read);
    if src.contains(':') || src.starts_with('/') {
        return from_sitemap;
    }
    from_sitemap.or_else(|error: Error| {
        let beside_file =
            || request.resolve_from(&request.source_of(input)?, src).and_then(read).ok();
        let beside_pdf = || {
            let folder = request.uri().rsplit_once('/').map_or("", |(folder, _)| folder);
            request
                .resolve(&format!("cocoon://{}", format!("{folder}/{src}").trim_start_matches('/')))
                .and_then(read)
                .ok()
        };
        beside_file().or_else(beside_pdf).ok_or(error)
    })
}
