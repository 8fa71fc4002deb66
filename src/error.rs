//! The library's one error type.

use std::fmt;
use std::path::Path;
use sylvan_sitemap::ErrorKind;

/// A fault or a warning. It is displayed as its place, its message and what to do.
#[derive(Clone, Debug)]
pub struct Error(pub(crate) sylvan_sitemap::Error);

impl Error {
    /// What is wrong. The wording may change in any release.
    pub fn message(&self) -> &str {
        self.0.message()
    }

    /// The file that holds the fault, if it is one on disk.
    pub fn file(&self) -> Option<&Path> {
        Some(self.0.place()?.source.as_file()?.as_std_path())
    }

    /// The line of the fault, counted from 1.
    pub fn line(&self) -> Option<u32> {
        self.0.place()?.line
    }

    /// Whether nothing answers the URI, or its source is missing.
    pub fn is_not_found(&self) -> bool {
        self.0.kind() == ErrorKind::NotFound
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}

/// URIs are made of paths, so those must be text.
pub(crate) fn utf8(path: &Path) -> Result<camino::Utf8PathBuf, Error> {
    path.to_str().map(Into::into).ok_or_else(|| {
        let message = format!("the path `{}` is not UTF-8", path.display());
        Error(sylvan_sitemap::Error::new(message).with_help("rename the folder"))
    })
}
