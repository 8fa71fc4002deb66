//! Making a tree, from top to bottom.

use crate::strings::{borrow, to_c};
use crate::{Document, Kind, Node};
use libxslt_sys::*;
use std::fmt;
use std::ptr::{null, null_mut};

/// The name of an element or attribute. A plain `&str` is a name in no namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name<'a> {
    pub namespace: &'a str,
    pub prefix: &'a str,
    pub local: &'a str,
}

impl<'a> Name<'a> {
    pub const fn new(namespace: &'a str, prefix: &'a str, local: &'a str) -> Self {
        Self { namespace, prefix, local }
    }

    /// Whether `text` can be a local name.
    pub fn is_valid(text: &str) -> bool {
        // Unicode calls `ª`, `¼`, `①` and a few marks letters or digits, and XML does not.
        let is_symbol = |c| matches!(c, '\u{80}'..='\u{bf}' | '\u{2190}'..='\u{2bff}' | '\u{2ff0}'..='\u{3000}');
        let is_mark = |c| matches!(c, '\u{300}'..='\u{36f}');
        text.starts_with(|c: char| c.is_alphabetic() && !is_mark(c) || c == '_')
            && text.chars().all(|c| c.is_alphanumeric() && !is_symbol(c) || "_-.".contains(c))
    }
}

impl<'a> From<&'a str> for Name<'a> {
    fn from(local: &'a str) -> Self {
        Self::new("", "", local)
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.prefix.is_empty() {
            write!(f, "{}:", self.prefix)?;
        }
        f.write_str(self.local)
    }
}

/// Adds nodes inside the element that was started last and not yet ended.
pub struct Builder {
    document: Document,
    /// The document's node or one of its elements.
    open: *mut xmlNode,
}

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

impl Builder {
    pub fn new() -> Self {
        let document = Document::empty();
        Self { open: document.raw().cast(), document }
    }

    fn in_element(&self) -> bool {
        self.open != self.document.raw().cast()
    }

    pub fn start<'n>(&mut self, name: impl Into<Name<'n>>) -> &mut Self {
        let name = name.into();
        // SAFETY: the element is made for this document, which owns it once it is added.
        unsafe {
            let local = to_c(name.local);
            let element = xmlNewDocNode(self.document.raw(), null_mut(), local.as_ptr(), null());
            assert!(!element.is_null(), "out of memory");
            self.open = xmlAddChild(self.open, element);
            (*element).ns = self.bind(name.prefix, name.namespace);
        }
        self
    }

    /// Starts an element with the name and declarations of `element`, and no attributes.
    pub fn start_like(&mut self, element: Node<'_>) -> &mut Self {
        self.start(element.name());
        for (prefix, namespace) in element.declarations() {
            self.declare(prefix, namespace);
        }
        self
    }

    /// Starts an element with the name, declarations and attributes of `element`.
    pub fn start_copy(&mut self, element: Node<'_>) -> &mut Self {
        self.start_like(element);
        for attribute in element.attributes() {
            self.copy(attribute);
        }
        self
    }

    /// Declares a prefix on the open element, unless it already means that.
    pub fn declare(&mut self, prefix: &str, namespace: &str) -> &mut Self {
        self.bind(prefix, namespace);
        self
    }

    fn bind(&mut self, prefix: &str, namespace: &str) -> *mut xmlNs {
        if namespace.is_empty() || !self.in_element() {
            return null_mut();
        }
        let owned = to_c(prefix);
        let prefix = if prefix.is_empty() { null() } else { owned.as_ptr() };
        // SAFETY: `open` is an element of this document, and libxml2 copies the strings.
        unsafe {
            let found = xmlSearchNs(self.document.raw(), self.open, prefix);
            if !found.is_null() && borrow((*found).href) == namespace {
                return found;
            }
            xmlNewNs(self.open, to_c(namespace).as_ptr(), prefix)
        }
    }

    /// Sets an attribute of the open element. Outside any element it does nothing.
    pub fn attribute<'n>(&mut self, name: impl Into<Name<'n>>, value: &str) -> &mut Self {
        let name = name.into();
        if self.in_element() {
            let ns = self.bind(name.prefix, name.namespace);
            // SAFETY: `open` is an element, `ns` is null or in its scope, and the strings are copied.
            unsafe { xmlSetNsProp(self.open, ns, to_c(name.local).as_ptr(), to_c(value).as_ptr()) };
        }
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        if !text.is_empty() {
            // SAFETY: the node is made for this document, which owns it once it is added.
            unsafe {
                xmlAddChild(self.open, xmlNewDocText(self.document.raw(), to_c(text).as_ptr()))
            };
        }
        self
    }

    /// Adds text that a serializer writes as it is, like XSLT's `disable-output-escaping`.
    pub fn unescaped(&mut self, markup: &str) -> &mut Self {
        // SAFETY: as for `text`. A text node's name is one of two constants, and is never freed.
        unsafe {
            let node = xmlNewDocText(self.document.raw(), to_c(markup).as_ptr());
            assert!(!node.is_null(), "out of memory");
            (*node).name = &raw const xmlStringTextNoenc;
            xmlAddChild(self.open, node);
        }
        self
    }

    pub fn comment(&mut self, text: &str) -> &mut Self {
        // SAFETY: the node is made for this document, which owns it once it is added.
        unsafe {
            xmlAddChild(self.open, xmlNewDocComment(self.document.raw(), to_c(text).as_ptr()))
        };
        self
    }

    /// Adds an element that holds only text.
    pub fn leaf<'n>(&mut self, name: impl Into<Name<'n>>, text: &str) -> &mut Self {
        self.start(name).text(text).end()
    }

    /// Copies a node with all below it. A document gives its content.
    pub fn copy(&mut self, node: Node<'_>) -> &mut Self {
        match node.kind() {
            Kind::Document => self.copy_children(node),
            Kind::Attribute => self.attribute(node.name(), &node.text()),
            _ => {
                // SAFETY: the original is only read; this document owns the copy once it is added.
                unsafe {
                    xmlAddChild(self.open, xmlDocCopyNode(node.raw(), self.document.raw(), 1))
                };
                self
            }
        }
    }

    pub fn copy_children(&mut self, parent: Node<'_>) -> &mut Self {
        for child in parent.children() {
            self.copy(child);
        }
        self
    }

    pub fn end(&mut self) -> &mut Self {
        if self.in_element() {
            // SAFETY: an added element has a parent in this document.
            self.open = unsafe { (*self.open).parent };
        }
        self
    }

    /// Ends whatever is still open.
    pub fn finish(self) -> Document {
        self.document
    }
}
