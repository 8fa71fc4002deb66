//! `file`: reads an XML source.

use sylvan_sitemap::{Generator, Request, Result, Step, Tree};

pub struct File;

impl Generator for File {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        request.tree_for(&request.resolve(&step.src)?, &step.place)
    }
}
