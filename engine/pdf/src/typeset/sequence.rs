//! Breaks the flow of each page sequence into the bodies of its pages, and numbers them.

use std::num::NonZeroUsize;

use typst::foundations::{Content, NativeElement, Smart, Styles};
use typst::layout::{
    Abs, ColumnsElem, Frame, Margin, PageElem, PagebreakElem, Point, Rel, Size, VElem,
};
use typst::model::FootnoteEntry;

use super::slot::{self, Found};
use super::{Result, Room, Typesetter, numbering};
use crate::Diagnostic;
use crate::model::{FirstNumber, Master, PageCount, Parity, Sequence};

/// How many pages of a sequence are looked at to find the smallest body among its masters.
const SAMPLED_PAGES: usize = 16;

/// What the flow put on one page.
pub struct Body<'a> {
    pub sequence: &'a Sequence,
    pub master: &'a Master,
    pub number: String,
    pub frame: Frame,
    pub found: Found<'a>,
}

impl<'a> Typesetter<'a> {
    /// One pass over the document. It leaves the page of each anchor in `numbers`.
    pub(super) fn bodies(&mut self) -> Result<Vec<Body<'a>>> {
        self.slots.clear();
        let mut bodies = Vec::new();
        let mut next = 1;
        for (index, sequence) in self.document.sequences.iter().enumerate() {
            let first = first_number(sequence, next);
            let mut frames = self.flow(sequence, first)?;
            let filled = frames.len();
            if needs_blank(sequence, first, filled, self.document.sequences.get(index + 1)) {
                frames.push(Frame::soft(Size::zero()));
            }
            let count = frames.len();
            next = first + count;
            for (page, frame) in frames.into_iter().enumerate() {
                let mut found = Found::default();
                self.find(&frame, Point::zero(), &mut found);
                let master =
                    master(sequence, page, first, page + 1 == count, page > 0 && frame.is_empty());
                let number = numbering::format(first + page, &sequence.number_format);
                bodies.push(Body { sequence, master, number, frame, found });
            }
        }
        // An anchor in a repeated table header is on many pages, and the first counts.
        let anchors = bodies.iter().rev().flat_map(|body| {
            body.found.anchors.iter().map(|(anchor, _)| (*anchor, body.number.clone()))
        });
        self.numbers = anchors.collect();
        Ok(bodies)
    }

    /// Typst flows text through pages of one size, so that is the smallest of the sequence's. A
    /// first page with a shorter body, as under a letterhead, starts with a gap that is cut off.
    fn flow(&mut self, sequence: &'a Sequence, first_page: usize) -> Result<Vec<Frame>> {
        let opening = master(sequence, 0, first_page, false, false);
        let later = (1..SAMPLED_PAGES).flat_map(|page| {
            [false, true].map(|last| master(sequence, page, first_page, last, false))
        });
        let mut size = later.fold(Size::new(opening.body.size.x, Abs::inf()), |size, master| {
            size.min(master.body.size)
        });
        if opening.columns > 1 {
            size.y.set_min(opening.body.size.y);
        }
        let gap = (size.y - opening.body.size.y).max(Abs::zero());
        let width = (size.x + opening.column_gap) / opening.columns as f64 - opening.column_gap;
        let room = Room {
            in_flow: true,
            first_page,
            ..Room::new(width, Size::new(width, size.y), opening.size)
        };

        let mut content = Vec::new();
        self.blocks(&sequence.flow, room, &mut content)?;
        let gap_space = (gap > Abs::zero()).then(|| VElem::new(gap.into()).pack());
        let content = Content::sequence(gap_space.into_iter().chain(without_empty_pages(&content)));

        let mut styles = Styles::new();
        styles.set(PageElem::width, Smart::Custom(size.x.into()));
        styles.set(PageElem::height, Smart::Custom(size.y.into()));
        styles
            .set(PageElem::margin, Smart::Custom(Margin::splat(Some(Smart::Custom(Rel::zero())))));
        styles.set(
            PageElem::columns,
            NonZeroUsize::new(opening.columns).unwrap_or(NonZeroUsize::MIN),
        );
        styles.set(ColumnsElem::gutter, opening.column_gap.into());
        if let Some((_, separator)) =
            sequence.statics.iter().find(|(name, _)| name == "xsl-footnote-separator")
        {
            styles.set(
                FootnoteEntry::separator,
                self.content(separator, Room { in_flow: false, ..room })?,
            );
        }
        let base = self.base;
        let document =
            typst_layout::layout_document(&mut self.engine, &content, base.chain(&styles))
                .map_err(Diagnostic::from_typst)?;
        let mut frames: Vec<Frame> =
            document.pages().iter().map(|page| page.frame.clone()).collect();
        if let Some(first) = frames.first_mut() {
            first.translate(Point::with_y(-gap));
        }
        Ok(frames)
    }
}

/// Leaves out the spaces that have a page to themselves, and any break before the first content.
fn without_empty_pages(content: &[Content]) -> Vec<Content> {
    let mut kept = Vec::with_capacity(content.len());
    let mut started = false;
    for page in content.split_inclusive(Content::is::<PagebreakElem>) {
        let is_spacing = |item: &Content| item.is::<VElem>() || item.is::<PagebreakElem>();
        let shows = page.iter().any(|item| !is_spacing(item) && !slot::is_tag(item));
        started |= shows;
        kept.extend(
            page.iter()
                .filter(|item| shows || !is_spacing(item) || started && item.is::<PagebreakElem>())
                .cloned(),
        );
    }
    kept
}

fn first_number(sequence: &Sequence, next: usize) -> usize {
    match sequence.first_number {
        FirstNumber::Next => next,
        FirstNumber::NextOf(parity) => next + usize::from(Parity::of(next) != parity),
        FirstNumber::Given(number) => number,
    }
}

fn needs_blank(
    sequence: &Sequence,
    first: usize,
    pages: usize,
    following: Option<&Sequence>,
) -> bool {
    let next = first + pages;
    match sequence.page_count {
        PageCount::Free => false,
        PageCount::Total(parity) => Parity::of(pages) != parity,
        PageCount::EndOn(parity) => Parity::of(next) == parity,
        PageCount::Auto => following
            .is_some_and(|following| Parity::of(first_number(following, next)) != Parity::of(next)),
    }
}

/// The master of a sequence's page, counted from zero. When the masters run out the last goes on.
fn master(
    sequence: &Sequence,
    page: usize,
    first_number: usize,
    last: bool,
    blank: bool,
) -> &Master {
    let mut end = 0usize;
    let run = sequence.masters.iter().find(|run| {
        end = end.saturating_add(run.pages);
        page < end
    });
    let choices = &run.unwrap_or(&sequence.masters[sequence.masters.len() - 1]).choices;
    let suits = choices.iter().find(|choice| {
        choice.first.is_none_or(|wanted| wanted == (page == 0))
            && choice.last.is_none_or(|wanted| wanted == last)
            && choice.blank.is_none_or(|wanted| wanted == blank)
            && choice.parity.is_none_or(|wanted| wanted == Parity::of(first_number + page))
    });
    &suits.unwrap_or(&choices[choices.len() - 1]).master
}
