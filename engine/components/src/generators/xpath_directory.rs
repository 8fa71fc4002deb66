//! `xpathdirectory`: lists a folder, with what an XPath selects in each XML file.

use super::directory;
use crate::selection::copy_as_content;
use sylvan_sitemap::{Generator, Regexp, Request, Result, Step, Tree};
use sylvan_xml::XPath;

pub struct XPathDirectory;

impl Generator for XPathDirectory {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let xml_files = Regexp::new(step.parameters.get("xmlFiles").unwrap_or(r"\.xml$"))?;
        let mut xpath = XPath::new();
        if let Some(mapping) = step.parameters.get("nsmapping") {
            let text = request.text(&request.resolve(mapping)?, None)?;
            text.lines()
                .filter_map(|line| line.split_once('='))
                .for_each(|(prefix, uri)| xpath.bind(prefix.trim(), uri.trim()));
        }
        directory::list(step, request, &mut |builder, file| {
            let (Some(query), true) =
                (step.parameters.get("xpath"), xml_files.matches(file.name())?)
            else {
                return Ok(());
            };
            match request.tree(file) {
                Ok(tree) => {
                    builder.start(directory::name("xpath")).attribute("query", query);
                    xpath
                        .select(query, tree.root().unwrap_or(tree.node()))?
                        .into_iter()
                        .for_each(|node| copy_as_content(builder, node));
                    builder.end();
                }
                Err(error) => request.warn(error),
            }
            Ok(())
        })
    }
}
