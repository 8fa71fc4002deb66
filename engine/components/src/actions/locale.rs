//! `locale`: sets `{locale}`, `{language}`, `{country}` and `{variant}` to the reader's.

use crate::locale::{Locale, Negotiation};
use sylvan_sitemap::{Action, Request, Result, Step, Values};

pub struct LocaleAction(pub Negotiation);

impl Action for LocaleAction {
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        Ok(self.0.candidates(&step.parameters, request).first().map(Locale::values))
    }
}
