//! `xpath`: keeps what `include` selects, with its ancestors, then drops what `exclude` selects.

use std::collections::HashSet;
use std::sync::Arc;
use sylvan_sitemap::{Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Node, NodeId, XPath};

pub struct XPathFilter;

impl Transformer for XPathFilter {
    fn transform(&self, mut tree: Tree, step: &Step, _: &Request) -> Result<Tree> {
        if let Some(include) = step.parameters.get("include").filter(|include| *include != "/") {
            let mut builder = Builder::new();
            let selected = XPath::new().select(include, tree.node())?;
            with_ancestors(&mut builder, selected.iter().map(|node| path_to(*node)).collect());
            tree = Arc::new(builder.finish());
        }
        if let Some(exclude) =
            step.parameters.get("exclude").filter(|exclude| !exclude.trim().is_empty())
        {
            let dropped =
                XPath::new().select(exclude, tree.node())?.into_iter().map(Node::id).collect();
            let mut builder = Builder::new();
            tree.node().children().for_each(|node| without(&mut builder, node, &dropped));
            tree = Arc::new(builder.finish());
        }
        Ok(tree)
    }
}

/// The node, then its ancestor elements, so that the outermost can be popped.
fn path_to(node: Node<'_>) -> Vec<Node<'_>> {
    std::iter::once(node).chain(node.ancestors().filter(|ancestor| ancestor.is_element())).collect()
}

/// As in Forrest, ancestors that have the same name are merged into the first of them.
fn with_ancestors(builder: &mut Builder, paths: Vec<Vec<Node<'_>>>) {
    let mut groups: Vec<(Node<'_>, Vec<Vec<Node<'_>>>)> = Vec::new();
    for mut path in paths {
        let Some(outermost) = path.pop() else { continue };
        let same = groups.iter_mut().find(|(node, inner)| {
            !path.is_empty() && !inner.is_empty() && node.name() == outermost.name()
        });
        match same {
            Some((_, inner)) => inner.push(path),
            None if path.is_empty() => groups.push((outermost, Vec::new())),
            None => groups.push((outermost, vec![path])),
        }
    }
    for (node, inner) in groups {
        if inner.is_empty() {
            builder.copy(node);
        } else {
            with_ancestors(builder.start_copy(node), inner);
            builder.end();
        }
    }
}

fn without(builder: &mut Builder, node: Node<'_>, dropped: &HashSet<NodeId>) {
    if dropped.contains(&node.id()) {
    } else if node.is_element() {
        builder.start_like(node);
        node.attributes().chain(node.children()).for_each(|inner| without(builder, inner, dropped));
        builder.end();
    } else {
        builder.copy(node);
    }
}
