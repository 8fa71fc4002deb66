//! `date`: now, in the declared `format` or else with the name as the pattern.

use sylvan_sitemap::{Config, Error, InputModule, Request, Result};
use sylvan_xml::java::DateFormat;

pub struct Date(pub Option<String>);

impl InputModule for Date {
    fn value(
        &self,
        name: &str,
        config: Option<&Config>,
        request: &Request,
    ) -> Result<Option<String>> {
        let declared = config.and_then(|config| config.value("format")).or(self.0.as_deref());
        let pattern = declared.unwrap_or(if matches!(name, "" | "date") {
            "EEE MMM dd HH:mm:ss zzz yyyy"
        } else {
            name
        });
        Ok(Some(DateFormat::new(pattern).map_err(Error::new)?.format(request.now())))
    }
}
