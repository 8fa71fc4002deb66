//! `request-parameter`, `header` and their kin: the pattern is a name, and its value is `{1}`.

use crate::subject::Subject;
use sylvan_sitemap::{Matcher, Pattern, Request, Result, Values};

pub struct Present(pub Subject);

impl Matcher for Present {
    fn matches(
        &self,
        pattern: &Pattern,
        parameters: &Values,
        request: &Request,
    ) -> Result<Option<Values>> {
        Ok(self
            .0
            .named(pattern.text(), parameters, request)
            .map(|value| Values::from_iter([("1", value)])))
    }
}
