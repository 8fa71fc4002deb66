//! What may be a link in the text of a source, with its place.
//!
//! Trees have no columns and lose their lines in XSLT, and sources are of any format, so this reads
//! the text loosely. It never decides that a link is broken, only where a broken one was written.

use std::collections::HashMap;

const LINK_ATTRIBUTES: [&str; 12] = [
    "href",
    "src",
    "url",
    "fileref",
    "linkend",
    "background",
    "action",
    "data",
    "longdesc",
    "poster",
    "indexfile",
    "dir",
];
/// Spans of text in which nothing is a link. The last two are Markdown's.
const ASIDES: [(&str, &str); 5] =
    [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("```", "```"), ("`", "`")];
/// What is not marked up as a link needs one of these to be taken for one.
const PATH_MARKS: [char; 4] = ['.', '/', '#', ':'];
/// What stands before a link in Markdown and CSS.
const LINK_MARKS: [&str; 4] = ["](", "]:", "url(", "@import "];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mention {
    /// Decoded. In a linkmap, it has the `href`s of the elements around it in front.
    pub text: String,
    /// Whether it is marked up as a link, and is not just a word.
    pub is_link: bool,
    pub line: u32,
    pub column: u32,
}

#[derive(Default)]
pub struct Mentions {
    /// By [`stem`], and by fragment.
    by_key: HashMap<String, Vec<Mention>>,
    /// The names of the elements, if the source is a linkmap such as `site.xml`.
    pub entries: Vec<String>,
}

impl Mentions {
    pub fn of(text: &str, is_markdown: bool) -> Self {
        let mut scan = Scan { text, mentions: Self::default(), counted: (0, 1, 1), linkmap: None };
        let asides = &ASIDES[..if is_markdown { 5 } else { 3 }];
        let (mut rest, mut is_first_tag) = (text, true);
        while let Some(first) = rest.chars().next() {
            let past = |(open, close): &(&str, &str)| {
                let inner = rest.strip_prefix(open)?;
                let (span, after) = inner.split_once(close).unwrap_or((inner, ""));
                // A backtick that its paragraph does not close is plain text.
                (*open != "`" || !(span.contains("\n\n") || span.len() == inner.len()))
                    .then_some(after)
            };
            rest = if let Some(after) = asides.iter().find_map(past) {
                after
            } else if let Some(after) = LINK_MARKS.iter().find_map(|it| rest.strip_prefix(it)) {
                scan.destination(after)
            } else if let Some(after) = rest.strip_prefix("</") {
                scan.linkmap.as_mut().and_then(Vec::pop);
                after.trim_start_matches(is_in_word)
            } else if first == '<' && rest[1..].starts_with(char::is_alphabetic) {
                scan.tag(&rest[1..], std::mem::take(&mut is_first_tag))
            } else if is_in_word(first) {
                let after = rest.trim_start_matches(is_in_word);
                let word = rest[..rest.len() - after.len()].trim_end_matches(['.', ',', ';', ':']);
                if word.contains(PATH_MARKS) || after.starts_with([']', '|']) {
                    scan.add(word, "", false);
                }
                after
            } else {
                &rest[first.len_utf8()..]
            };
        }
        scan.mentions
    }

    pub fn with_key(&self, key: &str) -> &[Mention] {
        self.by_key.get(key).map_or(&[], Vec::as_slice)
    }
}

struct Scan<'a> {
    text: &'a str,
    mentions: Mentions,
    /// An offset in the text, with its line and column.
    counted: (usize, u32, u32),
    /// In a linkmap, the whole `href` of each element that is open.
    linkmap: Option<Vec<String>>,
}

impl<'a> Scan<'a> {
    /// Reads a start tag from its name on, and returns what follows.
    fn tag(&mut self, text: &'a str, is_first: bool) -> &'a str {
        let mut rest = text.trim_start_matches(|c| is_in_word(c) && c != '/');
        let name = &text[..text.len() - rest.len()];
        if is_first && name == "site" {
            self.linkmap = Some(Vec::new());
        }
        let mut whole = self.linkmap.iter().flatten().last().cloned().unwrap_or_default();
        loop {
            let start = rest.trim_start();
            rest = start.trim_start_matches(|c| is_in_word(c) && c != '/');
            let attribute = start[..start.len() - rest.len()].rsplit(':').next().unwrap_or("");
            let Some(value) = rest.trim_start().strip_prefix('=') else {
                if attribute.is_empty() {
                    break;
                }
                continue;
            };
            let value = value.trim_start();
            let (value, after) =
                enclosed(value, &[('"', '"'), ('\'', '\'')]).unwrap_or_else(|| {
                    value.split_at(value.find(|c: char| c.is_whitespace() || c == '>').unwrap_or(0))
                });
            let is_link = LINK_ATTRIBUTES.iter().any(|it| it.eq_ignore_ascii_case(attribute));
            let is_joined = self.linkmap.is_some() && attribute == "href";
            if is_joined && (value.starts_with('/') || value.contains("://")) {
                whole.clear();
            }
            if is_link || value.contains(PATH_MARKS) {
                self.add(value, if is_joined { &whole } else { "" }, is_link);
            }
            whole += if is_joined { value } else { "" };
            rest = after;
        }
        if let Some(open) = &mut self.linkmap {
            self.mentions.entries.push(name.to_owned());
            open.extend((!rest.starts_with('/')).then_some(whole));
        }
        rest
    }

    /// Reads what follows one of [`LINK_MARKS`], and returns the rest.
    fn destination(&mut self, text: &'a str) -> &'a str {
        let text = text.trim_start();
        let (link, rest) =
            enclosed(text, &[('"', '"'), ('\'', '\''), ('<', '>')]).unwrap_or_else(|| {
                text.split_at(
                    text.find(|c: char| c.is_whitespace() || "()<".contains(c))
                        .unwrap_or(text.len()),
                )
            });
        self.add(link, "", true);
        rest
    }

    /// `written` is a part of the text, after all that were added before.
    fn add(&mut self, written: &'a str, before: &str, is_link: bool) {
        if written.is_empty() {
            return;
        }
        let offset = written.as_ptr().addr() - self.text.as_ptr().addr();
        let (from, mut line, mut column) = self.counted;
        for c in self.text[from..offset].chars() {
            (line, column) = if c == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        self.counted = (offset, line, column);
        let text = decoded(&format!("{before}{}", written.trim()).replace("&amp;", "&"));
        let fragment = text.rsplit('#').next().filter(|it| *it != stem(&text));
        for key in [stem(&text)].into_iter().chain(fragment) {
            let mention = Mention { text: text.clone(), is_link, line, column };
            self.mentions.by_key.entry(key.to_owned()).or_default().push(mention);
        }
    }
}

fn is_in_word(c: char) -> bool {
    !c.is_whitespace() && !"\"'<>()[]|=`".contains(c)
}

/// What stands within the marks that `text` starts with, and what follows them.
fn enclosed<'a>(text: &'a str, marks: &[(char, char)]) -> Option<(&'a str, &'a str)> {
    marks.iter().find_map(|(open, close)| text.strip_prefix(*open)?.split_once(*close))
}

pub fn decoded(link: &str) -> String {
    percent_encoding::percent_decode_str(link).decode_utf8_lossy().into_owned()
}

/// The last name in a link's path, up to its first dot. It is the same from any folder.
pub fn stem(link: &str) -> &str {
    let path = link.split(['#', '?']).next().unwrap_or(link).trim_end_matches('/');
    path.rsplit(['/', '\\', ':']).next().and_then(|name| name.split('.').next()).unwrap_or("")
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_link_is_found_where_it_stands(
            before in "(é|\n| |<b c='d'>|<!-- <a href='x.html'> -->|`\\(x\\.html`| ` \n\n){0,8}",
            form in prop::sample::select(&["<a\n href = \"@\">", "<img hidden src=@>", "[a](@ 'b')", "[a]: <@>", " url('@')"][..]),
        ) {
            let text = format!("{before}{}", form.replace('@', "x.html"));
            let mentions = Mentions::of(&text, true);
            let [Mention { is_link: true, line, column, .. }] = mentions.with_key("x") else {
                panic!("there is one link in {text:?}")
            };
            let line = text.lines().nth(*line as usize - 1).unwrap();
            prop_assert!(String::from_iter(line.chars().skip(*column as usize - 1)).starts_with("x.html"));
        }

        #[test]
        fn any_text_is_read_to_its_end(text in r#"(<site|</|<a|href|url\(|\]\(|[é.#=/>"' `\n]){0,16}"#) {
            let lines = text.split('\n').count();
            let mentions = Mentions::of(&text, false);
            prop_assert!(mentions.by_key.values().flatten().all(|it| it.line as usize <= lines));
        }
    }
}
