//! XSL-FO to PDF, through Typst as a library.
//!
//! [`render`] works in three phases:
//!
//! 1. `fo` reads the formatting objects into the plain `model`, with inheritance, white space and
//!    table spans worked out and every picture fetched.
//! 2. `typeset` turns the model into Typst content, has Typst break it into lines and pages, and
//!    puts each page on its master.
//! 3. `export` writes those pages as PDF.
//!
//! Typst content is built as values and no Typst source is ever parsed, so text cannot be taken
//! for markup. Typst is given fonts and nothing else: it reads no file and no network.

mod diagnostic;
mod export;
mod fo;
mod fonts;
mod model;
mod picture;
mod typeset;
mod worker;

pub use diagnostic::Diagnostic;

/// Supplies the bytes of a picture from its URI as written, or says why it cannot.
pub type Fetch<'a> = dyn FnMut(&str) -> Result<Vec<u8>, String> + 'a;

/// A finished PDF.
pub struct Pdf {
    pub bytes: Vec<u8>,
    /// What is missing from it, such as a picture or a glyph.
    pub warnings: Vec<Diagnostic>,
}

/// Typesets the `fo:root` element `root`.
///
/// `date` is the file's, in seconds since 1970. Equal input gives equal bytes. Any number
/// of threads may call this at once; `fetch` runs on the caller's.
pub fn render(
    root: sylvan_xml::Node,
    date: Option<i64>,
    fetch: &mut Fetch,
) -> Result<Pdf, Diagnostic> {
    let (document, mut warnings) = fo::read(root, fetch)?;
    let bytes = worker::run(|| {
        let fonts = fonts::Fonts::choose(&document, &mut warnings);
        let pages = typeset::typeset(&document, fonts, &mut warnings)?;
        export::export(&document, pages, date)
    })?;
    Ok(Pdf { bytes, warnings })
}
