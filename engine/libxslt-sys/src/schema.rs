//! libxml2's validators for RELAX NG and XML Schema (`relaxng.h`, `xmlschemas.h`).

use crate::{xmlDoc, xmlStructuredErrorFunc};
use std::ffi::{c_int, c_void};

unsafe extern "C" {
    pub fn xmlRelaxNGInitTypes() -> c_int;
    pub fn xmlRelaxNGNewDocParserCtxt(document: *mut xmlDoc) -> *mut c_void;
    pub fn xmlRelaxNGParse(parser: *mut c_void) -> *mut c_void;
    pub fn xmlRelaxNGFreeParserCtxt(parser: *mut c_void);
    pub fn xmlRelaxNGFree(schema: *mut c_void);
    pub fn xmlRelaxNGNewValidCtxt(schema: *mut c_void) -> *mut c_void;
    pub fn xmlRelaxNGSetValidStructuredErrors(
        validator: *mut c_void,
        handler: xmlStructuredErrorFunc,
        context: *mut c_void,
    );
    pub fn xmlRelaxNGValidateDoc(validator: *mut c_void, document: *mut xmlDoc) -> c_int;
    pub fn xmlRelaxNGFreeValidCtxt(validator: *mut c_void);

    pub fn xmlSchemaNewDocParserCtxt(document: *mut xmlDoc) -> *mut c_void;
    pub fn xmlSchemaParse(parser: *mut c_void) -> *mut c_void;
    pub fn xmlSchemaFreeParserCtxt(parser: *mut c_void);
    pub fn xmlSchemaFree(schema: *mut c_void);
    pub fn xmlSchemaNewValidCtxt(schema: *mut c_void) -> *mut c_void;
    pub fn xmlSchemaSetValidStructuredErrors(
        validator: *mut c_void,
        handler: xmlStructuredErrorFunc,
        context: *mut c_void,
    );
    pub fn xmlSchemaValidateDoc(validator: *mut c_void, document: *mut xmlDoc) -> c_int;
    pub fn xmlSchemaFreeValidCtxt(validator: *mut c_void);
}
