//! `request`: sets `{requestURI}`, `{requestQuery}` and, if asked, a variable for each parameter.

use crate::modules::request::request_uri;
use sylvan_sitemap::{Action, Request, Result, Step, Values};

pub struct RequestAction;

impl Action for RequestAction {
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        let mut values = Values::default();
        if step.parameters.flag("parameters", false) {
            values = step
                .parameters
                .iter()
                .filter_map(|(name, value)| {
                    Some((name.strip_prefix("default.")?.to_owned(), value))
                })
                .collect();
            values.set_all(&request.parameters());
        }
        values.set("requestURI", request_uri(request));
        values.set(
            "requestQuery",
            request.query().map(|query| format!("?{query}")).unwrap_or_default(),
        );
        values.set("context", "");
        Ok(Some(values))
    }
}
