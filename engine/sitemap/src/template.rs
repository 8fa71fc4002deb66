//! `{1}`, `{../name}`, `{#match:1}` and `{module:argument}` in attribute values.

use crate::{Error, Request, Result, Values};
use pest::Parser;
use pest::iterators::Pairs;
use std::borrow::Cow;

const MAX_NESTING: usize = 32;

#[derive(pest_derive::Parser)]
#[grammar = "template.pest"]
struct Grammar;

#[derive(Clone, Debug, Default)]
pub struct Template(Vec<Piece>);

#[derive(Clone, Debug)]
enum Piece {
    Text(String),
    Variable(String),
    Call(String, Template),
}

impl Template {
    pub fn parse(text: &str) -> Result<Self> {
        // As in Cocoon, a `}` is plain text in a value that has no variable.
        if text.matches('{').count() == text.matches("\\{").count() {
            return Ok(Self(vec![Piece::Text(text.replace("\\{", "{"))]));
        }
        let depths = text.bytes().scan(0_usize, |depth, byte| {
            *depth = (*depth + usize::from(byte == b'{')).saturating_sub(usize::from(byte == b'}'));
            Some(*depth)
        });
        if depths.max() > Some(MAX_NESTING) {
            return Err(Error::new(format!("variables nest over {MAX_NESTING} deep")));
        }
        let parsed = Grammar::parse(Rule::template, text).ok().and_then(|mut pairs| pairs.next());
        parsed.map(|pair| Self::of(pair.into_inner())).ok_or_else(|| {
            Error::new(format!("the braces in `{text}` do not pair up")).with_help(
                "a variable is `{name}` or `{module:name}`; write a plain brace as `\\{`",
            )
        })
    }

    fn of(pairs: Pairs<'_, Rule>) -> Self {
        let pieces = pairs.filter_map(|pair| {
            let (rule, text) = (pair.as_rule(), pair.as_str());
            let mut inner = pair.into_inner();
            Some(match rule {
                Rule::text => Piece::Text(text.to_owned()),
                Rule::brace => Piece::Text(text[1..].to_owned()),
                Rule::variable => Piece::Variable(inner.next()?.as_str().to_owned()),
                Rule::call => Piece::Call(inner.next()?.as_str().to_owned(), Self::of(inner)),
                _ => return None,
            })
        });
        Self(pieces.collect())
    }

    /// What to write in a sitemap for this very text, with no variables.
    pub fn literal(text: &str) -> String {
        text.replace('{', "\\{")
    }

    /// The value, if no variable can change it.
    pub fn constant(&self) -> Option<&str> {
        match &self.0[..] {
            [] => Some(""),
            [Piece::Text(text)] => Some(text),
            _ => None,
        }
    }

    pub fn expand(&self, variables: &Variables, request: &Request) -> Result<String> {
        self.expand_with(variables, &|module, name| request.module_value(module, name))
    }

    /// Expands with `module` in place of the input modules. What has no value is empty.
    pub fn expand_with(
        &self,
        variables: &Variables,
        module: &dyn Fn(&str, &str) -> Result<Option<String>>,
    ) -> Result<String> {
        let mut out = String::new();
        for piece in &self.0 {
            let value: Cow<'_, str> = match piece {
                Piece::Text(text) => text.into(),
                Piece::Variable(path) => variables.get(path)?.into(),
                Piece::Call(name, argument) => {
                    let argument = argument.expand_with(variables, module)?;
                    match name.strip_prefix('#') {
                        Some(anchor) => variables.anchored(anchor, &argument)?.into(),
                        None if name == "sitemap" => variables.get(&argument)?.into(),
                        None => module(name, &argument)?.unwrap_or_default().into(),
                    }
                }
            };
            match value {
                Cow::Owned(whole) if self.0.len() == 1 => return Ok(whole),
                // Growing piece by piece would allocate for each.
                _ if out.is_empty() && self.0.len() > 1 => out.reserve(value.len() + 64),
                _ => {}
            }
            out += &value;
        }
        Ok(out)
    }
}

/// What the enclosing matches, actions and calls have set, outermost first.
#[derive(Debug, Default)]
pub struct Variables(Vec<(Option<String>, Values)>);

impl Variables {
    /// Adds a level, which `{#anchor:name}` can reach if it has an anchor.
    pub fn push(&mut self, anchor: Option<&str>, values: Values) {
        self.0.push((anchor.map(str::to_owned), values));
    }

    pub fn pop(&mut self) {
        self.0.pop();
    }

    fn get(&self, path: &str) -> Result<&str> {
        let (level, name) = match path.strip_prefix('/') {
            Some(name) => (self.0.first(), name),
            None => {
                let name = path.trim_start_matches("../");
                (self.0.iter().rev().nth((path.len() - name.len()) / 3), name)
            }
        };
        let (_, values) = level.ok_or_else(|| {
            Error::new(format!("`{{{path}}}` reaches past the outermost match"))
                .with_help("each enclosing match, action and resource call is one `../`")
        })?;
        Ok(values.get(name).unwrap_or(""))
    }

    fn anchored(&self, anchor: &str, name: &str) -> Result<&str> {
        match self.0.iter().rfind(|(each, _)| each.as_deref() == Some(anchor)) {
            Some((_, values)) => Ok(values.get(name).unwrap_or("")),
            None => Err(Error::new(format!("no enclosing match or action is named `{anchor}`"))
                .suggest(anchor, self.0.iter().filter_map(|(each, _)| each.as_deref()))),
        }
    }
}
