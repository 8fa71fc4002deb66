//! Property values other than lengths: colours, URIs, keywords and space-separated lists.

use typst::layout::FixedAlignment;
use typst::visualize::Color;

use super::element::Element;
use crate::model::LineStyle;

/// A colour by name, `#rgb`, `#rrggbb` or `rgb()`. `transparent` is none.
pub fn color(text: &str) -> Option<Color> {
    let color: svgtypes::Color = text.parse().ok()?;
    (color.alpha > 0).then(|| Color::from_u8(color.red, color.green, color.blue, color.alpha))
}

/// A URI, with or without `url()` and quotes around it.
pub fn uri(text: &str) -> &str {
    match text.strip_prefix("url(").and_then(|rest| rest.strip_suffix(')')) {
        Some(inner) => inner.trim().trim_matches(['\'', '"']),
        None => text,
    }
}

/// The words of a shorthand. Spaces inside parentheses do not divide.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0usize;
    let divides = move |c: char| {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && c.is_ascii_whitespace()
    };
    text.split(divides).filter(|word| !word.is_empty())
}

/// A border or rule style; the inner `None` draws nothing.
pub fn line_style(text: &str) -> Option<Option<LineStyle>> {
    Some(match text {
        "none" | "hidden" => None,
        "dashed" => Some(LineStyle::Dashed),
        "dotted" => Some(LineStyle::Dotted),
        "solid" | "double" | "groove" | "ridge" | "inset" | "outset" => Some(LineStyle::Solid),
        _ => return None,
    })
}

pub fn display_align(text: &str) -> Option<FixedAlignment> {
    match text {
        "auto" | "before" => Some(FixedAlignment::Start),
        "center" => Some(FixedAlignment::Center),
        "after" => Some(FixedAlignment::End),
        _ => None,
    }
}

/// `reference-orientation`, in quarter turns against the clock.
pub fn turns(element: &Element) -> u8 {
    let degrees = element
        .get("reference-orientation")
        .and_then(|text| text.trim_end_matches("deg").parse::<i32>().ok());
    (degrees.unwrap_or(0) / 90).rem_euclid(4) as u8
}

/// A property that counts something, and so is at least one.
pub fn count(element: &Element, name: &str) -> Option<usize> {
    element.get(name)?.parse().ok().filter(|&count| count > 0)
}
