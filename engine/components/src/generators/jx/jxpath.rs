//! Evaluates `#{…}`. Paths are followed here; operators and functions are left to XPath.

use super::members;
use super::syntax::{self, Rule};
use super::value::{Scope, Value};
use pest::iterators::Pair;
use sylvan_sitemap::{Error, Result};
use sylvan_xml::{Document, XPath};

pub fn evaluate(source: &str, scope: &Scope) -> Result<Value> {
    let parts = syntax::parse(Rule::jxpath, source.trim())?;
    let parts: Vec<_> = parts.filter(|part| part.as_rule() != Rule::EOI).collect();
    let is_xpath = |part: &Pair<'_, Rule>| matches!(part.as_rule(), Rule::xpath | Rule::space_run);
    let mut xpath = String::new();
    for part in &parts {
        match (is_xpath(part), parts.len()) {
            (true, _) => xpath += part.as_str(),
            (false, 1) => return reach(part.clone(), scope),
            (false, _) => xpath += &literal(&reach(part.clone(), scope)?),
        }
    }
    let nothing = Document::empty();
    match XPath::new().evaluate(&xpath, nothing.node()) {
        Ok(sylvan_xml::Value::Boolean(truth)) => Ok(Value::Boolean(truth)),
        Ok(sylvan_xml::Value::Number(number)) => Ok(Value::Real(number)),
        Ok(other) => other.first_text().map_or(Ok(Value::Null), Value::checked_text),
        Err(error) => Err(Error::new(error.message.replace(&xpath, source))),
    }
}

fn reach(part: Pair<'_, Rule>, scope: &Scope) -> Result<Value> {
    let (rule, text) = (part.as_rule(), part.as_str());
    let mut inner = part.into_inner();
    match rule {
        Rule::string => Ok(syntax::unquote(text)),
        Rule::path => inner.try_fold(scope.current.clone(), |at, next| step(at, next, scope)),
        _ => {
            let method =
                if rule == Rule::call { inner.next().map(|name| name.as_str()) } else { None };
            let values: Vec<_> = inner.map(|each| reach(each, scope)).collect::<Result<_>>()?;
            match (method, &values[..]) {
                (Some(method), [on, arguments @ ..]) => members::call(on, method, arguments),
                (_, [Value::List(items)]) => Ok(Value::Real(items.len() as f64)),
                (_, [Value::Null]) => Ok(Value::Real(0.0)),
                _ => Ok(Value::Real(1.0)),
            }
        }
    }
}

fn step(at: Value, next: Pair<'_, Rule>, scope: &Scope) -> Result<Value> {
    match (next.as_rule(), next.as_str()) {
        (Rule::variable, name) => scope.variable(&name[1..]),
        (Rule::current, _) => Ok(at),
        (Rule::digits, position) => Ok(match (&at, position.parse::<usize>()) {
            (Value::List(items), Ok(from_one @ 1..)) => {
                items.get(from_one - 1).cloned().unwrap_or_default()
            }
            (_, Ok(1)) => at,
            _ => Value::Null,
        }),
        (Rule::string, key) => members::property(&at, &syntax::unquote(key).to_string()),
        (_, key) => members::property(&at, key),
    }
}

/// A value, written as XPath.
fn literal(value: &Value) -> String {
    match value {
        Value::Null => "(/..)".to_owned(),
        Value::Boolean(truth) => format!("{truth}()"),
        Value::Integer(_) | Value::Real(_) => format!("number('{value}')"),
        _ => format!("concat('', '{}')", value.to_string().replace('\'', r#"', "'", '"#)),
    }
}
