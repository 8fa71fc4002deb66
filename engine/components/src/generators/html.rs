//! `html`: reads HTML as a browser would. The parameter `xpath` picks a part of it.

use std::collections::HashSet;
use std::sync::Arc;
use sylvan_sitemap::{Config, Error, Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Node, XHTML_NAMESPACE, XPath};

pub struct Html {
    pub namespace: &'static str,
}

impl Html {
    /// Cocoon asks JTidy for XHTML only when it is given no settings.
    pub fn new(config: &Config) -> Self {
        Self {
            namespace: if config.child("jtidy-config").is_some() { "" } else { XHTML_NAMESPACE },
        }
    }
}

impl Generator for Html {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let source = request.resolve(&step.src)?;
        let text = request.html_text(&source)?;
        let parse = |namespace| {
            sylvan_xml::parse_html(&text, namespace)
                .map_err(|error| Error::malformed(&source, error))
        };
        let mut page = parse(self.namespace)?;
        if let Some(xpath) = step.parameters.get("xpath") {
            let (plain, mut part) = (parse("")?, Builder::new());
            // The path names elements without their namespace, but what it selects keeps it.
            let selected: HashSet<_> =
                XPath::new().select(xpath, plain.node())?.into_iter().map(Node::id).collect();
            for (twin, node) in plain.node().descendants().zip(page.node().descendants()) {
                if selected.contains(&twin.id()) {
                    part.copy(node);
                }
            }
            page = part.finish();
        }
        page.set_url(&source.to_url());
        Ok(Arc::new(page))
    }
}
