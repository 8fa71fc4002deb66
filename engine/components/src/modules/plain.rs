//! A module that is one function of the name and the request.

use sylvan_sitemap::{Config, InputModule, Request, Result};

pub type Answer = fn(&str, &Request) -> Option<String>;

pub struct Plain(pub Answer);

impl InputModule for Plain {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        Ok(self.0(name, request))
    }
}
