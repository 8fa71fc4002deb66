//! `resource`: gives a source's bytes as they are.

use sylvan_sitemap::{Output, Reader, Request, Result, Step};

pub struct Resource;

impl Reader for Resource {
    fn read(&self, step: &Step, request: &Request) -> Result<Output> {
        request.output(&request.resolve(&step.src)?)
    }
}
