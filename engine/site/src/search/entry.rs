//! A page's entry in the search index: its text, section by section.
//!
//! The skin marks what to take with `data-search-body`, and what to skip with `data-search-ignore`.

use serde::Serialize;
use sylvan_sitemap::SiteUri;
use sylvan_xml::{Document, Kind, Node};

/// The elements that may stand in the middle of a word.
const INLINE: [&str; 20] = [
    "a", "abbr", "acronym", "b", "cite", "code", "em", "font", "i", "kbd", "mark", "samp", "small",
    "span", "strong", "sub", "sup", "tt", "u", "var",
];

#[derive(Default, Serialize)]
struct Page {
    uri: String,
    title: String,
    sections: Vec<Section>,
}

#[derive(Default, Serialize)]
struct Section {
    id: String,
    title: String,
    text: String,
}

/// One line of JSON, if the page has something to search.
pub fn entry(file: &str, page: &Document) -> Option<String> {
    let all = || page.node().descendants().filter(|node| node.is_element());
    let body = all().find(|element| element.attribute("data-search-body").is_some())?;
    let mut entry =
        Page { uri: SiteUri::encode(file), sections: vec![Section::default()], ..Page::default() };
    entry.read(body, &mut None);
    if entry.title.is_empty() {
        entry.title =
            all().find(|element| element.local() == "title").map(words).unwrap_or_default();
    }
    for section in &mut entry.sections {
        section.text.truncate(section.text.trim_end().len());
    }
    entry.sections.retain(|section| !section.text.is_empty() || !section.title.is_empty());
    // Every page's is held until the end of a build.
    serde_json::to_string(&entry).ok().map(|line| line.into_boxed_str().into())
}

impl Page {
    /// `anchor` is the last one that no text has followed.
    fn read(&mut self, parent: Node<'_>, anchor: &mut Option<String>) {
        for node in parent.children().filter(|node| counts(*node)) {
            match node.local() {
                _ if node.kind() == Kind::Text => {
                    if append(self.text(), &node.text()) {
                        *anchor = None;
                    }
                }
                "h1" if self.title.is_empty() => self.title = words(node),
                "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => {
                    let own = node.attribute("id").map(String::from);
                    let id =
                        own.or(anchor.take()).or_else(|| node.descendants().find_map(anchor_of));
                    let (id, title) = (id.unwrap_or_default(), words(node));
                    self.sections.push(Section { id, title, text: String::new() });
                }
                name => {
                    *anchor = anchor_of(node).or(anchor.take());
                    let gap = if INLINE.contains(&name) { "" } else { " " };
                    append(self.text(), gap);
                    self.read(node, anchor);
                    append(self.text(), gap);
                }
            }
        }
    }

    fn text(&mut self) -> &mut String {
        &mut self.sections.last_mut().expect("a page starts with a section").text
    }
}

fn counts(node: Node<'_>) -> bool {
    // Unescaped text is markup.
    (node.kind() == Kind::Text && !node.is_unescaped())
        || (node.is_element()
            && !matches!(node.local(), "script" | "style")
            && node.attribute("data-search-ignore").is_none())
}

fn anchor_of(node: Node<'_>) -> Option<String> {
    let names = Some(node).filter(|node| node.is_element() && node.local() == "a")?;
    names.attribute("name").or_else(|| names.attribute("id")).map(String::from)
}

fn words(heading: Node<'_>) -> String {
    fn gather(parent: Node<'_>, text: &mut String) {
        for node in parent.children().filter(|node| counts(*node)) {
            if node.is_element() { gather(node, text) } else { _ = append(text, &node.text()) }
        }
    }
    let mut text = String::new();
    gather(heading, &mut text);
    text.trim_end().to_owned()
}

/// Appends with each run of white space as one space, and tells whether there was any word.
fn append(text: &mut String, more: &str) -> bool {
    let mut has_word = false;
    for (at, word) in more.split([' ', '\n', '\t', '\r']).enumerate() {
        if at > 0 && !text.is_empty() && !text.ends_with(' ') {
            text.push(' ');
        }
        text.push_str(word);
        has_word |= !word.is_empty();
    }
    has_word
}
