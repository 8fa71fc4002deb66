//! `cinclude` and `include`: replace each include element with the source that it names.

use super::xinclude::count;
use crate::selection::copy_as_content;
use std::sync::Arc;
use sylvan_sitemap::{
    Config, Error, ErrorKind, Request, Result, SourceUri, Step, Transformer, Tree, is_true,
};
use sylvan_xml::{Builder, Document, Edit, Name, Node, XPath, java};

const NAMESPACE: &str = "http://apache.org/cocoon/include/1.0";

pub struct Include {
    /// Whether a relative `src` starts from its document, as for `include`, or from the sitemap.
    from_document: bool,
    recursive: bool,
}

impl Include {
    pub const CINCLUDE: Self = Self { from_document: false, recursive: false };

    pub fn new(config: &Config) -> Self {
        Self { from_document: true, recursive: config.flag("recursive", false) }
    }

    fn expand(&self, document: &mut Document, added: &mut usize, request: &Request) -> Result<()> {
        let base = request.source_of(document).filter(|_| self.from_document);
        document.edit(|element| {
            if element.namespace() != NAMESPACE
                || !matches!(element.local(), "include" | "cached-include" | "includexml")
            {
                return Ok(Edit::Keep);
            }
            let expanded = content(element, base.as_ref(), request).and_then(|mut included| {
                if self.recursive {
                    count(added, included.node().descendants().count())?;
                    self.expand(&mut included, added, &request.deeper()?)?;
                }
                Ok(included)
            });
            expanded.or_else(|error| recover(element, error)).map(Edit::Replace)
        })
    }
}

impl Transformer for Include {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let recursive = self.from_document && step.parameters.flag("recursive", self.recursive);
        let mut document = Arc::unwrap_or_clone(input);
        Self { recursive, ..*self }.expand(&mut document, &mut 0, request)?;
        Ok(Arc::new(document))
    }
}

/// What stands in for an include that failed, if it allows for that.
fn recover(include: Node<'_>, error: Error) -> Result<Document> {
    let mut builder = Builder::new();
    match include.child("fallback") {
        Some(fallback) if error.kind() != ErrorKind::Cycle => _ = builder.copy_children(fallback),
        None if include.attribute("ignoreErrors").is_some_and(|ignore| is_true(&ignore)) => {}
        _ => return Err(error),
    }
    Ok(builder.finish())
}

fn content(include: Node<'_>, base: Option<&SourceUri>, request: &Request) -> Result<Document> {
    let (src, mut builder) = (src(include)?, Builder::new());
    let source =
        base.map_or_else(|| request.resolve(&src), |base| request.resolve_from(base, &src))?;
    let setting = |name| include.attribute(name).unwrap_or_default();
    if !setting("element").is_empty() {
        builder.start(Name::new(&setting("ns"), &setting("prefix"), &setting("element")));
    }
    if setting("parse") == "text" {
        builder.text(&request.text(&source, None)?);
        return Ok(builder.finish());
    }
    let tree = request.tree(&source)?;
    let nodes = match &*setting("select") {
        "" if is_true(&setting("strip-root")) => {
            tree.root().into_iter().flat_map(Node::children).collect()
        }
        "" => vec![tree.node()],
        select => XPath::new().select(select, tree.node())?,
    };
    nodes.into_iter().for_each(|node| copy_as_content(&mut builder, node));
    let mut included = builder.finish();
    included.set_url(tree.url());
    Ok(included)
}

/// The source, with the include's parameters as its query. `includexml` has children where the
/// others have attributes.
fn src(include: Node<'_>) -> Result<String> {
    let field = |node: Node<'_>, name| {
        node.attribute(name)
            .or_else(|| Some(node.child(name)?.text()))
            .map(|text| text.trim().to_owned())
    };
    let mut src = field(include, "src").ok_or_else(|| Error::new("an include needs a `src`"))?;
    for parameter in include
        .child("parameters")
        .unwrap_or(include)
        .elements()
        .filter(|child| child.local() == "parameter")
    {
        let [name, value] = ["name", "value"]
            .map(|name| java::url_encode(field(parameter, name).unwrap_or_default()));
        src += &format!("{}{name}={value}", if src.contains('?') { '&' } else { '?' });
    }
    Ok(src)
}
