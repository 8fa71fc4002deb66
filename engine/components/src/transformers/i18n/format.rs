//! `i18n:date`, `i18n:time` and `i18n:number`. Names of months and days are English.

use sylvan_sitemap::{Error, Request, Result};
use sylvan_xml::Node;
use sylvan_xml::java::DateFormat;

/// Languages that write 1.234,5 for 1,234.5.
const DECIMAL_COMMA: [&str; 10] = ["da", "de", "el", "es", "id", "it", "nl", "pt", "ro", "tr"];
/// Languages that write 1 234,5.
const GROUPING_SPACE: [&str; 11] =
    ["bg", "cs", "fi", "fr", "hu", "no", "pl", "ru", "sk", "sv", "uk"];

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
        "number" | "percent" => {
            let number: f64 = value
                .trim()
                .replace(',', "")
                .parse()
                .map_err(|_| Error::new(format!("`{value}` is not a number")))?;
            let percent = kind == "percent"
                || pattern("type") == "percent"
                || pattern("sub-type") == "percent";
            let given = pattern("pattern");
            let default = if percent { "#,##0%" } else { "#,##0.###" };
            let language = element.attribute("locale").map_or(language.to_owned(), |locale| {
                crate::locale::Locale::parse(&locale).language
            });
            decimal(number, if given.is_empty() { default } else { &given }, &language)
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

/// The patterns of `java.text.DecimalFormat`, without exponents and quoting.
fn decimal(number: f64, pattern: &str, language: &str) -> String {
    let pattern = pattern.split(';').next().unwrap_or(pattern);
    let is_digits = |c: char| "#0,.".contains(c);
    let (prefix, rest) = pattern.split_at(pattern.find(is_digits).unwrap_or(pattern.len()));
    let (digits, suffix) = rest.split_at(rest.find(|c| !is_digits(c)).unwrap_or(rest.len()));
    let (whole_pattern, fraction_pattern) = digits.split_once('.').unwrap_or((digits, ""));
    let (group_mark, point) = match language {
        _ if DECIMAL_COMMA.contains(&language) => ('.', ","),
        _ if GROUPING_SPACE.contains(&language) => ('\u{a0}', ","),
        _ => (',', "."),
    };
    let text = format!(
        "{:.*}",
        fraction_pattern.len().min(99),
        number.abs() * if pattern.contains('%') { 100.0 } else { 1.0 }
    );
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let mut whole = format!("{whole:0>0$}", whole_pattern.matches('0').count().min(99));
    let fraction = format!(
        "{:0<1$}",
        fraction.trim_end_matches('0'),
        fraction_pattern.matches('0').count().min(99)
    );
    if let Some((_, group)) = whole_pattern.rsplit_once(',').filter(|(_, group)| !group.is_empty())
    {
        (1..whole.len())
            .rev()
            .skip(group.len() - 1)
            .step_by(group.len())
            .for_each(|at| whole.insert(at, group_mark));
    }
    format!(
        "{}{prefix}{whole}{}{fraction}{suffix}",
        if number < 0.0 { "-" } else { "" },
        if fraction.is_empty() { "" } else { point }
    )
}
