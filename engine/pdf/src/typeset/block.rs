//! Blocks: their spaces, breaks, keeps, borders and backgrounds.
//!
//! Every box of Typst's is a layout of its own, so a block gets one only when it is painted or
//! kept. Any other block passes its indents on to the paragraphs inside it.

use typst::foundations::{Content, NativeElement, Smart};
use typst::layout::{Abs, BlockBody, BlockElem, ColbreakElem, PagebreakElem, Rel, Sides, VElem};

use super::slot::Slot;
use super::{Result, Room, Typesetter, style};
use crate::model::{Area, Block, Break, Decoration, Parity, Space};

/// Typst refuses boxes nested much deeper. Past this, content is set without its boxes.
pub const DEEPEST: usize = 24;

/// The share of a page that a block may take and still be kept whole.
const TALLEST_WHOLE: f64 = 0.6;

/// The same for a block that is kept with the next, and so moves to its page in one piece.
const TALLEST_STICKY: f64 = 0.2;

impl<'a> Typesetter<'a> {
    pub(super) fn content(&mut self, blocks: &'a [Block], room: Room) -> Result<Content> {
        let mut out = Vec::new();
        self.blocks(blocks, room, &mut out)?;
        Ok(Content::sequence(out))
    }

    pub(super) fn blocks(
        &mut self,
        blocks: &'a [Block],
        room: Room,
        out: &mut Vec<Content>,
    ) -> Result<()> {
        for (index, block) in blocks.iter().enumerate() {
            match block {
                Block::Anchor(anchor) => out.extend(self.anchor(*anchor)),
                Block::Marker(marker) => out.push(self.slot(Slot::Marker(marker))),
                Block::Paragraph(paragraph) => self.paragraph(paragraph, room, out)?,
                Block::ListItem(item) => self.list_item(item, room, out)?,
                Block::Table(table) => self.table(table, room, out)?,
                Block::Container(container) => self.container(container, room, out)?,
                Block::Group(area, children) => {
                    let followed = first_visible(&blocks[index + 1..]);
                    let held =
                        matches!(followed, Some(Block::Group(next, _)) if next.keep_with_previous);
                    self.group(area, children, area.keep_with_next || held, room, out)?;
                }
            }
        }
        Ok(())
    }

    fn group(
        &mut self,
        area: &'a Area,
        children: &'a [Block],
        sticky: bool,
        room: Room,
        out: &mut Vec<Content>,
    ) -> Result<()> {
        // A break before the first child comes before this block's anchor and box too.
        out.extend(
            area.break_before
                .or_else(|| leading_break(children))
                .and_then(|kind| self.page_break(kind, room)),
        );
        out.extend(space(area.before, room));
        let outer = room
            .indented(area.left.relative_to(room.width()), area.right.relative_to(room.width()));
        let inset = area.paint.inset();
        let kept = (sticky || area.keep_together) && room.in_flow && self.label.is_none();
        if room.depth < DEEPEST && (area.paint.is_visible() || kept) {
            // Typst drops the spaces at the top and bottom of a box, so they are repeated outside.
            if !area.paint.is_visible() {
                out.extend(edge_space(children, false).and_then(|amount| space(amount, room)));
            }
            let flow_marks = self.flow_marks;
            let inner = outer.indented(inset.left, inset.right);
            let body = self.content(children, room.inside(inner.width()))?;
            let mut block = painted(body, &area.paint, outer, inner);
            // A keep holds only for what fits a page with room to spare: Typst would let anything
            // taller run off the bottom.
            if kept && self.flow_marks == flow_marks {
                let frame = self.frame(&block.clone().pack(), room.full_width)?;
                let tallest = if area.keep_together { TALLEST_WHOLE } else { TALLEST_STICKY };
                if frame.height() < room.region.y * tallest {
                    block = self.block_slot(frame).with_sticky(sticky);
                }
            }
            out.push(block.pack());
            if !area.paint.is_visible() {
                out.extend(edge_space(children, true).and_then(|amount| space(amount, room)));
            }
        } else {
            out.extend(space(Space { amount: inset.top, retained: true }, room));
            self.blocks(children, outer.indented(inset.left, inset.right), out)?;
            out.extend(space(Space { amount: inset.bottom, retained: true }, room));
        }
        out.extend(space(area.after, room));
        out.extend(area.break_after.and_then(|kind| self.page_break(kind, room)));
        Ok(())
    }

    fn page_break(&mut self, kind: Break, room: Room) -> Option<Content> {
        self.flow_marks += usize::from(room.in_flow);
        match kind {
            _ if !room.in_flow => None,
            Break::Page(parity) if room.depth == 0 => {
                // Typst counts the pages of each sequence from one.
                let parity = parity.map(|parity| match parity == Parity::of(room.first_page) {
                    true => typst::layout::Parity::Odd,
                    false => typst::layout::Parity::Even,
                });
                Some(PagebreakElem::new().with_weak(true).with_to(parity).pack())
            }
            _ => Some(ColbreakElem::new().with_weak(true).pack()),
        }
    }
}

/// A box whose border runs along the indents of `outer`, with `body` at those of `inner`.
pub fn painted(body: Content, paint: &Decoration, outer: Room, inner: Room) -> BlockElem {
    let inset = paint.inset();
    let tallest = outer.region.y.max(Abs::pt(100.0)) / 4.0;
    let inset =
        Sides::new(inner.left, inset.top.min(tallest), inner.right, inset.bottom.min(tallest));
    let mut block = BlockElem::new()
        .with_width(Smart::Custom(Rel::one()))
        .with_inset(inset.map(|side| Some(side.into())))
        .with_body(Some(BlockBody::Content(body)));
    if paint.is_visible() {
        // A stroke is centred on the edge of its box.
        let edges = Sides::new(outer.left, Abs::zero(), outer.right, Abs::zero());
        block = block
            .with_outset(
                edges
                    .zip(paint.border_widths())
                    .map(|(edge, border)| Some((-edge - border / 2.0).into())),
            )
            .with_stroke(
                paint.border.as_ref().map(|border| Some(border.as_ref().map(style::stroke))),
            )
            .with_fill(paint.fill.clone().map(Into::into));
    }
    block
}

/// `body`, moved in by the indents of `room`.
pub fn indented(body: Content, room: Room) -> Content {
    if room.left == Abs::zero() && room.right == Abs::zero() {
        return body;
    }
    painted(body, &Decoration::default(), room, room).pack()
}

pub fn first_visible(blocks: &[Block]) -> Option<&Block> {
    blocks.iter().find(|block| is_visible(block))
}

pub fn is_visible(block: &Block) -> bool {
    !matches!(block, Block::Anchor(_) | Block::Marker(_))
}

fn leading_break(blocks: &[Block]) -> Option<Break> {
    let Block::Group(area, children) = first_visible(blocks)? else { return None };
    area.break_before.or_else(|| leading_break(children))
}

/// The largest space that `blocks` begin or end with.
fn edge_space(blocks: &[Block], end: bool) -> Option<Space> {
    let mut visible = blocks.iter().filter(|block| is_visible(block));
    let Block::Group(area, children) = (if end { visible.next_back() } else { visible.next() })?
    else {
        return None;
    };
    let own = Some(if end { area.after } else { area.before });
    let inner = if area.paint.is_visible() { None } else { edge_space(children, end) };
    own.into_iter().chain(inner).filter(|space| !space.retained).max_by_key(|space| space.amount)
}

/// Typst's weak spacing is XSL's: of neighbours the largest wins, and none starts or ends a page.
fn space(space: Space, room: Room) -> Option<Content> {
    let amount = space.amount * room.scale;
    (amount != Abs::zero()).then(|| {
        VElem::new(amount.into()).with_weak(!space.retained && amount > Abs::zero()).pack()
    })
}
