//! XSLT 1.0 and EXSLT on libxslt, brought in line with Xalan, for which sitemaps were written.

mod adapt;
mod functions;
mod globals;
mod history;
mod java_calls;
mod reports;
mod sort;

pub(crate) use reports::hear;

use crate::budget::{Overrun, max_time};
use crate::scope::{Scope, with_current};
use crate::strings::{borrow, to_c};
use crate::{Builder, Document, Error, Kind, Loader, Name, Node};
use history::History;
use jiff::Timestamp;
use libxslt_sys::*;
use std::cell::{Cell, RefCell};
use std::ffi::{c_int, c_void};
use std::ptr::{NonNull, null, null_mut};
use std::sync::Arc;

const MAX_TEMPLATE_DEPTH: c_int = 15_000;
const MAX_VARIABLES: c_int = 200_000;
/// Instructions that one transformation may carry out, for each microsecond that it may take. Only
/// a loop that does nothing is faster, and that never comes to look at the clock.
const INSTRUCTION_RATE: u64 = 10;
/// Elements within one another in a result. Later stages recurse over them.
const MAX_RESULT_DEPTH: usize = 2_000;
/// Imports and includes in one stylesheet. libxslt misses a cycle that goes through an alias.
const MAX_MODULES: u32 = 500;

/// A compiled stylesheet, with all that it imports.
pub struct Stylesheet(NonNull<xsltStylesheet>, History);

// SAFETY: libxslt keeps a transformation's state in its context, so that threads can share one
// compiled stylesheet.
unsafe impl Send for Stylesheet {}
// SAFETY: as above.
unsafe impl Sync for Stylesheet {}

pub struct Transformed {
    pub document: Document,
    /// What `xsl:message` said.
    pub messages: Vec<String>,
}

/// The state of a compilation or transformation, for the callbacks.
#[derive(Default)]
pub(crate) struct Run {
    /// Null during a compilation.
    pub context: Cell<*mut xsltTransformContext>,
    /// The place of the instruction that was being carried out at the first fault.
    failed_at: Cell<Option<Error>>,
    modules: Cell<u32>,
    /// The state of `math:random()`.
    random: Cell<u64>,
    redefined: RefCell<globals::Pending>,
    reports: RefCell<reports::Reports>,
    java: RefCell<java_calls::Objects>,
}

impl Run {
    /// For some faults, such as those of a `test`, libxslt names no place.
    pub fn note_instruction(&self) {
        // SAFETY: the context is set only while it is live. Its instruction is null or a node of
        // a stylesheet, which is in a document.
        unsafe {
            if let Some(node) = self.context.get().as_ref().and_then(|it| Node::new(it.inst)) {
                let url = Some(borrow((*(*node.raw()).doc).URL).to_owned());
                self.failed_at.set(Some(Error { url, line: node.line(), ..Error::default() }));
            }
        }
    }
}

impl Stylesheet {
    pub fn compile(source: &Document, loader: &dyn Loader) -> Result<Self, Error> {
        let scope = Scope::new(loader);
        // SAFETY: the new dictionary is this thread's alone. A stylesheet takes over the document
        // only if it compiles.
        let compiled = scope.enter_deep(|| unsafe {
            let document =
                adapt::for_libxslt(source.copy_into(xmlDictCreate()), source.url(), &scope);
            let compiled = NonNull::new(xsltParseStylesheetDoc(document.raw()))?;
            document.into_raw();
            Some(Self(compiled, History::default()))
        });
        let compiled = compiled.filter(|_| {
            scope.budget.overrun.get().is_none() && reports::knows_all_instructions(&scope)
        });
        compiled.ok_or_else(|| reports::failure(&scope, source.url()))
    }

    /// Transforms `input`. Parameters are strings, and `now` is what Java's `new Date()` gives.
    pub fn apply<'p>(
        &self,
        input: Document,
        parameters: impl IntoIterator<Item = (&'p str, &'p str)>,
        loader: &dyn Loader,
        now: Timestamp,
    ) -> Result<Transformed, Error> {
        let scope = Scope::new(loader);
        scope.run.java.borrow_mut().now = now;
        let time = self.1.allowance();
        scope.budget.time.set(time);
        let instructions = time.as_micros() as u64 * INSTRUCTION_RATE;
        let mut is_spent = false;
        // SAFETY: the context is ours until it is freed, and `input`, which libxslt writes into, is
        // ours and outlives it. The result has no other owner.
        let output = scope.enter_deep(|| unsafe {
            let context =
                NonNull::new(xsltNewTransformContext(self.0.as_ptr(), input.raw()))?.as_ptr();
            scope.run.context.set(context);
            scope.xpath.set((*context).xpathCtxt);
            (*context).maxTemplateDepth = MAX_TEMPLATE_DEPTH;
            (*context).maxTemplateVars = MAX_VARIABLES;
            (*context).opLimit = instructions as _;
            xmlXPathRegisterFuncLookup(
                (*context).xpathCtxt,
                functions::look_up,
                (*context).xpathCtxt.cast(),
            );
            for (name, value) in parameters.into_iter().filter(|(name, _)| Name::is_valid(name)) {
                xsltQuoteOneUserParam(context, to_c(name).as_ptr(), to_c(value).as_ptr());
            }
            let raw = xsltApplyStylesheetUser(
                self.0.as_ptr(),
                input.raw(),
                null_mut(),
                null(),
                null_mut(),
                context,
            );
            is_spent = (*context).opCount >= (*context).opLimit;
            scope.run.context.set(null_mut());
            scope.xpath.set(null_mut());
            xsltFreeTransformContext(context);
            let output = Document::from_raw(raw)?;
            // libxslt marks a result whose root is `html`; only the serializer may decide that.
            (*raw).type_ = XML_DOCUMENT_NODE;
            Some(output)
        });
        let overrun = scope.budget.overrun.get();
        if overrun.is_some() || is_spent {
            self.1.stopped();
            let message = match overrun {
                None | Some(Overrun::Time) if time < max_time() => {
                    loader.cut_short();
                    "stopped early: this stylesheet has just run past a limit for another page"
                        .to_owned()
                }
                Some(overrun) => overrun.message(),
                None => format!("stopped at the limit of {instructions} instructions"),
            };
            return Err(Error { message, ..reports::failure(&scope, "") });
        }
        match output {
            Some(document) if is_too_deep(&document) => Err(Error::new(format!(
                "the result's elements nest past the limit of {MAX_RESULT_DEPTH} levels"
            ))),
            Some(mut document) if scope.first_error().is_none() => {
                self.1.finished(scope.budget.time_used());
                if scope.run.reports.borrow().made_bad_name {
                    let mut builder = Builder::new();
                    document
                        .node()
                        .children()
                        .for_each(|node| without_bad_names(&mut builder, node));
                    document = builder.finish();
                }
                document.set_url(input.url());
                Ok(Transformed { document, messages: scope.run.reports.take().into_messages() })
            }
            _ => Err(reports::failure(&scope, "")),
        }
    }
}

fn is_too_deep(document: &Document) -> bool {
    let (mut node, mut depth) = (document.node().raw(), 0);
    // SAFETY: `node` is always one of the document's, which is borrowed.
    unsafe {
        while depth <= MAX_RESULT_DEPTH {
            if !(*node).children.is_null() && (depth == 0 || (*node).type_ == XML_ELEMENT_NODE) {
                (node, depth) = ((*node).children, depth + 1);
                continue;
            }
            while depth > 0 && (*node).next.is_null() {
                (node, depth) = ((*node).parent, depth - 1);
            }
            if depth == 0 {
                return false;
            }
            node = (*node).next;
        }
    }
    true
}

fn without_bad_names(builder: &mut Builder, node: Node<'_>) {
    match (node.kind(), Name::is_valid(node.local())) {
        (Kind::Element, true) => {
            builder.start_like(node);
            node.attributes()
                .chain(node.children())
                .for_each(|inner| without_bad_names(builder, inner));
            builder.end();
        }
        (Kind::Element | Kind::Attribute, false) => {
            node.children().for_each(|child| without_bad_names(builder, child))
        }
        _ => _ = builder.copy(node),
    }
}

impl Drop for Stylesheet {
    fn drop(&mut self) {
        // SAFETY: this is the only owner, and results hold their own count of its dictionary.
        unsafe { xsltFreeStylesheet(self.0.as_ptr()) }
    }
}

/// # Safety
/// Runs once, before any other use of libxslt.
pub(crate) unsafe fn initialize() {
    // SAFETY: the caller's promise. The preferences are never freed.
    unsafe {
        xsltInit();
        exsltRegisterAll();
        xsltSetLoaderFunc(load);
        xsltSetSortFunc(sort::sort);
        let preferences = xsltNewSecurityPrefs();
        for action in
            [XSLT_SECPREF_WRITE_FILE, XSLT_SECPREF_CREATE_DIRECTORY, XSLT_SECPREF_WRITE_NETWORK]
        {
            xsltSetSecurityPrefs(preferences, action, xsltSecurityForbid);
        }
        xsltSetDefaultSecurityPrefs(preferences);
    }
}

/// libxslt's loader of imports, includes and `document()`.
unsafe extern "C" fn load(
    url: *const xmlChar,
    dictionary: *mut c_void,
    _: c_int,
    _: *mut c_void,
    kind: c_int,
) -> *mut xmlDoc {
    // SAFETY: libxslt passes a string that lives for this call.
    let url = unsafe { borrow(url) };
    let load = |scope: &Scope<'_>| {
        if kind == XSLT_LOAD_DOCUMENT {
            // libxslt finishes an expression before it heeds a fault, however much that loads.
            if scope.first_error().is_some() {
                return Ok(None);
            }
            return Ok(scope.budget.apart(|| scope.loader.document(url))?.map(|shared| {
                // libxslt finds a document that it has loaded before by this URL.
                let mut document = Arc::unwrap_or_clone(shared);
                document.set_url(url);
                document
            }));
        }
        if scope.run.modules.replace(scope.run.modules.get() + 1) >= MAX_MODULES {
            return Err(format!(
                "over {MAX_MODULES} imports and includes: does `{url}` import itself?"
            ));
        }
        let module = scope.budget.apart(|| scope.loader.stylesheet(url))?;
        // SAFETY: the dictionary is that of the stylesheet which this thread is compiling.
        let copy = unsafe {
            xmlDictReference(dictionary);
            module.copy_into(dictionary)
        };
        Ok(Some(adapt::for_libxslt(copy, url, scope)))
    };
    let loaded = with_current(|scope| {
        load(scope).unwrap_or_else(|why| {
            scope.fail(Error::new(why));
            None
        })
    });
    loaded.flatten().map_or(null_mut(), Document::into_raw)
}
