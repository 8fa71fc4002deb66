//! Pictures: fetched and checked while the FO is read, and decoded when they are placed.

use std::collections::BTreeSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use sylvan_xml::{Builder, Name, NoLoader, Node, write};
use typst::World;
use typst::comemo::Tracked;
use typst::foundations::Bytes;
use typst::layout::{Abs, Size};
use typst::visualize::{ExchangeFormat, Image, RasterImage, SvgImage};

use crate::{Diagnostic, Fetch, fonts};

const MOST_PIXELS: u64 = 64_000_000;
const UNKNOWN_FORMAT: &str = "its format is not known";
const SVG: &str = "http://www.w3.org/2000/svg";

pub struct Picture {
    pub uri: String,
    bytes: Bytes,
    format: Format,
}

enum Format {
    Raster(ExchangeFormat),
    /// `in_pixels` is false for one that gives its size in a unit such as `cm`.
    Svg {
        in_pixels: bool,
    },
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
            Some(format) => Ok(Picture {
                uri: uri.into(),
                bytes: Bytes::new(bytes),
                format: Format::Raster(format),
            }),
            None if bytes.iter().take(64).any(|&byte| byte == b'<') => {
                let tree = sylvan_xml::parse(&bytes, "picture.svg", &NoLoader)
                    .map_err(|error| error.message)?;
                self.svg(uri, tree.root().ok_or(UNKNOWN_FORMAT)?)
            }
            None => Err(UNKNOWN_FORMAT.into()),
        }
    }

    /// Makes an SVG self-contained, by putting the pictures that it links to inside it.
    pub fn svg(&mut self, uri: &str, root: Node) -> Result<Picture, String> {
        if root.local() != "svg" {
            return Err(UNKNOWN_FORMAT.into());
        }
        self.characters.extend(root.text().chars().filter(|c| !c.is_ascii()));
        let width = root.attribute("width").unwrap_or_default();
        let in_pixels =
            !["in", "cm", "mm", "pt", "pc"].iter().any(|unit| width.trim().ends_with(unit));
        let mut builder = Builder::new();
        self.copy(uri, root, &mut builder);
        let text = write::to_string(builder.finish().node());
        Ok(Picture {
            uri: uri.into(),
            bytes: Bytes::from_string(text),
            format: Format::Svg { in_pixels },
        })
    }

    fn copy(&mut self, uri: &str, node: Node, builder: &mut Builder) {
        if !node.is_element() {
            builder.copy(node);
            return;
        }
        // Older pictures leave their namespace to the DTD, which is not read.
        builder.start(if node.namespace().is_empty() {
            Name::new(SVG, "", node.local())
        } else {
            node.name()
        });
        for attribute in node.attributes() {
            let value = attribute.text();
            let is_link =
                matches!(node.local(), "image" | "feImage") && attribute.local() == "href";
            match is_link && !value.starts_with('#') {
                true => builder.attribute(attribute.name(), &self.data_uri(&resolve(uri, &value))),
                false => builder.copy(attribute),
            };
        }
        node.children().for_each(|child| self.copy(uri, child, builder));
        builder.end();
    }

    /// Only raster images are taken: SVG inside SVG would pass by the checks made here.
    fn data_uri(&mut self, link: &str) -> String {
        let checked = |bytes: Vec<u8>| match raster_format(&bytes)? {
            Some(_) => Ok(bytes),
            None => Err("an SVG picture can hold only raster images".to_owned()),
        };
        let bytes = self.bytes(link).and_then(checked).unwrap_or_else(|reason| {
            self.warnings.push(left_out(link, &reason));
            Vec::new()
        });
        format!("data:;base64,{}", BASE64.encode(bytes))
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
            Format::Raster(format) => {
                Image::plain(RasterImage::plain(self.bytes.clone(), format).map_err(String::from)?)
            }
            Format::Svg { .. } => Image::plain(
                SvgImage::with_fonts_images(self.bytes.clone(), world, &[fonts::SANS], None)
                    .map_err(|_| "it is not valid SVG")?,
            ),
        };
        let stated =
            image.dpi().filter(|_| !matches!(self.format, Format::Svg { in_pixels: true }));
        let dpi = stated.filter(|dpi| (10.0..10_000.0).contains(dpi)).unwrap_or(Image::DEFAULT_DPI);
        let size = Size::new(Abs::inches(image.width() / dpi), Abs::inches(image.height() / dpi));
        Ok((image, size))
    }
}
