//! Finished pages as a PDF file, with its bookmarks, metadata and date.

use std::num::NonZeroUsize;

use typst::ecow::EcoVec;
use typst::foundations::{Datetime, NativeElement, Smart};
use typst::introspection::{Location, Tag, TagFlags};
use typst::layout::{FrameItem, Sides};
use typst::model::HeadingElem;
use typst::text::TextElem;
use typst_layout::{Page, PagedDocument};
use typst_pdf::{PdfOptions, Timestamp};

use crate::Diagnostic;
use crate::model::Document;
use crate::typeset::Pages;

pub fn export(
    document: &Document,
    mut pages: Pages,
    date: Option<i64>,
) -> Result<Vec<u8>, Diagnostic> {
    add_bookmarks(document, &mut pages);
    let pages: EcoVec<Page> = (pages.frames.into_iter().zip(1..))
        .map(|(frame, number)| Page {
            frame,
            bleed: Sides::default(),
            fill: Smart::Auto,
            numbering: None,
            supplement: Default::default(),
            number,
        })
        .collect();
    let options = PdfOptions {
        creator: Smart::Custom(Some("sylvan".into())),
        timestamp: date.and_then(timestamp),
        // The pages carry no headings, lists or tables that a structure tree could be made from.
        tagged: false,
        ..PdfOptions::default()
    };
    typst_pdf::pdf(&PagedDocument::new(pages, document.info.clone()), &options)
        .map_err(Diagnostic::from_typst)
}

/// Typst makes the outline from the headings on the pages, so each bookmark is an unseen heading.
fn add_bookmarks(document: &Document, pages: &mut Pages) {
    for (index, bookmark) in document.bookmarks.iter().enumerate() {
        // A bookmark that only groups others leads where the next one does.
        let mut targets = document.bookmarks[index..].iter().filter_map(|bookmark| bookmark.target);
        let Some(place) = targets.find_map(|anchor| pages.places.get(&anchor)) else { continue };
        let heading = HeadingElem::new(TextElem::packed(bookmark.title.as_str()))
            .with_depth(NonZeroUsize::MIN.saturating_add(bookmark.depth))
            .pack()
            .located(Location::new(u128::MAX - index as u128));
        let tag = Tag::Start(heading, TagFlags { introspectable: true, tagged: false });
        pages.frames[place.page].push(place.point, FrameItem::Tag(tag));
    }
}

fn timestamp(now: i64) -> Option<Timestamp> {
    let time = time::OffsetDateTime::from_unix_timestamp(now).ok()?;
    let time = time::PrimitiveDateTime::new(time.date(), time.time());
    Some(Timestamp::new_utc(Datetime::Datetime(time)))
}
