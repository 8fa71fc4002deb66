//! A document as the typesetter wants it: XSL-FO with nothing left to inherit or to default.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use typst::layout::{Abs, Em, FixedAlignment, Ratio, Rel, Sides, Size};
use typst::model::{DocumentInfo, Url};
use typst::text::{FontVariant, Lang};
use typst::visualize::Color;

use crate::picture::Picture;

/// A length of which a part may be a share of the available width.
pub type Width = Rel<Abs>;

#[derive(Default)]
pub struct Document {
    pub info: DocumentInfo,
    pub sequences: Vec<Sequence>,
    /// In outline order.
    pub bookmarks: Vec<Bookmark>,
    /// Indexed by [`StyleId`].
    pub styles: Vec<TextStyle>,
    /// The anchors that are both set and referred to.
    pub targets: HashSet<Anchor>,
    /// The characters beyond ASCII that need a glyph.
    pub characters: BTreeSet<char>,
}

/// A place that links, citations and bookmarks can refer to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Anchor(pub usize);

pub struct Bookmark {
    pub title: String,
    pub depth: usize,
    pub target: Option<Anchor>,
}

/// An `fo:page-sequence`.
pub struct Sequence {
    pub masters: Vec<MasterRun>,
    pub first_number: FirstNumber,
    /// `1`, `01`, `i`, `I`, `a` or `A`.
    pub number_format: String,
    pub page_count: PageCount,
    pub flow: Vec<Block>,
    /// Static content, by the name of its region.
    pub statics: Vec<(String, Vec<Block>)>,
}

#[derive(Clone, Copy)]
pub enum FirstNumber {
    Next,
    NextOf(Parity),
    Given(usize),
}

/// When a sequence ends with a blank page.
#[derive(Clone, Copy)]
pub enum PageCount {
    /// When the next sequence would otherwise start on the wrong side.
    Auto,
    Free,
    Total(Parity),
    EndOn(Parity),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Parity {
    Odd,
    Even,
}

impl Parity {
    pub fn of(number: usize) -> Self {
        if number % 2 == 1 { Self::Odd } else { Self::Even }
    }
}

/// Up to `pages` pages, each on the first of `choices` that suits it.
#[derive(Clone)]
pub struct MasterRun {
    pub pages: usize,
    pub choices: Vec<MasterChoice>,
}

/// A master, and what a page must be to get it. `None` accepts either.
#[derive(Clone)]
pub struct MasterChoice {
    pub master: Arc<Master>,
    pub first: Option<bool>,
    pub last: Option<bool>,
    pub blank: Option<bool>,
    pub parity: Option<Parity>,
}

/// An `fo:simple-page-master`.
pub struct Master {
    pub size: Size,
    pub body: Region,
    pub columns: usize,
    pub column_gap: Abs,
    /// The regions around the body.
    pub margins: Vec<Region>,
}

pub struct Region {
    pub name: String,
    pub left: Abs,
    pub top: Abs,
    pub size: Size,
    pub fill: Option<Color>,
    pub align: FixedAlignment,
    /// Quarter turns against the clock.
    pub turns: u8,
}

pub enum Block {
    Anchor(Anchor),
    Marker(Marker),
    Paragraph(Paragraph),
    Group(Box<Area>, Vec<Block>),
    ListItem(Box<ListItem>),
    Table(Box<Table>),
    Container(Box<Container>),
}

/// An `fo:marker`: text for running heads.
pub struct Marker {
    pub class: String,
    pub text: String,
}

/// The box around a block, and how it sits among its neighbours.
#[derive(Default, Clone)]
pub struct Area {
    pub before: Space,
    pub after: Space,
    /// From the content of the parent to the outside of the border; negative reaches outwards.
    pub left: Width,
    pub right: Width,
    pub paint: Decoration,
    pub break_before: Option<Break>,
    pub break_after: Option<Break>,
    pub keep_with_next: bool,
    pub keep_with_previous: bool,
    pub keep_together: bool,
}

#[derive(Default, Clone, Copy)]
pub struct Space {
    pub amount: Abs,
    /// Stays at the top or bottom of a page.
    pub retained: bool,
}

#[derive(Clone, Copy)]
pub enum Break {
    Column,
    Page(Option<Parity>),
}

#[derive(Default, Clone)]
pub struct Decoration {
    pub fill: Option<Color>,
    pub border: Sides<Option<Border>>,
    pub padding: Sides<Abs>,
}

impl Decoration {
    pub fn border_widths(&self) -> Sides<Abs> {
        self.border
            .as_ref()
            .map(|border| border.as_ref().map_or(Abs::zero(), |border| border.width))
    }

    /// From the outside of the border to the content.
    pub fn inset(&self) -> Sides<Abs> {
        self.border_widths().zip(self.padding).map(|(border, padding)| border + padding)
    }

    pub fn is_visible(&self) -> bool {
        self.fill.is_some() || self.border.iter().any(Option::is_some)
    }
}

#[derive(Clone)]
pub struct Border {
    pub width: Abs,
    pub color: Color,
    pub line: LineStyle,
}

#[derive(Clone, Copy, PartialEq)]
pub enum LineStyle {
    Solid,
    Dashed,
    Dotted,
}

pub struct ListItem {
    pub label: Vec<Block>,
    pub body: Vec<Block>,
    pub label_width: Width,
    pub body_start: Width,
}

pub struct Table {
    pub columns: Vec<Column>,
    /// `None` is as wide as the content asks.
    pub width: Option<Width>,
    /// The least height of each row: the header's, then the body's, then the footer's.
    pub rows: Vec<Abs>,
    pub header_rows: usize,
    pub footer_rows: usize,
    pub repeat_header: bool,
    pub repeat_footer: bool,
    /// In row order. No two overlap.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy)]
pub enum Column {
    /// Sized by its content.
    Auto,
    Fixed(Width),
    /// A share of what the others leave.
    Share(f64),
}

pub struct Cell {
    pub column: usize,
    pub row: usize,
    pub columns: usize,
    pub rows: usize,
    pub paint: Decoration,
    pub align: FixedAlignment,
    pub blocks: Vec<Block>,
}

/// An `fo:block-container` with a size, a turn or a position of its own.
pub struct Container {
    pub paint: Decoration,
    pub width: Option<Width>,
    pub height: Option<Rel<Abs>>,
    /// Quarter turns against the clock.
    pub turns: u8,
    pub align: FixedAlignment,
    pub position: Option<Position>,
    pub blocks: Vec<Block>,
}

pub struct Position {
    /// Measured from the edges of the page, not of the region.
    pub on_page: bool,
    pub offsets: Sides<Option<Rel<Abs>>>,
}

pub struct Paragraph {
    /// The style of the block itself.
    pub style: StyleId,
    pub align: Align,
    pub align_last: Option<Align>,
    pub indent: Width,
    /// The lines were broken by the author, as in code, so wrapping is a last resort.
    pub preformatted: bool,
    pub inlines: Vec<Inline>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    Start,
    End,
    Left,
    Right,
    Center,
    Justify,
}

pub enum Inline {
    /// White space is final. A line feed breaks the line.
    Text(String, StyleId),
    Space(Abs),
    Anchor(Anchor),
    Marker(Marker),
    Leader(Box<Leader>),
    Graphic(Box<Graphic>),
    Footnote(Vec<Block>),
    /// The number of the page that holds an anchor.
    Citation(Anchor, StyleId),
    /// The number of the page that static content is on.
    PageNumber(StyleId),
    Retrieve(Box<Retrieve>),
}

pub struct Leader {
    pub line: Option<Border>,
    /// `None` fills the line.
    pub length: Option<Width>,
}

/// An `fo:retrieve-marker`.
pub struct Retrieve {
    pub class: String,
    /// Wants the page's last marker, not its first.
    pub last: bool,
    /// Falls back on earlier pages.
    pub look_back: bool,
    pub style: StyleId,
}

pub struct Graphic {
    pub picture: Arc<Picture>,
    /// The room it is given.
    pub width: Option<Width>,
    pub height: Option<Rel<Abs>>,
    pub content_width: Scale,
    pub content_height: Scale,
    pub uniform: bool,
    pub style: StyleId,
}

/// A value of `content-width` or `content-height`.
#[derive(Clone, Copy)]
pub enum Scale {
    Auto,
    /// A share is of the picture's own size.
    To(Rel<Abs>),
    Fit,
    ShrinkToFit,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StyleId(pub usize);

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TextStyle {
    /// The value of `font-family`.
    pub families: Arc<str>,
    pub variant: FontVariant,
    pub small_caps: bool,
    pub size: Abs,
    pub line_height: LineHeight,
    /// How far above the baseline the text sits.
    pub raise: Abs,
    pub letter_spacing: Abs,
    pub color: Color,
    pub highlight: Option<Color>,
    pub underline: bool,
    pub overline: bool,
    pub line_through: bool,
    pub language: Option<Lang>,
    pub right_to_left: bool,
    pub hyphenate: bool,
    pub link: Option<Link>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum LineHeight {
    Factor(Ratio),
    Exactly(Abs),
}

impl TextStyle {
    pub fn line_height(&self) -> Em {
        Em::new(match self.line_height {
            LineHeight::Factor(factor) => factor.get(),
            LineHeight::Exactly(height) => height / self.size,
        })
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Link {
    Internal(Anchor),
    External(Url),
}
