//! An element of a sitemap or configuration file, as plain data that knows its place.

use crate::{Error, Place, Result, SourceUri};
use indexmap::IndexMap;
use sylvan_xml::{Document, Kind, Node};

#[derive(Clone, Debug)]
pub struct Config {
    /// The local name. Cocoon mostly ignores namespaces here.
    pub name: String,
    pub attributes: IndexMap<String, String>,
    /// The element's own text, trimmed.
    pub text: String,
    pub children: Vec<Config>,
    pub place: Place,
}

/// How Cocoon reads a yes or no.
pub fn is_true(value: &str) -> bool {
    ["true", "yes", "on"].iter().any(|word| value.trim().eq_ignore_ascii_case(word))
}

impl Config {
    pub fn read(document: &Document, source: &SourceUri) -> Result<Self> {
        let place = Place::new(source, None);
        let root =
            document.root().ok_or_else(|| Error::new("the document has no element").at(&place))?;
        Ok(Self::of(root, &place))
    }

    fn of(element: Node<'_>, outer: &Place) -> Self {
        let place = Place::new(&outer.source, element.line().or(outer.line));
        let text: String =
            element.children().filter(|node| node.kind() == Kind::Text).map(Node::text).collect();
        Self {
            name: element.local().to_owned(),
            attributes: element
                .attributes()
                .map(|a| (a.local().to_owned(), a.text().into_owned()))
                .collect(),
            text: text.trim().to_owned(),
            children: element.elements().map(|child| Self::of(child, &place)).collect(),
            place,
        }
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.get(name).map(String::as_str)
    }

    pub fn required(&self, name: &str) -> Result<&str> {
        self.attribute(name).ok_or_else(|| {
            self.error(format!("`{}` needs a `{name}` attribute", self.name))
                .with_help(format!("add {name}=\"…\""))
        })
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// A setting, given as `<name>text</name>` or as `<parameter name value>`. An empty one is none.
    pub fn value(&self, name: &str) -> Option<&str> {
        let parameter = || {
            self.all("parameter").find(|p| p.attribute("name") == Some(name))?.attribute("value")
        };
        self.child(name)
            .map(|child| child.text.as_str())
            .or_else(parameter)
            .filter(|value| !value.is_empty())
    }

    pub fn owned(&self, name: &str) -> Option<String> {
        self.value(name).map(str::to_owned)
    }

    pub fn flag(&self, name: &str, default: bool) -> bool {
        self.value(name).map_or(default, is_true)
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(&self.place)
    }
}
