//! `exception`: in an error handler, describes the fault as Cocoon's `ex:exception-report`.

use crate::selectors::exception::java_classes;
use std::sync::Arc;
use sylvan_sitemap::{Error, Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

const fn name(local: &str) -> Name<'_> {
    Name::new("http://apache.org/cocoon/exception/1.0", "ex", local)
}

pub struct Exception;

impl Generator for Exception {
    fn generate(&self, _: &Step, request: &Request) -> Result<Tree> {
        let error = handled(request)?;
        // A URI that nothing answers has no place, and no cause behind it.
        let classes = java_classes(error.kind());
        let root_cause =
            if error.place().is_some() { classes[classes.len() - 1] } else { classes[0] };
        let mut builder = Builder::new();
        builder.start(name("exception-report")).attribute("class", root_cause[0]);
        if let Some(place) = error.place() {
            let number =
                |number: Option<u32>| number.map_or("-1".to_owned(), |number| number.to_string());
            builder.start(name("location")).attribute("uri", &place.source.to_url());
            builder
                .attribute("line", &number(place.line))
                .attribute("column", &number(place.column))
                .end();
        }
        builder
            .leaf(name("message"), error.message())
            .leaf(name("cocoon-stacktrace"), "")
            .leaf(name("stacktrace"), &error.to_string());
        Ok(Arc::new(builder.finish()))
    }
}

pub fn handled(request: &Request) -> Result<&Error> {
    request.error().ok_or_else(|| Error::new("this generator works only in `map:handle-errors`"))
}
