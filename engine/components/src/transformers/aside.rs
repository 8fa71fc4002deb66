//! Two transformers that carry finished blocks around the steps between them, such as a skin.
//!
//! `set-aside` empties each element that has the attribute `data-aside`, and notes there where its
//! content is. `put-back` fetches that.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;
use sylvan_sitemap::{Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Document, Node};

const MARK: &str = "data-aside";

fn is_marked(node: &Node<'_>) -> bool {
    node.is_element() && node.attribute(MARK).is_some()
}

/// The marked elements that are not inside another.
fn blocks<'a>(parent: Node<'a>, found: &mut Vec<Node<'a>>) {
    for element in parent.elements() {
        if is_marked(&element) { found.push(element) } else { blocks(element, found) }
    }
}

/// Copies a tree, and has `fill` write the content of each of its [`blocks`].
fn rebuild(
    input: &Document,
    mut fill: impl FnMut(&mut Builder, Node<'_>) -> Result<()>,
) -> Result<Tree> {
    type Fill<'f> = dyn FnMut(&mut Builder, Node<'_>) -> Result<()> + 'f;
    fn copy(out: &mut Builder, node: Node<'_>, fill: &mut Fill<'_>) -> Result<()> {
        if !node.is_element() {
            out.copy(node);
            return Ok(());
        }
        out.start_like(node);
        node.attributes().filter(|each| each.local() != MARK).for_each(|each| _ = out.copy(each));
        if is_marked(&node) {
            fill(out, node)?;
        } else {
            node.children().try_for_each(|child| copy(out, child, fill))?;
        }
        out.end();
        Ok(())
    }
    let mut out = Builder::new();
    input.node().children().try_for_each(|node| copy(&mut out, node, &mut fill))?;
    Ok(Arc::new(out.finish()))
}

/// Its `src` is the source of its input. A block stays if it has an element that the parameter
/// `elements` does not list, or a link with a scheme.
pub struct SetAside;

impl Transformer for SetAside {
    fn transform(&self, input: Tree, step: &Step, _: &Request) -> Result<Tree> {
        let plain: Vec<_> = step.parameters.get("elements").unwrap_or("").split(' ').collect();
        let is_finished = |node: Node<'_>| {
            !node.is_element()
                || plain.contains(&node.local())
                    && node.attribute("href").is_none_or(|link| !link.contains(':'))
        };
        let mut number = 0;
        rebuild(&input, |out, block| {
            if block.children().flat_map(Node::descendants).all(is_finished) {
                out.attribute(MARK, &format!("{number} {}", step.src));
            } else {
                out.copy_children(block);
            }
            number += 1;
            Ok(())
        })
    }
}

pub struct PutBack;

impl Transformer for PutBack {
    fn transform(&self, input: Tree, _: &Step, request: &Request) -> Result<Tree> {
        let mut marked = Vec::new();
        blocks(input.node(), &mut marked);
        let mut sources = HashMap::new();
        for (_, src) in marked.into_iter().filter_map(note) {
            if let Entry::Vacant(entry) = sources.entry(src) {
                let tree = request.tree(&request.resolve(entry.key())?)?;
                entry.insert(tree);
            }
        }
        if sources.is_empty() {
            return Ok(input);
        }
        let mut originals: HashMap<_, Vec<_>> = HashMap::new();
        for (src, tree) in &sources {
            blocks(tree.node(), originals.entry(src).or_default());
        }
        rebuild(&input, |out, block| {
            let original = note(block).map_or(Ok(block), |(number, src)| {
                let found = originals.get(&src).and_then(|blocks| blocks.get(number)).copied();
                found.ok_or_else(|| Error::new(format!("`{src}` has no block number {number}")))
            })?;
            out.copy_children(original);
            Ok(())
        })
    }
}

/// The number of the block that was set aside here, and its source.
fn note(block: Node<'_>) -> Option<(usize, String)> {
    let mark = block.attribute(MARK)?;
    let (number, src) = mark.split_once(' ')?;
    Some((number.parse().ok()?, src.to_owned()))
}
