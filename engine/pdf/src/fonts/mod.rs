//! Chooses the fonts of one document: the embedded ones, and installed ones where those fall short.
//!
//! The choice depends only on the document and on what is installed, never on what was typeset
//! before it.

mod embedded;
mod face;
mod installed;

use std::collections::HashMap;
use std::sync::Arc;

use typst::text::{FontBook, FontFamily, FontInfo, FontList, FontVariant, is_default_ignorable};

pub use self::embedded::{SANS, is_monospace};
pub use self::face::Face;
use crate::Diagnostic;
use crate::model::Document;

#[derive(Default)]
pub struct Fonts {
    pub book: FontBook,
    /// In the order of `book`.
    pub faces: Vec<Arc<Face>>,
    /// For each value of `font-family`, the families to try, in lower case.
    stacks: HashMap<Arc<str>, Vec<String>>,
}

impl Fonts {
    pub fn choose(document: &Document, warnings: &mut Vec<Diagnostic>) -> Self {
        let mut fonts = Self::default();
        for family in embedded::text_families() {
            for name in family.names {
                fonts.add(name, &family.faces);
            }
        }
        let extra = fonts.cover(document, warnings);
        for style in &document.styles {
            if !fonts.stacks.contains_key(&style.families) {
                let mut stack = vec![fonts.first_available(&style.families, warnings)];
                stack.extend(extra.iter().cloned());
                stack.extend(
                    embedded::text_families().iter().map(|family| family.names[0].to_owned()),
                );
                fonts.stacks.insert(style.families.clone(), stack);
            }
        }
        fonts
    }

    /// The families that Typst is to try for a value of `font-family`.
    pub fn list(&self, families: &str) -> FontList {
        FontList(self.stacks[families].iter().map(|name| FontFamily::new(name)).collect())
    }

    /// The face that most of such text will be set in.
    pub fn face(&self, families: &str, variant: FontVariant) -> Arc<Face> {
        self.faces[self.book.select(&self.stacks[families][0], variant).unwrap_or(0)].clone()
    }

    fn add(&mut self, name: &str, faces: &[Arc<Face>]) {
        if self.book.contains_family(name) {
            return;
        }
        for face in faces {
            self.book.push(FontInfo { family: name.into(), ..face.font.info().clone() });
            self.faces.push(face.clone());
        }
    }

    /// The first family in a value of `font-family` that is embedded or installed.
    fn first_available(&mut self, families: &str, warnings: &mut Vec<Diagnostic>) -> String {
        for name in names(families) {
            if !self.book.contains_family(&name) {
                self.add(
                    &name,
                    &embedded::symbols_named(&name).unwrap_or_else(|| installed::family(&name)),
                );
            }
            if self.book.contains_family(&name) {
                return name;
            }
        }
        warnings.push(Diagnostic::new(
            format!(
                "no font of the family `{families}` is installed, so the PDF uses a built-in one"
            ),
            "install it, or end the list with `serif`, `sans-serif` or `monospace`",
        ));
        embedded::likest(families).into()
    }

    /// Adds the families needed for characters that the text fonts lack, and returns their names.
    fn cover(&mut self, document: &Document, warnings: &mut Vec<Diagnostic>) -> Vec<String> {
        let has = |faces: &[Arc<Face>], c: char| faces.first().is_some_and(|face| face.has(c));
        let mut lacking: Vec<char> = (document.characters.iter().copied())
            .filter(|&c| {
                !(c.is_control() || is_default_ignorable(c) || matches!(c, '\u{2028}' | '\u{2029}'))
            })
            .filter(|&c| !embedded::text_families().iter().any(|family| has(&family.faces, c)))
            .collect();
        let mut added = Vec::new();
        let mut missing = Vec::new();
        // The highest first: that finds a CJK font for the ideographs, which has their punctuation too.
        while let Some(c) = lacking.pop() {
            let symbols = embedded::symbols();
            let found = match has(&symbols.faces, c) && !installed::is_east_asian(c) {
                true => Some((symbols.names[0].to_owned(), symbols.faces.clone())),
                false => installed::family_with(c, &document.characters),
            };
            match found {
                Some((name, faces)) => {
                    lacking.retain(|&c| !has(&faces, c));
                    self.add(&name, &faces);
                    added.push(name);
                }
                None => missing.push(c),
            }
        }
        if !missing.is_empty() {
            missing.reverse();
            warnings.push(missing_glyphs(&missing));
        }
        added.dedup();
        added
    }
}

/// The names in a value of `font-family`, in lower case.
fn names(families: &str) -> impl Iterator<Item = String> {
    families.split(',').map(|name| name.trim().trim_matches(['\'', '"']).to_lowercase())
}

fn missing_glyphs(missing: &[char]) -> Diagnostic {
    const SHOWN: usize = 3;
    let mut list = missing
        .iter()
        .take(SHOWN)
        .map(|&c| format!("`{c}` (U+{:04X})", u32::from(c)))
        .collect::<Vec<_>>()
        .join(", ");
    if missing.len() > SHOWN {
        list += &format!(" and {} more", missing.len() - SHOWN);
    }
    let (font, debian, fedora) = if missing.iter().any(|&c| installed::is_east_asian(c)) {
        ("Noto Sans CJK", "fonts-noto-cjk", "google-noto-sans-cjk-fonts")
    } else if missing.iter().any(|c| ('\u{1F000}'..='\u{1FAFF}').contains(c)) {
        ("Noto Color Emoji", "fonts-noto-color-emoji", "google-noto-color-emoji-fonts")
    } else {
        ("Noto", "fonts-noto-core", "google-noto-fonts-all")
    };
    Diagnostic::new(
        format!("no font has a glyph for {list}, so the PDF shows empty boxes"),
        format!(
            "install a font that has, such as {font} (`{debian}` on Debian, `{fedora}` on Fedora)"
        ),
    )
}
