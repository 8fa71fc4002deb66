//! libxml2's XPath (`xpath.h`, `xpathInternals.h`).

use crate::{xmlChar, xmlDoc, xmlError, xmlNode};
use std::ffi::{c_double, c_int, c_ulong, c_void};

pub const XPATH_NODESET: c_int = 1;
pub const XPATH_BOOLEAN: c_int = 2;
pub const XPATH_NUMBER: c_int = 3;
pub const XPATH_STRING: c_int = 4;
pub const XPATH_EXPR_ERROR: c_int = 7;

#[repr(C)]
pub struct xmlNodeSet {
    pub nodeNr: c_int,
    pub nodeMax: c_int,
    pub nodeTab: *mut *mut xmlNode,
}

#[repr(C)]
pub struct xmlXPathObject {
    pub type_: c_int,
    pub nodesetval: *mut xmlNodeSet,
    pub boolval: c_int,
    pub floatval: c_double,
    pub stringval: *mut xmlChar,
}

#[repr(C)]
pub struct xmlXPathContext {
    pub doc: *mut xmlDoc,
    pub node: *mut xmlNode,
    pub nb_variables_unused: c_int,
    pub max_variables_unused: c_int,
    pub varHash: *mut c_void,
    pub nb_types: c_int,
    pub max_types: c_int,
    pub types: *mut c_void,
    pub nb_funcs_unused: c_int,
    pub max_funcs_unused: c_int,
    pub funcHash: *mut c_void,
    pub nb_axis: c_int,
    pub max_axis: c_int,
    pub axis: *mut c_void,
    pub namespaces: *mut c_void,
    pub nsNr: c_int,
    pub user: *mut c_void,
    pub contextSize: c_int,
    pub proximityPosition: c_int,
    pub xptr: c_int,
    pub here: *mut xmlNode,
    pub origin: *mut xmlNode,
    pub nsHash: *mut c_void,
    pub varLookupFunc: *mut c_void,
    pub varLookupData: *mut c_void,
    pub extra: *mut c_void,
    pub function: *const xmlChar,
    pub functionURI: *const xmlChar,
    pub funcLookupFunc: *mut c_void,
    pub funcLookupData: *mut c_void,
    pub tmpNsList: *mut c_void,
    pub tmpNsNr: c_int,
    pub userData: *mut c_void,
    pub error: *mut c_void,
    pub lastError: xmlError,
    pub debugNode: *mut xmlNode,
    pub dict: *mut c_void,
    pub flags: c_int,
    pub cache: *mut c_void,
    pub opLimit: c_ulong,
    pub opCount: c_ulong,
}

#[repr(C)]
pub struct xmlXPathParserContext {
    pub cur: *const xmlChar,
    pub base: *const xmlChar,
    pub error: c_int,
    pub context: *mut xmlXPathContext,
    pub value: *mut xmlXPathObject,
    pub valueNr: c_int,
    pub valueMax: c_int,
    pub valueTab: *mut *mut xmlXPathObject,
}

pub type xmlXPathFunction = unsafe extern "C" fn(*mut xmlXPathParserContext, c_int);
pub type xmlXPathFuncLookupFunc = unsafe extern "C" fn(
    *mut c_void,
    name: *const xmlChar,
    uri: *const xmlChar,
) -> Option<xmlXPathFunction>;

unsafe extern "C" {
    pub fn xmlXPathNewContext(doc: *mut xmlDoc) -> *mut xmlXPathContext;
    pub fn xmlXPathFreeContext(context: *mut xmlXPathContext);
    pub fn xmlXPathRegisterNs(
        context: *mut xmlXPathContext,
        prefix: *const xmlChar,
        uri: *const xmlChar,
    ) -> c_int;
    pub fn xmlXPathNsLookup(
        context: *mut xmlXPathContext,
        prefix: *const xmlChar,
    ) -> *const xmlChar;
    pub fn xmlXPathRegisterFuncLookup(
        context: *mut xmlXPathContext,
        lookup: xmlXPathFuncLookupFunc,
        data: *mut c_void,
    );
    pub fn xmlXPathEval(
        expression: *const xmlChar,
        context: *mut xmlXPathContext,
    ) -> *mut xmlXPathObject;
    pub fn xmlXPathFreeObject(object: *mut xmlXPathObject);
    pub fn xmlXPathNewString(text: *const xmlChar) -> *mut xmlXPathObject;
    pub fn xmlXPathNewFloat(number: c_double) -> *mut xmlXPathObject;
    pub fn xmlXPathCastToString(object: *mut xmlXPathObject) -> *mut xmlChar;
    pub fn xmlXPathCastToNumber(object: *mut xmlXPathObject) -> c_double;
    pub fn xmlXPathStringFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xmlXPathConcatFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xmlXPathSubstringFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xmlXPathSubstringBeforeFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xmlXPathSubstringAfterFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xmlXPathStringLengthFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn xmlXPathTranslateFunction(call: *mut xmlXPathParserContext, arguments: c_int);
    pub fn valuePop(call: *mut xmlXPathParserContext) -> *mut xmlXPathObject;
    pub fn valuePush(call: *mut xmlXPathParserContext, value: *mut xmlXPathObject) -> c_int;
}
