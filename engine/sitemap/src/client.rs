//! A request as it comes from outside: from a browser, the crawler or the command line.

use crate::{Error, ErrorKind, Result};
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use std::fmt;

const MAX_LENGTH: usize = 2048;
pub(crate) const NOT_IN_PATH: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'<')
    .add(b'>')
    .add(b'?')
    .add(b'[')
    .add(b'\\')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

/// A place in the site: a decoded path with no leading slash, that cannot lead out of the site.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SiteUri {
    path: String,
    query: Option<String>,
}

impl SiteUri {
    /// Reads a URI as a browser sends it, from the site's root.
    pub fn parse(uri: &str) -> Result<Self> {
        Self::resolve("", uri)
    }

    /// Where a relative link on this page leads.
    pub fn join(&self, link: &str) -> Result<Self> {
        match link.chars().next() {
            Some('/') => Self::parse(link),
            None | Some('?' | '#') => Self::parse(&format!("{}{link}", self.encoded_path())),
            _ => Self::resolve(self.folder(), link),
        }
    }

    fn resolve(folder: &str, link: &str) -> Result<Self> {
        let refuse = |why: &str| Error::of(ErrorKind::Refused, format!("the URI `{link}` {why}"));
        let link = link.split('#').next().unwrap_or(link);
        let (path, query) =
            link.split_once('?').map_or((link, None), |(path, query)| (path, Some(query)));
        let decoded = percent_decode_str(path).decode_utf8().map_err(|_| refuse("is not UTF-8"))?;
        if folder.len() + link.len() > MAX_LENGTH {
            return Err(Error::of(
                ErrorKind::Refused,
                format!("a URI is over the limit of {MAX_LENGTH} bytes"),
            ));
        }
        if decoded.contains(|c: char| c == '\\' || c.is_control()) {
            return Err(refuse("has a backslash or a control character")
                .with_help("folders are separated by `/`"));
        }
        let mut segments: Vec<&str> = Vec::new();
        for segment in folder.split('/').chain(decoded.split('/')) {
            match segment {
                "" | "." => {}
                ".." => _ = segments.pop().ok_or_else(|| refuse("leads out of the site"))?,
                _ => segments.push(segment),
            }
        }
        if !segments.is_empty() && matches!(decoded.rsplit('/').next(), Some("" | "." | "..")) {
            segments.push("");
        }
        Ok(Self {
            path: segments.join("/"),
            query: query.filter(|query| !query.is_empty()).map(str::to_owned),
        })
    }

    pub fn path(&self) -> &str {
        &self.path
    }

    /// The path up to its last slash, and with it.
    pub fn folder(&self) -> &str {
        &self.path[..self.path.rfind('/').map_or(0, |slash| slash + 1)]
    }

    pub fn encoded_path(&self) -> String {
        Self::encode(&self.path)
    }

    /// A decoded path, as a browser sends it.
    pub fn encode(path: &str) -> String {
        utf8_percent_encode(path, NOT_IN_PATH).to_string()
    }

    pub fn query(&self) -> Option<&str> {
        self.query.as_deref()
    }

    pub fn without_query(self) -> Self {
        Self { query: None, ..self }
    }
}

impl fmt::Display for SiteUri {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.path)?;
        self.query().map_or(Ok(()), |query| write!(f, "?{query}"))
    }
}

#[derive(Clone, Debug)]
pub struct Client {
    pub uri: SiteUri,
    pub method: String,
    pub headers: Vec<(String, String)>,
}

impl Client {
    pub fn get(uri: SiteUri) -> Self {
        Self { uri, method: "GET".to_owned(), headers: Vec::new() }
    }

    pub(crate) fn answer(&self, question: &Question) -> Option<String> {
        match question {
            Question::Path => Some(self.uri.encoded_path()),
            Question::Query => self.uri.query.clone(),
            Question::Method => Some(self.method.clone()),
            Question::Parameter(name) => {
                parameters(self.uri.query()?).find(|(each, _)| each == name).map(|(_, value)| value)
            }
            Question::Header(name) => self
                .headers
                .iter()
                .find(|(each, _)| each.eq_ignore_ascii_case(name))
                .map(|(_, value)| value.clone()),
        }
    }
}

/// What a step can ask about the client. A cached result serves every client that answers alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    Path,
    Query,
    Method,
    Parameter(String),
    Header(String),
}

/// The decoded names and values of a query string.
pub(crate) fn parameters(query: &str) -> impl Iterator<Item = (String, String)> {
    let pairs = query
        .split('&')
        .filter(|pair| !pair.is_empty())
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs.map(|(name, value)| {
        (sylvan_xml::java::url_decode(name), sylvan_xml::java::url_decode(value))
    })
}
