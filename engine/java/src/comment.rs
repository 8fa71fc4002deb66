//! The syntax of a documentation comment: its description, block tags and inline tags.

/// Around the number of an inline tag, in the text that stands for it. Neither is a character.
const OPEN: char = '\u{fdd0}';
const CLOSE: char = '\u{fdd1}';

/// Elements that end a first sentence.
const BLOCKS: [&str; 15] = [
    "p",
    "pre",
    "ul",
    "ol",
    "dl",
    "table",
    "div",
    "blockquote",
    "hr",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
];

#[derive(Debug, Default, PartialEq)]
pub struct Comment {
    pub description: String,
    /// Each block tag's name and text.
    pub tags: Vec<(String, String)>,
}

impl Comment {
    /// Reads a comment from its `/**` to its `*/`.
    pub fn parse(source: &str) -> Self {
        let inside = source.trim_start_matches('/').trim_end_matches('/').trim_matches('*');
        let inside = unescape(inside);
        let mut text = String::with_capacity(inside.len());
        for line in inside.lines() {
            let starred = line.trim_start().strip_prefix('*');
            text.extend([starred.map_or(line, |rest| rest.trim_start_matches('*')), "\n"]);
        }
        // An `@` at the start of a line begins a tag, unless it is inside an inline tag.
        let (mut starts, mut at, mut inline_end) = (Vec::new(), 0, 0);
        let mut is_balanced = true;
        for line in text.split_inclusive('\n') {
            let tag = line.trim_start().strip_prefix('@');
            if at >= inline_end && tag.is_some_and(|tag| tag.starts_with(char::is_alphabetic)) {
                starts.push(at);
            }
            for (start, _) in line.match_indices("{@") {
                if is_balanced && at + start >= inline_end {
                    match closing(&text[at + start..]) {
                        Some(end) => inline_end = at + start + end,
                        None => is_balanced = false,
                    }
                }
            }
            at += line.len();
        }
        starts.push(text.len());
        let tag = |range: &[usize]| {
            let (name, rest) = first_word(&text[range[0]..range[1]].trim()[1..]);
            (name.to_owned(), rest.to_owned())
        };
        Self {
            description: text[..starts[0]].trim().to_owned(),
            tags: starts.windows(2).map(tag).collect(),
        }
    }
}

/// Replaces each `\u00e9`, unless it stands for something that cannot be shown.
fn unescape(mut text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    while let Some((before, after)) = text.split_once("\\u") {
        let code = after.get(..4).and_then(|digits| u32::from_str_radix(digits, 16).ok());
        let shown = code.filter(|code| *code < OPEN.into() && !before.ends_with('\\'));
        out += before;
        match shown.and_then(char::from_u32).filter(|c| !c.is_control()) {
            Some(c) => {
                out.push(c);
                text = &after[4..];
            }
            None => {
                out += "\\u";
                text = after;
            }
        }
    }
    out + text
}

/// Where the brace that `text` starts with is closed.
fn closing(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.bytes().position(|byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    })
}

/// A word, which may have spaces inside parentheses, and what follows it.
pub fn first_word(text: &str) -> (&str, &str) {
    let (text, mut depth) = (text.trim_start(), 0);
    let end = text.find(|c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth <= 0 && c.is_whitespace()
    });
    let (word, rest) = text.split_at(end.unwrap_or(text.len()));
    (word, rest.trim_start())
}

/// HTML in which each inline tag is a mark, so that an HTML parser leaves its content alone.
pub struct Marked<'a> {
    pub html: String,
    /// Each tag's name and content.
    tags: Vec<(&'a str, &'a str)>,
}

pub enum Piece<'a> {
    Text(&'a str),
    Tag(&'a str, &'a str),
}

impl<'a> Marked<'a> {
    pub fn new(mut text: &'a str) -> Self {
        let (mut html, mut tags) = (String::with_capacity(text.len()), Vec::new());
        while let Some(start) = text.find("{@") {
            let Some(end) = closing(&text[start..]).map(|end| start + end) else { break };
            let inside = &text[start + 2..end];
            let name_end = inside.find(|c: char| !c.is_alphanumeric() && c != '.' && c != '-');
            let (name, content) = inside.split_at(name_end.unwrap_or(inside.len()));
            html += &text[..start];
            if name == "docRoot" {
                // It stands in attributes, where `prose` looks for it.
                html += &text[start..=end];
            } else {
                html += &format!("{OPEN}{}{CLOSE}", tags.len());
                tags.push((name, content.strip_prefix(' ').unwrap_or(content)));
            }
            text = &text[end + 1..];
        }
        Self { html: html + text, tags }
    }

    /// Text from the HTML, with its marks turned into tags again.
    pub fn pieces<'t>(&'t self, text: &'t str) -> impl Iterator<Item = Piece<'t>> {
        text.split(OPEN).enumerate().flat_map(|(index, part)| {
            let tag = part.split_once(CLOSE).filter(|_| index > 0).and_then(|(number, rest)| {
                let (name, content) = self.tags.get(number.parse::<usize>().ok()?)?;
                Some((Piece::Tag(name, content), rest))
            });
            let (tag, rest) = tag.map_or((None, part), |(tag, rest)| (Some(tag), rest));
            tag.into_iter().chain([Piece::Text(rest)])
        })
    }

    /// Keeps only the first sentence.
    pub fn summarize(&mut self) {
        if self.html.starts_with(OPEN)
            && matches!(self.tags.first(), Some(("summary" | "return", _)))
        {
            self.html = format!("{OPEN}0{CLOSE}");
            return;
        }
        let (html, mut in_tag, mut has_text) = (&self.html, false, false);
        let end = html.char_indices().find_map(|(at, c)| {
            let rest = &html[at + c.len_utf8()..];
            match c {
                '<' if rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '/') => {
                    let name = rest.split(|c: char| !c.is_ascii_alphanumeric()).next()?;
                    in_tag = true;
                    let is_block = BLOCKS.iter().any(|block| block.eq_ignore_ascii_case(name));
                    return (has_text && is_block).then_some(at);
                }
                '>' if in_tag => in_tag = false,
                '.' if !in_tag && rest.starts_with(char::is_whitespace) => return Some(at + 1),
                _ => has_text |= !in_tag && !c.is_whitespace(),
            }
            None
        });
        self.html.truncate(end.unwrap_or(self.html.len()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn an_annotation_in_a_listing_is_no_tag() {
        let comment = Comment::parse("/** A {@code\n * @B { }}\n *\n * @param x caf\\u00e9\n */");
        assert_eq!(comment.description, "A {@code\n @B { }}");
        assert_eq!(comment.tags, [("param".to_owned(), "x café".to_owned())]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn no_letter_of_a_comment_is_lost(text in r"([{}@*é.<> (\n]|\{@|\n \* @a|\\u|<p>)*") {
            let letters = |text: &str| text.chars().filter(|c| c.is_alphabetic()).collect::<String>();
            let comment = Comment::parse(&format!("/** {text} */"));
            let mut marked = Marked::new(&comment.description);
            let pieces = marked.pieces(&marked.html).map(|piece| match piece {
                Piece::Text(text) => text.to_owned(),
                Piece::Tag(name, content) => format!("{name}{content}"),
            });
            let tags = comment.tags.iter().map(|(name, text)| format!("{name}{text}"));
            prop_assert_eq!(letters(&pieces.chain(tags).collect::<String>()), letters(&text));
            let whole = marked.html.clone();
            marked.summarize();
            prop_assert!(whole.starts_with(&marked.html));
        }
    }
}
