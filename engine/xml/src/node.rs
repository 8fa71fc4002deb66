//! Reading a tree.

use crate::Name;
use crate::strings::{borrow, equals, same, to_c};
use libxslt_sys::*;
use std::borrow::Cow;
use std::iter::successors;
use std::marker::PhantomData;
use std::ptr::NonNull;

pub const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";

/// Stands in an element's `line` if it came from an entity: no other field survives the copy that
/// the parser makes of an entity's content.
pub(crate) const FROM_ENTITY: u16 = u16::MAX - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Document,
    Element,
    Attribute,
    Text,
    Comment,
    Instruction,
}

/// Tells the nodes of one document apart, without borrowing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(usize);

/// A node of a document that is borrowed, and so unchanged, for `'a`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Node<'a> {
    raw: NonNull<xmlNode>,
    kind: Kind,
    document: PhantomData<&'a ()>,
}

impl<'a> Node<'a> {
    /// `None` for null, and for the nodes that XPath's model lacks, such as a DTD.
    ///
    /// # Safety
    /// `raw` is null, or a node of a tree that lives unchanged for `'a`.
    #[inline]
    pub(crate) unsafe fn new(raw: *mut xmlNode) -> Option<Self> {
        let raw = NonNull::new(raw)?;
        // SAFETY: every kind of node has its type at this place.
        let kind = match unsafe { (*raw.as_ptr()).type_ } {
            XML_ELEMENT_NODE => Kind::Element,
            XML_ATTRIBUTE_NODE => Kind::Attribute,
            XML_TEXT_NODE | XML_CDATA_SECTION_NODE => Kind::Text,
            XML_COMMENT_NODE => Kind::Comment,
            XML_PI_NODE => Kind::Instruction,
            XML_DOCUMENT_NODE | XML_HTML_DOCUMENT_NODE => Kind::Document,
            _ => return None,
        };
        Some(Self { raw, kind, document: PhantomData })
    }

    /// # Safety
    /// The document lives unchanged for `'a`.
    pub(crate) unsafe fn of_document(raw: NonNull<xmlDoc>) -> Self {
        Self { raw: raw.cast(), kind: Kind::Document, document: PhantomData }
    }

    /// The first readable node of a list of siblings.
    ///
    /// # Safety
    /// As for [`Node::new`].
    #[inline]
    unsafe fn first_from(mut raw: *mut xmlNode) -> Option<Self> {
        while !raw.is_null() {
            // SAFETY: the caller's promise; every kind of child has `next`.
            unsafe {
                match Self::new(raw) {
                    None => raw = (*raw).next,
                    found => return found,
                }
            }
        }
        None
    }

    #[inline]
    pub(crate) fn raw(self) -> *mut xmlNode {
        self.raw.as_ptr()
    }

    pub fn id(self) -> NodeId {
        NodeId(self.raw.addr().get())
    }

    #[inline]
    pub fn kind(self) -> Kind {
        self.kind
    }

    #[inline]
    pub fn is_element(self) -> bool {
        self.kind == Kind::Element
    }

    /// Whether this is an element of that namespace (empty for none) and local name.
    #[inline]
    pub fn is(self, namespace: &str, local: &str) -> bool {
        self.is_element() && self.is_named(local) && self.is_in(namespace)
    }

    /// Whether it is in that namespace (empty for none).
    #[inline]
    pub fn is_in(self, namespace: &str) -> bool {
        same(self.namespace(), namespace)
    }

    /// The local name of an element or attribute, or the target of an instruction.
    #[inline]
    pub fn local(self) -> &'a str {
        match self.kind {
            // SAFETY: the node lives for `'a`, and its name with it.
            Kind::Element | Kind::Attribute | Kind::Instruction => unsafe {
                borrow((*self.raw()).name)
            },
            _ => "",
        }
    }

    #[inline]
    fn is_named(self, name: &str) -> bool {
        // SAFETY: every kind of node has a name here, which is null or lives as long as it does.
        unsafe { equals((*self.raw()).name, name) }
    }

    #[inline]
    fn binding(self) -> Option<&'a xmlNs> {
        match self.kind {
            // SAFETY: these two kinds have `ns`, which is null or belongs to the same document.
            Kind::Element | Kind::Attribute => unsafe { (*self.raw()).ns.as_ref() },
            _ => None,
        }
    }

    /// The namespace's URI; empty for none.
    #[inline]
    pub fn namespace(self) -> &'a str {
        // SAFETY: a binding's strings live as long as it does.
        self.binding().map_or("", |ns| unsafe { borrow(ns.href) })
    }

    #[inline]
    pub fn prefix(self) -> &'a str {
        // SAFETY: a binding's strings live as long as it does.
        self.binding().map_or("", |ns| unsafe { borrow(ns.prefix) })
    }

    pub fn name(self) -> Name<'a> {
        Name { namespace: self.namespace(), prefix: self.prefix(), local: self.local() }
    }

    /// The prefixes and URIs that this very element declares.
    #[inline]
    pub fn declarations(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        // SAFETY: an element has `nsDef`, a list that lives as long as it does.
        unsafe {
            let first = if self.is_element() { (*self.raw()).nsDef.as_ref() } else { None };
            successors(first, |ns| ns.next.as_ref()).map(|ns| (borrow(ns.prefix), borrow(ns.href)))
        }
    }

    /// Where an element stood in the text that it was parsed from.
    pub fn line(self) -> Option<u32> {
        self.raw_line().filter(|line| (1..FROM_ENTITY).contains(line)).map(u32::from)
    }

    /// Whether the parser took this element from an entity.
    pub fn is_from_entity(self) -> bool {
        self.raw_line() == Some(FROM_ENTITY)
    }

    fn raw_line(self) -> Option<u16> {
        // SAFETY: an element has `line`.
        self.is_element().then(|| unsafe { (*self.raw()).line })
    }

    /// Whether this is text that a stylesheet wrote with `disable-output-escaping`.
    #[inline]
    pub fn is_unescaped(self) -> bool {
        self.kind == Kind::Text && self.is_named("textnoenc")
    }

    #[inline]
    pub fn parent(self) -> Option<Self> {
        // SAFETY: a parent is null or in the same tree.
        unsafe { Self::new((*self.raw()).parent) }
    }

    /// The parent, its parent, and so on up to the document.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        successors(self.parent(), |node| node.parent())
    }

    /// The node of the whole document.
    pub fn top(self) -> Self {
        self.ancestors().last().unwrap_or(self)
    }

    #[inline]
    pub fn first_child(self) -> Option<Self> {
        match self.kind {
            // SAFETY: children are in the same tree.
            Kind::Document | Kind::Element => unsafe { Self::first_from((*self.raw()).children) },
            _ => None,
        }
    }

    #[inline]
    pub fn next_sibling(self) -> Option<Self> {
        // SAFETY: siblings are in the same tree, and a document has none.
        (self.kind != Kind::Document).then(|| unsafe { Self::first_from((*self.raw()).next) })?
    }

    #[inline]
    pub fn children(self) -> impl Iterator<Item = Self> {
        successors(self.first_child(), |node| node.next_sibling())
    }

    /// The children that are elements.
    #[inline]
    pub fn elements(self) -> impl Iterator<Item = Self> {
        self.children().filter(|node| node.is_element())
    }

    /// The first child element of that local name, in any namespace.
    pub fn child(self, local: &str) -> Option<Self> {
        self.elements().find(|node| node.local() == local)
    }

    /// This node and all below it, in document order, without attributes.
    #[inline]
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        successors(Some(self), move |node| node.first_child().or_else(|| node.following(self)))
    }

    /// The next node in document order that is not below this one, but is below `limit`.
    #[inline]
    pub(crate) fn following(self, limit: Self) -> Option<Self> {
        successors(Some(self), |node| node.parent())
            .take_while(|node| *node != limit)
            .find_map(Self::next_sibling)
    }

    #[inline]
    pub fn attributes(self) -> impl Iterator<Item = Self> {
        // SAFETY: an element has `properties`, a list in the same tree.
        let first = self.is_element().then(|| unsafe { Self::new((*self.raw()).properties) });
        successors(first.flatten(), |node| node.next_sibling())
    }

    /// The value of an attribute in no namespace.
    #[inline]
    pub fn attribute(self, local: &str) -> Option<Cow<'a, str>> {
        self.attribute_in("", local)
    }

    #[inline]
    pub fn attribute_in(self, namespace: &str, local: &str) -> Option<Cow<'a, str>> {
        self.attributes().find(|a| a.is_named(local) && a.is_in(namespace)).map(Self::text)
    }

    /// The string value, as XPath defines it.
    pub fn text(self) -> Cow<'a, str> {
        match self.kind {
            Kind::Document | Kind::Element => join_text(self.descendants()),
            Kind::Attribute => {
                // SAFETY: an attribute's value is its list of children.
                let first = unsafe { Self::first_from((*self.raw()).children) };
                join_text(successors(first, |node| node.next_sibling()))
            }
            // SAFETY: the other kinds have `content`, which lives as long as they do.
            _ => Cow::Borrowed(unsafe { borrow((*self.raw()).content) }),
        }
    }

    /// The element of this document that has that value in an attribute of type `ID`.
    pub fn element_by_id(self, id: &str) -> Option<Self> {
        // SAFETY: the look-up only reads the document's table, and gives one of its nodes or null.
        unsafe { Self::new(xmlGetID((*self.raw()).doc, to_c(id).as_ptr())) }?.parent()
    }
}

fn join_text<'a>(nodes: impl Iterator<Item = Node<'a>>) -> Cow<'a, str> {
    let mut whole = Cow::Borrowed("");
    for node in nodes.filter(|node| node.kind == Kind::Text) {
        // SAFETY: a text node has `content`, which lives as long as it does.
        whole += unsafe { borrow((*node.raw()).content) };
    }
    whole
}
