//! `notifier`: in an error handler, describes the fault as Cocoon's older `error:notify`.

use crate::selectors::exception::java_classes;
use std::sync::Arc;
use sylvan_sitemap::{Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

const fn name(local: &str) -> Name<'_> {
    Name::new("http://apache.org/cocoon/error/2.1", "error", local)
}

pub struct Notifier;

impl Generator for Notifier {
    fn generate(&self, _: &Step, request: &Request) -> Result<Tree> {
        let (error, mut builder) = (super::exception::handled(request)?, Builder::new());
        builder
            .start(name("notify"))
            .attribute(name("type"), "error")
            .attribute(name("sender"), "sylvan")
            .leaf(name("title"), "An Error Occurred")
            .leaf(name("source"), java_classes(error.kind())[0][0])
            .leaf(name("message"), error.message())
            .leaf(name("description"), &error.to_string());
        Ok(Arc::new(builder.finish()))
    }
}
