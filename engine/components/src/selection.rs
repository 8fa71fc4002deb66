//! Putting what an XPath has selected into another document.

use sylvan_xml::{Builder, Kind, Node};

/// Copies a node. An attribute gives its value as text, and does not go onto the open element.
pub fn copy_as_content(builder: &mut Builder, node: Node<'_>) {
    match node.kind() {
        Kind::Attribute => builder.text(&node.text()),
        _ => builder.copy(node),
    };
}
