//! Evaluates `${…}`, with the conversions of JEXL 1.0.

use super::members;
use super::syntax::{self, Rule};
use super::value::{Scope, Value};
use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};
use std::cmp::Ordering;
use std::sync::LazyLock;
use sylvan_sitemap::{Error, Result};

static OPERATORS: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    [Rule::or, Rule::and, Rule::equality, Rule::order, Rule::sum, Rule::product]
        .into_iter()
        .fold(PrattParser::new(), |parser, rule| parser.op(Op::infix(rule, Assoc::Left)))
        .op(Op::prefix(Rule::not) | Op::prefix(Rule::negate) | Op::prefix(Rule::empty))
        .op(Op::postfix(Rule::method) | Op::postfix(Rule::property) | Op::postfix(Rule::index))
});

pub fn evaluate(source: &str, scope: &Scope) -> Result<Value> {
    let mut parts = syntax::parse(Rule::jexl, source)?;
    parts.next().map_or(Ok(Value::Null), |whole| expression(whole, scope))
}

fn expression(whole: Pair<'_, Rule>, scope: &Scope) -> Result<Value> {
    OPERATORS
        .map_primary(|primary| self::primary(primary, scope))
        .map_prefix(|operator, value: Result<Value>| match (operator.as_rule(), value?) {
            (Rule::not, value) => Ok(Value::Boolean(!truth(&value))),
            (Rule::negate, value) => arithmetic("-", &Value::Integer(0), &value),
            (_, value) => {
                Ok(Value::Boolean(matches!(value, Value::Null) || value.size() == Some(0)))
            }
        })
        .map_postfix(|value, access| member(&value?, access, scope))
        // Nothing has side effects, so `&&` and `||` need only pass over a fault on their right.
        .map_infix(|left, operator, right| {
            let (left, sign) = (left?, operator.as_str());
            Ok(Value::Boolean(match operator.as_rule() {
                Rule::or => truth(&left) || truth(&right?),
                Rule::and => truth(&left) && truth(&right?),
                Rule::equality => equal(&left, &right?) == matches!(sign, "==" | "eq"),
                Rule::order => order(&left, &right?).is_some_and(|order| match sign {
                    "<" | "lt" => order.is_lt(),
                    "<=" | "le" => order.is_le(),
                    ">" | "gt" => order.is_gt(),
                    _ => order.is_ge(),
                }),
                _ => return arithmetic(sign, &left, &right?),
            }))
        })
        .parse(whole.into_inner())
}

fn primary(primary: Pair<'_, Rule>, scope: &Scope) -> Result<Value> {
    Ok(match (primary.as_rule(), primary.as_str()) {
        (Rule::number, digits) => digits
            .parse()
            .map_or_else(|_| Value::Real(digits.parse().unwrap_or(f64::NAN)), Value::Integer),
        (Rule::string, literal) => syntax::unquote(literal),
        (Rule::name, "null") => Value::Null,
        (Rule::name, word @ ("true" | "false")) => Value::Boolean(word == "true"),
        (Rule::name, name) => scope.variable(name)?,
        (Rule::size, _) => match &arguments(primary.into_inner(), scope)?[..] {
            [value] => Value::count(value.size().unwrap_or(0)),
            _ => Value::Null,
        },
        _ => expression(primary, scope)?,
    })
}

fn arguments<'a>(parts: impl Iterator<Item = Pair<'a, Rule>>, scope: &Scope) -> Result<Vec<Value>> {
    parts.map(|part| expression(part, scope)).collect()
}

fn member(of: &Value, access: Pair<'_, Rule>, scope: &Scope) -> Result<Value> {
    let (rule, mut parts) = (access.as_rule(), access.into_inner());
    let Some(first) = parts.next() else { return Ok(Value::Null) };
    match rule {
        Rule::method => members::call(of, first.as_str(), &arguments(parts, scope)?),
        Rule::index => members::property(of, &expression(first, scope)?.to_string()),
        _ => members::property(of, first.as_str()),
    }
}

fn truth(value: &Value) -> bool {
    value.to_string().eq_ignore_ascii_case("true")
}

fn equal(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Null, other) | (other, Value::Null) => matches!(other, Value::Null),
        (Value::Boolean(one), other) | (other, Value::Boolean(one)) => *one == truth(other),
        _ => order(left, right) == Some(Ordering::Equal),
    }
}

/// As numbers if either is one, or else as text.
fn order(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::Null, _) | (_, Value::Null) => None,
        (Value::Integer(_) | Value::Real(_), _) | (_, Value::Integer(_) | Value::Real(_)) => {
            left.real()?.partial_cmp(&right.real()?)
        }
        _ => Some(left.to_string().cmp(&right.to_string())),
    }
}

/// Text that looks like a number is one, so `'1' + '2'` is 3. Only other text is joined.
fn arithmetic(sign: &str, left: &Value, right: &Value) -> Result<Value> {
    let (integers, reals) = (left.integer().zip(right.integer()), left.real().zip(right.real()));
    Ok(match (sign, integers, reals) {
        ("+", Some((a, b)), _) => Value::Integer(a.wrapping_add(b)),
        ("-", Some((a, b)), _) => Value::Integer(a.wrapping_sub(b)),
        ("*", Some((a, b)), _) => Value::Integer(a.wrapping_mul(b)),
        ("%" | "mod", Some((a, b)), _) => Value::Integer(a.checked_rem(b).unwrap_or(0)),
        ("+", _, Some((a, b))) => Value::Real(a + b),
        ("-", _, Some((a, b))) => Value::Real(a - b),
        ("*", _, Some((a, b))) => Value::Real(a * b),
        (_, _, Some((_, 0.0))) => Value::Real(0.0),
        ("%" | "mod", _, Some((a, b))) => Value::Real(a % b),
        (_, _, Some((a, b))) => Value::Real(a / b),
        ("+", ..) => Value::checked_text(format!("{left}{right}"))?,
        _ => return Err(Error::new(format!("`{sign}` needs numbers, not `{left}` and `{right}`"))),
    })
}
