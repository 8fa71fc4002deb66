//! libxml2's parser, its hooks and its error reports (`parser.h`, `SAX2.h`, `xmlerror.h`).

use crate::{xmlChar, xmlDoc, xmlNode};
use std::ffi::{c_char, c_int, c_uint, c_void};

pub const XML_PARSE_NOENT: c_int = 1 << 1;
pub const XML_PARSE_DTDLOAD: c_int = 1 << 2;
pub const XML_PARSE_DTDATTR: c_int = 1 << 3;
pub const XML_PARSE_NOCDATA: c_int = 1 << 14;
pub const XML_CHAR_ENCODING_NONE: c_int = 0;

pub const XML_ERR_ERROR: c_int = 2;
pub const XML_FROM_DTD: c_int = 4;
pub const XML_FROM_VALID: c_int = 23;
pub const XML_WAR_UNDECLARED_ENTITY: c_int = 27;
pub const XML_WAR_NS_URI: c_int = 99;
pub const XML_NS_ERR_UNDEFINED_NAMESPACE: c_int = 201;

#[repr(C)]
pub struct xmlError {
    pub domain: c_int,
    pub code: c_int,
    pub message: *mut c_char,
    pub level: c_int,
    pub file: *mut c_char,
    pub line: c_int,
    pub str1: *mut c_char,
    pub str2: *mut c_char,
    pub str3: *mut c_char,
    pub int1: c_int,
    /// The column, in a parser's report.
    pub int2: c_int,
    pub ctxt: *mut c_void,
    pub node: *mut c_void,
}

pub type startElementNsSAX2Func = unsafe extern "C" fn(
    *mut xmlParserCtxt,
    *const xmlChar,
    *const xmlChar,
    *const xmlChar,
    c_int,
    *mut *const xmlChar,
    c_int,
    c_int,
    *mut *const xmlChar,
);

#[repr(C)]
pub struct xmlSAXHandler {
    /// From `internalSubset` to `resolveEntity`.
    pub before_get_entity: [*mut c_void; 5],
    pub getEntity: Option<unsafe extern "C" fn(*mut xmlParserCtxt, *const xmlChar) -> *mut c_void>,
    /// From `entityDecl` to `attributeDecl`.
    pub before_element_decl: [*mut c_void; 3],
    pub elementDecl:
        Option<unsafe extern "C" fn(*mut xmlParserCtxt, *const xmlChar, c_int, *mut c_void)>,
    /// From `unparsedEntityDecl` to `endElement`.
    pub before_reference: [*mut c_void; 6],
    pub reference: *mut c_void,
    pub characters: *mut c_void,
    pub ignorableWhitespace: *mut c_void,
    pub processingInstruction: *mut c_void,
    pub comment: *mut c_void,
    /// From `warning` to `externalSubset`.
    pub after_comment: [*mut c_void; 6],
    pub initialized: c_uint,
    pub _private: *mut c_void,
    pub startElementNs: Option<startElementNsSAX2Func>,
}

#[repr(C)]
pub struct xmlParserCtxt {
    pub sax: *mut xmlSAXHandler,
    pub userData: *mut c_void,
    pub myDoc: *mut xmlDoc,
    pub wellFormed: c_int,
    pub replaceEntities: c_int,
    pub version: *const xmlChar,
    pub encoding: *const xmlChar,
    pub standalone: c_int,
    pub html: c_int,
    pub input: *mut xmlParserInput,
    pub inputNr: c_int,
    pub inputMax: c_int,
    pub inputTab: *mut *mut xmlParserInput,
    pub node: *mut xmlNode,
}

#[repr(C)]
pub struct xmlParserInput {
    pub buf: *mut c_void,
    pub filename: *const c_char,
    pub directory: *const c_char,
    pub base: *const u8,
    pub cur: *const u8,
}

pub type xmlExternalEntityLoader = unsafe extern "C" fn(
    url: *const c_char,
    id: *const c_char,
    *mut xmlParserCtxt,
) -> *mut xmlParserInput;
pub type xmlStructuredErrorFunc = unsafe extern "C" fn(*mut c_void, *const xmlError);
pub type xmlGenericErrorFunc = unsafe extern "C" fn(*mut c_void, *const c_char, ...);
/// What [`sylvan_report`] takes a pointer to, as its context.
pub type ReportSink = unsafe extern "C" fn(text: *const c_char);

unsafe extern "C" {
    pub fn sylvan_report(sink: *mut c_void, format: *const c_char, ...);

    pub fn xmlMemSetup(
        free: unsafe extern "C" fn(*mut c_void),
        malloc: unsafe extern "C" fn(usize) -> *mut c_void,
        realloc: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
        strdup: unsafe extern "C" fn(*const c_char) -> *mut c_char,
    ) -> c_int;
    pub fn xmlInitParser();
    pub fn xmlStopParser(parser: *mut xmlParserCtxt);
    pub fn xmlSetExternalEntityLoader(loader: xmlExternalEntityLoader);
    pub fn xmlSetStructuredErrorFunc(context: *mut c_void, handler: xmlStructuredErrorFunc);
    pub fn xmlSetGenericErrorFunc(context: *mut c_void, handler: xmlGenericErrorFunc);

    pub fn xmlNewParserCtxt() -> *mut xmlParserCtxt;
    pub fn xmlFreeParserCtxt(parser: *mut xmlParserCtxt);
    pub fn xmlCtxtReadMemory(
        parser: *mut xmlParserCtxt,
        text: *const c_char,
        size: c_int,
        url: *const c_char,
        encoding: *const c_char,
        options: c_int,
    ) -> *mut xmlDoc;
    pub fn xmlParserInputBufferCreateMem(
        text: *const c_char,
        size: c_int,
        encoding: c_int,
    ) -> *mut c_void;
    pub fn xmlNewIOInputStream(
        parser: *mut xmlParserCtxt,
        buffer: *mut c_void,
        encoding: c_int,
    ) -> *mut xmlParserInput;

    pub fn xmlSAX2ElementDecl(
        parser: *mut xmlParserCtxt,
        name: *const xmlChar,
        kind: c_int,
        content: *mut c_void,
    );
    pub fn xmlSAX2GetEntity(parser: *mut xmlParserCtxt, name: *const xmlChar) -> *mut c_void;
    pub fn xmlSAX2StartElementNs(
        parser: *mut xmlParserCtxt,
        local: *const xmlChar,
        prefix: *const xmlChar,
        uri: *const xmlChar,
        namespace_count: c_int,
        namespaces: *mut *const xmlChar,
        attribute_count: c_int,
        defaulted_count: c_int,
        attributes: *mut *const xmlChar,
    );
}
