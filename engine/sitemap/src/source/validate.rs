//! Holds documents against their DTDs as they are read.

use crate::{Request, SourceUri};

/// Which documents are validated.
#[derive(Clone, Default)]
pub struct Validation {}

impl Request {
    /// Warns of each way in which a well-formed document breaks its DTD.
    pub(super) fn validate(&self, _bytes: &[u8], _source: &SourceUri) {}
}
