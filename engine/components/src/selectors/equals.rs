//! `parameter`, `simple`, `header` and their kin: choose the branch whose test equals a value.

use crate::subject::Subject;
use sylvan_sitemap::{Config, Request, Result, Selector, Values};

pub struct Equals {
    pub subject: Subject,
    pub config: Config,
}

impl Selector for Equals {
    fn accepts(&self, test: &str, parameters: &Values, request: &Request) -> Result<bool> {
        Ok(self
            .subject
            .value(&self.config, parameters, request)?
            .is_some_and(|value| value == test))
    }
}
