//! Java text as tokens. Any text has them, so this serves for fragments and for broken files.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Comment,
    /// A string, a text block or a character.
    Text,
    Number,
    Keyword,
    /// An identifier, or several with dots between them.
    Name,
    Annotation,
    Space,
    Sign,
}

const KEYWORDS: [&str; 53] = [
    "abstract",
    "assert",
    "boolean",
    "break",
    "byte",
    "case",
    "catch",
    "char",
    "class",
    "const",
    "continue",
    "default",
    "do",
    "double",
    "else",
    "enum",
    "extends",
    "false",
    "final",
    "finally",
    "float",
    "for",
    "goto",
    "if",
    "implements",
    "import",
    "instanceof",
    "int",
    "interface",
    "long",
    "native",
    "new",
    "null",
    "package",
    "private",
    "protected",
    "public",
    "return",
    "short",
    "static",
    "strictfp",
    "super",
    "switch",
    "synchronized",
    "this",
    "throw",
    "throws",
    "transient",
    "true",
    "try",
    "void",
    "volatile",
    "while",
];

/// Words that are keywords only before a name.
const CONTEXTUAL: [&str; 5] = ["permits", "record", "sealed", "var", "yield"];

/// The pieces of `text`, which joined give it again.
pub fn tokens(mut text: &str) -> impl Iterator<Item = (Token, &str)> {
    std::iter::from_fn(move || {
        let (token, length) = first(text, text.chars().next()?);
        let piece;
        (piece, text) = text.split_at(length);
        Some((token, piece))
    })
}

/// The package that a file declares.
pub fn package_of(text: &str) -> &str {
    let mut words = tokens(text).filter(|(token, _)| matches!(token, Token::Keyword | Token::Name));
    match words.find(|(token, word)| *token == Token::Keyword && *word == "package") {
        Some(_) => words.next().map_or("", |(_, name)| name),
        None => "",
    }
}

fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '_' || c == '$'
}

fn first(text: &str, start: char) -> (Token, usize) {
    let until = |stop: fn(char) -> bool| text.find(stop).unwrap_or(text.len());
    match start {
        '/' if text.starts_with("//") => (Token::Comment, until(|c| c == '\n')),
        '/' if let Some(inside) = text.strip_prefix("/*") => {
            (Token::Comment, inside.find("*/").map_or(text.len(), |end| end + 4))
        }
        '"' if text.starts_with("\"\"\"") => (Token::Text, quoted(text, b"\"\"\"")),
        '"' => (Token::Text, quoted(text, b"\"")),
        '\'' => (Token::Text, quoted(text, b"'")),
        '@' if text[1..].starts_with(starts_name) => (Token::Annotation, 1 + name(&text[1..])),
        '0'..='9' => (Token::Number, until(|c| !c.is_alphanumeric() && c != '_' && c != '.')),
        _ if start.is_whitespace() => (Token::Space, until(|c| !c.is_whitespace())),
        _ if starts_name(start) => {
            let (word, rest) = text.split_at(until(|c| !starts_name(c) && !c.is_numeric()));
            let before_name = || {
                let next = rest.trim_start_matches(' ');
                next.starts_with(starts_name) && !next.starts_with("instanceof")
            };
            if KEYWORDS.binary_search(&word).is_ok() || CONTEXTUAL.contains(&word) && before_name()
            {
                (Token::Keyword, word.len())
            } else {
                (Token::Name, name(text))
            }
        }
        _ => (Token::Sign, start.len_utf8()),
    }
}

fn name(text: &str) -> usize {
    let goes_on = |at: usize, c: char| {
        starts_name(c) || c.is_numeric() || (c == '.' && text[at + 1..].starts_with(starts_name))
    };
    text.char_indices().find(|(at, c)| !goes_on(*at, *c)).map_or(text.len(), |(at, _)| at)
}

/// The length of a literal. One that is not closed ends with its line, or a text block with the file.
fn quoted(text: &str, quote: &[u8]) -> usize {
    let (bytes, mut at) = (text.as_bytes(), quote.len());
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at += 2,
            b'\n' if quote.len() == 1 => return at,
            _ if bytes[at..].starts_with(quote) => return at + quote.len(),
            _ => at += 1,
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn the_package_is_found_behind_comments_and_annotations() {
        assert_eq!(package_of("/* package no; */ @A(\"package x\") package a.b;"), "a.b");
        assert_eq!(package_of("class A {} // package b"), "");
        assert!(KEYWORDS.is_sorted());
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_tokens_of_any_text_are_that_text(text in r#"([/*"'\\@.é٣1a \n]|int|var|""")*"#) {
            let pieces: Vec<_> = tokens(&text).map(|(_, piece)| piece).take(text.len() + 1).collect();
            prop_assert!(pieces.iter().all(|piece| !piece.is_empty()));
            prop_assert_eq!(pieces.concat(), text);
        }
    }
}
