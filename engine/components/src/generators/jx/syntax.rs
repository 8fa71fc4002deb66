//! Finds the `${JEXL}` and `#{JXPath}` expressions in text, and has them evaluated.

use super::value::{Scope, Value};
use super::{jexl, jxpath};
use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pairs;
use sylvan_sitemap::{Error, Result};

/// Bounds the nesting of an expression, and so the stack.
const MAX_EXPRESSION_BYTES: usize = 2000;

#[derive(pest_derive::Parser)]
#[grammar = "generators/jx/syntax.pest"]
struct Syntax;

/// The value of each expression in `text`, and the text between them.
pub fn pieces(text: &str, scope: &Scope) -> Result<Vec<Value>> {
    let parts = Syntax::parse(Rule::text, text).map_err(|_| {
        Error::new("an expression has no closing `}`")
            .with_help("for a plain `${`, write `${'$'}{`")
    })?;
    let evaluate = |part: pest::iterators::Pair<'_, Rule>| match part.as_rule() {
        Rule::in_jexl => jexl::evaluate(&unescape(part.into_inner().as_str()), scope),
        Rule::in_jxpath => jxpath::evaluate(&unescape(part.into_inner().as_str()), scope),
        _ => Ok(Value::text(part.as_str())),
    };
    parts.filter(|part| part.as_rule() != Rule::EOI).map(evaluate).collect()
}

/// What an attribute stands for: the value of its expression if it is just that, or else text.
pub fn value(text: &str, scope: &Scope) -> Result<Value> {
    match <[Value; 1]>::try_from(pieces(text, scope)?) {
        Ok([only]) => Ok(only),
        Err(all) => Value::checked_text(all.iter().map(Value::to_string).collect()),
    }
}

fn unescape(source: &str) -> String {
    let (mut characters, mut plain) = (source.chars(), String::new());
    while let Some(c) = characters.next() {
        plain.extend(if c == '\\' { characters.next() } else { Some(c) });
    }
    plain
}

pub fn parse(language: Rule, source: &str) -> Result<Pairs<'_, Rule>> {
    if source.len() > MAX_EXPRESSION_BYTES {
        return Err(Error::new(format!("an expression is over {MAX_EXPRESSION_BYTES} bytes long"))
            .with_help("work out its parts with `jx:set`"));
    }
    Syntax::parse(language, source).map_err(|error| {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        let problem = match &source[at..] {
            "" => "it ends too soon".to_owned(),
            rest => format!("`{rest}` cannot stand there"),
        };
        Error::new(format!("cannot read the expression `{source}`: {problem}")).with_help(
            "expressions can use `cocoon.parameters`, `cocoon.request` and variables, but no Java",
        )
    })
}

/// A string literal without its quotes.
pub fn unquote(literal: &str) -> Value {
    Value::text(&literal[1..literal.len() - 1])
}
