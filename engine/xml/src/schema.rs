//! Validation against RELAX NG and XML Schema.

use crate::scope::Scope;
use crate::strings::borrow;
use crate::{Builder, Document, Edit, Entity, Error, Loader, Name, NoLoader, parse, write};
use libxslt_sys::*;
use std::convert::Infallible;
use std::ffi::{c_int, c_void};
use std::ptr::NonNull;
use std::sync::{Arc, Mutex, Once, PoisonError};

const RELAX_NG: &str = "http://relaxng.org/ns/structure/1.0";

/// A schema language: libxml2 has the same set of functions for each.
struct Language {
    namespace: &'static str,
    new_parser: unsafe extern "C" fn(*mut xmlDoc) -> *mut c_void,
    parse: unsafe extern "C" fn(*mut c_void) -> *mut c_void,
    free_parser: unsafe extern "C" fn(*mut c_void),
    new_validator: unsafe extern "C" fn(*mut c_void) -> *mut c_void,
    listen: unsafe extern "C" fn(*mut c_void, xmlStructuredErrorFunc, *mut c_void),
    validate: unsafe extern "C" fn(*mut c_void, *mut xmlDoc) -> c_int,
    free_validator: unsafe extern "C" fn(*mut c_void),
    free: unsafe extern "C" fn(*mut c_void),
}

static LANGUAGES: [Language; 2] = [
    Language {
        namespace: RELAX_NG,
        new_parser: xmlRelaxNGNewDocParserCtxt,
        parse: xmlRelaxNGParse,
        free_parser: xmlRelaxNGFreeParserCtxt,
        new_validator: xmlRelaxNGNewValidCtxt,
        listen: xmlRelaxNGSetValidStructuredErrors,
        validate: xmlRelaxNGValidateDoc,
        free_validator: xmlRelaxNGFreeValidCtxt,
        free: xmlRelaxNGFree,
    },
    Language {
        namespace: "http://www.w3.org/2001/XMLSchema",
        new_parser: xmlSchemaNewDocParserCtxt,
        parse: xmlSchemaParse,
        free_parser: xmlSchemaFreeParserCtxt,
        new_validator: xmlSchemaNewValidCtxt,
        listen: xmlSchemaSetValidStructuredErrors,
        validate: xmlSchemaValidateDoc,
        free_validator: xmlSchemaFreeValidCtxt,
        free: xmlSchemaFree,
    },
];

pub struct Schema {
    language: &'static Language,
    /// libxml2 does not promise that validation leaves a schema unchanged, so threads take turns.
    compiled: Mutex<NonNull<c_void>>,
    /// A compiled XML Schema points into its document.
    _source: Document,
}

// SAFETY: the compiled schema has no other owner, and no tie to a thread.
unsafe impl Send for Schema {}
// SAFETY: the compiled schema is reached only under its lock.
unsafe impl Sync for Schema {}

impl Schema {
    /// The root's namespace tells the language. What the schema includes is an entity to `loader`.
    pub fn compile(source: &Document, loader: &dyn Loader) -> Result<Self, Error> {
        // An element cannot stand everywhere that `notAllowed` can, as in an attribute's value.
        Self::compile_as_is(&without_not_allowed(source.clone()), &Quieted(loader))
            .or_else(|_| Self::compile_as_is(source, loader))
    }

    fn compile_as_is(source: &Document, loader: &dyn Loader) -> Result<Self, Error> {
        static TYPES: Once = Once::new();
        let here =
            |error: Error| Error { url: error.url.or(Some(source.url().to_owned())), ..error };
        let namespace = source.root().map_or("", |root| root.namespace());
        let language = LANGUAGES.iter().find(|each| each.namespace == namespace).ok_or_else(|| {
            here(Error::new(format!(
                "a schema must be in RELAX NG or XML Schema, but this has the namespace `{namespace}`"
            )))
        })?;
        let (scope, source) = (Scope::new(loader), source.clone());
        // SAFETY: `Once` orders the set-up of both languages' data types before any use. The parser
        // is ours until it is freed, and may change the copy, which outlives the schema.
        let compiled = scope.enter_deep(|| unsafe {
            TYPES.call_once(|| _ = xmlRelaxNGInitTypes());
            let parser = (language.new_parser)(source.raw());
            assert!(!parser.is_null(), "out of memory");
            let compiled = (language.parse)(parser);
            (language.free_parser)(parser);
            NonNull::new(compiled)
        });
        let schema = compiled.map(|raw| Self { language, compiled: raw.into(), _source: source });
        match (schema, scope.first_error()) {
            (Some(schema), None) => Ok(schema),
            (_, error) => Err(here(error.unwrap_or_else(|| Error::new("the schema is not valid")))),
        }
    }

    /// How `document` breaks the schema; nothing if it is valid.
    pub fn faults(&self, document: &Document) -> Vec<Error> {
        // Validation writes marks and IDs into its input.
        let (copy, mut faults) = (document.clone(), Vec::<Error>::new());
        let compiled = self.compiled.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: the lock is held, the copy is ours, and the validator that points to `faults` is
        // freed before they are read.
        let outcome = Scope::new(&NoLoader).enter_deep(|| unsafe {
            let validator = (self.language.new_validator)(compiled.as_ptr());
            assert!(!validator.is_null(), "out of memory");
            (self.language.listen)(validator, gather, (&raw mut faults).cast());
            let outcome = (self.language.validate)(validator, copy.raw());
            (self.language.free_validator)(validator);
            outcome
        });
        if outcome == 0 {
            faults.clear();
        } else if faults.is_empty() {
            faults.push(Error::new("the document does not fit the schema"));
        }
        faults
    }
}

impl Drop for Schema {
    fn drop(&mut self) {
        let compiled = self.compiled.get_mut().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: this is the only owner, and the source is still there.
        unsafe { (self.language.free)(compiled.as_ptr()) }
    }
}

/// libxml2 writes to standard error, past all handlers, about a definition that is `notAllowed`, and
/// schemas made from DTDs have many. An element that no document has means the same.
fn without_not_allowed(mut schema: Document) -> Document {
    let Ok(()) = schema.edit(|element| -> Result<Edit, Infallible> {
        let definition = element.parent().filter(|parent| parent.is(RELAX_NG, "define"));
        let name = definition.and_then(|definition| definition.attribute("name"));
        let Some(name) = name.filter(|_| element.is(RELAX_NG, "notAllowed")) else {
            return Ok(Edit::Keep);
        };
        let mut never = Builder::new();
        never.start(Name::new(RELAX_NG, "", "element")).attribute("name", &name);
        never.attribute("ns", "urn:sylvan:not-allowed").start(Name::new(RELAX_NG, "", "empty"));
        Ok(Edit::Replace(never.finish()))
    });
    schema
}

/// Applies [`without_not_allowed`] to the parts of a schema.
struct Quieted<'a>(&'a dyn Loader);

impl Loader for Quieted<'_> {
    fn entity(&self, public_id: Option<&str>, url: &str) -> Result<Entity, String> {
        let entity = self.0.entity(public_id, url)?;
        let affected = String::from_utf8_lossy(&entity.bytes).contains("notAllowed");
        Ok(match affected.then(|| parse(&entity.bytes, &entity.url, self.0)) {
            Some(Ok(part)) => {
                let text = write::to_string(without_not_allowed(part).node());
                Entity { bytes: text.into_bytes().into(), ..entity }
            }
            _ => entity,
        })
    }

    fn stylesheet(&self, url: &str) -> Result<Arc<Document>, String> {
        self.0.stylesheet(url)
    }

    fn document(&self, url: &str) -> Result<Option<Arc<Document>>, String> {
        self.0.document(url)
    }
}

unsafe extern "C" fn gather(faults: *mut c_void, report: *const xmlError) {
    // SAFETY: `faults` is the list that `Schema::faults` passed, and the report lives for this call.
    let (faults, report, message) =
        unsafe { (&mut *faults.cast::<Vec<Error>>(), &*report, borrow((*report).message)) };
    if report.level >= XML_ERR_ERROR {
        let line = u32::try_from(report.line).ok().filter(|line| *line > 0);
        faults.push(Error { line, ..Error::new(message.trim()) });
    }
}
