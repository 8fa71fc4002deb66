//! `imagedirectory`: lists a folder, with the `width` and `height` of each picture.

use super::directory;
use image::ImageFormat;
use std::io::Cursor;
use sylvan_sitemap::{Error, Generator, Request, Result, Step, Tree};

pub struct ImageDirectory;

impl Generator for ImageDirectory {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        directory::list(step, request, &mut |builder, file| {
            if !ImageFormat::from_path(file.name()).is_ok_and(|format| format.reading_enabled()) {
                return Ok(());
            }
            let reader =
                image::ImageReader::new(Cursor::new(request.read(file)?)).with_guessed_format();
            match reader.map_err(Into::into).and_then(image::ImageReader::into_dimensions) {
                Ok((width, height)) => {
                    builder
                        .attribute("width", &width.to_string())
                        .attribute("height", &height.to_string());
                }
                Err(error) => request.warn(
                    Error::new(format!("cannot measure the picture `{file}`: {error}"))
                        .with_help("save it again, or remove it"),
                ),
            }
            Ok(())
        })
    }
}
