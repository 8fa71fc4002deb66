//! `global`: the `global-variables` of this sitemap and of those that mount it.

use sylvan_sitemap::{Config, InputModule, Request, Result};

pub struct Global;

impl InputModule for Global {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        Ok(request.globals().find(|(each, _)| *each == name).map(|(_, value)| value.to_owned()))
    }

    fn names(&self, request: &Request) -> Result<Vec<String>> {
        Ok(request.globals().map(|(name, _)| name.to_owned()).collect())
    }
}
