//! The links in a tree, as Cocoon's crawler and its `links` serializer find them.

use std::borrow::Cow;
use sylvan_xml::{Node, XHTML_NAMESPACE};

const XLINK: &str = "http://www.w3.org/1999/xlink";

/// The links that may lead into the site, in document order, with their fragments.
pub fn links(top: Node<'_>) -> impl Iterator<Item = Cow<'_, str>> {
    let attributes = top
        .descendants()
        .flat_map(|element| element.attributes().filter(move |a| is_link(element, *a)));
    attributes.map(Node::text).filter(|link| {
        !link.is_empty()
            && !link.contains("://")
            && !["#", "mailto:", "news:", "javascript:"].iter().any(|start| link.starts_with(start))
    })
}

fn is_link(element: Node<'_>, attribute: Node<'_>) -> bool {
    match attribute.local() {
        "href" if attribute.namespace() == XLINK => {
            element.attribute_in(XLINK, "type").is_some_and(|kind| kind == "simple")
        }
        "href" | "src" | "background" | "action" | "data" | "longdesc" | "poster" => {
            attribute.namespace().is_empty() && matches!(element.namespace(), "" | XHTML_NAMESPACE)
        }
        _ => false,
    }
}
