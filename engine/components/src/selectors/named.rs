//! `browser`, `host` and the regexp selectors: a test names patterns that the declaration lists.

use crate::subject::Subject;
use sylvan_sitemap::{Config, Regexp, Request, Result, Selector, Values};

pub struct Named {
    patterns: Vec<(String, Test)>,
    /// `None` for the `User-Agent` header.
    subject: Option<Subject>,
    config: Config,
}

enum Test {
    Contains(String),
    ContainsAnyCase(String),
    Matches(Regexp),
}

impl Named {
    pub fn browser(config: &Config) -> Result<Self> {
        Self::new(config, "browser", None, |entry| {
            Ok(Test::Contains(entry.required("useragent")?.to_owned()))
        })
    }

    pub fn host(config: &Config) -> Result<Self> {
        Self::new(config, "host", Some(Subject::Host), |entry| {
            Ok(Test::ContainsAnyCase(entry.required("value")?.to_lowercase()))
        })
    }

    pub fn regexp(config: &Config, subject: Subject) -> Result<Self> {
        Self::new(config, "pattern", Some(subject), |entry| {
            Regexp::new(&entry.text).map(Test::Matches)
        })
    }

    fn new(
        config: &Config,
        element: &str,
        subject: Option<Subject>,
        test: fn(&Config) -> Result<Test>,
    ) -> Result<Self> {
        let patterns =
            config.all(element).map(|entry| Ok((entry.required("name")?.to_owned(), test(entry)?)));
        Ok(Self { patterns: patterns.collect::<Result<_>>()?, subject, config: config.clone() })
    }
}

impl Selector for Named {
    fn accepts(&self, test: &str, parameters: &Values, request: &Request) -> Result<bool> {
        let value = match self.subject {
            Some(subject) => subject.value(&self.config, parameters, request)?,
            None => request.header("User-Agent").map(Into::into),
        };
        let Some(value) = value else { return Ok(false) };
        self.patterns.iter().filter(|(name, _)| name == test).try_fold(
            false,
            |found, (_, pattern)| {
                Ok(found
                    || match pattern {
                        Test::Contains(part) => value.contains(part),
                        Test::ContainsAnyCase(part) => value.to_lowercase().contains(part),
                        Test::Matches(regexp) => regexp.matches(&value)?,
                    })
            },
        )
    }
}
