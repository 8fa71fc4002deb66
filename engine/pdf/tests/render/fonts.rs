//! Which fonts are used, and what is said when none will do.

use crate::printed::*;

#[test]
fn greek_cyrillic_and_symbols_need_nothing_installed() {
    for family in ["serif", "sans-serif", "monospace"] {
        let pdf = print(&flow(&format!(
            "<block font-family='{family}'>Ωμέγα <inline font-weight='bold'>Жизнь</inline> ⇒ ⨁</block>"
        )));
        assert_eq!(pdf.letters(), "ΩμέγαЖизнь⇒⨁");
        assert_eq!(pdf.warnings, [""; 0]);
    }
}

#[test]
fn the_classic_names_get_the_built_in_fonts() {
    for (family, font) in [
        ("Times", "LibertinusSerif"),
        ("'No Such Font', Helvetica", "DejaVuSansCondensed"),
        ("Courier", "DejaVuSansMono"),
    ] {
        let pdf = print(&flow(&format!(r#"<block font="italic 9pt {family}">a</block>"#)));
        assert!(pdf.poppler(&["pdffonts"], &[]).contains(font), "{family}");
        assert_eq!(pdf.warnings, [""; 0]);
    }
}

#[test]
fn a_missing_family_or_glyph_says_what_to_install() {
    // No font has a glyph for an unassigned ideograph.
    let pdf = print(&flow("<block font-family='No Such Font'>a \u{3FFF0}</block>"));
    assert_eq!(
        pdf.warnings,
        [
            "no font has a glyph for `\u{3FFF0}` (U+3FFF0), so the PDF shows empty boxes; install a font that has, \
             such as Noto Sans CJK (`fonts-noto-cjk` on Debian, `google-noto-sans-cjk-fonts` on Fedora)",
            "no font of the family `No Such Font` is installed, so the PDF uses a built-in one; \
             install it, or end the list with `serif`, `sans-serif` or `monospace`",
        ]
    );
}
