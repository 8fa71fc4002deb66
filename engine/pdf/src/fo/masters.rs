//! `fo:layout-master-set`: the shapes of pages, and which page gets which.

use std::collections::HashMap;
use std::sync::Arc;

use typst::layout::{Abs, FixedAlignment, Sides, Size};

use super::element::Element;
use super::{Result, area, length, value};
use crate::Diagnostic;
use crate::model::{Master, MasterChoice, MasterRun, Parity, Region};

/// The least room, each way, that text can be set in.
const SMALLEST_BODY_PT: f64 = 12.0;

/// What a page sequence can name.
pub type Masters = HashMap<String, Vec<MasterRun>>;

pub fn read(root: &Element) -> Result<Masters> {
    let all: Vec<_> = root
        .elements()
        .filter(|set| set.is("layout-master-set"))
        .flat_map(|set| set.elements())
        .collect();
    let name = |element: &Element| element.get("master-name").unwrap_or_default().to_owned();
    let mut pages = HashMap::new();
    let mut masters = Masters::new();
    for element in all.iter().filter(|element| element.is("simple-page-master")) {
        let master = Arc::new(page_master(element)?);
        masters.insert(
            name(element),
            vec![MasterRun { pages: usize::MAX, choices: vec![choice(element, &master)] }],
        );
        pages.insert(name(element), master);
    }
    for element in all.iter().filter(|element| element.is("page-sequence-master")) {
        let mut runs = Vec::new();
        for run in element.elements() {
            let choose = |reference: &Element| Ok(choice(reference, find(&pages, reference)?));
            let choices = match run.name {
                "repeatable-page-master-alternatives" => {
                    run.elements().map(|reference| choose(&reference)).collect::<Result<_>>()?
                }
                "single-page-master-reference" | "repeatable-page-master-reference" => {
                    vec![choose(&run)?]
                }
                _ => continue,
            };
            let repeats =
                run.get("maximum-repeats").and_then(|text| text.parse().ok()).unwrap_or(usize::MAX);
            runs.push(MasterRun {
                pages: if run.is("single-page-master-reference") { 1 } else { repeats },
                choices,
            });
        }
        runs.retain(|run| !run.choices.is_empty());
        if runs.is_empty() {
            return Err(Diagnostic::new(
                format!("the page sequence master `{}` names no page master", name(element)),
                "add an `fo:repeatable-page-master-reference` to it",
            ));
        }
        masters.insert(name(element), runs);
    }
    Ok(masters)
}

/// What `reference` names. Drafts of XSL had `master-name` for `master-reference`.
pub fn find<'a, T>(masters: &'a HashMap<String, T>, reference: &Element) -> Result<&'a T> {
    let name = reference.first(&["master-reference", "master-name"]).unwrap_or_default();
    masters.get(name).ok_or_else(|| {
        let mut known: Vec<_> = masters.keys().map(|name| format!("`{name}`")).collect();
        known.sort();
        Diagnostic::new(
            format!(
                "`fo:{}` refers to the page master `{name}`, which does not exist",
                reference.name
            ),
            match known.is_empty() {
                true => "declare an `fo:simple-page-master` in `fo:layout-master-set`".into(),
                false => format!("use one of {}", known.join(", ")),
            },
        )
    })
}

fn choice(reference: &Element, master: &Arc<Master>) -> MasterChoice {
    let (first, last) = match reference.get("page-position") {
        Some("first") => (Some(true), None),
        Some("last") => (None, Some(true)),
        Some("only") => (Some(true), Some(true)),
        Some("rest") => (Some(false), None),
        _ => (None, None),
    };
    let blank = reference
        .get("blank-or-not-blank")
        .filter(|text| *text != "any")
        .map(|text| text == "blank");
    let parity = match reference.get("odd-or-even") {
        Some("odd") => Some(Parity::Odd),
        Some("even") => Some(Parity::Even),
        _ => None,
    };
    MasterChoice { master: master.clone(), first, last, blank, parity }
}

fn page_master(element: &Element) -> Result<Master> {
    let em = Abs::pt(12.0);
    let length = |element: &Element, name, whole| {
        element.get(name).and_then(|text| length::absolute(text, em, whole))
    };
    let mut size = Size::new(
        length(element, "page-width", Abs::zero()).unwrap_or(Abs::mm(210.0)),
        length(element, "page-height", Abs::zero()).unwrap_or(Abs::mm(297.0)),
    );
    if value::turns(element) % 2 == 1 {
        size = Size::new(size.y, size.x);
    }
    let margins = |element: &Element| {
        area::margins(element, em).map(|margin| margin.unwrap_or_default().relative_to(size.x))
    };
    let page = margins(element);
    let child = |name| element.elements().find(|child| child.is(name));

    // A region is given by how far it is inside the margins of the page.
    let region = |element: Option<&Element>, default_name: &str, inside: Sides<Abs>| {
        let edges = page.zip(inside).map(|(page, inside)| page + inside);
        Region {
            name: element
                .and_then(|element| element.get("region-name"))
                .unwrap_or(default_name)
                .into(),
            left: edges.left,
            top: edges.top,
            size: (size - edges.sum_by_axis()).max(Size::zero()),
            fill: element.and_then(area::background),
            align: element
                .and_then(|element| value::display_align(element.get("display-align")?))
                .unwrap_or(FixedAlignment::Start),
            turns: element.map_or(0, value::turns),
        }
    };

    let body_element = child("region-body");
    let body = region(
        body_element.as_ref(),
        "xsl-region-body",
        body_element.as_ref().map(margins).unwrap_or_default(),
    );
    let columns =
        body_element.as_ref().and_then(|body| value::count(body, "column-count")).unwrap_or(1);
    let column_gap = body_element
        .as_ref()
        .and_then(|body| length(body, "column-gap", size.x))
        .unwrap_or(em)
        .max(Abs::zero());
    let column_width = (body.size.x + column_gap) / columns as f64 - column_gap;
    if column_width.min(body.size.y) < Abs::pt(SMALLEST_BODY_PT) {
        return Err(Diagnostic::new(
            format!(
                "the page master `{}` leaves {:.0}pt by {:.0}pt for text",
                element.get("master-name").unwrap_or_default(),
                column_width.to_pt().max(0.0),
                body.size.y.to_pt(),
            ),
            "make the page larger or its margins smaller",
        ));
    }

    let inner = size - page.sum_by_axis();
    let sides =
        Sides::new("region-start", "region-before", "region-end", "region-after").map(child);
    let extent = sides.as_ref().map(|side| {
        side.as_ref().and_then(|side| length(side, "extent", inner.y)).unwrap_or_default()
    });
    // The corners belong to the regions at the sides, unless one above or below claims them.
    let claims = |side: &Option<Element>| {
        side.as_ref().is_some_and(|side| side.get("precedence") == Some("true"))
    };
    let when = |condition: bool, length: Abs| if condition { length } else { Abs::zero() };
    let (top, bottom) = (claims(&sides.top), claims(&sides.bottom));
    let (above, below) = (when(top, extent.top), when(bottom, extent.bottom));
    let zero = Abs::zero();
    let around = [
        (
            &sides.top,
            "xsl-region-before",
            Sides::new(
                when(!top, extent.left),
                zero,
                when(!top, extent.right),
                inner.y - extent.top,
            ),
        ),
        (&sides.left, "xsl-region-start", Sides::new(zero, above, inner.x - extent.left, below)),
        (&sides.right, "xsl-region-end", Sides::new(inner.x - extent.right, above, zero, below)),
        (
            &sides.bottom,
            "xsl-region-after",
            Sides::new(
                when(!bottom, extent.left),
                inner.y - extent.bottom,
                when(!bottom, extent.right),
                zero,
            ),
        ),
    ];
    let around = around
        .into_iter()
        .filter_map(|(element, name, inside)| Some(region(Some(element.as_ref()?), name, inside)));
    Ok(Master { size, columns, column_gap, margins: around.collect(), body })
}
