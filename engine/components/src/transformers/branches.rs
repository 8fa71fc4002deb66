//! Keeps those children of the root in which some element has an `attribute` with a `value`.
//!
//! A stylesheet would first copy the whole input, which for each tab of a large site adds up.

use std::sync::Arc;
use sylvan_sitemap::{Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Node};

pub struct Branches;

impl Transformer for Branches {
    fn transform(&self, input: Tree, step: &Step, _: &Request) -> Result<Tree> {
        let name = step.parameters.required("attribute", "transformer")?;
        let wanted = step.parameters.get("value").filter(|value| !value.is_empty());
        let Some((wanted, root)) = wanted.zip(input.root()) else { return Ok(input) };
        let has_it = |node: Node<'_>| node.attribute(name).is_some_and(|value| value == wanted);
        let mut builder = Builder::new();
        builder.start_copy(root);
        for branch in root.elements().filter(|branch| branch.descendants().any(has_it)) {
            builder.copy(branch);
        }
        let mut document = builder.finish();
        document.set_url(input.url());
        Ok(Arc::new(document))
    }
}
