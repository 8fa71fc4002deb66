//! `exists`: chooses the first branch whose source can be read.

use sylvan_sitemap::{Request, Result, Selector, Values};

pub struct Exists;

impl Selector for Exists {
    fn accepts(&self, test: &str, parameters: &Values, request: &Request) -> Result<bool> {
        request.src_exists(&format!("{}{test}", parameters.get("prefix").unwrap_or("")))
    }
}
