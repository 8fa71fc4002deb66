//! Lays the model out with Typst.
//!
//! Typst breaks paragraphs into lines and the flow into pages, and draws tables. Page masters,
//! static content and page numbers are added here afterwards, not through Typst's introspection,
//! which would lay every document out at least twice.

mod block;
mod columns;
mod container;
mod graphic;
mod list;
mod measure;
mod numbering;
mod page;
mod paragraph;
mod sequence;
mod slot;
mod style;
mod table;
mod world;

use std::collections::HashMap;
use std::sync::Arc;

use typst::World;
use typst::comemo::Track;
use typst::engine::{Engine, Route, Sink, Traced};
use typst::foundations::{Content, StyleChain, Styles};
use typst::introspection::{EmptyIntrospector, Introspector, Locator};
use typst::layout::{Abs, Axes, Frame, Point, Region, Size};
use typst::utils::Protected;
use typst::visualize::Image;

use self::page::PageContext;
use self::slot::Slot;
use self::world::Sandbox;
use crate::Diagnostic;
use crate::fonts::{Face, Fonts};
use crate::model::{Anchor, Document, StyleId};

type Result<T> = std::result::Result<T, Diagnostic>;

/// A citation in running text changes the text around it, and so perhaps the page that it cites.
const MOST_PASSES: usize = 4;

/// Finished pages, and where each anchor fell.
pub struct Pages {
    pub frames: Vec<Frame>,
    pub places: HashMap<Anchor, Place>,
}

#[derive(Clone, Copy)]
pub struct Place {
    pub page: usize,
    pub point: Point,
}

struct Typesetter<'a> {
    document: &'a Document,
    fonts: &'a Fonts,
    engine: Engine<'a>,
    base: StyleChain<'a>,
    warnings: &'a mut Vec<Diagnostic>,
    /// The main face of each style.
    faces: Vec<Arc<Face>>,
    styles: HashMap<(StyleId, Abs), Styles>,
    /// By the address of the picture; `None` for one that failed.
    images: HashMap<usize, Option<(Image, Size)>>,
    slots: Vec<Slot<'a>>,
    /// The page numbers of anchors, as the last pass found them.
    numbers: HashMap<Anchor, String>,
    /// The numbers that this pass has put into running text.
    assumed: Vec<(Anchor, String)>,
    /// Set while static content is typeset.
    page: Option<PageContext<'a>>,
    /// A list label that waits for the first line of its item.
    label: Option<list::Label>,
    /// How many footnotes and breaks have been made. Content that adds one cannot be laid out apart.
    flow_marks: usize,
}

/// Where content is being set.
#[derive(Clone, Copy)]
struct Room {
    /// The width of the box that Typst will lay the content out in.
    full_width: Abs,
    /// The indents inside that box.
    left: Abs,
    right: Abs,
    /// The size of the region, and of its page.
    region: Size,
    page: Size,
    /// By how much type is shrunk to make it fit.
    scale: f64,
    /// How many of Typst's boxes are around the content.
    depth: usize,
    /// Whether the content is in the flow of the page, where breaks and footnotes work.
    in_flow: bool,
    /// The number of the sequence's first page.
    first_page: usize,
}

impl Room {
    const NARROWEST_PT: f64 = 6.0;

    fn new(width: Abs, region: Size, page: Size) -> Self {
        let zero = Abs::zero();
        Self {
            full_width: width.max(Abs::pt(Self::NARROWEST_PT)),
            left: zero,
            right: zero,
            region,
            page,
            scale: 1.0,
            depth: 0,
            in_flow: false,
            first_page: 1,
        }
    }

    fn width(&self) -> Abs {
        self.full_width - self.left - self.right
    }

    /// Indents further, but never so far that the text has no room.
    fn indented(self, left: Abs, right: Abs) -> Self {
        let spare = self.width() - self.width().min(Abs::pt(48.0)).min(self.full_width / 4.0);
        let left = left.min(spare);
        Self { left: self.left + left, right: self.right + right.min(spare - left), ..self }
    }

    /// The inside of a new box.
    fn inside(self, width: Abs) -> Self {
        let zero = Abs::zero();
        Self {
            full_width: width.max(Abs::pt(Self::NARROWEST_PT)),
            left: zero,
            right: zero,
            depth: self.depth + 1,
            ..self
        }
    }
}

pub fn typeset(document: &Document, fonts: Fonts, warnings: &mut Vec<Diagnostic>) -> Result<Pages> {
    let sandbox = Sandbox::new(&fonts);
    let world: &dyn World = &sandbox;
    let introspector: &dyn Introspector = &EmptyIntrospector;
    let (traced, mut sink) = (Traced::default(), Sink::new());
    let base = style::base();
    let mut typesetter = Typesetter {
        document,
        fonts: &fonts,
        engine: Engine {
            library: world.library(),
            world: world.track(),
            introspector: Protected::new(introspector.track()),
            traced: traced.track(),
            sink: sink.track_mut(),
            route: Route::default(),
        },
        base: StyleChain::new(&base),
        warnings,
        faces: document
            .styles
            .iter()
            .map(|style| fonts.face(&style.families, style.variant))
            .collect(),
        styles: HashMap::new(),
        images: HashMap::new(),
        slots: Vec::new(),
        numbers: HashMap::new(),
        assumed: Vec::new(),
        page: None,
        label: None,
        flow_marks: 0,
    };
    let mut bodies = typesetter.bodies()?;
    for _ in 1..MOST_PASSES {
        let assumed = std::mem::take(&mut typesetter.assumed);
        if assumed.iter().all(|(anchor, number)| typesetter.number(*anchor) == number) {
            break;
        }
        bodies = typesetter.bodies()?;
    }
    let pages = typesetter.pages(bodies)?;
    // Typst puts off the errors of its show rules, and leaves their content out.
    let errors = sink.delayed();
    if errors.is_empty() { Ok(pages) } else { Err(Diagnostic::from_typst(errors)) }
}

impl Typesetter<'_> {
    /// Lays content out in one piece, as tall as it needs to be.
    fn frame(&mut self, content: &Content, width: Abs) -> Result<Frame> {
        let region =
            Region::new(Size::new(width, Abs::inf()), Axes::new(width.to_raw().is_finite(), false));
        typst_layout::layout_frame(&mut self.engine, content, Locator::root(), self.base, region)
            .map_err(Diagnostic::from_typst)
    }

    /// The number of the page that holds `anchor`, as far as it is known.
    fn number(&self, anchor: Anchor) -> &str {
        self.numbers.get(&anchor).map_or("?", String::as_str)
    }
}
