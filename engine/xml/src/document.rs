//! Owning and changing a tree.

use crate::strings::{borrow, to_c};
use crate::{Kind, Node, scope};
use libxslt_sys::*;
use std::ffi::c_void;
use std::ptr::{NonNull, null_mut};

/// A tree. Unlike a file, it may have any number of elements and text at the top.
pub struct Document(NonNull<xmlDoc>);

// SAFETY: a document owns its nodes. Its dictionary is its own, or a child of a stylesheet's, which
// is only read once compiled and is counted under libxml2's lock.
unsafe impl Send for Document {}
// SAFETY: all that takes `&Document` only reads. XSLT writes marks into its input, and so takes it
// by value.
unsafe impl Sync for Document {}

/// What [`Document::edit`] does with an element.
pub enum Edit {
    Keep,
    /// Sets attributes, by qualified name.
    Set(Vec<(String, String)>),
    /// Puts a document's content in the element's place. That content is not visited.
    Replace(Document),
}

impl Document {
    /// A document with nothing in it.
    pub fn empty() -> Self {
        scope::initialize();
        // SAFETY: the new document has no other owner.
        unsafe { Self::from_raw(xmlNewDoc(c"1.0".as_ptr())) }.expect("out of memory")
    }

    /// # Safety
    /// `raw` is null, or a document that nothing else owns.
    pub(crate) unsafe fn from_raw(raw: *mut xmlDoc) -> Option<Self> {
        NonNull::new(raw).map(Self)
    }

    pub(crate) fn raw(&self) -> *mut xmlDoc {
        self.0.as_ptr()
    }

    pub(crate) fn into_raw(self) -> *mut xmlDoc {
        std::mem::ManuallyDrop::new(self).raw()
    }

    /// The node above the root element.
    pub fn node(&self) -> Node<'_> {
        // SAFETY: the node borrows the document.
        unsafe { Node::of_document(self.0) }
    }

    /// The first element at the top.
    pub fn root(&self) -> Option<Node<'_>> {
        self.node().elements().next()
    }

    /// Whether the DOCTYPE that it was parsed with is still there; XSLT does not pass it on.
    pub fn has_doctype(&self) -> bool {
        // SAFETY: the document is live.
        unsafe { !(*self.raw()).intSubset.is_null() }
    }

    /// What relative references in this document start from; empty if nothing.
    pub fn url(&self) -> &str {
        // SAFETY: the string belongs to the document, and only `set_url` changes it.
        unsafe { borrow((*self.raw()).URL) }
    }

    pub fn set_url(&mut self, url: &str) {
        // SAFETY: `URL` is null or from libxml2's allocator, and `&mut` ends every borrow of it.
        unsafe {
            let old = std::mem::replace(&mut (*self.raw()).URL, xmlStrdup(to_c(url).as_ptr()));
            if !old.is_null() {
                xmlFree(old.cast_mut().cast());
            }
        }
    }

    /// A copy whose names are in `dictionary`: libxslt compares the names in a stylesheet and its
    /// imports by address.
    ///
    /// # Safety
    /// `dictionary` is a live dictionary that no other thread uses. The copy takes over one count.
    pub(crate) unsafe fn copy_into(&self, dictionary: *mut c_void) -> Self {
        let mut copy = Self::empty();
        copy.set_url(self.url());
        // SAFETY: the caller's promise; each node is copied for `copy`, which then owns it.
        unsafe {
            (*copy.raw()).dict = dictionary;
            for node in self.node().children() {
                xmlAddChild(copy.raw().cast(), xmlDocCopyNode(node.raw(), copy.raw(), 1));
            }
        }
        copy
    }

    /// Visits each element in document order, and changes it as `decide` says.
    pub fn edit<E>(
        &mut self,
        mut decide: impl FnMut(Node<'_>) -> Result<Edit, E>,
    ) -> Result<(), E> {
        let mut at = self.node().first_child().map_or(null_mut(), Node::raw);
        let mut replaced = false;
        // SAFETY: `at` is null or a node of this tree. `decide` cannot keep what it borrows, and
        // the way onward is found before a change, among nodes that the change does not free.
        unsafe {
            while let Some(node) = Node::new(at) {
                let edit = if node.is_element() { decide(node)? } else { Edit::Keep };
                let inside = node.first_child().filter(|_| !matches!(edit, Edit::Replace(_)));
                at = inside.or_else(|| node.following(self.node())).map_or(null_mut(), Node::raw);
                match edit {
                    Edit::Keep => {}
                    Edit::Set(attributes) => {
                        for (name, value) in attributes {
                            xmlSetProp(node.raw(), to_c(&name).as_ptr(), to_c(&value).as_ptr());
                        }
                    }
                    Edit::Replace(content) => {
                        for new in content.node().children() {
                            xmlAddPrevSibling(node.raw(), xmlDocCopyNode(new.raw(), self.raw(), 1));
                        }
                        xmlUnlinkNode(node.raw());
                        xmlFreeNode(node.raw());
                        replaced = true;
                    }
                }
            }
        }
        if replaced {
            self.merge_text();
        }
        Ok(())
    }

    /// Removes each `unwanted` namespace: its declarations and its attributes go, and its elements
    /// stay, in no namespace.
    pub fn remove_namespaces(&mut self, unwanted: impl Fn(&str) -> bool) {
        let is_in_one = |node: &Node<'_>| !node.is_in("") && unwanted(node.namespace());
        let (mut elements, mut attributes) = (Vec::new(), Vec::new());
        for element in self.node().descendants().filter(|node| node.is_element()) {
            attributes.extend(element.attributes().filter(is_in_one).map(Node::raw));
            if is_in_one(&element) || element.declarations().next().is_some() {
                elements.push((element.raw(), is_in_one(&element)));
            }
        }
        // SAFETY: these are distinct nodes of this tree. Every node that points to one of the freed
        // declarations was found above, and is freed or made to point to none.
        unsafe {
            for attribute in attributes {
                xmlUnlinkNode(attribute);
                xmlFreeNode(attribute);
            }
            for (element, loses_namespace) in elements {
                if loses_namespace {
                    (*element).ns = null_mut();
                }
                let mut link = &raw mut (*element).nsDef;
                while let Some(declaration) = (*link).as_mut() {
                    if !borrow(declaration.href).is_empty() && unwanted(borrow(declaration.href)) {
                        *link = declaration.next;
                        xmlFreeNs(declaration);
                    } else {
                        link = &raw mut declaration.next;
                    }
                }
            }
        }
    }

    /// Joins neighbouring text nodes, which XPath's model does not allow.
    fn merge_text(&mut self) {
        let joins = |node: &Node<'_>| {
            let same = |next: Node<'_>| {
                next.kind() == Kind::Text && next.is_unescaped() == node.is_unescaped()
            };
            node.kind() == Kind::Text && node.next_sibling().is_some_and(same)
        };
        let firsts: Vec<_> = self.node().descendants().filter(joins).map(Node::raw).collect();
        for first in firsts.into_iter().rev() {
            // SAFETY: a merge frees only the second node, which this backward loop has passed.
            unsafe { xmlTextMerge(first, (*first).next) };
        }
    }
}

impl Clone for Document {
    fn clone(&self) -> Self {
        // SAFETY: copying only reads the original, and the copy has no other owner.
        unsafe { Self::from_raw(xmlCopyDoc(self.raw(), 1)) }.expect("out of memory")
    }
}

impl Drop for Document {
    fn drop(&mut self) {
        // SAFETY: this is the only owner.
        unsafe { xmlFreeDoc(self.raw()) }
    }
}

impl std::fmt::Debug for Document {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&crate::write::to_string(self.node()))
    }
}
