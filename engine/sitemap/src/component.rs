//! What each kind of component does. One instance serves all requests, on all threads.

use crate::{Config, Error, Pattern, Place, Request, Result, is_true};
use std::borrow::Cow;
use std::str::FromStr;
use std::sync::Arc;
use sylvan_xml::Document;

/// A document on its way through a pipeline. `Arc::unwrap_or_clone` copies it only if it is cached.
pub type Tree = Arc<Document>;

/// Names and values in order: parameters, and what a matcher or action sets.
#[derive(Clone, Debug, Default)]
pub struct Values(Vec<(Cow<'static, str>, String)>);

impl Values {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(each, _)| *each == name).map(|(_, value)| value)
    }

    pub fn set(&mut self, name: impl Into<Cow<'static, str>>, value: impl Into<String>) {
        let name = name.into();
        self.0.retain(|(each, _)| *each != name);
        self.0.push((name, value.into()));
    }

    pub fn set_all(&mut self, others: &Self) {
        others.0.iter().for_each(|(name, value)| self.set(name.clone(), value));
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (&**name, value.as_str()))
    }

    /// A match and its groups, as `{0}`, `{1}` and so on.
    pub fn numbered(captures: Vec<&str>) -> Self {
        let name = |index: usize| {
            "0123456789".get(index..=index).map_or_else(|| index.to_string().into(), Cow::Borrowed)
        };
        Self(
            captures
                .into_iter()
                .enumerate()
                .map(|(index, text)| (name(index), text.to_owned()))
                .collect(),
        )
    }

    /// A parameter that a component in this `role` cannot do without.
    pub fn required(&self, name: &str, role: &str) -> Result<&str> {
        self.get(name)
            .ok_or_else(|| Error::new(format!("this {role} needs the parameter `{name}`")))
    }

    pub fn flag(&self, name: &str, default: bool) -> bool {
        self.get(name).filter(|value| !value.is_empty()).map_or(default, is_true)
    }

    /// A number. An empty value is none.
    pub fn number<T: FromStr>(&self, name: &str) -> Result<Option<T>> {
        let parse = |text: &str| {
            text.parse().map_err(|_| {
                Error::new(format!("the parameter `{name}` must be a number, not `{text}`"))
            })
        };
        self.get(name).map(str::trim).filter(|text| !text.is_empty()).map(parse).transpose()
    }
}

impl<N: Into<Cow<'static, str>>, V: Into<String>> FromIterator<(N, V)> for Values {
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        let mut values = Self::default();
        pairs.into_iter().for_each(|(name, value)| values.set(name, value));
        values
    }
}

/// One use of a component, with its variables expanded.
#[derive(Clone, Debug)]
pub struct Step {
    /// Empty if there is none.
    pub src: String,
    pub parameters: Values,
    pub place: Place,
    /// For a serializer or reader, the media type that the sitemap gives.
    pub media_type: Option<String>,
}

#[derive(Clone)]
pub struct Output {
    pub bytes: Arc<[u8]>,
    /// Used if the sitemap gives none.
    pub media_type: Option<Cow<'static, str>>,
    /// The encoding, if the bytes are text that the component encoded.
    pub charset: Option<String>,
}

impl Output {
    pub fn new(bytes: impl Into<Arc<[u8]>>, media_type: &'static str) -> Self {
        Self { bytes: bytes.into(), media_type: Some(media_type.into()), charset: None }
    }
}

pub trait Generator: Send + Sync {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree>;
}

pub trait Transformer: Send + Sync {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree>;
}

pub trait Serializer: Send + Sync {
    fn serialize(&self, input: &Document, step: &Step, request: &Request) -> Result<Output>;
}

pub trait Reader: Send + Sync {
    fn read(&self, step: &Step, request: &Request) -> Result<Output>;
}

pub trait Matcher: Send + Sync {
    /// The variables for the steps inside, if the pattern matches.
    fn matches(
        &self,
        pattern: &Pattern,
        parameters: &Values,
        request: &Request,
    ) -> Result<Option<Values>>;
}

pub trait Selector: Send + Sync {
    fn accepts(&self, test: &str, parameters: &Values, request: &Request) -> Result<bool>;
}

pub trait Action: Send + Sync {
    /// The variables for the steps inside, which are skipped on `None`.
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>>;
}

/// Answers `{module:name}`.
pub trait InputModule: Send + Sync {
    /// `config`, which another component may pass, takes the place of the module's own.
    fn value(
        &self,
        name: &str,
        config: Option<&Config>,
        request: &Request,
    ) -> Result<Option<String>>;

    /// The names that have a value, if the module can list them.
    fn names(&self, _request: &Request) -> Result<Vec<String>> {
        Ok(Vec::new())
    }
}

/// Makes the XML sources whose URIs start with one scheme. An `address` is what follows the colon.
pub trait Scheme: Send + Sync {
    fn exists(&self, address: &str, request: &Request) -> Result<bool>;

    /// The result is cached until something changes that it read through the request.
    fn document(&self, address: &str, request: &Request) -> Result<Document>;
}
