//! The declarations that are the children of a DTD (`tree.h`, `entities.h`).

use crate::xmlChar;
use std::ffi::{c_int, c_void};

pub const XML_ELEMENT_DECL: c_int = 15;
pub const XML_ATTRIBUTE_DECL: c_int = 16;
pub const XML_ENTITY_DECL: c_int = 17;

pub const XML_ELEMENT_TYPE_EMPTY: c_int = 1;

pub const XML_ELEMENT_CONTENT_PCDATA: c_int = 1;
pub const XML_ELEMENT_CONTENT_ELEMENT: c_int = 2;
pub const XML_ELEMENT_CONTENT_SEQ: c_int = 3;

pub const XML_ELEMENT_CONTENT_ONCE: c_int = 1;
pub const XML_ELEMENT_CONTENT_OPT: c_int = 2;
pub const XML_ELEMENT_CONTENT_MULT: c_int = 3;
pub const XML_ELEMENT_CONTENT_PLUS: c_int = 4;

pub const XML_ATTRIBUTE_REQUIRED: c_int = 2;
pub const XML_ATTRIBUTE_IMPLIED: c_int = 3;
pub const XML_ATTRIBUTE_FIXED: c_int = 4;

pub const XML_INTERNAL_PARAMETER_ENTITY: c_int = 4;
pub const XML_EXTERNAL_PARAMETER_ENTITY: c_int = 5;

/// The fields that a declaration shares with `xmlNode`.
#[repr(C)]
pub struct xmlDeclarationHead {
    pub _private: *mut c_void,
    pub type_: c_int,
    pub name: *const xmlChar,
    /// From `children` to `doc`.
    pub links: [*mut c_void; 6],
}

#[repr(C)]
pub struct xmlElement {
    pub head: xmlDeclarationHead,
    pub etype: c_int,
    pub content: *mut xmlElementContent,
    pub attributes: *mut xmlAttribute,
    pub prefix: *const xmlChar,
}

#[repr(C)]
pub struct xmlElementContent {
    pub type_: c_int,
    pub ocur: c_int,
    pub name: *const xmlChar,
    pub c1: *mut xmlElementContent,
    pub c2: *mut xmlElementContent,
    pub parent: *mut xmlElementContent,
    pub prefix: *const xmlChar,
}

#[repr(C)]
pub struct xmlAttribute {
    pub head: xmlDeclarationHead,
    pub nexth: *mut xmlAttribute,
    pub atype: c_int,
    pub def: c_int,
    pub defaultValue: *const xmlChar,
    pub tree: *mut xmlEnumeration,
    pub prefix: *const xmlChar,
    pub elem: *const xmlChar,
}

#[repr(C)]
pub struct xmlEnumeration {
    pub next: *mut xmlEnumeration,
    pub name: *const xmlChar,
}

#[repr(C)]
pub struct xmlEntity {
    pub head: xmlDeclarationHead,
    pub orig: *mut xmlChar,
    pub content: *mut xmlChar,
    pub length: c_int,
    pub etype: c_int,
    pub ExternalID: *const xmlChar,
    pub SystemID: *const xmlChar,
}
