//! `cinclude` and `include`: replace each include element with the source that it names.

use std::sync::Arc;
use sylvan_sitemap::{Error, Request, Result, Step, Transformer, Tree, is_true};
use sylvan_xml::{Builder, Document, Edit, Name, Node, XPath, java};

const NAMESPACE: &str = "http://apache.org/cocoon/include/1.0";

pub struct CInclude;

impl Transformer for CInclude {
    fn transform(&self, input: Tree, _: &Step, request: &Request) -> Result<Tree> {
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| {
            if element.namespace() != NAMESPACE
                || !matches!(element.local(), "include" | "cached-include" | "includexml")
            {
                return Ok(Edit::Keep);
            }
            content(element, request).map(Edit::Replace).or_else(|error| {
                let mut builder = Builder::new();
                match element.child("fallback") {
                    Some(fallback) => _ = builder.copy_children(fallback),
                    None if element
                        .attribute("ignoreErrors")
                        .is_some_and(|ignore| is_true(&ignore)) => {}
                    None => return Err(error),
                }
                Ok(Edit::Replace(builder.finish()))
            })
        })?;
        Ok(Arc::new(document))
    }
}

fn content(include: Node<'_>, request: &Request) -> Result<Document> {
    let (source, mut builder) = (request.resolve(&src(include)?)?, Builder::new());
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
    nodes.into_iter().for_each(|node| _ = builder.copy(node));
    Ok(builder.finish())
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
