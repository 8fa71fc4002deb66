//! `image`: reads a picture, scaled or recoloured as the parameters say.
//!
//! A changed picture is written as JPEG, as in Cocoon, unless the sitemap asks for `image/png`.

use image::codecs::jpeg::JpegEncoder;
use image::imageops::FilterType;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, ImageResult, Limits, RgbImage};
use std::io::Cursor;
use sylvan_sitemap::{Error, Output, Reader, Request, Result, Step, Values, media_type};

/// For the picture that is read, and for the one that is made.
const MAX_PIXELS: u64 = 100_000_000;

/// Asking for any of these changes the picture.
const CHANGES: [&str; 10] = [
    "width",
    "height",
    "quality",
    "grayscale",
    "scaleRed",
    "scaleGreen",
    "scaleBlue",
    "offsetRed",
    "offsetGreen",
    "offsetBlue",
];

pub struct Image;

impl Reader for Image {
    fn read(&self, step: &Step, request: &Request) -> Result<Output> {
        let source = request.resolve(&step.src)?;
        let bytes = request.read(&source)?;
        let parameters = &step.parameters;
        if CHANGES
            .iter()
            .all(|name| matches!(parameters.get(name), None | Some("" | "0" | "false")))
        {
            return Ok(Output {
                bytes,
                media_type: media_type::of_name(source.name()).map(Into::into),
                charset: None,
            });
        }
        let unusable = |error| {
            Error::new(format!("cannot convert the picture `{source}`: {error}")).with_help(
                format!("it must be a JPEG, PNG, GIF or WebP file of at most {MAX_PIXELS} pixels"),
            )
        };

        let mut picture = decode(&bytes).map_err(unusable)?;
        let (width, height) = size(picture.width(), picture.height(), parameters)?;
        // Averaging is far faster than a filter, and as good for a large reduction.
        if width < picture.width() / 3 && height < picture.height() / 3 {
            picture = picture.thumbnail_exact(width, height);
        } else if (width, height) != (picture.width(), picture.height()) {
            picture = picture.resize_exact(width, height, FilterType::Triangle);
        }
        if parameters.flag("grayscale", false) {
            picture = picture.grayscale();
        }
        let mut picture = picture.into_rgba8();
        for (channel, colour) in ["Red", "Green", "Blue"].into_iter().enumerate() {
            let scale =
                parameters.number::<f32>(&format!("scale{colour}"))?.filter(|scale| *scale >= 0.0);
            let offset = parameters.number::<f32>(&format!("offset{colour}"))?;
            if scale.or(offset).is_some() {
                for pixel in picture.pixels_mut() {
                    pixel[channel] = (f32::from(pixel[channel]) * scale.unwrap_or(1.0)
                        + offset.unwrap_or(0.0)) as u8;
                }
            }
        }

        let mut out = Cursor::new(Vec::new());
        if step.media_type.as_deref() == Some("image/png") {
            picture.write_to(&mut out, ImageFormat::Png).map_err(unusable)?;
            return Ok(Output::new(out.into_inner(), "image/png"));
        }
        let on_white = RgbImage::from_fn(width, height, |x, y| {
            let [red, green, blue, alpha] = picture[(x, y)].0.map(u32::from);
            [red, green, blue].map(|value| (255 - (255 - value) * alpha / 255) as u8).into()
        });
        let quality = parameters.number::<f32>("quality")?.unwrap_or(0.9) * 100.0;
        JpegEncoder::new_with_quality(&mut out, quality.clamp(1.0, 100.0) as u8)
            .encode_image(&on_white)
            .map_err(unusable)?;
        Ok(Output::new(out.into_inner(), "image/jpeg"))
    }
}

/// Turns the picture upright, since its copy will not say how the camera was held.
fn decode(bytes: &[u8]) -> ImageResult<DynamicImage> {
    let mut decoder = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?.into_decoder()?;
    let (width, height) = decoder.dimensions();
    let mut limits = Limits::default();
    limits.max_alloc = Some(4 * MAX_PIXELS);
    limits.reserve(
        decoder.total_bytes().max((u64::from(width) * u64::from(height)).saturating_mul(4)),
    )?;
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// The size to scale to. Given one side, or `fit-uniform`, the picture keeps its shape.
fn size(width: u32, height: u32, parameters: &Values) -> Result<(u32, u32)> {
    let factor = |name, original: u32| -> Result<Option<f64>> {
        let text =
            parameters.get(name).map(str::trim).filter(|text| !text.is_empty()).unwrap_or("0");
        let (number, whole) =
            text.strip_suffix('%').map_or((text, original), |number| (number, 100));
        let wrong = |_| {
            Error::new(format!(
                "the parameter `{name}` must be pixels or a percentage, not `{text}`"
            ))
        };
        let number: u32 = number.parse().map_err(wrong)?;
        Ok((number > 0).then(|| f64::from(number) / f64::from(whole)))
    };
    let (across, down) = match (factor("width", width)?, factor("height", height)?) {
        (Some(across), Some(down)) if parameters.flag("fit-uniform", false) => {
            (across.min(down), across.min(down))
        }
        (across, down) => (across.or(down).unwrap_or(1.0), down.or(across).unwrap_or(1.0)),
    };
    let most = if parameters.flag("allow-enlarging", true) { f64::INFINITY } else { 1.0 };
    let scale =
        |side: u32, factor: f64| (f64::from(side) * factor.min(most)).round().max(1.0) as u32;
    let (new_width, new_height) = (scale(width, across), scale(height, down));
    // Scaling passes through a picture of the old width and the new height, in floating point.
    let shrinks = new_width <= width && new_height <= height;
    if !shrinks && u64::from(new_width.max(width)) * u64::from(new_height) > MAX_PIXELS / 4 {
        let message = format!(
            "{new_width} by {new_height} is too large: a picture is enlarged to {} pixels at most",
            MAX_PIXELS / 4
        );
        return Err(Error::new(message).with_help("lower the parameters `width` and `height`"));
    }
    Ok((new_width, new_height))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scaled(parameters: &[(&'static str, &str)]) -> Result<(u32, u32)> {
        size(400, 200, &parameters.iter().copied().collect())
    }

    #[test]
    fn sizes_follow_cocoon() {
        assert_eq!(scaled(&[("width", "100")]).unwrap(), (100, 50));
        assert_eq!(scaled(&[("height", "25%")]).unwrap(), (100, 50));
        assert_eq!(scaled(&[("width", "100"), ("height", "100")]).unwrap(), (100, 100));
        assert_eq!(
            scaled(&[("width", "100"), ("height", "100"), ("fit-uniform", "true")]).unwrap(),
            (100, 50)
        );
        assert_eq!(scaled(&[("width", "800")]).unwrap(), (800, 400));
        assert_eq!(scaled(&[("width", "800"), ("allow-enlarging", "false")]).unwrap(), (400, 200));
    }

    #[test]
    fn wrong_sizes_are_refused() {
        assert!(
            scaled(&[("width", "wide")]).unwrap_err().message().contains("`width` must be pixels")
        );
        assert!(scaled(&[("width", "4000000000")]).unwrap_err().message().contains("too large"));
    }

    #[test]
    fn a_huge_picture_is_refused_before_it_is_decoded() {
        let gif = b"GIF89a\xff\xff\xff\xff\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";
        assert!(matches!(decode(gif), Err(image::ImageError::Limits(_))));
    }
}
