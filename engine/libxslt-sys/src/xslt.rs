//! libxslt and libexslt.

use crate::*;
use std::ffi::{c_char, c_int, c_long, c_ulong, c_void};

pub const XSLT_STATE_OK: c_int = 0;
pub const XSLT_STATE_STOPPED: c_int = 2;
pub const XSLT_LOAD_DOCUMENT: c_int = 2;
pub const XSLT_SECPREF_WRITE_FILE: c_int = 2;
pub const XSLT_SECPREF_CREATE_DIRECTORY: c_int = 3;
pub const XSLT_SECPREF_WRITE_NETWORK: c_int = 5;

#[repr(C)]
pub struct xsltStylesheet {
    _opaque: [u8; 0],
}

#[repr(C)]
pub struct xsltTransformContext {
    pub style: *mut xsltStylesheet,
    pub type_: c_int,
    pub templ: *mut c_void,
    pub templNr: c_int,
    pub templMax: c_int,
    pub templTab: *mut c_void,
    pub vars: *mut c_void,
    pub varsNr: c_int,
    pub varsMax: c_int,
    pub varsTab: *mut c_void,
    pub varsBase: c_int,
    pub extFunctions: *mut c_void,
    pub extElements: *mut c_void,
    pub extInfos: *mut c_void,
    pub mode: *const xmlChar,
    pub modeURI: *const xmlChar,
    pub docList: *mut c_void,
    pub document: *mut c_void,
    pub node: *mut xmlNode,
    pub nodeList: *mut xmlNodeSet,
    pub output: *mut xmlDoc,
    pub insert: *mut xmlNode,
    pub xpathCtxt: *mut xmlXPathContext,
    pub state: c_int,
    pub globalVars: *mut c_void,
    pub inst: *mut xmlNode,
    pub xinclude: c_int,
    pub outputFile: *const c_char,
    pub profile: c_int,
    pub prof: c_long,
    pub profNr: c_int,
    pub profMax: c_int,
    pub profTab: *mut c_long,
    pub _private: *mut c_void,
    pub extrasNr: c_int,
    pub extrasMax: c_int,
    pub extras: *mut c_void,
    pub styleList: *mut c_void,
    pub sec: *mut c_void,
    pub error: *mut c_void,
    pub errctx: *mut c_void,
    pub sortfunc: *mut c_void,
    pub tmpRVT: *mut xmlDoc,
    pub persistRVT: *mut xmlDoc,
    pub ctxtflags: c_int,
    pub lasttext: *const xmlChar,
    pub lasttsize: c_int,
    pub lasttuse: c_int,
    pub debugStatus: c_int,
    pub traceCode: *mut c_ulong,
    pub parserOptions: c_int,
    pub dict: *mut c_void,
    pub tmpDoc: *mut xmlDoc,
    pub internalized: c_int,
    pub nbKeys: c_int,
    pub hasTemplKeyPatterns: c_int,
    pub currentTemplateRule: *mut c_void,
    pub initialContextNode: *mut xmlNode,
    pub initialContextDoc: *mut xmlDoc,
    pub cache: *mut c_void,
    pub contextVariable: *mut c_void,
    pub localRVT: *mut xmlDoc,
    pub localRVTBase: *mut xmlDoc,
    pub keyInitLevel: c_int,
    pub depth: c_int,
    pub maxTemplateDepth: c_int,
    pub maxTemplateVars: c_int,
    pub opLimit: c_ulong,
    pub opCount: c_ulong,
}

pub type xsltDocLoaderFunc = unsafe extern "C" fn(
    uri: *const xmlChar,
    dict: *mut c_void,
    options: c_int,
    context: *mut c_void,
    kind: c_int,
) -> *mut xmlDoc;
pub type xsltSortFunc =
    unsafe extern "C" fn(*mut xsltTransformContext, sorts: *mut *mut xmlNode, count: c_int);
pub type xsltSecurityCheck =
    unsafe extern "C" fn(*mut c_void, *mut xsltTransformContext, *const c_char) -> c_int;

unsafe extern "C" {
    pub fn xsltInit();
    pub fn exsltRegisterAll();
    pub fn xsltSetLoaderFunc(loader: xsltDocLoaderFunc);
    pub fn xsltSetSortFunc(sort: xsltSortFunc);
    pub fn xsltSetGenericErrorFunc(context: *mut c_void, handler: xmlGenericErrorFunc);

    pub fn xsltNewSecurityPrefs() -> *mut c_void;
    pub fn xsltSetSecurityPrefs(
        prefs: *mut c_void,
        option: c_int,
        check: xsltSecurityCheck,
    ) -> c_int;
    pub fn xsltSetDefaultSecurityPrefs(prefs: *mut c_void);
    pub fn xsltSecurityForbid(
        prefs: *mut c_void,
        context: *mut xsltTransformContext,
        value: *const c_char,
    ) -> c_int;

    pub fn xsltParseStylesheetDoc(doc: *mut xmlDoc) -> *mut xsltStylesheet;
    pub fn xsltFreeStylesheet(style: *mut xsltStylesheet);
    pub fn xsltNewTransformContext(
        style: *mut xsltStylesheet,
        doc: *mut xmlDoc,
    ) -> *mut xsltTransformContext;
    pub fn xsltFreeTransformContext(context: *mut xsltTransformContext);
    pub fn xsltQuoteOneUserParam(
        context: *mut xsltTransformContext,
        name: *const xmlChar,
        value: *const xmlChar,
    ) -> c_int;
    pub fn xsltApplyStylesheetUser(
        style: *mut xsltStylesheet,
        doc: *mut xmlDoc,
        params: *mut *const c_char,
        output: *const c_char,
        profile: *mut c_void,
        context: *mut xsltTransformContext,
    ) -> *mut xmlDoc;

    pub fn xsltXPathFunctionLookup(
        context: *mut c_void,
        name: *const xmlChar,
        uri: *const xmlChar,
    ) -> Option<xmlXPathFunction>;
    pub fn xsltXPathGetTransformContext(
        call: *mut xmlXPathParserContext,
    ) -> *mut xsltTransformContext;
    pub fn xsltVariableLookup(
        context: *mut xsltTransformContext,
        name: *const xmlChar,
        uri: *const xmlChar,
    ) -> *mut xmlXPathObject;
    pub fn xsltDocumentFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xsltFormatNumberFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xsltComputeSortResult(
        context: *mut xsltTransformContext,
        sort: *mut xmlNode,
    ) -> *mut *mut xmlXPathObject;
    pub fn xsltEvalAttrValueTemplate(
        context: *mut xsltTransformContext,
        node: *mut xmlNode,
        name: *const xmlChar,
        ns: *const xmlChar,
    ) -> *mut xmlChar;
}
