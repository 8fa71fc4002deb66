//! `resource-exists`: succeeds if its source can be read.

use sylvan_sitemap::{Action, Request, Result, Step, Values};

pub struct Exists;

impl Action for Exists {
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        Ok(request
            .src_exists(step.parameters.get("url").unwrap_or(&step.src))?
            .then(Values::default))
    }
}
