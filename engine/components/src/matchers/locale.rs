//! `i18n`: the pattern is a source with `*` for the locale, and the first that exists is `{source}`.

use crate::locale::{Locale, Negotiation};
use sylvan_sitemap::{Config, Matcher, Pattern, Request, Result, Values};

pub struct LocaleMatcher {
    negotiation: Negotiation,
    blank_locale: bool,
    must_exist: bool,
}

impl LocaleMatcher {
    pub fn new(config: &Config) -> Self {
        Self {
            negotiation: Negotiation::new(config),
            blank_locale: config.flag("use-blank-locale", true),
            must_exist: config.flag("negotiate", false),
        }
    }
}

impl Matcher for LocaleMatcher {
    fn matches(
        &self,
        pattern: &Pattern,
        parameters: &Values,
        request: &Request,
    ) -> Result<Option<Values>> {
        let blank = self.blank_locale.then(Locale::default);
        for locale in self.negotiation.candidates(parameters, request).into_iter().chain(blank) {
            for tried in locale.with_parents().iter().map(Locale::to_string) {
                let source = fill(pattern.text(), &tried);
                if !self.must_exist || request.src_exists(&source)? {
                    let mut values = locale.values();
                    values.set("source", source);
                    values.set("matched-locale", tried);
                    return Ok(Some(values));
                }
            }
        }
        Ok(None)
    }
}

/// With no locale, `page.*.xml` is `page.xml`.
fn fill(pattern: &str, locale: &str) -> String {
    match pattern.rsplit_once('*') {
        Some((before, after))
            if locale.is_empty() && before.chars().last() == after.chars().next() =>
        {
            format!("{before}{}", after.chars().skip(1).collect::<String>())
        }
        _ => pattern.replace('*', locale),
    }
}
