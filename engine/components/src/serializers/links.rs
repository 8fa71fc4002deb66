//! `links`: lists a page's links, one a line.

use sylvan_sitemap::{Output, Request, Result, Serializer, Step, links};
use sylvan_xml::Document;

pub struct Links;

impl Serializer for Links {
    fn serialize(&self, input: &Document, _: &Step, _: &Request) -> Result<Output> {
        let lines: String = links(input.node())
            .map(|link| format!("{}\n", link.split('#').next().unwrap_or("")))
            .collect();
        Ok(Output::new(lines.into_bytes(), "application/x-cocoon-links"))
    }
}
