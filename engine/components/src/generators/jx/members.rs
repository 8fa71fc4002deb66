//! The properties and methods of values: those of Java's strings and maps, and of the request.

use super::value::Value;
use sylvan_sitemap::{Error, Regexp, Request, Result};

const TEXT_METHODS: &str = "concat, contains, endsWith, equals, equalsIgnoreCase, indexOf, \
    lastIndexOf, length, split, startsWith, substring, toLowerCase, toString, toUpperCase, trim";
const REQUEST_PROPERTIES: [&str; 9] = [
    "contextPath",
    "method",
    "parameterNames",
    "queryString",
    "requestURI",
    "scheme",
    "serverName",
    "serverPort",
    "sitemapURI",
];

/// The properties of Cocoon's request that are Java objects.
const REQUEST_OBJECTS: [&str; 5] = ["cookieMap", "cookies", "locale", "session", "userPrincipal"];

pub fn property(of: &Value, name: &str) -> Result<Value> {
    let found = match of {
        Value::Map(entries) => entries.get(name).cloned(),
        Value::List(items) => name.parse().ok().and_then(|at: usize| items.get(at).cloned()),
        // Any other name is that of a request parameter.
        Value::Request(request)
            if !REQUEST_PROPERTIES.contains(&name) && !REQUEST_OBJECTS.contains(&name) =>
        {
            request.parameter(name).map(Value::text)
        }
        Value::Request(request) => return request_property(request, name),
        Value::Nodes(_) => {
            return Err(Error::new(format!("a template cannot look for `{name}` inside XML"))
                .with_help("do that in a stylesheet"));
        }
        _ => None,
    };
    found.unwrap_or_default().available()
}

fn request_property(request: &Request, name: &str) -> Result<Value> {
    if name == "parameterNames" {
        return Ok(Value::List(request.parameters().iter().map(|(n, _)| Value::text(n)).collect()));
    }
    if !REQUEST_PROPERTIES.contains(&name) {
        return Err(Error::new(format!("the request has no property `{name}`"))
            .suggest(name, REQUEST_PROPERTIES));
    }
    Ok(request.module_value("request", name)?.map_or(Value::Null, Value::text))
}

pub fn call(on: &Value, method: &str, arguments: &[Value]) -> Result<Value> {
    let optional = |text: Option<String>| Ok(text.map_or(Value::Null, Value::text));
    let unknown = || {
        Error::new(format!(
            "`{on}` has no method `{method}` that takes {} such values",
            arguments.len()
        ))
    };
    match (on, method, arguments) {
        (Value::Null, ..) => Ok(Value::Null),
        (_, "toString", []) => Ok(Value::text(on.to_string())),
        (_, "size", []) => on.size().map(Value::count).ok_or_else(unknown),
        (Value::Map(_) | Value::List(_), "get" | "getParameter" | "getProperty", [key]) => {
            property(on, &key.to_string())
        }
        (Value::Request(request), "getParameter" | "get", [name]) => {
            optional(request.parameter(&name.to_string()))
        }
        (Value::Request(request), "getHeader", [name]) => {
            optional(request.header(&name.to_string()))
        }
        (Value::Request(request), _, []) => {
            let name = method.strip_prefix("get").unwrap_or(method);
            let known = REQUEST_PROPERTIES.iter().find(|known| known.eq_ignore_ascii_case(name));
            request_property(request, known.unwrap_or(&name))
        }
        (Value::Text(text), "split", [Value::Text(pattern)]) => split(text, pattern),
        (Value::Text(text), "concat", [Value::Text(more)]) => {
            Value::checked_text(format!("{text}{more}"))
        }
        (Value::Text(text), "substring", [from, to @ ..]) if to.len() < 2 => {
            let characters: Vec<_> = text.chars().collect();
            let index = |value: &Value| usize::try_from(value.integer()?).ok();
            let range = index(from).zip(to.first().map_or(Some(characters.len()), index));
            let part = range.and_then(|(from, to)| characters.get(from..to));
            part.map(|part| Value::text(String::from_iter(part))).ok_or_else(|| {
                Error::new(format!("`{text}` has no substring {}", Value::List(arguments.into())))
            })
        }
        (Value::Text(text), ..) => text_method(text, method, arguments)
            .ok_or_else(|| unknown().with_help(format!("text has: {TEXT_METHODS}"))),
        _ => Err(unknown()),
    }
}

fn text_method(text: &str, method: &str, arguments: &[Value]) -> Option<Value> {
    let index = |found: Option<usize>| {
        found.map_or(Value::Integer(-1), |at| Value::count(text[..at].chars().count()))
    };
    Some(match (method, arguments) {
        ("length", []) => Value::count(text.chars().count()),
        ("toLowerCase", []) => Value::text(text.to_lowercase()),
        ("toUpperCase", []) => Value::text(text.to_uppercase()),
        ("trim", []) => Value::text(text.trim_matches(|c| c <= ' ')),
        (_, [Value::Text(other)]) => match (method, &**other) {
            ("contains", other) => Value::Boolean(text.contains(other)),
            ("endsWith", other) => Value::Boolean(text.ends_with(other)),
            ("equals", other) => Value::Boolean(text == other),
            ("equalsIgnoreCase", other) => {
                Value::Boolean(text.to_lowercase() == other.to_lowercase())
            }
            ("indexOf", other) => index(text.find(other)),
            ("lastIndexOf", other) => index(text.rfind(other)),
            ("startsWith", other) => Value::Boolean(text.starts_with(other)),
            _ => return None,
        },
        ("equals", [_]) => Value::Boolean(false),
        _ => return None,
    })
}

/// As in Java, empty parts at the end are dropped.
fn split(text: &str, pattern: &str) -> Result<Value> {
    let (separator, mut parts, mut rest) = (Regexp::new(pattern)?, Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let found = separator.find(rest)?.and_then(|groups| groups.into_iter().next().flatten());
        let gap = match found {
            Some(gap) if gap.end == 0 => first.len_utf8()..first.len_utf8(),
            Some(gap) => gap,
            None => rest.len()..rest.len(),
        };
        parts.push(&rest[..gap.start]);
        rest = &rest[gap.end..];
    }
    while parts.pop_if(|part| part.is_empty()).is_some() {}
    Ok(Value::List(parts.into_iter().map(Value::text).collect()))
}
