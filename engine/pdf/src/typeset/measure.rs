//! Estimates widths from the fonts' advances, without shaping. That is enough to size columns and
//! to find the words that cannot fit a line, at a small part of the cost of a layout.

use typst::layout::Abs;

use super::{Room, Typesetter};
use crate::model::{Block, Inline, Paragraph};

/// A word longer than this many ems, such as a URL, is better broken than given room.
const LONG_WORD_EMS: f64 = 12.0;

/// How narrow a picture may be squeezed in a table.
const NARROW_PICTURE_PT: f64 = 72.0;

/// The widths that content can be set in.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    /// With only long words broken.
    pub narrowest: Abs,
    /// With no word broken.
    pub unbroken: Abs,
    /// With no line wrapped.
    pub widest: Abs,
}

impl Extent {
    pub fn zip(self, other: Self, f: impl Fn(Abs, Abs) -> Abs) -> Self {
        Self {
            narrowest: f(self.narrowest, other.narrowest),
            unbroken: f(self.unbroken, other.unbroken),
            widest: f(self.widest, other.widest),
        }
    }

    pub fn exactly(width: Abs) -> Self {
        Self { narrowest: width, unbroken: width, widest: width }
    }

    pub fn plus(self, width: Abs) -> Self {
        self.zip(Self::exactly(width), |own, more| own + more)
    }
}

/// A place inside a word where the line may break.
pub struct Cut {
    pub inline: usize,
    pub offset: usize,
}

/// Whether Typst can break a line after `c` unaided.
fn ends_word(c: char) -> bool {
    matches!(c, ' ' | '\n' | '\u{200B}' | '\u{E00}'..='\u{EFF}' | '\u{1000}'..='\u{109F}' | '\u{1780}'..='\u{17FF}' | '\u{2E80}'..='\u{D7FF}' | '\u{FF00}'..='\u{FFEF}')
}

impl<'a> Typesetter<'a> {
    /// The extent of `blocks` at their full size, whatever the scale of `room`.
    pub(super) fn extent(&mut self, blocks: &'a [Block], room: Room) -> Extent {
        let mut extent = Extent::default();
        for block in blocks {
            let own = match block {
                Block::Anchor(_) | Block::Marker(_) => continue,
                Block::Paragraph(paragraph) => self.paragraph_extent(paragraph, room),
                Block::Group(area, children) => {
                    let inset = area.paint.inset();
                    self.extent(children, room)
                        .plus(area.left.abs + area.right.abs + inset.left + inset.right)
                }
                Block::ListItem(item) => self.extent(&item.body, room).plus(item.body_start.abs),
                Block::Table(table) => self
                    .column_extents(table, room)
                    .into_iter()
                    .fold(Extent::default(), |sum, column| sum.zip(column, |a, b| a + b)),
                Block::Container(container) => match container.width {
                    Some(width) => Extent::exactly(width.abs),
                    None => self.extent(&container.blocks, room),
                },
            };
            extent = extent.zip(own, Abs::max);
        }
        extent
    }

    pub(super) fn paragraph_extent(&mut self, paragraph: &'a Paragraph, room: Room) -> Extent {
        let em = self.style(paragraph.style).size;
        let (mut word, mut line) = (0.0, 0.0);
        let (mut longest_word, mut longest_line) = (0f64, 0f64);
        let mut picture = Abs::zero();
        for inline in &paragraph.inlines {
            let width = match inline {
                Inline::Text(text, style) => {
                    let face = &self.faces[style.0];
                    let (size, spacing) = (
                        self.style(*style).size.to_pt(),
                        self.style(*style).letter_spacing.to_pt(),
                    );
                    for c in text.chars() {
                        let advance = face.advance(c).get() * size + spacing;
                        line = if c == '\n' { 0.0 } else { line + advance };
                        word = if ends_word(c) { 0.0 } else { word + advance };
                        longest_word = longest_word.max(word);
                        longest_line = longest_line.max(line);
                        // A line may break after the hyphen of a compound.
                        if c == '-' && word > 2.0 * size {
                            word = 0.0;
                        }
                    }
                    continue;
                }
                Inline::Graphic(graphic) => {
                    let width = self
                        .graphic_size(graphic, Room { scale: 1.0, ..room })
                        .map_or(Abs::zero(), |(_, size)| size.x);
                    picture.set_max(width.min(Abs::pt(NARROW_PICTURE_PT)));
                    width
                }
                Inline::Space(amount) => *amount,
                Inline::Leader(_) | Inline::Citation(..) | Inline::PageNumber(_) => em * 2.0,
                Inline::Retrieve(_) => em * LONG_WORD_EMS,
                Inline::Anchor(_) | Inline::Marker(_) | Inline::Footnote(_) => continue,
            };
            line += width.to_pt();
            longest_line = longest_line.max(line);
        }
        let widest = Abs::pt(longest_line);
        let unbroken = Abs::pt(longest_word).max(picture).max(em.min(widest));
        Extent { narrowest: unbroken.min(em * LONG_WORD_EMS), unbroken, widest }
            .plus(paragraph.indent.abs.max(Abs::zero()))
    }

    /// Where to let the words of `paragraph` break that are wider than `width`: after punctuation,
    /// and anywhere in a piece that is still too wide.
    pub(super) fn cuts(&self, paragraph: &Paragraph, width: Abs) -> Vec<Cut> {
        let width = width.to_pt();
        let mut cuts = Vec::new();
        // The cuts from here on are in the current word, and stay only if it proves too wide.
        let mut word_start = 0;
        let (mut word, mut piece) = (0.0, 0.0);
        let mut previous = ' ';
        for (inline, content) in paragraph.inlines.iter().enumerate() {
            let Inline::Text(text, style) = content else { continue };
            let face = &self.faces[style.0];
            let (size, spacing) =
                (self.style(*style).size.to_pt(), self.style(*style).letter_spacing.to_pt());
            for (offset, c) in text.char_indices() {
                if ends_word(c) {
                    if word <= width {
                        cuts.truncate(word_start);
                    }
                    (word_start, word, piece, previous) = (cuts.len(), 0.0, 0.0, ' ');
                    continue;
                }
                let advance = face.advance(c).get() * size + spacing;
                let after_punctuation = (previous.is_ascii_punctuation() || previous == '\u{A0}')
                    && c.is_alphanumeric();
                if piece > 0.0
                    && advance > 0.0
                    && (after_punctuation || piece + advance > width * 0.97)
                {
                    cuts.push(Cut { inline, offset });
                    piece = 0.0;
                }
                (word, piece, previous) = (word + advance, piece + advance, c);
            }
        }
        if word <= width {
            cuts.truncate(word_start);
        }
        cuts
    }
}
