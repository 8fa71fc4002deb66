//! The properties that pass from an element to its children.

use typst::layout::{Abs, FixedAlignment, Ratio};
use typst::text::{FontStyle, FontVariant, FontWeight, Lang};
use typst::visualize::Color;

use super::element::Element;
use super::text::{Case, WhiteSpace};
use super::{Reader, length, value};
use crate::fonts;
use crate::model::{Align, LineHeight, StyleId, TextStyle, Width};

const MEDIUM_PT: f64 = 12.0;

/// The ratio between neighbouring named font sizes.
const SIZE_STEP: f64 = 1.2;

#[derive(Clone)]
pub struct Inherited {
    pub style: StyleId,
    /// The font size.
    pub em: Abs,
    pub align: Align,
    pub align_last: Option<Align>,
    pub display_align: FixedAlignment,
    pub text_indent: Width,
    /// From the edges of the region or cell to the content.
    pub start_indent: Width,
    pub end_indent: Width,
    pub label_distance: Width,
    pub label_separation: Width,
    pub white_space: WhiteSpace,
    pub case: Option<Case>,
    /// The colour behind the content. A background that repeats it need not be painted.
    pub backdrop: Color,
}

impl Inherited {
    pub fn initial(reader: &mut Reader) -> Self {
        let em = Abs::pt(MEDIUM_PT);
        let style = reader.intern(TextStyle {
            families: "sans-serif".into(),
            variant: FontVariant::default(),
            small_caps: false,
            size: em,
            line_height: LineHeight::Factor(Ratio::new(1.2)),
            raise: Abs::zero(),
            letter_spacing: Abs::zero(),
            color: Color::BLACK,
            highlight: None,
            underline: false,
            overline: false,
            line_through: false,
            language: None,
            right_to_left: false,
            hyphenate: false,
            link: None,
        });
        Self {
            style,
            em,
            align: Align::Start,
            align_last: None,
            display_align: FixedAlignment::Start,
            text_indent: Width::zero(),
            start_indent: Width::zero(),
            end_indent: Width::zero(),
            label_distance: Abs::pt(24.0).into(),
            label_separation: Abs::pt(6.0).into(),
            white_space: WhiteSpace::default(),
            case: None,
            backdrop: Color::from_u8(255, 255, 255, 255),
        }
    }

    /// For content that measures its indents from edges of its own, as a cell's does.
    pub fn without_indents(mut self) -> Self {
        self.start_indent = Width::zero();
        self.end_indent = Width::zero();
        self
    }

    pub fn length(&self, text: &str) -> Option<Width> {
        length::parse(text, self.em)
    }

    /// Takes a property that is not part of the text style.
    fn apply(&mut self, name: &str, text: &str) -> Option<()> {
        match name {
            "text-align" => self.align = align(text)?,
            "text-align-last" => self.align_last = align(text),
            "display-align" => self.display_align = value::display_align(text)?,
            "text-indent" => self.text_indent = self.length(text)?,
            "text-transform" => self.case = Case::parse(text),
            "provisional-distance-between-starts" => self.label_distance = self.length(text)?,
            "provisional-label-separation" => self.label_separation = self.length(text)?,
            _ => self.white_space.apply(name, text),
        }
        Some(())
    }
}

impl Reader<'_, '_> {
    /// What `element` and its children get, given what its parent had. Indents are left to `area`.
    pub(super) fn inherit(&mut self, element: &Element, parent: &Inherited) -> Inherited {
        let mut inherited = parent.clone();
        if !element.is_fo || element.properties().next().is_none() {
            return inherited;
        }
        let mut style = self.style(parent.style).clone();
        if let Some(shorthand) = element.get("font") {
            apply_font(&mut style, shorthand);
        }
        if let Some(size) = element.get("font-size").and_then(|text| font_size(text, parent.em)) {
            style.size = size;
        }
        inherited.em = style.size;
        for (name, text) in element.properties() {
            apply_to_text(&mut style, name, text);
            inherited.apply(name, text);
        }
        // Before XSL 1.0 had `linefeed-treatment`, this was how FOP was told to keep code's lines.
        if element.get("white-space-collapse") == Some("false")
            && element.get("linefeed-treatment").is_none()
            && fonts::is_monospace(&style.families)
        {
            inherited.white_space.apply("white-space", "pre");
        }
        if style != *self.style(parent.style) {
            inherited.style = self.intern(style);
        }
        inherited
    }

    pub(super) fn restyle(
        &mut self,
        inherited: &mut Inherited,
        change: impl FnOnce(&mut TextStyle),
    ) {
        let mut style = self.style(inherited.style).clone();
        change(&mut style);
        inherited.style = self.intern(style);
    }
}

/// Takes a property of the text style other than its size. `None` is a value that is ignored.
fn apply_to_text(style: &mut TextStyle, name: &str, text: &str) -> Option<()> {
    let em = style.size;
    match name {
        "font-family" => style.families = text.into(),
        "font-weight" => style.variant.weight = font_weight(text)?,
        "font-style" => {
            style.variant.style = match text {
                "normal" => FontStyle::Normal,
                "italic" | "oblique" | "backslant" => FontStyle::Italic,
                _ => return None,
            }
        }
        "font-variant" => style.small_caps = text == "small-caps",
        "line-height" => style.line_height = line_height(text, em)?,
        "letter-spacing" if text == "normal" => style.letter_spacing = Abs::zero(),
        "letter-spacing" => style.letter_spacing = length::absolute(text, em, em)?,
        "color" => style.color = value::color(text)?,
        "baseline-shift" | "vertical-align" => {
            style.raise += match text {
                "super" => em * 0.4,
                "sub" => em * -0.2,
                _ => length::absolute(text, em, em)?.clamp(em * -4.0, em * 4.0),
            }
        }
        "text-decoration" => {
            for word in value::words(text) {
                let on = !word.starts_with("no-");
                match word.trim_start_matches("no-") {
                    "underline" => style.underline = on,
                    "overline" => style.overline = on,
                    "line-through" => style.line_through = on,
                    "none" => {
                        (style.underline, style.overline, style.line_through) =
                            (false, false, false)
                    }
                    _ => {}
                }
            }
        }
        "language" | "lang" => {
            style.language = Some(text.split(['-', '_']).next()?.parse::<Lang>().ok()?)
        }
        "writing-mode" | "direction" => {
            style.right_to_left = matches!(text, "rl" | "rl-tb" | "rtl")
        }
        "hyphenate" => style.hyphenate = text == "true",
        _ => {}
    }
    Some(())
}

/// The `font` shorthand: `bold italic 10pt/12pt Times, serif`.
fn apply_font(style: &mut TextStyle, shorthand: &str) {
    let mut words = value::words(shorthand);
    for word in words.by_ref() {
        if word == "small-caps" {
            style.small_caps = true;
        } else if apply_to_text(style, "font-weight", word)
            .or_else(|| apply_to_text(style, "font-style", word))
            .is_none()
        {
            let (size, height) = word.split_once('/').unwrap_or((word, "normal"));
            style.size = font_size(size, style.size).unwrap_or(style.size);
            apply_to_text(style, "line-height", height);
            break;
        }
    }
    let families = words.collect::<Vec<_>>().join(" ");
    if !families.is_empty() {
        style.families = families.into();
    }
}

fn font_size(text: &str, parent: Abs) -> Option<Abs> {
    const NAMES: [&str; 7] =
        ["xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large"];
    let size = match (text, NAMES.iter().position(|name| *name == text)) {
        (_, Some(index)) => Abs::pt(MEDIUM_PT * SIZE_STEP.powi(index as i32 - 3)),
        ("smaller", _) => parent / SIZE_STEP,
        ("larger", _) => parent * SIZE_STEP,
        _ => length::absolute(text, parent, parent)?,
    };
    Some(size.clamp(Abs::pt(0.1), Abs::pt(1000.0)))
}

fn font_weight(text: &str) -> Option<FontWeight> {
    match text {
        "normal" | "lighter" => Some(FontWeight::REGULAR),
        "bold" | "bolder" => Some(FontWeight::BOLD),
        _ => text
            .parse()
            .ok()
            .filter(|weight| (100..=900).contains(weight))
            .map(FontWeight::from_number),
    }
}

fn line_height(text: &str, em: Abs) -> Option<LineHeight> {
    let factor = if text == "normal" { Ok(1.2) } else { text.parse::<f64>() };
    match factor {
        Ok(factor) => {
            (0.0..=100.0).contains(&factor).then(|| LineHeight::Factor(Ratio::new(factor)))
        }
        Err(_) => Some(LineHeight::Exactly(length::absolute(text, em, em)?.max(Abs::zero()))),
    }
}

fn align(text: &str) -> Option<Align> {
    Some(match text {
        "start" | "inside" => Align::Start,
        "end" | "outside" => Align::End,
        "left" => Align::Left,
        "right" => Align::Right,
        "center" => Align::Center,
        "justify" => Align::Justify,
        _ => return None,
    })
}
