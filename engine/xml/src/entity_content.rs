//! Elements that come from an entity.
//!
//! libxml2 parses an entity apart from the document, and so loses the namespaces that are in scope
//! where it is used. They are declared again here, on the elements that need them.

use crate::node::FROM_ENTITY;
use crate::scope::with_current;
use crate::strings::borrow;
use libxslt_sys::*;
use std::ffi::c_int;
use std::ptr::null;

/// What `prefix` means at the place that `parser` has reached; null if nothing.
///
/// # Safety
/// `parser` is null or live, and `prefix` is null or a C string.
pub(crate) unsafe fn meaning(parser: *mut xmlParserCtxt, prefix: *const xmlChar) -> *const xmlChar {
    // SAFETY: the caller's promise; a parser's node is null or in the tree that it is building.
    unsafe {
        match parser.as_ref().and_then(|parser| parser.node.as_mut()) {
            Some(node) => xmlSearchNs(node.doc, node, prefix).as_ref().map_or(null(), |ns| ns.href),
            None => null(),
        }
    }
}

/// # Safety
/// `items` has `count` items that live for `'a`.
unsafe fn list<'a>(items: *mut *const xmlChar, count: c_int) -> &'a [*const xmlChar] {
    // SAFETY: the caller's promise.
    if count > 0 { unsafe { std::slice::from_raw_parts(items, count as usize) } } else { &[] }
}

/// Takes the place of libxml2's handler for a start tag. A namespace is a prefix and a URI; an
/// attribute is a name, a prefix, a URI and the two ends of its value.
pub(crate) unsafe extern "C" fn start_element(
    parser: *mut xmlParserCtxt,
    local: *const xmlChar,
    prefix: *const xmlChar,
    uri: *const xmlChar,
    namespace_count: c_int,
    namespaces: *mut *const xmlChar,
    attribute_count: c_int,
    defaulted_count: c_int,
    attributes: *mut *const xmlChar,
) {
    let (main, overrun) = with_current(|scope| (scope.parser.get(), scope.budget.overrun.get()))
        .unwrap_or((parser, None));
    // SAFETY: libxml2 passes a live parser, and lists of those lengths. The main parser outlives an
    // entity's. The usual handler copies what it is given, and leaves the new element in `node`.
    unsafe {
        if overrun.is_some() {
            return xmlStopParser(parser);
        }
        if parser == main && (*parser).inputNr <= 1 {
            return xmlSAX2StartElementNs(
                parser,
                local,
                prefix,
                uri,
                namespace_count,
                namespaces,
                attribute_count,
                defaulted_count,
                attributes,
            );
        }
        let mut namespaces = list(namespaces, 2 * namespace_count).to_vec();
        let mut attributes = list(attributes, 5 * attribute_count).to_vec();
        let mut bind = |prefix: *const xmlChar, uri: *const xmlChar| {
            let own = namespaces
                .chunks(2)
                .find(|pair| borrow(pair[0]) == borrow(prefix))
                .map(|pair| pair[1]);
            let inner = own.unwrap_or_else(|| meaning(parser, prefix));
            let found = [inner, uri, meaning(main, prefix)].into_iter().find(|uri| !uri.is_null());
            let found = found.filter(|uri| !borrow(*uri).is_empty()).unwrap_or(null());
            if inner.is_null() && !found.is_null() {
                namespaces.extend([prefix, found]);
            }
            found
        };
        let uri = bind(prefix, uri);
        for attribute in attributes.chunks_mut(5).filter(|attribute| !attribute[1].is_null()) {
            attribute[2] = bind(attribute[1], attribute[2]);
        }
        let count = (namespaces.len() / 2) as c_int;
        xmlSAX2StartElementNs(
            parser,
            local,
            prefix,
            uri,
            count,
            namespaces.as_mut_ptr(),
            attribute_count,
            defaulted_count,
            attributes.as_mut_ptr(),
        );
        // The entity's lines are not those of the document.
        if let Some(element) = (*parser).node.as_mut() {
            element.line = FROM_ENTITY;
        }
    }
}
