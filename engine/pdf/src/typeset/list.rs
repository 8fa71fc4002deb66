//! List items: a label beside a body.

use typst::foundations::{Content, NativeElement};
use typst::layout::{
    Abs, BoxElem, GridCell, GridChild, GridElem, GridItem, HElem, Sizing, TrackSizings,
};

use super::block::{self, first_visible};
use super::{Result, Room, Typesetter};
use crate::model::{Align, Block, Inline, ListItem, Paragraph};

/// A label that starts the first line of its item.
pub struct Label {
    /// As wide as from `left` to the item's body.
    pub content: Content,
    pub left: Abs,
    pub width: Abs,
}

impl<'a> Typesetter<'a> {
    pub(super) fn list_item(
        &mut self,
        item: &'a ListItem,
        room: Room,
        out: &mut Vec<Content>,
    ) -> Result<()> {
        let body = room.indented(
            (item.body_start.relative_to(room.width()) * room.scale).max(Abs::zero()),
            Abs::zero(),
        );
        let distance = body.left - room.left;
        let label_width = (item.label_width.relative_to(room.width()) * room.scale).min(distance);
        let label = self.extent(&item.label, room);
        if label.widest == Abs::zero() || room.depth >= block::DEEPEST {
            self.blocks(&item.label, room, out)?;
            return self.blocks(&item.body, body, out);
        }

        // The usual item is a mark and a paragraph. Putting the mark into the paragraph lines the
        // two up, keeps them on one page, and costs no box around the body.
        if let Some(mark) = only_paragraph(&item.label)
            .filter(|mark| is_one_line(mark) && label.widest * room.scale < distance * 1.6)
            && first_paragraph(&item.body).is_some_and(|first| {
                matches!(first.align, Align::Start | Align::Left | Align::Justify)
            })
        {
            self.anchors(&item.label, out);
            let width = label.widest * room.scale;
            // A mark that outgrows its room, such as `100.`, reaches out to the left.
            let spare = label_width - width;
            let shift = match mark.align {
                Align::End | Align::Right => spare,
                Align::Center => spare.min(spare / 2.0),
                _ => spare.min(Abs::zero()),
            };
            let mut inlines = Vec::new();
            self.inlines(mark, &[], room, &mut inlines, out)?;
            let content = BoxElem::new()
                .with_width(Sizing::Rel((distance - shift).into()))
                .with_body(Some(Content::sequence(inlines)));
            let content = HElem::new(shift.into()).pack() + content.pack();
            self.label = Some(Label { content, left: room.left, width: distance });
            return self.blocks(&item.body, body, out);
        }

        let label = self.content(&item.label, room.inside(label_width))?;
        let body_width = body.width();
        let body = self.content(&item.body, room.inside(body_width))?;
        let cell = |content| {
            GridChild::Item(GridItem::Cell(typst::foundations::Packed::new(GridCell::new(content))))
        };
        let columns = [label_width, distance - label_width, body_width]
            .map(|width| Sizing::Rel(width.into()));
        let grid = GridElem::new(vec![cell(label), cell(Content::empty()), cell(body)])
            .with_columns(TrackSizings(columns.into_iter().collect()));
        out.push(block::indented(grid.pack(), room));
        Ok(())
    }

    /// Marks the anchors among blocks that are not otherwise typeset.
    fn anchors(&self, blocks: &[Block], out: &mut Vec<Content>) {
        for block in blocks {
            match block {
                Block::Anchor(anchor) => out.extend(self.anchor(*anchor)),
                Block::Group(_, children) => self.anchors(children, out),
                _ => {}
            }
        }
    }
}

/// The paragraph that `blocks` start with, if nothing is drawn or broken before it.
fn first_paragraph(blocks: &[Block]) -> Option<&Paragraph> {
    match first_visible(blocks)? {
        Block::Paragraph(paragraph) => Some(paragraph),
        Block::Group(area, children) if !area.paint.is_visible() => first_paragraph(children),
        _ => None,
    }
}

fn only_paragraph(blocks: &[Block]) -> Option<&Paragraph> {
    let mut visible = blocks.iter().filter(|block| block::is_visible(block));
    match (visible.next()?, visible.next()) {
        (Block::Paragraph(paragraph), None) => Some(paragraph),
        (Block::Group(area, children), None) if !area.paint.is_visible() => {
            only_paragraph(children)
        }
        _ => None,
    }
}

fn is_one_line(paragraph: &Paragraph) -> bool {
    paragraph.inlines.iter().all(|inline| match inline {
        Inline::Text(text, _) => !text.contains([' ', '\n']),
        other => matches!(other, Inline::Anchor(_)),
    })
}
