//! Errors and warnings, as users read them.

use std::fmt;

use typst::diag::SourceDiagnostic;
use typst::ecow::EcoVec;

/// What went wrong, and what to do about it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    pub message: String,
    pub help: String,
}

impl Diagnostic {
    pub(crate) fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { message: message.into(), help: help.into() }
    }

    /// A refusal by Typst. The model is checked before Typst sees it, so this is our fault.
    pub(crate) fn from_typst(errors: EcoVec<SourceDiagnostic>) -> Self {
        Self::unexpected(errors.first().map_or("no reason given", |error| &error.message))
    }

    pub(crate) fn unexpected(reason: &str) -> Self {
        Self::new(
            format!("the PDF could not be typeset: {reason}"),
            "please report this as a bug, with the XSL-FO that causes it",
        )
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}; {}", self.message, self.help)
    }
}

impl std::error::Error for Diagnostic {}
