//! `svg2png` and `svg2jpeg`: draw an SVG document. The media type chooses the format.

use super::svg_fonts::FONTS;
use image::codecs::jpeg::JpegEncoder;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver};
use std::collections::HashMap;
use std::io::Cursor;
use std::sync::{Arc, mpsc};
use sylvan_sitemap::{Config, Error, Output, Request, Result, Serializer, Step};
use sylvan_xml::{Builder, Document, Name, Node, write};

const SVG: &str = "http://www.w3.org/2000/svg";
const MAX_PIXELS: f32 = 64e6;

pub struct Svg {
    width: Option<f32>,
    height: Option<f32>,
    quality: u8,
    background: Option<Color>,
}

impl Svg {
    pub fn new(config: &Config) -> Self {
        let number = |name| config.value(name).and_then(|text| text.parse::<f32>().ok());
        let color = config
            .value("background_color")
            .and_then(|hex| u32::from_str_radix(hex.trim_start_matches('#'), 16).ok());
        Self {
            width: number("width"),
            height: number("height"),
            quality: (number("quality").unwrap_or(0.9).clamp(0.01, 1.0) * 100.0) as u8,
            background: color
                .map(u32::to_be_bytes)
                .map(|[_, red, green, blue]| Color::from_rgba8(red, green, blue, 255)),
        }
    }

    fn draw(&self, picture: &usvg::Tree, background: Option<Color>) -> Result<Pixmap> {
        let size = picture.size();
        let scales = [
            self.width.map(|width| width / size.width()),
            self.height.map(|height| height / size.height()),
        ];
        let scale = scales.into_iter().flatten().reduce(f32::min).unwrap_or(1.0);
        let [width, height] = [
            self.width.unwrap_or(size.width() * scale),
            self.height.unwrap_or(size.height() * scale),
        ]
        .map(|side| side.round().max(1.0));
        let mut pixels = (width * height <= MAX_PIXELS)
            .then(|| Pixmap::new(width as u32, height as u32))
            .flatten()
            .ok_or_else(|| too_large(width, height))?;
        background.into_iter().for_each(|color| pixels.fill(color));
        resvg::render(picture, Transform::from_scale(scale, scale), &mut pixels.as_mut());
        Ok(pixels)
    }
}

impl Serializer for Svg {
    fn serialize(&self, input: &Document, step: &Step, request: &Request) -> Result<Output> {
        let picture = read(input, request)?;
        let failed = |error: &dyn std::error::Error| {
            Error::new(format!("cannot encode the picture: {error}"))
        };
        if !step
            .media_type
            .as_deref()
            .is_some_and(|kind| kind.contains("jpeg") || kind.contains("jpg"))
        {
            return Ok(Output::new(
                self.draw(&picture, self.background)?
                    .encode_png()
                    .map_err(|error| failed(&error))?,
                "image/png",
            ));
        }
        let pixels = self.draw(&picture, self.background.or(Some(Color::WHITE)))?;
        let rgb: Vec<u8> = pixels
            .pixels()
            .iter()
            .flat_map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
            .collect();
        let mut bytes = Vec::new();
        let mut encoder = JpegEncoder::new_with_quality(&mut bytes, self.quality);
        encoder
            .encode(&rgb, pixels.width(), pixels.height(), image::ExtendedColorType::Rgb8)
            .map_err(|error| failed(&error))?;
        Ok(Output::new(bytes, "image/jpeg"))
    }
}

fn read(input: &Document, request: &Request) -> Result<usvg::Tree> {
    let images = linked_images(input, request);
    let (refuse, refusals) = mpsc::channel();
    let decode = within_limit(refuse.clone());
    let mut options = usvg::Options {
        font_family: "sans-serif".to_owned(),
        default_size: usvg::Size::from_wh(400.0, 400.0).expect("a valid size"),
        ..usvg::Options::default()
    };
    options.image_href_resolver.resolve_data = within_limit(refuse);
    // resvg would open files by itself, past the rules of access.
    options.image_href_resolver.resolve_string = Box::new(move |href, options| {
        let bytes: &Arc<Vec<u8>> = images.get(href)?;
        decode(
            if href.ends_with(".svg") { "image/svg+xml" } else { "text/plain" },
            bytes.clone(),
            options,
        )
    });
    if input.node().descendants().any(|node| node.local() == "text") {
        options.fontdb = FONTS.clone();
        options.font_family = FONTS.family_name(&usvg::fontdb::Family::SansSerif).to_owned();
    }
    let mut builder = Builder::new();
    input.root().into_iter().for_each(|root| copy_as_svg(&mut builder, root));
    let picture = usvg::Tree::from_str(&write::to_string(builder.finish().node()), &options);
    for refusal in refusals.try_iter() {
        request.warn(refusal.with_help(format!("`{}` is drawn without it", request.uri())));
    }
    picture.map_err(|error| Error::new(format!("this is not SVG that can be drawn: {error}")))
}

/// Reads a picture inside the SVG, unless it is too large to decode.
fn within_limit(refuse: mpsc::Sender<Error>) -> usvg::ImageHrefDataResolverFn<'static> {
    let decode = ImageHrefResolver::default_data_resolver();
    Box::new(move |kind, bytes, options| {
        let reader = image::ImageReader::new(Cursor::new(&bytes[..])).with_guessed_format().ok()?;
        match reader.into_dimensions().map(|(width, height)| (width as f32, height as f32)) {
            Ok((width, height)) if width * height > MAX_PIXELS => {
                _ = refuse.send(too_large(width, height));
                None
            }
            _ => decode(kind, bytes, options),
        }
    })
}

fn too_large(width: f32, height: f32) -> Error {
    Error::new(format!("a picture of {width} by {height} is over the limit of {MAX_PIXELS} pixels"))
}

/// Older pictures have no namespace, which their DTD would have given them.
fn copy_as_svg(builder: &mut Builder, node: Node<'_>) {
    if node.is_element() && node.namespace().is_empty() {
        builder.start(Name::new(SVG, "", node.local()));
        node.attributes().chain(node.children()).for_each(|inner| copy_as_svg(builder, inner));
        builder.end();
    } else {
        builder.copy(node);
    }
}

fn linked_images(input: &Document, request: &Request) -> HashMap<String, Arc<Vec<u8>>> {
    let elements = input.node().descendants().filter(|node| node.local() == "image");
    let hrefs = elements
        .flat_map(Node::attributes)
        .filter(|a| a.local() == "href")
        .map(Node::text)
        .filter(|href| !href.starts_with("data:"));
    let load = |href: &str| {
        let source = request
            .source_of(input)
            .map_or_else(|| request.resolve(href), |base| request.resolve_from(&base, href));
        source
            .and_then(|source| request.read(&source))
            .map_err(|error| {
                request.warn(error.with_help("the picture that links it is drawn without it"))
            })
            .ok()
    };
    hrefs.filter_map(|href| Some((href.to_string(), Arc::new(load(&href)?.to_vec())))).collect()
}
