//! Pictures: fetched and checked while the FO is read, and decoded when they are placed.

use std::collections::BTreeSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use typst::World;
use typst::comemo::Tracked;
use typst::foundations::Bytes;
use typst::layout::{Abs, Size};
use typst::visualize::{ExchangeFormat, Image, RasterImage, SvgImage};

use crate::{Diagnostic, Fetch, fonts};

const MOST_PIXELS: u64 = 64_000_000;
const SVG: &str = "http://www.w3.org/2000/svg";

pub struct Picture {
    pub uri: String,
    bytes: Bytes,
    /// `None` is SVG.
    format: Option<ExchangeFormat>,
}

/// What loading a picture needs from, and adds to, the document being read.
pub struct Loader<'a, 'f> {
    pub fetch: &'a mut Fetch<'f>,
    pub warnings: &'a mut Vec<Diagnostic>,
    pub characters: &'a mut BTreeSet<char>,
}

/// The warning for a picture that is left out.
pub fn left_out(uri: &str, reason: &str) -> Diagnostic {
    let uri = if uri.starts_with("data:") { "data:…" } else { uri };
    Diagnostic::new(
        format!("the image `{uri}` is left out of the PDF: {reason}"),
        "check that it exists and is a PNG, JPEG, GIF, WebP or SVG file",
    )
}

impl Loader<'_, '_> {
    pub fn load(&mut self, uri: &str) -> Result<Picture, String> {
        let bytes = self.bytes(uri)?;
        match raster_format(&bytes)? {
            Some(format) => {
                Ok(Picture { uri: uri.into(), bytes: Bytes::new(bytes), format: Some(format) })
            }
            // SVG in a legacy encoding is nearly always Latin-1.
            None => self.svg(
                uri,
                String::from_utf8(bytes).unwrap_or_else(|error| {
                    error.as_bytes().iter().map(|&byte| char::from(byte)).collect()
                }),
            ),
        }
    }

    /// Makes an SVG self-contained, by putting the pictures that it links to inside it.
    pub fn svg(&mut self, uri: &str, mut text: String) -> Result<Picture, String> {
        let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
        let tree = roxmltree::Document::parse_with_options(&text, options).ok();
        let tree = tree
            .filter(|tree| tree.root_element().tag_name().name() == "svg")
            .ok_or("its format is not known")?;
        let mut links = Vec::new();
        for node in tree.descendants() {
            if node.is_text() {
                self.characters
                    .extend(node.text().unwrap_or_default().chars().filter(|c| !c.is_ascii()));
            } else if node.has_tag_name((SVG, "image")) || node.has_tag_name((SVG, "feImage")) {
                let hrefs = node.attributes().filter(|attribute| attribute.name() == "href");
                let outside = hrefs.filter(|href| {
                    !href.value().starts_with("data:") && !href.value().starts_with('#')
                });
                links.extend(outside.map(|href| (href.range_value(), resolve(uri, href.value()))));
            }
        }
        // An element inside an entity is met once for each use.
        links.sort_by_key(|(range, _)| range.start);
        links.dedup_by_key(|(range, _)| range.start);
        for (range, link) in links.into_iter().rev() {
            let bytes = self.bytes(&link).and_then(|bytes| raster_format(&bytes).map(|_| bytes));
            let bytes = bytes.unwrap_or_else(|reason| {
                self.warnings.push(left_out(&link, &reason));
                Vec::new()
            });
            text.replace_range(range, &format!("data:;base64,{}", BASE64.encode(bytes)));
        }
        Ok(Picture { uri: uri.into(), bytes: Bytes::from_string(text), format: None })
    }

    fn bytes(&mut self, uri: &str) -> Result<Vec<u8>, String> {
        let Some(data) = uri.strip_prefix("data:") else { return (self.fetch)(uri) };
        let (_, data) =
            data.split_once(";base64,").ok_or("only base64 is read in a `data:` URI")?;
        BASE64.decode(data.replace(char::is_whitespace, "")).map_err(|error| error.to_string())
    }
}

/// The format of a raster image, once its size is known to be within the limit.
fn raster_format(bytes: &[u8]) -> Result<Option<ExchangeFormat>, String> {
    let Some(format) = ExchangeFormat::detect(bytes) else { return Ok(None) };
    let size = imagesize::blob_size(bytes).map_err(|_| "the file is damaged")?;
    match (size.width as u64).saturating_mul(size.height as u64) {
        0 => Err("it has no pixels".into()),
        1..=MOST_PIXELS => Ok(Some(format)),
        _ => Err(format!(
            "{} by {} pixels is over the limit of {} million",
            size.width,
            size.height,
            MOST_PIXELS / 1_000_000
        )),
    }
}

/// A link in an SVG file, as the FO would have to write it.
fn resolve(svg: &str, href: &str) -> String {
    match svg.rfind('/') {
        Some(slash)
            if !href.contains(':') && !href.starts_with('/') && !svg.starts_with("data:") =>
        {
            format!("{}{href}", &svg[..=slash])
        }
        _ => href.into(),
    }
}

impl Picture {
    /// The image and its own size. A file that states no resolution has 72 pixels to the inch.
    pub fn decode(&self, world: Tracked<dyn World + '_>) -> Result<(Image, Size), String> {
        let image = match self.format {
            Some(format) => {
                Image::plain(RasterImage::plain(self.bytes.clone(), format).map_err(String::from)?)
            }
            None => Image::plain(
                SvgImage::with_fonts_images(self.bytes.clone(), world, &[fonts::SANS], None)
                    .map_err(|_| "it is not valid SVG")?,
            ),
        };
        let dpi =
            image.dpi().filter(|dpi| (10.0..10_000.0).contains(dpi)).unwrap_or(Image::DEFAULT_DPI);
        let size = Size::new(Abs::inches(image.width() / dpi), Abs::inches(image.height() / dpi));
        Ok((image, size))
    }
}
