//! Pictures: where they come from, their sizes, and what happens when one is unusable.

use std::io::Cursor;

use image::{ImageFormat, RgbImage};

use crate::printed::*;

fn encoded(width: u32, height: u32, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    RgbImage::new(width, height).write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn with_picture(attributes: &str, bytes: &[u8]) -> Printed {
    let fo = flow(&format!("<block><external-graphic src='url(p)' {attributes}/></block>"));
    try_print(&fo, &mut |_| Ok(bytes.to_vec())).unwrap()
}

/// How wide each raster image is on the page, in points.
fn widths(pdf: &Printed) -> Vec<f64> {
    let list = pdf.poppler(&["pdfimages", "-list"], &[]);
    let width = |line: &str| {
        let field = |index| line.split_whitespace().nth(index).unwrap().parse::<f64>().unwrap();
        (field(3) / field(12) * 72.0).round()
    };
    list.lines().filter(|line| line.split_whitespace().nth(2) == Some("image")).map(width).collect()
}

#[test]
fn each_raster_format_is_shown_at_its_own_size() {
    for format in [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Gif, ImageFormat::WebP] {
        assert_eq!(widths(&with_picture("", &encoded(40, 20, format))), [40.0], "{format:?}");
    }
}

#[test]
fn a_picture_is_scaled_as_asked_but_never_past_the_page() {
    let png = encoded(600, 100, ImageFormat::Png);
    for (attributes, width) in [
        ("", 300.0),
        ("content-width='25%'", 150.0),
        ("content-height='10pt'", 60.0),
        ("width='50%' content-width='scale-to-fit'", 150.0),
        ("content-width='20in'", 300.0),
    ] {
        assert_eq!(widths(&with_picture(attributes, &png)), [width], "{attributes}");
    }
}

#[test]
fn svg_keeps_its_text_and_gets_its_pictures_from_the_caller() {
    let svg =
        "<svg xmlns='http://www.w3.org/2000/svg' width='99' height='40'><text y='20'>drawn</text>
               <image href='inner.png' width='8' height='8'/></svg>";
    let fo = flow(&format!(
        "<block><external-graphic src='art/a.svg'/><instream-foreign-object>{svg}</instream-foreign-object></block>"
    ));
    let mut asked = Vec::new();
    let pdf = try_print(&fo, &mut |uri| {
        asked.push(uri.to_owned());
        Ok(if uri.ends_with("svg") { svg.into() } else { encoded(8, 8, ImageFormat::Png) })
    });
    let pdf = pdf.unwrap();
    assert_eq!(asked, ["art/a.svg", "art/inner.png", "inner.png"]);
    assert_eq!(pdf.letters(), "drawndrawn");
    assert_eq!(widths(&pdf), [8.0, 8.0]);
}

#[test]
fn a_missing_picture_is_one_warning_and_leaves_its_description() {
    let pdf = print(&flow(
        &"<block><external-graphic src='gone.png' alt-text='a map'/></block>".repeat(2),
    ));
    assert_eq!(pdf.pages(), ["a map a map"]);
    assert_eq!(
        pdf.warnings,
        ["the image `gone.png` is left out of the PDF: there is no such file; \
          check that it exists and is a PNG, JPEG, GIF, WebP or SVG file"]
    );
}

#[test]
fn an_unusable_picture_is_a_warning() {
    let png = encoded(40, 20, ImageFormat::Png);
    let deep = format!("<svg>{}", "<g>".repeat(100_000));
    let mut huge = png.clone();
    huge[16..24].copy_from_slice(&[0, 1, 0, 0, 0, 1, 0, 0]);
    for (bytes, reason) in [
        (&png[..40], "left out"),
        (&huge, "over the limit of 64 million"),
        (b"<html/>", "format is not known"),
        (deep.as_bytes(), "left out"),
    ] {
        let warnings = with_picture("", bytes).warnings;
        assert!(warnings.len() == 1 && warnings[0].contains(reason), "{warnings:?}");
    }
}
