//! A fault in a document, an expression or a stylesheet.

use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Error {
    pub message: String,
    /// The document that holds the fault, where that is known.
    pub url: Option<String>,
    pub line: Option<u32>,
    pub column: Option<u32>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.url, self.line) {
            (Some(url), Some(line)) => write!(f, "{url}:{line}: {}", self.message),
            (Some(url), None) => write!(f, "{url}: {}", self.message),
            (None, _) => f.write_str(&self.message),
        }
    }
}

impl std::error::Error for Error {}
