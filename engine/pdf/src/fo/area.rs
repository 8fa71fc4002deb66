//! The box of a block: margins and indents, spaces, borders, padding, background, breaks and keeps.

use typst::layout::{Abs, Sides};
use typst::visualize::Color;

use super::element::Element;
use super::inherited::Inherited;
use super::{Reader, length, value};
use crate::model::{Area, Border, Break, Decoration, LineStyle, Parity, Space, Width};

/// Each side's two names, in the order of shorthands.
const SIDES: [[&str; 2]; 4] =
    [["top", "before"], ["right", "end"], ["bottom", "after"], ["left", "start"]];

impl Reader<'_, '_> {
    /// Reads the box of `element`, and moves the indents of `inherited` to its content.
    pub(super) fn area(&self, element: &Element, inherited: &mut Inherited) -> Area {
        if element.properties().next().is_none() {
            return Area::default();
        }
        let paint = self.decoration(element, inherited);
        let inset = paint.inset();
        let margin = margins(element, inherited.em);
        let start = element.get("start-indent").and_then(|text| inherited.length(text));
        let end = element.get("end-indent").and_then(|text| inherited.length(text));
        let keep = |names: &[&str]| element.first(names).is_some_and(|strength| strength != "auto");
        let avoid = |name| element.get(name) == Some("avoid");
        Area {
            before: space(
                element,
                ["space-before.optimum", "space-before", "space-before.minimum"],
                "space-before.conditionality",
                margin.top,
                inherited.em,
            ),
            after: space(
                element,
                ["space-after.optimum", "space-after", "space-after.minimum"],
                "space-after.conditionality",
                margin.bottom,
                inherited.em,
            ),
            left: indent(&mut inherited.start_indent, margin.left, start, inset.left),
            right: indent(&mut inherited.end_indent, margin.right, end, inset.right),
            paint,
            break_before: element
                .first(&["break-before", "page-break-before"])
                .and_then(page_break),
            break_after: element.first(&["break-after", "page-break-after"]).and_then(page_break),
            keep_with_next: avoid("page-break-after")
                || keep(&[
                    "keep-with-next.within-column",
                    "keep-with-next.within-page",
                    "keep-with-next",
                ]),
            keep_with_previous: avoid("page-break-before")
                || keep(&[
                    "keep-with-previous.within-column",
                    "keep-with-previous.within-page",
                    "keep-with-previous",
                ]),
            keep_together: avoid("page-break-inside")
                || keep(&[
                    "keep-together.within-column",
                    "keep-together.within-page",
                    "keep-together",
                ]),
        }
    }

    /// Reads what is painted around the content of `element`, and notes its background.
    pub(super) fn decoration(&self, element: &Element, inherited: &mut Inherited) -> Decoration {
        let fill = background(element).filter(|fill| *fill != inherited.backdrop);
        if let Some(fill) = &fill {
            inherited.backdrop = fill.clone();
        }
        let em = inherited.em;
        let padding = sides(element, "padding", "").map(|text| {
            text.and_then(|text| length::absolute(text, em, Abs::zero()))
                .unwrap_or_default()
                .max(Abs::zero())
        });
        Decoration {
            fill,
            border: borders(element, em, &self.style(inherited.style).color),
            padding,
        }
    }
}

pub fn background(element: &Element) -> Option<Color> {
    value::words(element.first(&["background-color", "background"])?).find_map(value::color)
}

pub fn margins(element: &Element, em: Abs) -> Sides<Option<Width>> {
    sides(element, "margin", "").map(|text| length::parse(text?, em))
}

/// How far a border is from the parent's content. A margin measures to the border; an indent
/// measures to the content, and leaves padding and border hanging outside it.
fn indent(current: &mut Width, margin: Option<Width>, indent: Option<Width>, inset: Abs) -> Width {
    let parent = *current;
    let inset = Width::from(inset);
    *current = indent.or(margin.map(|margin| parent + margin + inset)).unwrap_or(parent);
    *current - parent - inset
}

fn space(
    element: &Element,
    names: [&str; 3],
    conditionality: &str,
    margin: Option<Width>,
    em: Abs,
) -> Space {
    match element.first(&names).and_then(|text| length::parse(text, em)) {
        Some(amount) => {
            Space { amount: amount.abs, retained: element.get(conditionality) == Some("retain") }
        }
        None => Space { amount: margin.unwrap_or_default().abs, retained: true },
    }
}

fn page_break(text: &str) -> Option<Break> {
    match text {
        "column" => Some(Break::Column),
        "page" | "always" => Some(Break::Page(None)),
        "odd-page" | "right" => Some(Break::Page(Some(Parity::Odd))),
        "even-page" | "left" => Some(Break::Page(Some(Parity::Even))),
        _ => None,
    }
}

/// The value of `{prefix}-{side}{suffix}` for each side, else its part of `{prefix}{suffix}`.
fn sides<'a>(element: &'a Element, prefix: &str, suffix: &str) -> Sides<Option<&'a str>> {
    let mut values = [None; 4];
    for (name, text) in element.properties() {
        let Some(side) = name
            .strip_prefix(prefix)
            .and_then(|rest| rest.trim_end_matches(".length").strip_suffix(suffix))
        else {
            continue;
        };
        if side.is_empty() {
            let all = match value::words(text).collect::<Vec<_>>()[..] {
                [all] => [all; 4],
                [vertical, horizontal] => [vertical, horizontal, vertical, horizontal],
                [top, horizontal, bottom] => [top, horizontal, bottom, horizontal],
                [top, right, bottom, left] => [top, right, bottom, left],
                _ => continue,
            };
            for (value, word) in values.iter_mut().zip(all) {
                value.get_or_insert(word);
            }
        } else if let Some(index) = side.strip_prefix('-').and_then(side_index) {
            values[index] = Some(text);
        }
    }
    let [top, right, bottom, left] = values;
    Sides { top, right, bottom, left }
}

fn side_index(side: &str) -> Option<usize> {
    SIDES.iter().position(|names| names.contains(&side))
}

fn borders(element: &Element, em: Abs, text_color: &Color) -> Sides<Option<Border>> {
    if !element.properties().any(|(name, _)| name.starts_with("border")) {
        return Sides::default();
    }
    let mut shorthands = [element.get("border"); 4];
    for (name, text) in element.properties() {
        if let Some(index) = name.strip_prefix("border-").and_then(side_index) {
            shorthands[index] = Some(text);
        }
    }
    let [top, right, bottom, left] = shorthands;
    let parts = (sides(element, "border", "-width").zip(sides(element, "border", "-style")))
        .zip(sides(element, "border", "-color"));
    Sides { top, right, bottom, left }.zip(parts).map(|(shorthand, ((width, style), color))| {
        let words = || value::words(shorthand.unwrap_or_default());
        let line: LineStyle = style.into_iter().chain(words()).find_map(value::line_style)??;
        let width = width
            .into_iter()
            .chain(words())
            .find_map(|word| border_width(word, em))
            .unwrap_or(Abs::pt(1.0));
        let color = match color
            .into_iter()
            .chain(words())
            .find(|word| *word == "transparent" || value::color(word).is_some())
        {
            Some(word) => value::color(word)?,
            None => text_color.clone(),
        };
        (width > Abs::zero()).then_some(Border { width, color, line })
    })
}

fn border_width(text: &str, em: Abs) -> Option<Abs> {
    match text {
        "thin" => Some(Abs::pt(0.5)),
        "medium" => Some(Abs::pt(1.0)),
        "thick" => Some(Abs::pt(2.0)),
        _ => length::absolute(text, em, Abs::zero()),
    }
}
