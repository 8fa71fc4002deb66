//! `xinclude`: replaces each `xi:include` with the document, part or text that it names.

use super::xpointer;
use std::cell::Cell;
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
        Includer { request, base: base.as_ref(), added: &Cell::new(0) }.expand(&mut document)?;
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
    added: &'a Cell<usize>,
}

impl Includer<'_> {
    fn expand(self, document: &mut Document) -> Result<()> {
        document.edit(|element| {
            if !is(element, "include") {
                return Ok(Edit::Keep);
            }
            match (self.content(element), element.elements().find(|child| is(*child, "fallback"))) {
                (Err(error), Some(fallback)) if error.kind() != ErrorKind::Cycle => {
                    self.nested(fallback.children(), self.base)
                }
                (result, _) => result,
            }
            .map(Edit::Replace)
            .map_err(|error| match self.base {
                Some(base) => error.at(&Place::new(base, element.line())),
                None => error,
            })
            // The page exists, even if what it includes does not.
            .map_err(|error| {
                if error.kind() == ErrorKind::NotFound {
                    error.with_kind(ErrorKind::Other)
                } else {
                    error
                }
            })
        })
    }

    fn content(self, include: Node<'_>) -> Result<Document> {
        let href = include.attribute("href").unwrap_or_default();
        let (href, fragment) =
            href.split_once('#').map_or((&*href, None), |(href, fragment)| (href, Some(fragment)));
        let pointer = include.attribute("xpointer").filter(|pointer| !pointer.is_empty());
        let pointer = pointer.as_deref().or(fragment);
        if include.attribute("parse").is_some_and(|parse| parse == "text") {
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
            if node.kind() == sylvan_xml::Kind::Attribute {
                builder.text(&node.text())
            } else {
                builder.copy(node)
            };
        }
        let mut document = builder.finish();
        Includer { request: &self.request.deeper()?, base, added: self.added }
            .expand(&mut document)?;
        Ok(document)
    }

    fn count(self, nodes: usize) -> Result<()> {
        self.added.set(self.added.get() + nodes);
        if self.added.get() > MAX_NODES {
            return Err(Error::of(
                ErrorKind::Cycle,
                format!("includes add more than the limit of {MAX_NODES} nodes"),
            ));
        }
        Ok(())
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
