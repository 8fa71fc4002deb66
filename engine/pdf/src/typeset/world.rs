//! All that Typst can see of the outside: the document's fonts.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Content, Datetime, Duration, Target};
use typst::model::{FootnoteElem, FootnoteEntry};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};

use crate::fonts::Fonts;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| {
    let mut library = Library::default();
    // In XSL-FO the stylesheet writes both of a footnote's marks, so Typst must add none.
    library.rules.replace::<FootnoteElem>(Target::Paged, |_, _, _| Ok(Content::empty()));
    library.rules.replace::<FootnoteEntry>(Target::Paged, |entry, _, _| {
        Ok(entry.note.body_content().cloned().unwrap_or_default())
    });
    LazyHash::new(library)
});

pub struct Sandbox<'a> {
    fonts: &'a Fonts,
    book: LazyHash<FontBook>,
}

impl<'a> Sandbox<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        Self { fonts, book: LazyHash::new(fonts.book.clone()) }
    }
}

impl World for Sandbox<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.faces.get(index).map(|face| face.font.clone())
    }

    fn main(&self) -> FileId {
        Source::detached("").id()
    }

    fn source(&self, _: FileId) -> FileResult<Source> {
        Err(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
