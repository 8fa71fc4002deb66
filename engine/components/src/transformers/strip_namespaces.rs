//! Takes every element out of its namespace, and drops the declarations that no attribute needs.

use std::sync::Arc;
use sylvan_sitemap::{Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Node, XML_NAMESPACE};

pub struct StripNamespaces;

impl Transformer for StripNamespaces {
    fn transform(&self, input: Tree, _: &Step, _: &Request) -> Result<Tree> {
        if input.node().descendants().all(|node| node.declarations().next().is_none()) {
            return Ok(input);
        }
        let needs_one = |attribute: Node<'_>| !matches!(attribute.prefix(), "" | "xml");
        let undeclares = |node: Node<'_>| node.declarations().any(|(_, uri)| uri.is_empty());
        if !input.node().descendants().any(|it| undeclares(it) || it.attributes().any(needs_one)) {
            let mut document = Arc::unwrap_or_clone(input);
            document.remove_namespaces(|namespace| namespace != XML_NAMESPACE);
            return Ok(Arc::new(document));
        }
        let mut builder = Builder::new();
        input.node().children().for_each(|node| copy(&mut builder, node));
        let mut document = builder.finish();
        document.set_url(input.url());
        Ok(Arc::new(document))
    }
}

fn copy(builder: &mut Builder, node: Node<'_>) {
    if node.is_element() {
        builder.start(node.local());
        node.attributes().chain(node.children()).for_each(|inner| copy(builder, inner));
        builder.end();
    } else {
        builder.copy(node);
    }
}
