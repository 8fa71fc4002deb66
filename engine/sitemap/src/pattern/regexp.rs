//! Regular expressions in Jakarta Regexp's dialect, translated for fancy-regex.

use crate::{Error, Result};
use fancy_regex::{Regex, RegexBuilder};
use std::ops::Range;

/// Steps back in one match. Only patterns with back references take any.
const MAX_BACKTRACKING: usize = 1_000_000;

#[derive(Clone, Debug)]
pub struct Regexp {
    source: String,
    regex: Regex,
}

impl Regexp {
    pub fn new(pattern: &str) -> Result<Self> {
        let translated = if pattern.is_empty() { "^$".to_owned() } else { translate(pattern) };
        match RegexBuilder::new(&translated).backtrack_limit(MAX_BACKTRACKING).build() {
            Ok(regex) => Ok(Self { source: pattern.to_owned(), regex }),
            Err(error) => {
                Err(Error::new(format!("`{pattern}` is not a regular expression: {error}")))
            }
        }
    }

    /// Where the first match in `text` is, then where each group is.
    pub fn find(&self, text: &str) -> Result<Option<Vec<Option<Range<usize>>>>> {
        match self.regex.captures(text) {
            Ok(found) => {
                Ok(found.map(|groups| groups.iter().map(|group| Some(group?.range())).collect()))
            }
            Err(_) => Err(Error::new(format!(
                "`{}` passed the limit of {MAX_BACKTRACKING} backtracking steps",
                self.source
            ))),
        }
    }

    /// The first match in `text`, then each group; one that took no part is empty.
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<Vec<&'t str>>> {
        Ok(self
            .find(text)?
            .map(|groups| groups.into_iter().map(|range| &text[range.unwrap_or(0..0)]).collect()))
    }

    pub fn matches(&self, text: &str) -> Result<bool> {
        Ok(self.find(text)?.is_some())
    }
}

/// Jakarta Regexp writes these with one pair of brackets, and means Java's Unicode classes.
fn posix_class(name: &str) -> Option<&'static str> {
    Some(match name {
        "alnum" => r"[\p{L}\p{Nd}]",
        "alpha" => r"\p{L}",
        "blank" => r"\p{Z}",
        "cntrl" => r"\p{Cc}",
        "digit" => r"\p{Nd}",
        "graph" => r"\p{S}",
        "lower" => r"\p{Ll}",
        "print" => r"\P{Cc}",
        "punct" => r"\p{P}",
        "space" => r"\s",
        "upper" => r"\p{Lu}",
        "xdigit" => "[0-9a-fA-F]",
        "javastart" => r"[\p{L}_$]",
        "javapart" => r"[\p{L}\p{Nd}_$]",
        _ => return None,
    })
}

fn translate(pattern: &str) -> String {
    let (mut out, mut rest, mut in_class) = (String::new(), pattern, false);
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let posix = rest
            .strip_prefix(':')
            .and_then(|name| name.split_once(":]"))
            .filter(|_| c == '[' && !in_class);
        if let Some((class, after)) =
            posix.and_then(|(name, after)| Some((posix_class(name)?, after)))
        {
            out += class;
            rest = after;
            continue;
        }
        match (c, rest.chars().next()) {
            ('\\', Some(escaped)) => {
                rest = &rest[escaped.len_utf8()..];
                let digits =
                    rest.bytes().take(2).take_while(|byte| (b'0'..=b'7').contains(byte)).count();
                match escaped {
                    // One digit is a back reference; more are a character, in octal.
                    '0'..='3' if digits > 0 || escaped == '0' => {
                        let code = u32::from_str_radix(&format!("{escaped}{}", &rest[..digits]), 8)
                            .unwrap_or(0);
                        out += &format!(r"\x{{{code:x}}}");
                        rest = &rest[digits..];
                    }
                    // A range cannot start with a class, so the hyphen after one is itself.
                    'w' | 'W' | 's' | 'S' | 'd' | 'D' if in_class && rest.starts_with('-') => {
                        out.extend(['\\', escaped, '\\', '-']);
                        rest = &rest[1..];
                    }
                    'w'
                    | 'W'
                    | 's'
                    | 'S'
                    | 'd'
                    | 'D'
                    | 'b'
                    | 'B'
                    | 'n'
                    | 'r'
                    | 't'
                    | 'f'
                    | 'x'
                    | 'u'
                    | '1'..='9' => out.extend(['\\', escaped]),
                    // Any other escaped character is itself.
                    _ => out += &format!(r"\x{{{:x}}}", u32::from(escaped)),
                }
            }
            // Classes do not nest, and have no set operations.
            ('[' | '&' | '~', _) if in_class => out += &format!(r"\x{{{:x}}}", u32::from(c)),
            _ => {
                in_class = c == '[' || (in_class && c != ']');
                out.push(c);
            }
        }
    }
    out
}
