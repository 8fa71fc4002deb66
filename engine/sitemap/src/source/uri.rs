//! The absolute name of something that can be read.

use crate::client::NOT_IN_PATH;
use camino::Utf8Path;
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::fmt;
use std::sync::Arc;

/// Paths are absolute and decoded, with no `.`, `..` or trailing slash.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum SourceUri {
    File(Arc<str>),
    /// A file that is embedded in the program.
    Builtin(Arc<str>),
    /// An archive, and the path of an entry in it.
    Zip(Arc<SourceUri>, Arc<str>),
    /// What follows `cocoon:`.
    Pipeline(Arc<str>),
    /// A URL of any other scheme, whole.
    Remote(Arc<str>),
}

impl SourceUri {
    pub fn file(path: impl AsRef<Utf8Path>) -> Self {
        Self::File(normalize(path.as_ref().as_str()))
    }

    pub fn builtin(path: &str) -> Self {
        Self::Builtin(normalize(path))
    }

    pub fn zip(archive: Self, entry: &str) -> Self {
        Self::Zip(Arc::new(archive), normalize(entry))
    }

    /// Reads what [`SourceUri::to_url`] wrote, or libxml2 derived from that.
    pub fn from_url(url: &str) -> Self {
        let decoded = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
        match split_scheme(url) {
            None => Self::File(normalize(&decoded(url))),
            Some(("file", path)) => {
                Self::File(normalize(&decoded(path.strip_prefix("//localhost").unwrap_or(path))))
            }
            Some(("builtin", path)) => Self::builtin(&decoded(path)),
            Some(("cocoon", target)) => {
                let (path, query) = target.split_at(target.find('?').unwrap_or(target.len()));
                Self::Pipeline(format!("{}{query}", decoded(path)).into())
            }
            Some(("entry", inside)) => {
                let (archive, entry) =
                    inside.trim_start_matches('/').split_once('/').unwrap_or_default();
                Self::zip(Self::from_url(&decoded(&archive.replace('_', "%"))), &decoded(entry))
            }
            Some(_) => Self::Remote(url.into()),
        }
    }

    /// A URL against which libxml2 can resolve references.
    pub fn to_url(&self) -> String {
        let encoded = |path| utf8_percent_encode(path, NOT_IN_PATH);
        match self {
            Self::File(path) => format!("file://{}", encoded(path)),
            Self::Builtin(path) => format!("builtin:{}", encoded(path)),
            Self::Zip(archive, entry) => {
                // The archive is one segment with no `%` in it, since libxml2 would decode that.
                let archive = utf8_percent_encode(&archive.to_url(), NON_ALPHANUMERIC)
                    .to_string()
                    .replace('%', "_");
                format!("entry:/{archive}{}", encoded(entry))
            }
            Self::Pipeline(target) => {
                let (path, query) = target.split_at(target.find('?').unwrap_or(target.len()));
                format!("cocoon:{}{query}", encoded(path))
            }
            Self::Remote(url) => url.to_string(),
        }
    }

    fn path(&self) -> &str {
        match self {
            Self::File(path) | Self::Builtin(path) | Self::Zip(_, path) => path,
            Self::Pipeline(uri) | Self::Remote(uri) => uri.split('?').next().unwrap_or(uri),
        }
    }

    /// The last segment of the path.
    pub fn name(&self) -> &str {
        self.path().rsplit('/').next().unwrap_or("")
    }

    pub fn as_file(&self) -> Option<&Utf8Path> {
        if let Self::File(path) = self { Some(Utf8Path::new(&**path)) } else { None }
    }

    /// The source at a relative path inside this folder.
    pub fn child(&self, relative: &str) -> Self {
        let (path, whole) = (self.path(), format!("{}/{relative}", self.path()));
        match self {
            Self::File(_) => Self::File(normalize(&whole)),
            Self::Builtin(_) => Self::builtin(&whole),
            Self::Zip(archive, _) => Self::Zip(archive.clone(), normalize(&whole)),
            Self::Pipeline(_) => {
                let (relative, query) =
                    relative.split_at(relative.find('?').unwrap_or(relative.len()));
                let (start, rest) = path.split_at(path.find('/').unwrap_or(0));
                let root = if rest.starts_with("//") { "/" } else { "" };
                Self::Pipeline(
                    format!("{start}{root}{}{query}", normalize(&format!("{rest}/{relative}")))
                        .into(),
                )
            }
            Self::Remote(_) => {
                let host_end = path.match_indices('/').nth(2).map_or(path.len(), |(at, _)| at);
                Self::Remote(
                    format!("{}{}", &path[..host_end], normalize(&whole[host_end..])).into(),
                )
            }
        }
    }

    /// The source at a path relative to this file.
    pub fn sibling(&self, relative: &str) -> Self {
        if self.path().ends_with('/') {
            self.child(relative)
        } else {
            self.child(&format!("../{relative}"))
        }
    }

    pub fn parent(&self) -> Self {
        self.child("..")
    }

    /// The path from `folder` to this source, if it is inside.
    pub fn relative_to(&self, folder: &Self) -> Option<&str> {
        let same_kind = match (self, folder) {
            (Self::Zip(one, _), Self::Zip(other, _)) => one == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(folder),
        };
        let rest =
            self.path().strip_prefix(folder.path().trim_end_matches('/')).filter(|_| same_kind)?;
        if rest.is_empty() { Some(rest) } else { rest.strip_prefix('/') }
    }

    /// The source itself, or the archive that it is in.
    pub(crate) fn outermost(&self) -> &Self {
        if let Self::Zip(archive, _) = self { archive.outermost() } else { self }
    }
}

/// The form that a sitemap can use as a `src`.
impl fmt::Display for SourceUri {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(text) | Self::Remote(text) => f.write_str(text),
            Self::Builtin(path) => write!(f, "builtin:{path}"),
            Self::Zip(archive, entry) => write!(f, "zip:{archive}!{entry}"),
            Self::Pipeline(target) => write!(f, "cocoon:{target}"),
        }
    }
}

pub(super) fn split_scheme(uri: &str) -> Option<(&str, &str)> {
    uri.split_once(':').filter(|(scheme, _)| {
        scheme.len() > 1
            && scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '+' | '-' | '.'))
    })
}

fn normalize(path: &str) -> Arc<str> {
    let mut out = String::with_capacity(path.len() + 1);
    for segment in path.split('/') {
        match segment {
            "" | "." => {}
            ".." => out.truncate(out.rfind('/').unwrap_or(0)),
            _ => out.extend(["/", segment]),
        }
    }
    if out.is_empty() { "/".into() } else { out.into() }
}
