//! `wildcard`, `regexp` and their kin: match a pattern against one part of the request.

use crate::subject::Subject;
use sylvan_sitemap::{Config, Matcher, Pattern, Request, Result, Values};

#[derive(Clone, Copy)]
pub enum Syntax {
    Wildcard,
    Regexp,
}

pub struct PatternMatcher {
    pub syntax: Syntax,
    pub subject: Subject,
    pub config: Config,
}

impl Matcher for PatternMatcher {
    fn matches(
        &self,
        pattern: &Pattern,
        parameters: &Values,
        request: &Request,
    ) -> Result<Option<Values>> {
        let Some(text) = self.subject.value(&self.config, parameters, request)? else {
            return Ok(None);
        };
        let captures = match self.syntax {
            Syntax::Wildcard => pattern.wildcard().captures(&text),
            Syntax::Regexp => pattern.regexp()?.captures(&text)?,
        };
        Ok(captures.map(Values::numbered))
    }
}
