//! `resource`: gives a source's bytes as they are.

use sylvan_sitemap::{Output, Reader, Request, Result, Step, media_type};

pub struct Resource;

impl Reader for Resource {
    fn read(&self, step: &Step, request: &Request) -> Result<Output> {
        let source = request.resolve(&step.src)?;
        Ok(Output {
            bytes: request.read(&source)?,
            media_type: media_type::of_name(source.name()),
            charset: None,
        })
    }
}
