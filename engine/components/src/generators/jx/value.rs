//! What expressions work on, with Java's conversions between the kinds.

use indexmap::IndexMap;
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;
use sylvan_sitemap::{Error, Request, Result, Tree};

/// Text that doubles in a loop reaches this long before memory runs out.
const MAX_TEXT_BYTES: usize = 16 << 20;

#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Null,
    Boolean(bool),
    Integer(i64),
    Real(f64),
    Text(Rc<str>),
    List(Rc<[Value]>),
    Map(Rc<IndexMap<String, Value>>),
    /// The content of a `jx:set`.
    Nodes(Tree),
    Request(Rc<Request>),
    /// Something that only Java could supply, by name. To reach it is an error.
    Unavailable(&'static str),
}

/// The variables at one place in a template.
#[derive(Clone, Default)]
pub struct Scope {
    pub variables: HashMap<String, Value>,
    /// JXPath's `.`: the item of the innermost loop.
    pub current: Value,
}

impl Scope {
    pub fn variable(&self, name: &str) -> Result<Value> {
        self.variables.get(name).cloned().unwrap_or_default().available()
    }
}

impl Value {
    pub fn text(text: impl Into<Rc<str>>) -> Self {
        Self::Text(text.into())
    }

    pub fn checked_text(text: String) -> Result<Self> {
        match text.len() > MAX_TEXT_BYTES {
            true => Err(Error::new(format!("a text is over {} MB long", MAX_TEXT_BYTES >> 20))),
            false => Ok(Self::text(text)),
        }
    }

    pub fn count(count: usize) -> Self {
        Self::Integer(count as i64)
    }

    pub fn map<'a>(entries: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        Self::Map(Rc::new(entries.into_iter().map(|(key, value)| (key.into(), value)).collect()))
    }

    pub fn available(self) -> Result<Self> {
        match self {
            Self::Unavailable(name) => Err(Error::new(format!("a template cannot use `{name}`"))
                .with_help("Java and flowscript do not run: pass the value in a `map:parameter`")),
            _ => Ok(self),
        }
    }

    /// What `jx:if` and `jx:when` make of it: even empty text and 0 pass.
    pub fn passes(&self) -> bool {
        !matches!(self, Self::Null | Self::Boolean(false))
    }

    pub fn integer(&self) -> Option<i64> {
        match self {
            Self::Null => Some(0),
            Self::Integer(number) => Some(*number),
            Self::Text(text) => text.parse().ok(),
            _ => None,
        }
    }

    pub fn real(&self) -> Option<f64> {
        match self {
            Self::Real(number) => Some(*number),
            Self::Text(text) => text.trim().parse().ok().filter(|number: &f64| number.is_finite()),
            _ => self.integer().map(|number| number as f64),
        }
    }

    pub fn size(&self) -> Option<usize> {
        match self {
            Self::Text(text) => Some(text.chars().count()),
            Self::List(items) => Some(items.len()),
            Self::Map(entries) => Some(entries.len()),
            Self::Nodes(tree) => Some(tree.node().children().count()),
            _ => None,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null | Self::Unavailable(_) => Ok(()),
            Self::Boolean(truth) => write!(f, "{truth}"),
            Self::Integer(number) => write!(f, "{number}"),
            Self::Real(number) => {
                f.write_str(&format!("{number:?}").replace("inf", "Infinity").replace('e', "E"))
            }
            Self::Text(text) => f.write_str(text),
            Self::List(items) => {
                write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
            }
            Self::Map(entries) => {
                let entries: Vec<_> = entries.iter().map(|(k, v)| format!("{k}={v}")).collect();
                write!(f, "{{{}}}", entries.join(", "))
            }
            Self::Nodes(tree) => f.write_str(&tree.node().text()),
            Self::Request(_) => f.write_str("request"),
        }
    }
}
