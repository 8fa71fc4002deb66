//! The model's text styles and borders, in Typst's terms.

use typst::foundations::{Content, Smart, Styles};
use typst::layout::{Abs, Dir, Em, Length};
use typst::model::{Destination, Linebreaks, LinkElem, ParElem};
use typst::text::{
    BottomEdge, DecoLine, Decoration, Smallcaps, TextDir, TextElem, TextSize, TopEdge,
};
use typst::visualize::{DashLength, DashPattern, LineCap, Stroke};

use super::{Typesetter, slot};
use crate::model::{Border, LineStyle, Link, StyleId, TextStyle};

/// The height of the middle of a line of type over its baseline, in ems.
pub const MIDDLE: f64 = 0.3;

/// What holds everywhere. Lines touch, as in XSL-FO: their height is all in the text's edges.
pub fn base() -> Styles {
    let mut styles = Styles::new();
    styles.set(ParElem::leading, Length::zero());
    styles.set(ParElem::spacing, Length::zero());
    styles.set(ParElem::linebreaks, Smart::Custom(Linebreaks::Simple));
    styles.set(TextElem::fallback, false);
    styles.set(TextElem::overhang, false);
    styles.set(TextElem::hyphenate, Smart::Custom(false));
    styles
}

impl Typesetter<'_> {
    pub(super) fn style(&self, id: StyleId) -> &TextStyle {
        &self.document.styles[id.0]
    }

    pub(super) fn styled(&mut self, content: Content, id: StyleId, scale: f64) -> Content {
        let key = (id, self.style(id).size * scale);
        if !self.styles.contains_key(&key) {
            self.styles.insert(key, self.convert(self.style(id), scale));
        }
        content.styled_with_map(self.styles[&key].clone())
    }

    pub(super) fn text(&mut self, text: &str, id: StyleId, scale: f64) -> Content {
        self.styled(TextElem::packed(text), id, scale)
    }

    fn convert(&self, style: &TextStyle, scale: f64) -> Styles {
        let mut styles = Styles::new();
        let half = style.line_height() / 2.0;
        styles.set(TextElem::font, self.fonts.list(&style.families));
        styles.set(TextElem::size, TextSize((style.size * scale).into()));
        styles.set(TextElem::weight, style.variant.weight);
        styles.set(TextElem::style, style.variant.style);
        styles.set(TextElem::fill, style.color.clone().into());
        styles.set(TextElem::top_edge, TopEdge::Length((Em::new(MIDDLE) + half).into()));
        styles.set(TextElem::bottom_edge, BottomEdge::Length((Em::new(MIDDLE) - half).into()));
        if style.raise != Abs::zero() {
            styles.set(TextElem::baseline, (-style.raise * scale).into());
        }
        if style.letter_spacing != Abs::zero() {
            styles.set(TextElem::tracking, (style.letter_spacing * scale).into());
        }
        if style.small_caps {
            styles.set(TextElem::smallcaps, Some(Smallcaps::Minuscules));
        }
        if style.hyphenate {
            styles.set(TextElem::hyphenate, Smart::Custom(true));
        }
        if let Some(language) = style.language {
            styles.set(TextElem::lang, language);
        }
        if style.right_to_left || style.language.is_some() {
            styles.set(TextElem::dir, direction(style));
        }
        for line in decorations(style) {
            styles.set(TextElem::deco, [Decoration { line, extent: Abs::zero() }].into());
        }
        let destination = match &style.link {
            Some(Link::External(url)) => Some(Destination::Url(url.clone())),
            Some(Link::Internal(anchor)) if self.document.targets.contains(anchor) => {
                Some(Destination::Location(slot::anchor_location(*anchor)))
            }
            _ => None,
        };
        if destination.is_some() {
            styles.set(LinkElem::current, destination);
        }
        styles
    }
}

/// Only `writing-mode` turns text round; Typst would do so for a language too.
pub fn direction(style: &TextStyle) -> TextDir {
    TextDir(Smart::Custom(if style.right_to_left { Dir::RTL } else { Dir::LTR }))
}

fn decorations(style: &TextStyle) -> impl Iterator<Item = DecoLine> {
    let (stroke, offset, evade, background) = (Stroke::default, Smart::Auto, false, false);
    [
        style.underline.then(|| DecoLine::Underline {
            stroke: stroke(),
            offset,
            evade,
            background,
        }),
        style.overline.then(|| DecoLine::Overline { stroke: stroke(), offset, evade, background }),
        style.line_through.then(|| DecoLine::Strikethrough {
            stroke: stroke(),
            offset,
            background,
        }),
        style.highlight.clone().map(|fill| DecoLine::Highlight {
            fill: Some(fill.into()),
            stroke: Default::default(),
            top_edge: TopEdge::Length(Em::new(0.85).into()),
            bottom_edge: BottomEdge::Length(Em::new(-0.25).into()),
            radius: Default::default(),
        }),
    ]
    .into_iter()
    .flatten()
}

pub fn stroke(border: &Border) -> Stroke {
    let solid = Stroke::from_pair(border.color.clone(), border.width.into());
    let (dash, gap, cap) = match border.line {
        LineStyle::Solid => return solid,
        LineStyle::Dashed => (3.0, 2.0, LineCap::Butt),
        LineStyle::Dotted => (0.0, 3.5, LineCap::Round),
    };
    let unit = border.width.max(Abs::pt(0.5));
    let array = [dash, gap].map(|factor| DashLength::Length((unit * factor).into())).to_vec();
    Stroke {
        dash: Smart::Custom(Some(DashPattern { array, phase: Length::zero() })),
        cap: Smart::Custom(cap),
        ..solid
    }
}
