//! The Java methods that stylesheets call through Xalan: dates, their formats, URL encoding and
//! a few of `String`'s and `Math`'s.
//!
//! A date is the string that Java prints for it. Other objects are handles into a table that lasts
//! for one transformation.

use crate::java::{self, DateFormat};
use crate::write::Charset;
use jiff::Timestamp;
use jiff::tz::Offset;

/// `java.util.Date.toString()`.
const DATE_PATTERN: &str = "EEE MMM dd HH:mm:ss zzz yyyy";
const HANDLE_MARK: &str = "java-object-";
const CLASSES: [&str; 8] = [
    "SimpleDateFormat",
    "Date",
    "SimpleTimeZone",
    "TimeZone",
    "Locale",
    "URLEncoder",
    "URLDecoder",
    "String",
];
const METHODS: [&str; 15] = [
    "new",
    "format",
    "parse",
    "applyPattern",
    "setTimeZone",
    "getTimeZone",
    "getTime",
    "currentTimeMillis",
    "toString",
    "encode",
    "decode",
    "toUpperCase",
    "toLowerCase",
    "trim",
    "length",
];

pub(super) enum Argument {
    Text(String),
    Number(f64),
}

impl Argument {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => java::number_to_string(*number),
        }
    }
}

/// The class's simple name, if given, and the method, from any of Xalan's ways to spell a call.
fn target<'a>(namespace: &'a str, name: &'a str) -> Option<(&'a str, &'a str)> {
    let package = match namespace {
        "http://xml.apache.org/xalan/java"
        | "http://xml.apache.org/xslt/java"
        | "http://xsl.lotus.com/java"
        | "java" => "",
        _ => namespace
            .rsplit(['/', ':'])
            .next()
            .filter(|last| last.starts_with("java.") || namespace.starts_with("xalan:"))?,
    };
    let (class, method) = name.rsplit_once('.').unwrap_or((package, name));
    Some((
        class
            .rsplit('.')
            .next()
            .filter(|simple| simple.starts_with(char::is_uppercase))
            .unwrap_or(""),
        method,
    ))
}

/// A method of `java.lang.Math`. One that takes one argument ignores the second.
fn math(method: &str) -> Option<fn(f64, f64) -> f64> {
    Some(match method {
        "max" => f64::max,
        "min" => f64::min,
        "pow" => f64::powf,
        "abs" => |x, _| x.abs(),
        "ceil" => |x, _| x.ceil(),
        "floor" => |x, _| x.floor(),
        "round" => |x, _| (x + 0.5).floor(),
        "sqrt" => |x, _| x.sqrt(),
        _ => return None,
    })
}

/// EXSLT's `date:format-date`, which takes Java's patterns and which libexslt lacks.
fn is_format_date(namespace: &str, name: &str) -> bool {
    (namespace, name) == ("http://exslt.org/dates-and-times", "format-date")
}

/// An ISO date that is not valid gives the empty string.
fn format_date(date: &str, pattern: &str) -> Result<String, String> {
    let mut format = DateFormat::new(pattern)?;
    let zone = date
        .get(date.len().saturating_sub(6)..)
        .filter(|zone| zone.starts_with(['+', '-']) && zone.contains(':'));
    let offset = zone
        .and_then(|zone| DateFormat::new("z").ok()?.parse(zone))
        .and_then(|midnight| Offset::from_seconds(-midnight.as_second() as i32).ok());
    format.set_offset(offset.unwrap_or(Offset::UTC));
    let time = ["yyyy-MM-dd'T'HH:mm:ss", "yyyy-MM-dd", "yyyy-MM", "HH:mm:ss", "yyyy"]
        .into_iter()
        .find_map(|form| {
            let mut reader = DateFormat::new(form).ok()?;
            reader.set_offset(offset.unwrap_or(Offset::UTC));
            reader.parse(date.trim())
        });
    Ok(time.map(|time| format.format(time)).unwrap_or_default())
}

pub(super) fn is_supplied(namespace: &str, name: &str) -> bool {
    is_format_date(namespace, name)
        || target(namespace, name)
            .is_some_and(|(class, method)| class == "Math" && math(method).is_some())
        || target(namespace, name).is_some_and(|(class, method)| {
            METHODS.contains(&method)
                && (matches!(class, "" | "System") || CLASSES.contains(&class))
        })
}

#[derive(Default)]
pub(super) struct Objects {
    pub now: Timestamp,
    formats: Vec<DateFormat>,
}

impl Objects {
    pub fn call(
        &mut self,
        namespace: &str,
        name: &str,
        arguments: &[Argument],
    ) -> Result<Argument, String> {
        let (class, method) = target(namespace, name).unwrap_or_default();
        let texts: Vec<String> = arguments.iter().map(Argument::text).collect();
        let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
        if let Some(function) = math(method).filter(|_| class == "Math") {
            let number = |index: usize| {
                texts.get(index).and_then(|text| text.trim().parse().ok()).unwrap_or(f64::NAN)
            };
            return Ok(Argument::Number(function(number(0), number(1))));
        }
        let dates = DateFormat::new(DATE_PATTERN)?;
        let time = |text: &str| {
            let counted = || Timestamp::from_millisecond(text.parse().ok()?).ok();
            dates.parse(text).or_else(counted).ok_or_else(|| format!("`{text}` is not a date"))
        };
        Ok(Argument::Text(match (class, method, &texts[..]) {
            (.., [date, pattern]) if is_format_date(namespace, name) => format_date(date, pattern)?,
            ("SimpleDateFormat", "new", pattern) => {
                self.formats.push(DateFormat::new(
                    pattern.first().unwrap_or(&DateFormat::DEFAULT_PATTERN),
                )?);
                format!("{HANDLE_MARK}{}", self.formats.len() - 1)
            }
            ("Date", "new", []) => dates.format(self.now),
            ("Date", "new", [millis]) => dates.format(time(millis)?),
            ("Locale" | "String", "new", words) => words.join("_"),
            // A zone is its offset in milliseconds.
            ("SimpleTimeZone", "new", [millis, ..]) => (*millis).to_owned(),
            (_, "getTimeZone", [zone]) => match DateFormat::new("z")?.parse(zone) {
                Some(midnight) => (-midnight.as_millisecond()).to_string(),
                None => {
                    return Err(format!(
                        "the time zone `{zone}` is not supplied: write it as `GMT+01:00`"
                    ));
                }
            },
            (_, "setTimeZone", [format, zone]) => {
                let offset = zone
                    .parse()
                    .ok()
                    .and_then(|millis: i32| Offset::from_seconds(millis / 1000).ok());
                self.format(format)?
                    .set_offset(offset.ok_or_else(|| format!("`{zone}` is not a time zone"))?);
                String::new()
            }
            (_, "applyPattern", [format, pattern]) => {
                *self.format(format)? = DateFormat::new(pattern)?;
                String::new()
            }
            (_, "format", [format, date]) => self.format(format)?.format(time(date)?),
            (_, "parse", [format, text]) => dates.format(
                self.format(format)?
                    .parse(text)
                    .ok_or_else(|| format!("`{text}` does not fit the date pattern"))?,
            ),
            (_, "getTime", [date]) => {
                return Ok(Argument::Number(time(date)?.as_millisecond() as f64));
            }
            (_, "currentTimeMillis", []) => {
                return Ok(Argument::Number(self.now.as_millisecond() as f64));
            }
            (_, "length", [text]) => {
                return Ok(Argument::Number(text.encode_utf16().count() as f64));
            }
            (_, "encode", [text]) => java::url_encode(text),
            (_, "encode", [text, label]) => {
                let charset = Charset::named(label)
                    .ok_or_else(|| format!("`{label}` is not a known encoding"))?;
                java::url_encode(charset.encode((*text).to_owned()))
            }
            (_, "decode", [text, ..]) => java::url_decode(text),
            (_, "toString", [text]) => (*text).to_owned(),
            (_, "toUpperCase", [text, ..]) => text.to_uppercase(),
            (_, "toLowerCase", [text, ..]) => text.to_lowercase(),
            (_, "trim", [text]) => text.trim().to_owned(),
            _ => {
                return Err(format!(
                    "the Java call `{name}` with {} arguments is not supplied: use EXSLT",
                    texts.len()
                ));
            }
        }))
    }

    fn format(&mut self, handle: &str) -> Result<&mut DateFormat, String> {
        let index = handle.strip_prefix(HANDLE_MARK).and_then(|index| index.parse::<usize>().ok());
        index
            .and_then(|index| self.formats.get_mut(index))
            .ok_or_else(|| format!("`{handle}` is not a SimpleDateFormat"))
    }
}
