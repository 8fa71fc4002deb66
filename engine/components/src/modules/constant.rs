//! `constant`: the text of the `input-module` element that names it, as the last link of a chain.

use sylvan_sitemap::{Config, InputModule, Request, Result};

pub struct Constant;

impl InputModule for Constant {
    fn value(&self, _: &str, config: Option<&Config>, _: &Request) -> Result<Option<String>> {
        Ok(config.map(|config| config.text.clone()))
    }
}
