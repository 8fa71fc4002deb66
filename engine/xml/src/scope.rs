//! Leads libxml2's process-wide callbacks back to the Rust call that caused them.
//!
//! Every call into the libraries runs in a [`Scope`], which holds its loader and gathers its reports.
//! Scopes nest, since a loader may itself parse and transform.

use crate::budget::{self, Budget, Overrun};
use crate::entity_content::meaning;
use crate::strings::borrow;
use crate::xslt::{self, Run};
use crate::{Document, Error, Outline, parse};
use libxslt_sys::*;
use std::cell::{Cell, RefCell};
use std::ffi::{c_char, c_void};
use std::ptr::{null, null_mut};
use std::sync::{Arc, Once};

/// A call into libxslt starts with at least this much stack, enough for its deepest recursion.
const STACK_NEEDED: usize = 32 << 20;

/// Supplies all that documents and stylesheets refer to. An `Err` says why it could not.
pub trait Loader {
    /// A DTD or external entity.
    fn entity(&self, public_id: Option<&str>, url: &str) -> Result<Entity, String>;

    /// What may stand in for that DTD, if the tree need not have all its declarations.
    fn outline(&self, _public_id: Option<&str>, _url: &str) -> Option<Arc<Outline>> {
        None
    }

    /// What `xsl:import` or `xsl:include` names.
    fn stylesheet(&self, url: &str) -> Result<Arc<Document>, String>;

    /// What `document()` names; `None` if it gives no nodes.
    fn document(&self, url: &str) -> Result<Option<Arc<Document>>, String>;

    /// Hears of an entity that is not declared. With an external DTD, XML lets a parser go on.
    fn passed_over(&self, _entity: Error) {}

    /// Hears that a transformation got less than its usual time, and failed for that: its fault
    /// is not one to remember.
    fn cut_short(&self) {}

    /// Whether `&nbsp;` and HTML's other named characters need no declaration.
    fn supplies_html_entities(&self) -> bool {
        false
    }
}

pub struct Entity {
    /// What references within the entity are relative to.
    pub url: String,
    pub bytes: Arc<[u8]>,
}

/// For documents that stand alone.
pub struct NoLoader;

impl Loader for NoLoader {
    fn entity(&self, _: Option<&str>, url: &str) -> Result<Entity, String> {
        Ok(Entity { url: url.to_owned(), bytes: Arc::default() })
    }

    fn stylesheet(&self, url: &str) -> Result<Arc<Document>, String> {
        Err(format!("`{url}` cannot be read here"))
    }

    fn document(&self, _: &str) -> Result<Option<Arc<Document>>, String> {
        Ok(None)
    }
}

pub(crate) struct Scope<'a> {
    pub loader: &'a dyn Loader,
    pub errors: RefCell<Vec<Error>>,
    /// The parser of the main document, while there is one.
    pub parser: Cell<*mut xmlParserCtxt>,
    /// The text of that document, until the first entity is loaded.
    pub text: Cell<Option<&'a str>>,
    /// The context of the expressions that are being evaluated, while there is one.
    pub xpath: Cell<*mut xmlXPathContext>,
    pub run: Run,
    pub budget: Budget,
}

thread_local! {
    static CURRENT: Cell<*const Scope<'static>> = const { Cell::new(null()) };
    static HANDLERS_SET: Cell<bool> = const { Cell::new(false) };
}

static SINK: ReportSink = on_text;

impl<'a> Scope<'a> {
    pub fn new(loader: &'a dyn Loader) -> Self {
        initialize();
        Self {
            loader,
            errors: RefCell::default(),
            parser: Cell::new(null_mut()),
            text: Cell::new(None),
            xpath: Cell::new(null_mut()),
            run: Run::default(),
            budget: Budget::new(),
        }
    }

    /// Runs `call` with this as the thread's current scope.
    pub fn enter<T>(&self, call: impl FnOnce() -> T) -> T {
        struct Restore(*const Scope<'static>);
        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0);
            }
        }
        let _restore = Restore(CURRENT.replace(std::ptr::from_ref(self).cast()));
        call()
    }

    /// As [`Scope::enter`], for calls that recurse as deeply as a stylesheet tells them to.
    pub fn enter_deep<T>(&self, call: impl FnOnce() -> T) -> T {
        self.budget.guards_stack.set(true);
        stacker::maybe_grow(STACK_NEEDED, 2 * STACK_NEEDED, || self.enter(call))
    }

    /// Has the call give up at its next step. This runs inside the allocator, so it frees nothing.
    pub fn stop(&self, overrun: Overrun) {
        if self.budget.overrun.get().is_some() {
            return;
        }
        self.budget.overrun.set(Some(overrun));
        self.fail(Error::new(overrun.message()));
        // SAFETY: each pointer is set only while it is live, and only this thread uses it. The
        // libraries read these fields anew for each step. `start_element` stops the parser.
        unsafe {
            let (xpath, transformation) = (self.xpath.get(), self.run.context.get());
            if !xpath.is_null() {
                ((*xpath).opLimit, (*xpath).opCount) = (1, 1);
            }
            if !transformation.is_null() {
                ((*transformation).opLimit, (*transformation).opCount) = (1, 1);
            }
            if !self.parser.get().is_null() {
                let handlers = (*self.parser.get()).sax;
                ((*handlers).comment, (*handlers).processingInstruction) = (null_mut(), null_mut());
            }
        }
    }

    pub fn fail(&self, error: Error) {
        let mut errors = self.errors.borrow_mut();
        if errors.is_empty() {
            self.run.note_instruction();
        }
        // Only the first few are ever shown, and a runaway stylesheet may report millions.
        if errors.len() < 16 {
            errors.push(error);
        }
    }

    pub fn first_error(&self) -> Option<Error> {
        self.errors.borrow().first().cloned()
    }
}

/// Calls `action` with the thread's current scope, if there is one.
pub(crate) fn with_current<T>(action: impl FnOnce(&Scope<'_>) -> T) -> Option<T> {
    // SAFETY: the pointer is set only while `enter` borrows the scope, further up this stack.
    unsafe { CURRENT.get().as_ref() }.map(action)
}

/// Sets the libraries up: once for the process, and libxml2's handlers once for each thread.
pub(crate) fn initialize() {
    static ONCE: Once = Once::new();
    if HANDLERS_SET.replace(true) {
        return;
    }
    // Valgrind, which runs on debug builds, is to see each block freed.
    if !cfg!(debug_assertions) {
        crate::pool::open();
    }
    let sink = std::ptr::from_ref(&SINK).cast_mut().cast();
    // SAFETY: `Once` orders the global set-up before any other use, and the callbacks are static.
    unsafe {
        ONCE.call_once(|| {
            budget::initialize();
            xmlInitParser();
            xmlSetExternalEntityLoader(parse::load_entity);
            xsltSetGenericErrorFunc(sink, sylvan_report);
            xslt::initialize();
        });
        xmlSetStructuredErrorFunc(null_mut(), on_error);
        xmlSetGenericErrorFunc(sink, sylvan_report);
    }
}

unsafe extern "C" fn on_error(_: *mut c_void, report: *const xmlError) {
    // SAFETY: libxml2 passes a report that lives for this call.
    let (report, message, file) =
        unsafe { (&*report, borrow((*report).message), borrow((*report).file)) };
    // Validity is not asked for, and Java's parsers accept any string as a namespace.
    let harmless =
        matches!(report.domain, XML_FROM_VALID | XML_FROM_DTD) || report.code == XML_WAR_NS_URI;
    if report.level >= XML_ERR_ERROR && !harmless {
        let positive = |number| u32::try_from(number).ok().filter(|number| *number > 0);
        let error = Error {
            message: message.trim().to_owned(),
            url: (!file.is_empty()).then(|| file.to_owned()),
            line: positive(report.line),
            column: positive(report.int2),
        };
        let is_bound_around_entity = |scope: &Scope<'_>| {
            // SAFETY: the scope's parser is null or live, and such a report has the prefix in `str1`.
            unsafe { !meaning(scope.parser.get(), report.str1).is_null() }
        };
        with_current(|scope| match report.code {
            XML_WAR_UNDECLARED_ENTITY => scope.loader.passed_over(error),
            XML_NS_ERR_UNDEFINED_NAMESPACE if is_bound_around_entity(scope) => {}
            _ => scope.fail(error),
        });
    }
}

unsafe extern "C" fn on_text(text: *const c_char) {
    // SAFETY: `sylvan_report` passes a string that lives for this call.
    with_current(|scope| xslt::hear(scope, unsafe { borrow(text) }));
}
