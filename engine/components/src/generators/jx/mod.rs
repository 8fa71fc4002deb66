//! `jx`: fills in a JX template. As a transformer, it takes its input as the template.
//!
//! There are no Java objects and no flowscript: expressions see the sitemap's parameters, the
//! request, and what the template sets.

mod jexl;
mod jxpath;
mod members;
mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod value;

use std::sync::Arc;
use sylvan_sitemap::{Generator, Request, Result, Step, Transformer, Tree};

pub struct Jx;

impl Generator for Jx {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        self.transform(request.tree(&request.resolve(&step.src)?)?, step, request)
    }
}

impl Transformer for Jx {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let mut document = template::fill(&input, &step.parameters, request)?;
        document.set_url(input.url());
        Ok(Arc::new(document))
    }
}
