//! The fonts inside the binary. They are parsed when the first PDF is made.

use std::sync::{Arc, LazyLock};

use dejavu::sans_condensed as sans;
use typst::foundations::Bytes;

use super::{Face, names};

pub const SANS: &str = SANS_NAMES[0];

// A family's own name, then the names that it stands in for.
const SERIF_NAMES: &[&str] = &[
    "libertinus serif",
    "serif",
    "times",
    "times roman",
    "times-roman",
    "times new roman",
    "any",
    "cursive",
    "fantasy",
];
const SANS_NAMES: &[&str] =
    &["dejavu sans condensed", "sans-serif", "sansserif", "sans", "helvetica", "arial"];
const MONO_NAMES: &[&str] =
    &["dejavu sans mono", "monospace", "monospaced", "courier", "courier new"];
const SYMBOL_NAMES: &[&str] = &["new computer modern math", "symbol", "zapfdingbats"];

pub struct Family {
    pub names: &'static [&'static str],
    /// The regular face first.
    pub faces: Vec<Arc<Face>>,
}

/// Serif, sans-serif and monospace.
pub fn text_families() -> &'static [Family] {
    static FAMILIES: LazyLock<[Family; 3]> = LazyLock::new(|| {
        let sans = [sans::regular(), sans::bold(), sans::oblique(), sans::bold_oblique()];
        let serif = [
            "LibertinusSerif-Regular",
            "LibertinusSerif-Bold",
            "LibertinusSerif-Italic",
            "LibertinusSerif-BoldItalic",
        ];
        let mono = [
            "DejaVuSansMono",
            "DejaVuSansMono-Bold",
            "DejaVuSansMono-Oblique",
            "DejaVuSansMono-BoldOblique",
        ];
        [
            family(SERIF_NAMES, from_typst(&serif)),
            family(SANS_NAMES, sans),
            family(MONO_NAMES, from_typst(&mono)),
        ]
    });
    &*FAMILIES
}

/// Mathematical and other symbols. The font is large, and few documents need it.
pub fn symbols() -> &'static Family {
    static FAMILY: LazyLock<Family> =
        LazyLock::new(|| family(SYMBOL_NAMES, from_typst(&["NewCMMath-Book"])));
    &FAMILY
}

pub fn symbols_named(name: &str) -> Option<Vec<Arc<Face>>> {
    SYMBOL_NAMES.contains(&name).then(|| symbols().faces.clone())
}

/// Whether a value of `font-family` asks for fixed-width text.
pub fn is_monospace(families: &str) -> bool {
    names(families).any(|name| {
        ["mono", "courier", "console", "consolas"].iter().any(|word| name.contains(word))
    })
}

/// The family to use for a value of `font-family` of which none is installed.
pub fn likest(families: &str) -> &'static str {
    if is_monospace(families) {
        MONO_NAMES[0]
    } else if names(families)
        .any(|name| ["sans", "gothic", "verdana", "tahoma"].iter().any(|word| name.contains(word)))
    {
        SANS
    } else {
        SERIF_NAMES[0]
    }
}

fn family(
    names: &'static [&'static str],
    files: impl IntoIterator<Item = &'static [u8]>,
) -> Family {
    Family {
        names,
        faces: files.into_iter().filter_map(|data| Face::new(Bytes::new(data), 0)).collect(),
    }
}

/// The fonts that come with Typst, picked by PostScript name.
fn from_typst(wanted: &[&str]) -> Vec<&'static [u8]> {
    let name = |data| {
        let face = ttf_parser::Face::parse(data, 0).ok()?;
        let mut names = face
            .names()
            .into_iter()
            .filter(|name| name.name_id == ttf_parser::name_id::POST_SCRIPT_NAME);
        names.find_map(|name| name.to_string())
    };
    let all: Vec<_> = typst_assets::fonts().map(|data| (name(data), data)).collect();
    wanted
        .iter()
        .filter_map(|&wanted| all.iter().find(|(name, _)| name.as_deref() == Some(wanted)))
        .map(|font| font.1)
        .collect()
}
