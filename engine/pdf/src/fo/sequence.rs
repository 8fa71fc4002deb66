//! `fo:page-sequence`: its flow, its static content and its page numbering.

use super::element::Element;
use super::inherited::Inherited;
use super::masters::{self, Masters};
use super::{Edge, Reader, Result, value};
use crate::model::{Block, FirstNumber, PageCount, Parity, Sequence};

const HIGHEST_FIRST_PAGE: usize = 1_000_000_000;

impl Reader<'_, '_> {
    pub(super) fn sequences(
        &mut self,
        parent: &Element,
        inherited: &Inherited,
        masters: &Masters,
    ) -> Result<()> {
        for element in parent.elements() {
            let inherited = self.inherit(&element, inherited);
            if element.is("page-sequence") {
                let sequence = self.sequence(&element, &inherited, masters)?;
                self.document.sequences.push(sequence);
            } else if element.is("page-sequence-wrapper") {
                self.sequences(&element, &inherited, masters)?;
            }
        }
        Ok(())
    }

    fn sequence(
        &mut self,
        element: &Element,
        inherited: &Inherited,
        masters: &Masters,
    ) -> Result<Sequence> {
        let mut sequence = Sequence {
            masters: masters::find(masters, element)?.clone(),
            first_number: match element.get("initial-page-number") {
                Some("auto-odd") => FirstNumber::NextOf(Parity::Odd),
                Some("auto-even") => FirstNumber::NextOf(Parity::Even),
                _ => value::count(element, "initial-page-number")
                    .map_or(FirstNumber::Next, |number| {
                        FirstNumber::Given(number.min(HIGHEST_FIRST_PAGE))
                    }),
            },
            number_format: element.get("format").unwrap_or("1").into(),
            page_count: match element.get("force-page-count") {
                Some("no-force") => PageCount::Free,
                Some("even") => PageCount::Total(Parity::Even),
                Some("odd") => PageCount::Total(Parity::Odd),
                Some("end-on-even") => PageCount::EndOn(Parity::Even),
                Some("end-on-odd") => PageCount::EndOn(Parity::Odd),
                _ => PageCount::Auto,
            },
            flow: Vec::from_iter(self.set_anchor(element, Edge::Start).map(Block::Anchor)),
            statics: Vec::new(),
        };
        for child in element.elements() {
            let inherited = self.inherit(&child, inherited);
            self.in_static_content = child.is("static-content");
            if child.is("title") {
                self.document.info.title.get_or_insert_with(|| child.text().into());
            } else if self.in_static_content {
                let name = child.get("flow-name").unwrap_or_default().into();
                sequence.statics.push((name, self.blocks(&child, &inherited)?));
            } else {
                sequence.flow.extend(self.blocks(&child, &inherited)?);
            }
        }
        sequence.flow.extend(self.set_anchor(element, Edge::End).map(Block::Anchor));
        Ok(sequence)
    }
}
