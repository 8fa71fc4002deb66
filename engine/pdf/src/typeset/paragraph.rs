//! Paragraphs and what is in their lines.

use typst::foundations::{Content, NativeElement};
use typst::layout::{Abs, AlignElem, BoxElem, Em, Fr, HAlignment, HElem, Rel, Size, Sizing};
use typst::model::{FootnoteElem, ParElem};
use typst::text::{LinebreakElem, TextElem};
use typst::visualize::LineElem;

use super::measure::Cut;
use super::slot::Slot;
use super::{Result, Room, Typesetter, block, style};
use crate::model::{Align, Anchor, Inline, Leader, Paragraph, StyleId};

/// Code is shrunk this far, at most, to keep its lines whole.
const SMALLEST_CODE_SCALE: f64 = 0.75;
const SMALLEST_CODE_PT: f64 = 6.0;

impl<'a> Typesetter<'a> {
    pub(super) fn paragraph(
        &mut self,
        paragraph: &'a Paragraph,
        mut room: Room,
        out: &mut Vec<Content>,
    ) -> Result<()> {
        let label = self.label.take();
        let indent = paragraph.indent.relative_to(room.width()).min(room.width() / 2.0);
        room.scale *= self.code_scale(paragraph, room);

        // An indent on the left alone is a hanging indent, which needs no box.
        let hangs = room.right == Abs::zero() && room.left >= Abs::zero();
        let hanging = if hangs { room.left } else { Abs::zero() };
        let mut inlines = Vec::new();
        let mut start = hanging;
        if let Some(label) = label {
            inlines.push(HElem::new((start + label.left - room.left).into()).pack());
            inlines.push(label.content);
            start = room.left - label.left - label.width;
        }
        if start + indent != Abs::zero() {
            inlines.push(HElem::new((start + indent).into()).pack());
        }
        let cuts = self.cuts(paragraph, (room.width() - indent.max(Abs::zero())) / room.scale);
        let mut notes = Vec::new();
        self.inlines(paragraph, &cuts, room, &mut inlines, &mut notes)?;
        if paragraph.align_last == Some(Align::Justify) {
            inlines.push(self.styled(
                LinebreakElem::new().with_justify(true).pack(),
                paragraph.style,
                room.scale,
            ));
        }

        let mut par = ParElem::new(Content::sequence(inlines))
            .with_justify(paragraph.align == Align::Justify)
            .with_hanging_indent(hanging.into())
            .pack();
        // Preparing would only give the paragraph a location, for queries that are never made.
        par.mark_prepared();
        // Typst aligns all lines alike, so the last has its own way only when it is the only one.
        let alone = paragraph
            .align_last
            .filter(|_| self.paragraph_extent(paragraph, room).widest * room.scale <= room.width());
        let align = match alone.unwrap_or(paragraph.align) {
            Align::Start | Align::Justify => None,
            Align::End => Some(HAlignment::End),
            Align::Left => Some(HAlignment::Left),
            Align::Right => Some(HAlignment::Right),
            Align::Center => Some(HAlignment::Center),
        };
        if let Some(align) = align {
            par = par.set(AlignElem::alignment, align.into());
        }
        if self.style(paragraph.style).right_to_left {
            par = par.set(TextElem::dir, style::direction(self.style(paragraph.style)));
        }
        out.push(if hangs { par } else { block::indented(par, room) });
        out.append(&mut notes);
        Ok(())
    }

    /// How much to shrink code so that its longest line fits, where shrinking a little is enough.
    fn code_scale(&mut self, paragraph: &'a Paragraph, room: Room) -> f64 {
        if !paragraph.preformatted || !self.faces[paragraph.style.0].is_monospace() {
            return 1.0;
        }
        let widest = self.paragraph_extent(paragraph, room).widest * room.scale;
        let size = self.style(paragraph.style).size * room.scale;
        let smallest = (Abs::pt(SMALLEST_CODE_PT) / size).clamp(SMALLEST_CODE_SCALE, 1.0);
        // In steps, so that blocks of code on one page tend to match.
        let scale =
            if widest > room.width() { (room.width() / widest * 20.0).floor() / 20.0 } else { 1.0 };
        scale.max(smallest)
    }

    /// Adds the inlines of `paragraph` to `line`. Footnotes with no page foot to go to go to `notes`.
    pub(super) fn inlines(
        &mut self,
        paragraph: &'a Paragraph,
        mut cuts: &[Cut],
        room: Room,
        line: &mut Vec<Content>,
        notes: &mut Vec<Content>,
    ) -> Result<()> {
        let scale = room.scale;
        for (index, inline) in paragraph.inlines.iter().enumerate() {
            match inline {
                Inline::Text(text, style) => {
                    let mut start = 0;
                    while let Some(cut) = cuts.first().filter(|cut| cut.inline == index) {
                        if cut.offset > start {
                            line.push(self.text(&text[start..cut.offset], *style, scale));
                        }
                        // A line may break at a space, and this one adds nothing to copied text.
                        line.push(HElem::new(Abs::pt(0.001).into()).pack());
                        (start, cuts) = (cut.offset, &cuts[1..]);
                    }
                    line.push(self.text(&text[start..], *style, scale));
                }
                Inline::Space(amount) => {
                    line.push(HElem::new((*amount * scale).min(room.width()).into()).pack())
                }
                Inline::Anchor(anchor) => line.extend(self.anchor(*anchor)),
                Inline::Marker(marker) => line.push(self.slot(Slot::Marker(marker))),
                Inline::Graphic(graphic) => line.extend(self.graphic(graphic, room)),
                Inline::Leader(leader) => {
                    // A box is as tall as what is in it, so an empty run of text keeps the line's height.
                    line.push(self.text("\u{2060}", paragraph.style, scale));
                    line.push(leader_box(leader, room));
                }
                Inline::Footnote(blocks) if room.in_flow => {
                    self.flow_marks += 1;
                    let foot = Room { in_flow: false, scale: 1.0, ..room.inside(room.region.x) };
                    line.push(FootnoteElem::with_content(self.content(blocks, foot)?).pack());
                }
                Inline::Footnote(blocks) => self.blocks(blocks, room, notes)?,
                Inline::Citation(anchor, style) => {
                    let after_leader = paragraph.inlines[..index].iter().rev().take(2).any(|inline| matches!(inline, Inline::Leader(leader) if leader.length.is_none()));
                    line.push(self.citation(*anchor, *style, after_leader, scale));
                }
                Inline::PageNumber(style) => {
                    let number =
                        self.page.as_ref().map(|page| page.number.clone()).unwrap_or_default();
                    line.push(self.text(&number, *style, scale));
                }
                Inline::Retrieve(retrieve) => {
                    let text = self
                        .page
                        .as_ref()
                        .and_then(|page| page.marker(retrieve))
                        .unwrap_or_default();
                    line.push(self.text(text, retrieve.style, scale));
                }
            }
        }
        Ok(())
    }

    /// A page number. After a leader, as in a table of contents, it gets room of a fixed width and
    /// is filled in at the end. Elsewhere it is set as text, and a wrong guess costs another pass.
    fn citation(
        &mut self,
        anchor: Anchor,
        style: StyleId,
        after_leader: bool,
        scale: f64,
    ) -> Content {
        if after_leader && self.page.is_none() {
            let size = self.style(style).size * scale;
            let half = self.style(style).line_height() / 2.0;
            let room = Size::new(
                (self.faces[style.0].advance('0') * 3.0).at(size),
                (half + Em::new(style::MIDDLE)).at(size).max(Abs::zero()),
            );
            let slot = self.inline_slot(Slot::Citation { anchor, style, scale, room }, room);
            return self.styled(slot.pack(), style, scale);
        }
        let number = self.number(anchor).to_owned();
        let text = self.text(&number, style, scale);
        self.assumed.push((anchor, number));
        text
    }
}

/// Dots are one dotted line, which is quicker than a run of full stops and stays out of searches.
fn leader_box(leader: &Leader, room: Room) -> Content {
    let width = match leader.length {
        Some(length) => {
            Sizing::Rel(length.relative_to(room.width()).clamp(Abs::zero(), room.width()).into())
        }
        None => Sizing::Fr(Fr::one()),
    };
    let mut leader_box = BoxElem::new().with_width(width);
    if let Some(line) = &leader.line {
        let gap = if leader.length.is_none() { Abs::pt(4.0) } else { Abs::zero() };
        let start = typst::layout::Axes::new(gap.into(), Rel::zero());
        let length = Rel::one() - Rel::from(gap);
        leader_box = leader_box.with_body(Some(
            LineElem::new()
                .with_start(start)
                .with_length(length)
                .with_stroke(style::stroke(line))
                .pack(),
        ));
    }
    leader_box.pack()
}
