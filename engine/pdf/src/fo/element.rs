//! An element of the FO tree: its name, its properties and its children.

use std::borrow::Cow;

use sylvan_xml::{Kind, Node};

use super::Result;
use crate::Diagnostic;

const FO: &str = "http://www.w3.org/1999/XSL/Format";

/// Reading and typesetting recurse, so nesting is bounded.
const DEEPEST: usize = 200;

pub struct Element<'a> {
    pub node: Node<'a>,
    /// The local name.
    pub name: &'a str,
    pub is_fo: bool,
    properties: Vec<(&'a str, Cow<'a, str>)>,
}

pub enum Child<'a> {
    Element(Element<'a>),
    Text(Cow<'a, str>),
}

impl<'a> Element<'a> {
    /// The `fo:root` element, once the tree is known to be FO of a depth that can be read.
    pub fn root(node: Node<'a>) -> Result<Self> {
        let root = Self::new(node);
        if !root.is("root") {
            return Err(Diagnostic::new(
                format!(
                    "a PDF is made from XSL-FO, but the root element is `{}`, not `fo:root`",
                    root.name
                ),
                format!("transform the document to elements in the namespace {FO} first"),
            ));
        }
        let mut pending = vec![(node, 1)];
        while let Some((node, depth)) = pending.pop() {
            if depth > DEEPEST {
                return Err(Diagnostic::new(
                    format!("the XSL-FO nests elements more than {DEEPEST} deep"),
                    "look for a template that calls itself, or flatten the document",
                ));
            }
            pending.extend(node.elements().map(|child| (child, depth + 1)));
        }
        Ok(root)
    }

    fn new(node: Node<'a>) -> Self {
        Self {
            node,
            name: node.local(),
            is_fo: node.namespace() == FO,
            properties: node
                .attributes()
                .map(|attribute| (attribute.local(), attribute.text()))
                .collect(),
        }
    }

    /// Whether this is the formatting object `name`.
    pub fn is(&self, name: &str) -> bool {
        self.is_fo && self.name == name
    }

    /// The properties that have a value, by local name. `inherit` counts as none.
    pub fn properties(&self) -> impl Iterator<Item = (&str, &str)> {
        let trimmed = self.properties.iter().map(|(name, value)| (*name, value.trim_ascii()));
        trimmed.filter(|(_, value)| !value.is_empty() && *value != "inherit")
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        Some(self.raw(name)?.trim_ascii()).filter(|value| !value.is_empty() && *value != "inherit")
    }

    /// A property exactly as written.
    pub fn raw(&self, name: &str) -> Option<&str> {
        self.properties.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }

    /// The first of `names` that has a value.
    pub fn first(&self, names: &[&str]) -> Option<&str> {
        names.iter().find_map(|name| self.get(name))
    }

    pub fn children(&self) -> impl Iterator<Item = Child<'a>> + use<'a> {
        self.node.children().filter_map(|node| match node.kind() {
            Kind::Element => Some(Child::Element(Self::new(node))),
            Kind::Text => Some(Child::Text(node.text())),
            _ => None,
        })
    }

    pub fn elements(&self) -> impl Iterator<Item = Element<'a>> + use<'a> {
        self.node.elements().map(Self::new)
    }

    /// All the text inside, on one line.
    pub fn text(&self) -> String {
        self.node.text().split_ascii_whitespace().collect::<Vec<_>>().join(" ")
    }
}
