//! The fonts for text in SVG: the system's, and the embedded ones where it has none.

use resvg::usvg::fontdb::{Database, Source};
use std::sync::{Arc, LazyLock};

/// Loaded once, and only when a picture has text.
pub static FONTS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    for font in typst_assets::fonts() {
        fonts.load_font_source(Source::Binary(Arc::new(font)));
    }
    let first = |names: &[&'static str]| {
        let has = |name: &&str| {
            fonts.faces().any(|face| face.families.iter().any(|(family, _)| family == name))
        };
        names.iter().copied().find(has).unwrap_or("Libertinus Serif")
    };
    let sans = first(&["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans", "Noto Sans"]);
    let serif = first(&["Times New Roman", "Liberation Serif"]);
    fonts.set_sans_serif_family(sans);
    fonts.set_serif_family(serif);
    fonts.set_monospace_family("DejaVu Sans Mono");
    Arc::new(fonts)
});
