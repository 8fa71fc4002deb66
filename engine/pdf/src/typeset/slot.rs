//! Slots: marks that pass unseen through Typst's layout, to be found again on the pages.
//!
//! A slot tells where an anchor or marker fell, or is replaced by something that was laid out
//! apart: a picture, a table cell, a page number.

use typst::foundations::{Content, NativeElement, SequenceElem, Smart, Value};
use typst::introspection::{Location, MetadataElem, Tag, TagElem, TagFlags};
use typst::layout::{
    BlockBody, BlockElem, BoxElem, Frame, FrameItem, GroupItem, Point, Size, Sizing,
};

use super::{Result, Typesetter};
use crate::model::{Anchor, Marker, StyleId};

/// Typst's own locations are hashes, so a number with these top bits is ours.
const ANCHOR: u128 = 1;
const SLOT: u128 = 2;

pub enum Slot<'a> {
    Frame(Frame),
    /// A frame at a point of the region, or of the page.
    Pinned {
        frame: Frame,
        point: Point,
        on_page: bool,
    },
    /// A page number, at the right of the room that was left for it.
    Citation {
        anchor: Anchor,
        style: StyleId,
        scale: f64,
        room: Size,
    },
    Marker(&'a Marker),
}

/// What a frame's slots held.
#[derive(Default)]
pub struct Found<'a> {
    pub anchors: Vec<(Anchor, Point)>,
    pub markers: Vec<&'a Marker>,
    /// Each frame, its point, and whether that is on the page.
    pub pinned: Vec<(Frame, Point, bool)>,
}

pub fn anchor_location(anchor: Anchor) -> Location {
    Location::new(ANCHOR << 64 | anchor.0 as u128)
}

fn tag(location: Location, introspectable: bool) -> Content {
    let element = MetadataElem::new(Value::None).pack().located(location);
    let flags = TagFlags { introspectable, tagged: false };
    // Typst looks for the end of every tag that comes before a page break.
    TagElem::packed(Tag::Start(element, flags)) + TagElem::packed(Tag::End(location, 0, flags))
}

/// Whether `content` is an anchor or a slot, and so takes no room.
pub fn is_tag(content: &Content) -> bool {
    let first = content.to_packed::<SequenceElem>().and_then(|pair| pair.children.first());
    first.is_some_and(Content::is::<TagElem>)
}

/// The number of the anchor or slot that `item` is, if it is of that `kind`.
fn index(item: &FrameItem, kind: u128) -> Option<usize> {
    let FrameItem::Tag(tag @ Tag::Start(..)) = item else { return None };
    let number = tag.location().hash();
    (number >> 64 == kind).then_some(number as u64 as usize)
}

impl<'a> Typesetter<'a> {
    /// Marks an anchor, if anything refers to it.
    pub(super) fn anchor(&self, anchor: Anchor) -> Option<Content> {
        self.document.targets.contains(&anchor).then(|| tag(anchor_location(anchor), true))
    }

    pub(super) fn slot(&mut self, slot: Slot<'a>) -> Content {
        self.slots.push(slot);
        tag(Location::new(SLOT << 64 | (self.slots.len() - 1) as u128), false)
    }

    /// Keeps room for a slot in a line.
    pub(super) fn inline_slot(&mut self, slot: Slot<'a>, size: Size) -> BoxElem {
        BoxElem::new()
            .with_width(Sizing::Rel(size.x.into()))
            .with_height(Smart::Custom(size.y.into()))
            .with_body(Some(self.slot(slot)))
    }

    /// A block that shows a finished frame.
    pub(super) fn block_slot(&mut self, frame: Frame) -> BlockElem {
        BlockElem::new()
            .with_width(Smart::Custom(frame.width().into()))
            .with_height(Sizing::Rel(frame.height().into()))
            .with_breakable(false)
            .with_body(Some(BlockBody::Content(self.slot(Slot::Frame(frame)))))
    }

    /// Lists what is in the slots of `frame`, whose corner is at `origin`.
    pub(super) fn find(&self, frame: &Frame, origin: Point, found: &mut Found<'a>) {
        for (point, item) in frame.items() {
            let point = origin + *point;
            if let FrameItem::Group(group) = item {
                self.find(&group.frame, point, found);
            } else if let Some(anchor) = index(item, ANCHOR) {
                found.anchors.push((Anchor(anchor), point));
            } else if let Some(slot) = index(item, SLOT) {
                match &self.slots[slot] {
                    Slot::Frame(frame) => self.find(frame, point, found),
                    Slot::Pinned { frame, point, on_page } => {
                        found.pinned.push((frame.clone(), *point, *on_page));
                        self.find(frame, *point, found);
                    }
                    Slot::Marker(marker) => found.markers.push(marker),
                    Slot::Citation { .. } => {}
                }
            }
        }
    }

    /// Replaces the slots of `frame` where they stand, which keeps the text in reading order.
    pub(super) fn fill(&mut self, frame: &mut Frame) -> Result<()> {
        let mut outcome = Ok(());
        // Changing a frame copies it, as Typst's cache shares it.
        if has_slot(frame) {
            frame.retain(|item| {
                if outcome.is_ok() {
                    outcome = self.fill_item(item);
                }
                true
            });
        }
        outcome
    }

    fn fill_item(&mut self, item: &mut FrameItem) -> Result<()> {
        match index(item, SLOT).map(|slot| &self.slots[slot]) {
            Some(Slot::Frame(frame)) => *item = FrameItem::Group(GroupItem::new(frame.clone())),
            Some(&Slot::Citation { anchor, style, scale, room }) => {
                let number = self.number(anchor).to_owned();
                let text = self.text(&number, style, scale);
                let mut frame = self.frame(&text, typst::layout::Abs::inf())?;
                frame.translate(Point::with_x(room.x - frame.width()));
                *item = FrameItem::Group(GroupItem::new(frame));
            }
            _ => {}
        }
        match item {
            FrameItem::Group(group) => self.fill(&mut group.frame),
            _ => Ok(()),
        }
    }
}

fn has_slot(frame: &Frame) -> bool {
    frame.items().any(|(_, item)| match item {
        FrameItem::Group(group) => has_slot(&group.frame),
        _ => index(item, SLOT).is_some(),
    })
}
