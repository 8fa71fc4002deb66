//! Faults that say where they are, what they are, and what to do.

mod wording;

use crate::{SourceUri, Store};
use serde::{Deserialize, Serialize};
use std::fmt;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum ErrorKind {
    /// No pipeline answers a URI, or a source is missing.
    NotFound,
    /// The rules of access forbid a source.
    Refused,
    /// A document is not well-formed.
    Malformed,
    /// A well-formed document breaks its DTD.
    Invalid,
    /// A stylesheet does not compile, or fails.
    Transform,
    /// Something needs itself.
    Cycle,
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    pub source: SourceUri,
    pub line: Option<u32>,
    pub column: Option<u32>,
}

impl Place {
    pub fn new(source: &SourceUri, line: Option<u32>) -> Self {
        Self { source: source.clone(), line, column: None }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.source)?;
        [self.line, self.column].iter().flatten().try_for_each(|number| write!(f, ":{number}"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
struct Details {
    place: Option<Place>,
    message: String,
    kind: ErrorKind,
    help: Option<String>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self::of(ErrorKind::Other, message)
    }

    pub fn of(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), place: None, help: None }))
    }

    pub fn not_found(message: impl Into<String>) -> Self {
        Self::of(ErrorKind::NotFound, message)
    }

    pub fn from_xml(kind: ErrorKind, error: sylvan_xml::Error) -> Self {
        let mut new = match wording::of(&error.message) {
            Some((message, help)) => Self::of(kind, message).with_help(help),
            None => Self::of(kind, error.message),
        };
        new.0.place = error.url.map(|url| Place {
            source: SourceUri::from_url(&url),
            line: error.line,
            column: error.column,
        });
        new
    }

    /// A fault in the text of `source`.
    pub fn malformed(source: &SourceUri, error: sylvan_xml::Error) -> Self {
        Self::from_xml(
            ErrorKind::Malformed,
            sylvan_xml::Error { url: error.url.or_else(|| Some(source.to_url())), ..error },
        )
    }

    /// Gives the fault a place, unless it has one: the innermost is the most telling.
    pub fn at(mut self, place: &Place) -> Self {
        self.0.place.get_or_insert_with(|| place.clone());
        self
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    pub fn with_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    /// Helps with the name among `known` that `wrong` may have meant, or else lists them.
    pub fn suggest<'a>(self, wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let mut known: Vec<_> = known.into_iter().collect();
        known.sort_unstable();
        known.dedup();
        match nearest(wrong, known.iter().copied()) {
            Some(name) => self.with_help(format!("did you mean `{name}`?")),
            None if known.is_empty() => self,
            None => self.with_help(format!("there are: {}", known.join(", "))),
        }
    }

    /// Helps with the file beside `missing` that may have been meant.
    pub fn suggest_file(self, missing: &SourceUri, store: &Store) -> Self {
        let (wrong, beside) = (missing.name(), store.list(&missing.parent()).unwrap_or_default());
        self.with_help(match nearest(wrong, beside.iter().map(|entry| &*entry.name)) {
            Some(name) if name.to_lowercase() == wrong.to_lowercase() => {
                format!("it differs from `{name}` only in letter case")
            }
            Some(name) => format!("did you mean `{name}`?"),
            None => "add the file, or mend the path, which starts from the sitemap's folder".into(),
        })
    }

    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub fn message(&self) -> &str {
        &self.0.message
    }

    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The HTTP status that stands for this fault.
    pub fn status(&self) -> u16 {
        match self.kind() {
            ErrorKind::NotFound => 404,
            ErrorKind::Refused => 403,
            _ => 500,
        }
    }
}

impl From<sylvan_xml::Error> for Error {
    fn from(error: sylvan_xml::Error) -> Self {
        Self::from_xml(ErrorKind::Other, error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.place().map_or(Ok(()), |place| write!(f, "{place}: "))?;
        f.write_str(self.message())?;
        self.help().map_or(Ok(()), |help| write!(f, " ({help})"))
    }
}

impl std::error::Error for Error {}

/// A file's text as far as it can be made out, with the lines that a [`Place`] counts.
pub fn text_as_shown(bytes: &[u8]) -> String {
    let decoded = sylvan_xml::decode_or_guess(bytes, sylvan_xml::xml_encoding(bytes).as_deref());
    sylvan_xml::unix_lines(
        decoded.map_or_else(|_| String::from_utf8_lossy(bytes).into(), |it| it.0),
    )
}

/// The name among `known` that is a slip of the fingers away from `wrong`.
pub fn nearest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wrong = wrong.to_lowercase();
    let distances = known
        .into_iter()
        .map(|name| (strsim::damerau_levenshtein(&wrong, &name.to_lowercase()), name));
    distances
        .min()
        .filter(|(distance, _)| *distance <= (wrong.len() / 3).clamp(1, 3))
        .map(|(_, name)| name)
}
