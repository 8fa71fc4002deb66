//! Rewrites a stylesheet in memory, so that libxslt does with it what Xalan did.

use crate::scope::Scope;
use crate::{Document, Edit, Node};
use std::convert::Infallible;

pub(super) const XSLT: &str = "http://www.w3.org/1999/XSL/Transform";

/// The function that stands for a variable in a pattern, where libxslt forbids one.
pub(super) const VARIABLE_FUNCTION: &str = "sylvan-variable";

/// `url` is what the stylesheet was asked for as.
pub(super) fn for_libxslt(mut stylesheet: Document, url: &str, scope: &Scope<'_>) -> Document {
    let overridden = super::globals::overridden(&stylesheet, url, scope);
    let Ok(()) = stylesheet.edit(|element| -> Result<Edit, Infallible> {
        // The sitemap's serializer decides the output.
        if overridden.contains(&element.id()) || element.is(XSLT, "output") {
            return Ok(Edit::Replace(Document::empty()));
        }
        if let Some(language) = element.attribute("lang").filter(|_| element.is(XSLT, "sort")) {
            // With a `lang` that the system knows, libxslt would hand our sort its own collation keys.
            return Ok(Edit::Set(vec![
                ("sylvan-lang".into(), language.into()),
                ("lang".into(), String::new()),
            ]));
        }
        if element.is(XSLT, "apply-templates")
            && element.attribute("select").is_none()
            && may_be_at_attribute(element)
        {
            // With no `select`, libxslt takes an attribute's value for its child.
            return Ok(Edit::Set(vec![("select".into(), "node()".into())]));
        }
        let changes = element.attributes().filter_map(|attribute| {
            Some((attribute.name().to_string(), adapt_attribute(element, attribute)?))
        });
        Ok(Edit::Set(changes.collect()))
    });
    stylesheet
}

fn may_be_at_attribute(instruction: Node<'_>) -> bool {
    let setter = instruction
        .ancestors()
        .find(|outer| outer.is(XSLT, "for-each") || outer.is(XSLT, "template"));
    let pattern = setter
        .filter(|setter| setter.attribute("name").is_none())
        .and_then(|setter| setter.attribute("match"));
    pattern.is_none_or(|pattern| {
        pattern.replace("[@", "").contains('@') || pattern.contains("attribute::")
    })
}

fn adapt_attribute(element: Node<'_>, attribute: Node<'_>) -> Option<String> {
    let value = attribute.text();
    if element.namespace() != XSLT {
        return value.contains(['{', '}']).then(|| adapt_template(&value));
    }
    match (element.local(), attribute.local()) {
        ("template" | "key", "match") | ("key", "use") if value.contains('$') => {
            Some(variables_as_calls(&value))
        }
        ("value-of", "select") if may_be_number(&value) => Some(format!("string({value})")),
        ("copy-of", "select") if is_arithmetic(&value) => Some(format!("string({value})")),
        // Xalan takes any string for a reference; libxslt, only a URI.
        ("import" | "include", "href") => Some(super::functions::escape_reference(&value)),
        _ => None,
    }
}

/// Whether the result could be a number that libxml2 would write with an exponent or too few
/// digits. Such an expression goes through our `string()`.
fn may_be_number(expression: &str) -> bool {
    ["$", " div ", " mod ", "*", "+", " - ", "sum(", "number(", "math:"]
        .iter()
        .any(|sign| expression.contains(sign))
        || expression.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '-')
}

/// Whether the result is sure not to be nodes.
fn is_arithmetic(expression: &str) -> bool {
    !expression.contains(['[', '('])
        && [" div ", " * ", " + "].iter().any(|operator| expression.contains(operator))
}

/// Each character, and whether it is outside every string literal.
fn unquoted(expression: &str) -> impl Iterator<Item = (usize, char, bool)> {
    expression.char_indices().scan(None, |quote, (at, c)| {
        match *quote {
            Some(open) if open == c => *quote = None,
            None if matches!(c, '\'' | '"') => *quote = Some(c),
            _ => {}
        }
        Some((at, c, quote.is_none()))
    })
}

fn variables_as_calls(pattern: &str) -> String {
    let (mut out, mut in_name) = (String::new(), false);
    for (_, c, outside) in unquoted(pattern) {
        if in_name && !(c.is_alphanumeric() || matches!(c, '_' | '-' | '.' | ':')) {
            out += "')";
            in_name = false;
        }
        if c == '$' && outside {
            out.extend([VARIABLE_FUNCTION, "('"]);
            in_name = true;
        } else {
            out.push(c);
        }
    }
    out + if in_name { "')" } else { "" }
}

/// Does for the expressions of an attribute value template what is done for `xsl:value-of`, and
/// doubles a `}` that stands alone, which Xalan lets pass.
fn adapt_template(mut rest: &str) -> String {
    let mut out = String::new();
    while let Some(at) = rest.find(['{', '}']) {
        let (brace, after) = rest[at..].split_at(1);
        out.extend([&rest[..at], brace]);
        rest = after;
        if brace == "}" || rest.starts_with('{') {
            out += brace;
            rest = rest.strip_prefix(brace).unwrap_or(rest);
        } else if let Some((end, ..)) = unquoted(rest).find(|(_, c, outside)| *c == '}' && *outside)
        {
            let expression = &rest[..end];
            out.extend(if may_be_number(expression) {
                ["string(", expression, ")}"]
            } else {
                ["", expression, "}"]
            });
            rest = &rest[end + 1..];
        }
    }
    out + rest
}
