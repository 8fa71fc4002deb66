//! `xinclude`: replaces each `xi:include` with the document, part or text that it names.

use super::xpointer;
use crate::selection::copy_as_content;
use std::cell::RefCell;
use std::sync::Arc;
use sylvan_sitemap::{
    Error, ErrorKind, Place, Request, Result, SourceUri, Step, Transformer, Tree,
};
use sylvan_xml::{Builder, Document, Edit, Node, XML_NAMESPACE};

const NAMESPACES: [&str; 2] =
    ["http://www.w3.org/2001/XInclude", "http://www.w3.org/2003/XInclude"];
/// Nodes that includes add to one document, which could otherwise double at every level.
const MAX_NODES: usize = 2_000_000;

pub struct XInclude;

impl Transformer for XInclude {
    fn transform(&self, input: Tree, _: &Step, request: &Request) -> Result<Tree> {
        if !input.node().descendants().any(|node| is(node, "include")) {
            return Ok(input);
        }
        let (base, mut document) = (request.source_of(&input), Arc::unwrap_or_clone(input));
        Includer { request, base: base.as_ref(), added: &RefCell::new(0) }.expand(&mut document)?;
        Ok(Arc::new(document))
    }
}

fn is(node: Node<'_>, local: &str) -> bool {
    node.local() == local && NAMESPACES.contains(&node.namespace())
}

#[derive(Clone, Copy)]
struct Includer<'a> {
    request: &'a Request,
    /// The file that the document came from, if any.
    base: Option<&'a SourceUri>,
    added: &'a RefCell<usize>,
}

impl Includer<'_> {
    fn expand(self, document: &mut Document) -> Result<()> {
        document.edit(|element| {
            if !is(element, "include") {
                return Ok(Edit::Keep);
            }
            let placed = |error: Error| match self.base {
                Some(base) => error.at(&Place::new(base, element.line())),
                None => error,
            };
            let fallback = element.elements().find(|child| is(*child, "fallback"));
            match (self.content(element), fallback) {
                (Err(error), Some(fallback)) if error.kind() != ErrorKind::Cycle => {
                    self.nested(fallback.children(), self.base)
                }
                // Cocoon makes the page without it, and so sites that were built with it have such faults.
                (Err(error), None) if error.kind() == ErrorKind::NotFound => {
                    self.request.warn(placed(error).with_help(
                        "the include was left out: mend its `href`, or give it an `xi:fallback`",
                    ));
                    Ok(Document::empty())
                }
                (result, _) => result,
            }
            .map(Edit::Replace)
            .map_err(placed)
        })
    }

    fn content(self, include: Node<'_>) -> Result<Document> {
        let href = include.attribute("href").unwrap_or_default();
        let (href, fragment) =
            href.split_once('#').map_or((&*href, None), |(href, fragment)| (href, Some(fragment)));
        let pointer = include.attribute("xpointer").filter(|pointer| !pointer.is_empty());
        let pointer = pointer.as_deref().or(fragment);
        let parse = include.attribute("parse").unwrap_or("xml".into());
        if !matches!(&*parse, "xml" | "text") {
            return Err(
                Error::new(format!("`parse` cannot be `{parse}`")).suggest(&parse, ["xml", "text"])
            );
        }
        if parse == "text" {
            let text = self
                .request
                .text(&self.locate(include, href)?, include.attribute("encoding").as_deref())?;
            self.count(text.len() / 64)?;
            let mut builder = Builder::new();
            builder.text(&text);
            return Ok(builder.finish());
        }
        if href.is_empty() {
            let pointer =
                pointer.ok_or_else(|| Error::new("an `xi:include` needs `href` or `xpointer`"))?;
            return self.nested(xpointer::select(pointer, include.top())?, self.base);
        }
        let source = self.locate(include, href)?;
        let tree = self.request.tree(&source)?;
        let nodes = pointer
            .map_or(Ok(vec![tree.node()]), |pointer| xpointer::select(pointer, tree.node()))?;
        self.nested(nodes, self.request.source_of(&tree).as_ref())
    }

    /// A copy of `nodes`, with their own includes expanded.
    fn nested<'n>(
        self,
        nodes: impl IntoIterator<Item = Node<'n>>,
        base: Option<&SourceUri>,
    ) -> Result<Document> {
        let mut builder = Builder::new();
        for node in nodes {
            self.count(node.descendants().count())?;
            copy_as_content(&mut builder, node);
        }
        let mut document = builder.finish();
        Includer { request: &self.request.deeper()?, base, added: self.added }
            .expand(&mut document)?;
        Ok(document)
    }

    fn count(self, nodes: usize) -> Result<()> {
        count(&mut self.added.borrow_mut(), nodes)
    }

    /// After a stylesheet Cocoon no longer knew the document's file, and started from the sitemap.
    fn locate(self, include: Node<'_>, href: &str) -> Result<SourceUri> {
        let mut bases: Vec<_> = std::iter::once(include)
            .chain(include.ancestors())
            .filter_map(|node| node.attribute_in(XML_NAMESPACE, "base"))
            .collect();
        bases.reverse();
        let from = |start: Option<&SourceUri>| {
            let step = |base: Option<SourceUri>, reference: &str| match base {
                Some(base) => self.request.resolve_from(&base, reference),
                None => self.request.resolve(reference),
            };
            let base = bases
                .iter()
                .try_fold(start.cloned(), |base, next| step(base, &format!("{next}_")).map(Some))?;
            step(base, &href.replace("%20", " "))
        };
        let beside_document = from(self.base)?;
        let missing = self.base.is_some()
            && beside_document.as_file().is_some()
            && !self.request.exists(&beside_document)?;
        match from(None) {
            Ok(beside_sitemap) if missing && self.request.exists(&beside_sitemap)? => {
                Ok(beside_sitemap)
            }
            _ => Ok(beside_document),
        }
    }
}

/// Adds to the number of nodes that includes have `added` to a document, up to the limit.
pub fn count(added: &mut usize, nodes: usize) -> Result<()> {
    *added += nodes;
    if *added > MAX_NODES {
        let message = format!("includes add more than the limit of {MAX_NODES} nodes");
        return Err(Error::of(ErrorKind::Cycle, message));
    }
    Ok(())
}
