//! From bytes to a tree, with the DTD's entities and default attributes applied.

use crate::entity_content::start_element;
use crate::scope::{Scope, with_current};
use crate::strings::{borrow, to_c};
use crate::{Document, Entity, Error, Loader, decode_xml};
use html5ever::data::NAMED_ENTITIES;
use libxslt_sys::*;
use std::ffi::{c_char, c_int, c_void};
use std::ptr::{null, null_mut};

/// Without `XML_PARSE_HUGE`, libxml2 limits nesting and entity expansion.
const OPTIONS: c_int = XML_PARSE_NOENT | XML_PARSE_DTDLOAD | XML_PARSE_DTDATTR | XML_PARSE_NOCDATA;

/// Parses the document at `url`, which is percent-encoded.
pub fn parse(bytes: &[u8], url: &str, loader: &dyn Loader) -> Result<Document, Error> {
    let here = |error: Error| Error { url: error.url.or_else(|| Some(url.to_owned())), ..error };
    let text = decode_xml(bytes).map_err(here)?;
    if text.trim().is_empty() {
        return Err(here(Error::new("the document is empty")));
    }
    let size =
        c_int::try_from(text.len()).map_err(|_| here(Error::new("the document is over 2 GB")))?;
    let scope = Scope::new(loader);
    scope.text.set(Some(&text));
    // SAFETY: the parser is ours until it is freed, and the text outlives it. The document that it
    // returns has no other owner.
    let document = scope.enter(|| unsafe {
        let parser = xmlNewParserCtxt();
        assert!(!parser.is_null(), "out of memory");
        scope.parser.set(parser);
        (*(*parser).sax).startElementNs = Some(start_element);
        (*(*parser).sax).elementDecl = Some(crate::dtd::declare_element);
        // An entity that is passed over leaves no node.
        (*(*parser).sax).reference = null_mut();
        if loader.supplies_html_entities() {
            (*(*parser).sax).getEntity = Some(get_entity);
        }
        let raw = xmlCtxtReadMemory(
            parser,
            text.as_ptr().cast(),
            size,
            to_c(url).as_ptr(),
            null(),
            OPTIONS,
        );
        scope.parser.set(null_mut());
        xmlFreeParserCtxt(parser);
        Document::from_raw(raw)
    });
    match (document, scope.first_error()) {
        (Some(document), None) => Ok(document),
        (_, error) => {
            Err(here(error.unwrap_or_else(|| Error::new("the document is not well-formed"))))
        }
    }
}

/// libxml2's loader of DTDs and external entities.
pub(crate) unsafe extern "C" fn load_entity(
    url: *const c_char,
    id: *const c_char,
    parser: *mut xmlParserCtxt,
) -> *mut xmlParserInput {
    // SAFETY: libxml2 passes strings that live for this call.
    let (url, id) = unsafe { (borrow(url), borrow(id)) };
    let load = |scope: &Scope<'_>| {
        let id = Some(id).filter(|id| !id.is_empty());
        // SAFETY: libxml2 passes a live parser or none.
        let excerpt = scope.text.take().filter(|_| unsafe { is_at_only_dtd(parser) });
        let entity = match excerpt.and_then(|it| scope.loader.outline(id, url)?.excerpt_for(it)) {
            Some(dtd) => Entity { url: url.to_owned(), bytes: dtd.as_bytes().into() },
            None => scope.loader.entity(id, url).map_err(Error::new)?,
        };
        let here = |error| Error { url: Some(entity.url.clone()), ..error };
        let text = to_c(&decode_xml(&entity.bytes).map_err(here)?);
        let size = c_int::try_from(text.count_bytes())
            .map_err(|_| Error::new("an entity is over 2 GB"))?;
        // SAFETY: the buffer copies the text; the input owns the buffer and its file name.
        unsafe {
            let buffer = xmlParserInputBufferCreateMem(text.as_ptr(), size, XML_CHAR_ENCODING_NONE);
            let input = xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE);
            if !input.is_null() {
                (*input).filename = xmlStrdup(to_c(&entity.url).as_ptr());
            }
            Ok(input)
        }
    };
    with_current(|scope| load(scope).map_err(|error| scope.fail(error)).ok())
        .flatten()
        .unwrap_or(null_mut())
}

/// Whether the document's own DOCTYPE declares nothing. Its first entity is then its DTD.
///
/// # Safety
/// `parser` is null or live.
unsafe fn is_at_only_dtd(parser: *mut xmlParserCtxt) -> bool {
    // SAFETY: the caller's promise; a parser's document and its subset are null or live.
    let own = unsafe { parser.as_ref().and_then(|it| it.myDoc.as_ref()?.intSubset.as_ref()) };
    own.is_some_and(|subset| subset.children.is_null())
}

/// Declares one of HTML's named characters when a document uses it without a declaration.
unsafe extern "C" fn get_entity(parser: *mut xmlParserCtxt, name: *const xmlChar) -> *mut c_void {
    // SAFETY: libxml2 passes a live parser and name. The main parser outlives those of entities,
    // and its document owns what is added to it.
    unsafe {
        let declared = xmlSAX2GetEntity(parser, name);
        if !declared.is_null() {
            return declared;
        }
        let document =
            with_current(|scope| (*scope.parser.get()).myDoc).filter(|doc| !doc.is_null());
        let (Some(document), Some(&(first, second))) =
            (document, NAMED_ENTITIES.get(&format!("{};", borrow(name))))
        else {
            return null_mut();
        };
        if (*document).intSubset.is_null() {
            xmlCreateIntSubset(document, c"document".as_ptr(), null(), null());
        }
        let value: String = [first, second]
            .iter()
            .filter(|code| **code != 0)
            .map(|code| format!("&#{code};"))
            .collect();
        xmlAddDocEntity(
            document,
            name,
            XML_INTERNAL_GENERAL_ENTITY,
            null(),
            null(),
            to_c(&value).as_ptr(),
        )
    }
}
