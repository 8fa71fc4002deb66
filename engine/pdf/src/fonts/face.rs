//! One loaded font, and quick answers about its characters.

use std::sync::Arc;

use typst::foundations::Bytes;
use typst::layout::Em;
use typst::text::Font;

pub struct Face {
    pub font: Font,
    /// The advance of each Latin-1 character, which is nearly all that is ever measured.
    latin: Vec<Em>,
}

impl Face {
    pub fn new(data: Bytes, index: u32) -> Option<Arc<Self>> {
        let tables = ttf_parser::Face::parse(&data, index).ok()?;
        let advance = |c| {
            Some(Em::from_units(
                tables.glyph_hor_advance(tables.glyph_index(c)?)?,
                tables.units_per_em().into(),
            ))
        };
        let latin = ('\0'..='\u{FF}').map(|c| advance(c).unwrap_or_default()).collect();
        Some(Arc::new(Self { font: Font::new(data.clone(), index)?, latin }))
    }

    pub fn has(&self, c: char) -> bool {
        self.font.info().coverage.contains(c.into())
    }

    /// About how wide `c` is, before kerning. Beyond Latin-1 the guess errs on the wide side.
    pub fn advance(&self, c: char) -> Em {
        match c {
            '\0'..='\u{FF}' => self.latin[c as usize],
            '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200F}' => Em::zero(),
            '\u{100}'..='\u{2E7F}' => self.latin[usize::from(b'A')],
            _ => Em::one(),
        }
    }

    pub fn is_monospace(&self) -> bool {
        self.advance('i') == self.advance('M')
    }
}
