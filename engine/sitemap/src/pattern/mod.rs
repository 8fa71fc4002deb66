//! The patterns that matchers take.

mod pieces;
mod regexp;
mod wildcard;

pub(crate) use pieces::{Piece, wildcard_pieces};
pub use regexp::Regexp;
pub use wildcard::Wildcard;

use crate::Result;
use std::sync::OnceLock;

/// A `pattern` attribute. Only its matcher knows its kind, so each form is compiled on first use.
#[derive(Debug)]
pub struct Pattern {
    text: String,
    wildcard: OnceLock<Wildcard>,
    regexp: OnceLock<Result<Regexp>>,
}

impl Pattern {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), wildcard: OnceLock::new(), regexp: OnceLock::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn wildcard(&self) -> &Wildcard {
        self.wildcard.get_or_init(|| Wildcard::new(&self.text))
    }

    pub fn regexp(&self) -> Result<&Regexp> {
        self.regexp.get_or_init(|| Regexp::new(&self.text)).as_ref().map_err(Clone::clone)
    }
}
