//! `i18n:date`, `i18n:time` and `i18n:number`. Names of months and days are English.

use super::number::{MAX_DIGITS, Marks};
use crate::locale::Locale;
use sylvan_sitemap::{Error, Request, Result};
use sylvan_xml::Node;
use sylvan_xml::java::DateFormat;

/// Formats the value of `element` as a `kind`; `None` if there is no such kind.
pub fn format(
    kind: &str,
    element: Node<'_>,
    language: &str,
    request: &Request,
) -> Result<Option<String>> {
    let value = element.attribute("value").unwrap_or_else(|| element.text());
    let pattern = |name| element.attribute(name).unwrap_or_default();
    Ok(Some(match kind {
        "date" | "time" | "date-time" => {
            let dates =
                |name| DateFormat::new(&date_pattern(kind, &pattern(name))).map_err(Error::new);
            let time = match value.trim() {
                "" => request.now(),
                text => dates("src-pattern")?.parse(text).ok_or_else(|| {
                    Error::new(format!("`{text}` does not fit the `src-pattern`"))
                })?,
            };
            dates("pattern")?.format(time)
        }
        "number" => number(
            element.attribute("type").as_deref().unwrap_or(kind),
            element,
            language,
            request,
        )?,
        "percent" | "currency" | "int-currency" | "currency-no-unit" | "int-currency-no-unit" => {
            number(kind, element, language, request)?
        }
        _ => return Ok(None),
    }))
}

fn date_pattern(kind: &str, given: &str) -> String {
    let (date, time) = match given.to_uppercase().as_str() {
        "SHORT" => ("M/d/yy", "h:mm a"),
        "" | "MEDIUM" => ("MMM d, yyyy", "h:mm:ss a"),
        "LONG" => ("MMMM d, yyyy", "h:mm:ss a z"),
        "FULL" => ("EEEE, MMMM d, yyyy", "h:mm:ss a z"),
        _ => return given.to_owned(),
    };
    match kind {
        "date" => date.to_owned(),
        "time" => time.to_owned(),
        _ => format!("{date} {time}"),
    }
}

fn number(kind: &str, element: Node<'_>, language: &str, request: &Request) -> Result<String> {
    let value = element.attribute("value").unwrap_or_else(|| element.text());
    if value.trim().is_empty() {
        return Ok(String::new());
    }
    let marks = |name| {
        let own = element.attribute(name).map(|locale| Locale::parse(&locale).language);
        Marks::of(own.as_deref().unwrap_or(language))
    };
    let (number, given_digits) = marks("src-locale")
        .read(value.trim())
        .ok_or_else(|| Error::new(format!("`{value}` is not a number")))?;
    let (digits, suffix) = match kind {
        "number" => (given_digits, ""),
        "percent" => (0, "%"),
        _ => (2, ""),
    };
    let digits =
        element.attribute("fraction-digits").and_then(|n| n.parse().ok()).unwrap_or(digits);
    let pattern = element.attribute("pattern").unwrap_or_else(|| {
        if kind.ends_with("currency") {
            let warning =
                Error::new(format!("the amount `{value}` is written without its currency"));
            request.warn(warning.with_help("give a `pattern` that has the currency's sign"));
        }
        format!("#,##0.{}{suffix}", "0".repeat(digits.min(MAX_DIGITS))).into()
    });
    let units = if kind.starts_with("int-") { number / 100.0 } else { number };
    Ok(marks("locale").write(units, &pattern))
}
