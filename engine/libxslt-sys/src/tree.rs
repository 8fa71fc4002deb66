//! libxml2's document tree (`tree.h`, `entities.h`, `dict.h`).

use std::ffi::{c_char, c_int, c_ushort, c_void};

/// A byte of UTF-8. C has it unsigned; `c_char` spares a cast at every string.
pub type xmlChar = c_char;

pub const XML_ELEMENT_NODE: c_int = 1;
pub const XML_ATTRIBUTE_NODE: c_int = 2;
pub const XML_TEXT_NODE: c_int = 3;
pub const XML_CDATA_SECTION_NODE: c_int = 4;
pub const XML_PI_NODE: c_int = 7;
pub const XML_COMMENT_NODE: c_int = 8;
pub const XML_DOCUMENT_NODE: c_int = 9;
pub const XML_HTML_DOCUMENT_NODE: c_int = 13;
pub const XML_INTERNAL_GENERAL_ENTITY: c_int = 1;

/// Documents, attributes and DTDs share the fields up to `doc`; attributes also `ns`.
#[repr(C)]
pub struct xmlNode {
    pub _private: *mut c_void,
    pub type_: c_int,
    pub name: *const xmlChar,
    pub children: *mut xmlNode,
    pub last: *mut xmlNode,
    pub parent: *mut xmlNode,
    pub next: *mut xmlNode,
    pub prev: *mut xmlNode,
    pub doc: *mut xmlDoc,
    pub ns: *mut xmlNs,
    pub content: *mut xmlChar,
    pub properties: *mut xmlNode,
    pub nsDef: *mut xmlNs,
    pub psvi: *mut c_void,
    pub line: c_ushort,
}

#[repr(C)]
pub struct xmlDoc {
    pub _private: *mut c_void,
    pub type_: c_int,
    pub name: *mut c_char,
    pub children: *mut xmlNode,
    pub last: *mut xmlNode,
    pub parent: *mut xmlNode,
    pub next: *mut xmlNode,
    pub prev: *mut xmlNode,
    pub doc: *mut xmlDoc,
    pub compression: c_int,
    pub standalone: c_int,
    pub intSubset: *mut xmlNode,
    pub extSubset: *mut xmlNode,
    pub oldNs: *mut xmlNs,
    pub version: *const xmlChar,
    pub encoding: *const xmlChar,
    pub ids: *mut c_void,
    pub refs: *mut c_void,
    pub URL: *const xmlChar,
    pub charset: c_int,
    pub dict: *mut c_void,
}

#[repr(C)]
pub struct xmlNs {
    pub next: *mut xmlNs,
    pub type_: c_int,
    pub href: *const xmlChar,
    pub prefix: *const xmlChar,
}

unsafe extern "C" {
    pub static xmlFree: unsafe extern "C" fn(*mut c_void);
    pub fn xmlStrdup(text: *const xmlChar) -> *mut xmlChar;
    pub fn xmlBuildURI(reference: *const xmlChar, base: *const xmlChar) -> *mut xmlChar;
    pub fn xmlDictCreate() -> *mut c_void;
    pub fn xmlDictReference(dict: *mut c_void) -> c_int;

    pub fn xmlNewDoc(version: *const xmlChar) -> *mut xmlDoc;
    pub fn xmlCopyDoc(doc: *mut xmlDoc, recursive: c_int) -> *mut xmlDoc;
    pub fn xmlFreeDoc(doc: *mut xmlDoc);
    pub fn xmlCreateIntSubset(
        doc: *mut xmlDoc,
        name: *const xmlChar,
        public: *const xmlChar,
        system: *const xmlChar,
    ) -> *mut xmlNode;
    pub fn xmlAddDocEntity(
        doc: *mut xmlDoc,
        name: *const xmlChar,
        kind: c_int,
        public: *const xmlChar,
        system: *const xmlChar,
        content: *const xmlChar,
    ) -> *mut c_void;

    pub fn xmlNewDocNode(
        doc: *mut xmlDoc,
        ns: *mut xmlNs,
        name: *const xmlChar,
        content: *const xmlChar,
    ) -> *mut xmlNode;
    /// The first byte of the name that marks a text node as not to be escaped.
    pub static xmlStringTextNoenc: xmlChar;

    pub fn xmlNewDocText(doc: *mut xmlDoc, content: *const xmlChar) -> *mut xmlNode;
    pub fn xmlNewDocComment(doc: *mut xmlDoc, content: *const xmlChar) -> *mut xmlNode;
    pub fn xmlDocCopyNode(node: *mut xmlNode, doc: *mut xmlDoc, extended: c_int) -> *mut xmlNode;
    pub fn xmlAddChild(parent: *mut xmlNode, child: *mut xmlNode) -> *mut xmlNode;
    pub fn xmlAddPrevSibling(next: *mut xmlNode, node: *mut xmlNode) -> *mut xmlNode;
    pub fn xmlTextMerge(first: *mut xmlNode, second: *mut xmlNode) -> *mut xmlNode;
    pub fn xmlUnlinkNode(node: *mut xmlNode);
    pub fn xmlFreeNode(node: *mut xmlNode);

    pub fn xmlNewNs(node: *mut xmlNode, href: *const xmlChar, prefix: *const xmlChar)
    -> *mut xmlNs;
    pub fn xmlFreeNs(ns: *mut xmlNs);
    pub fn xmlSearchNs(doc: *mut xmlDoc, node: *mut xmlNode, prefix: *const xmlChar) -> *mut xmlNs;
    pub fn xmlSetProp(
        node: *mut xmlNode,
        name: *const xmlChar,
        value: *const xmlChar,
    ) -> *mut xmlNode;
    pub fn xmlSetNsProp(
        node: *mut xmlNode,
        ns: *mut xmlNs,
        name: *const xmlChar,
        value: *const xmlChar,
    ) -> *mut xmlNode;
    pub fn xmlGetID(doc: *mut xmlDoc, id: *const xmlChar) -> *mut xmlNode;
}
