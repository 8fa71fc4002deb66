//! `request`: describes the request's URI and parameters, and the step's own.

use std::sync::Arc;
use sylvan_sitemap::{Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

/// The headers that are described. Others may hold credentials.
const HEADERS: [&str; 5] = ["Host", "User-Agent", "Accept", "Accept-Language", "Referer"];

const fn name(local: &str) -> Name<'_> {
    Name::new("http://apache.org/cocoon/request/2.0", "h", local)
}

pub struct RequestGenerator;

impl Generator for RequestGenerator {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let mut builder = Builder::new();
        builder
            .start(name("request"))
            .attribute("target", &format!("/{}{}", request.prefix(), request.uri()));
        builder
            .attribute("sitemap", request.uri())
            .attribute("source", &step.src)
            .start(name("requestHeaders"));
        for (header, value) in
            HEADERS.iter().filter_map(|header| Some((header, request.header(header)?)))
        {
            builder.start(name("header")).attribute("name", header).text(&value).end();
        }
        builder.end().start(name("requestParameters"));
        for (parameter, value) in request.parameters().iter() {
            builder
                .start(name("parameter"))
                .attribute("name", parameter)
                .leaf(name("value"), value)
                .end();
        }
        builder.end().start(name("configurationParameters"));
        for (parameter, value) in step.parameters.iter() {
            builder.start(name("parameter")).attribute("name", parameter).text(value).end();
        }
        Ok(Arc::new(builder.finish()))
    }
}
