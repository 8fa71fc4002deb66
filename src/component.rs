//! A program's own components: functions from and to XML as text.

use crate::Error;
use std::sync::Arc;
use sylvan_sitemap::xml::{Document, NoLoader, parse, write};
use sylvan_sitemap::{self as engine, Generator, Output, Request, Serializer, Transformer, Tree};

/// Why a component failed. Any error or string converts to it.
pub type Fault = Box<dyn std::error::Error + Send + Sync>;

/// One use of a component in a pipeline, with the sitemap's variables filled in.
pub struct Step<'a> {
    step: &'a engine::Step,
    request: &'a Request,
}

impl Step<'_> {
    /// The step's `src`; empty if it has none.
    pub fn src(&self) -> &str {
        &self.step.src
    }

    /// The value of one of the step's `map:parameter`s.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.step.parameters.get(name)
    }

    /// Reads a source as a sitemap would name it: a file, or a `cocoon:` URI. The project's rules
    /// of access apply, and the step runs again when that source changes.
    pub fn read(&self, src: &str) -> Result<Vec<u8>, Error> {
        let source = self.request.resolve(src).map_err(Error)?;
        self.request.read(&source).map(|bytes| bytes.to_vec()).map_err(Error)
    }
}

/// A function in the role of a component.
pub(crate) struct Custom<F> {
    pub class: &'static str,
    pub function: F,
}

impl<F> Custom<F> {
    fn fault(&self, fault: Fault) -> engine::Error {
        match fault.downcast::<Error>() {
            Ok(own) => own.0,
            Err(other) => engine::Error::new(format!("`{}` failed: {other}", self.class)),
        }
    }

    fn tree(&self, made: Result<String, Fault>) -> engine::Result<Tree> {
        let xml = made.map_err(|fault| self.fault(fault))?;
        // The text is UTF-8 whatever it declares, and a byte order mark settles that.
        let marked = format!("\u{feff}{}", xml.trim_start_matches('\u{feff}'));
        parse(marked.as_bytes(), "", &NoLoader).map(Arc::new).map_err(|error| {
            let line = error.line.map(|line| format!(" in line {line}")).unwrap_or_default();
            engine::Error::new(format!("`{}` gave bad XML{line}: {}", self.class, error.message))
        })
    }
}

impl<F: Fn(&Step<'_>) -> Result<String, Fault> + Send + Sync> Generator for Custom<F> {
    fn generate(&self, step: &engine::Step, request: &Request) -> engine::Result<Tree> {
        self.tree((self.function)(&Step { step, request }))
    }
}

impl<F: Fn(&str, &Step<'_>) -> Result<String, Fault> + Send + Sync> Transformer for Custom<F> {
    fn transform(
        &self,
        input: Tree,
        step: &engine::Step,
        request: &Request,
    ) -> engine::Result<Tree> {
        self.tree((self.function)(&write::to_string(input.node()), &Step { step, request }))
    }
}

impl<F: Fn(&str, &Step<'_>) -> Result<Vec<u8>, Fault> + Send + Sync> Serializer for Custom<F> {
    fn serialize(
        &self,
        input: &Document,
        step: &engine::Step,
        request: &Request,
    ) -> engine::Result<Output> {
        let made = (self.function)(&write::to_string(input.node()), &Step { step, request });
        Ok(Output::new(made.map_err(|fault| self.fault(fault))?, "application/octet-stream"))
    }
}
