//! `request`: describes the request's URI and parameters, and the step's own.

use crate::modules::request::request_uri;
use indexmap::IndexMap;
use std::sync::Arc;
use sylvan_sitemap::{Generator, Request, Result, Step, Tree};
use sylvan_xml::java::url_decode;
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
        builder.start(name("request")).attribute("target", &request_uri(request));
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
        let (query, mut given) =
            (request.query().unwrap_or_default(), IndexMap::<_, Vec<_>>::new());
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let (parameter, value) = pair.split_once('=').unwrap_or((pair, ""));
            given.entry(url_decode(parameter)).or_default().push(url_decode(value));
        }
        for (parameter, values) in given {
            builder.start(name("parameter")).attribute("name", &parameter);
            values.iter().for_each(|value| _ = builder.leaf(name("value"), value));
            builder.end();
        }
        builder.end().start(name("configurationParameters"));
        for (parameter, value) in step.parameters.iter() {
            builder.start(name("parameter")).attribute("name", parameter).text(value).end();
        }
        builder.end().start(name("remoteUser"));
        Ok(Arc::new(builder.finish()))
    }
}
