//! `sylvan.generator.Markdown`: CommonMark, with GitHub's extensions, as HTML in no namespace.
//!
//! Each heading opens a `section`, and gets the id that GitHub would give it. Each value of the YAML
//! front matter becomes a `meta` element in the `head`.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use std::collections::HashMap;
use sylvan_sitemap::{Error, Generator, Request, Result, Step, Tree};
use sylvan_xml::{self as xml, Builder, Document, Node};
use yaml_rust2::parser::{Event as Yaml, Parser as YamlParser};

const OPTIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_GFM);

/// Quotations, lists and emphasis within one another.
const MAX_DEPTH: usize = 100;

pub struct Markdown;

impl Generator for Markdown {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let source = request.resolve(&step.src)?;
        let text = request.markup(&source, step.parameters.get("encoding"))?;
        Ok(read(&text).map_err(|error| Error::malformed(&source, error))?.into())
    }
}

fn read(text: &str) -> Result<Document, xml::Error> {
    let (front_matter, start) = front_matter(text);
    let mut out = Builder::new();
    out.start("html").start("head");
    for (name, content) in values(front_matter)? {
        out.start("meta").attribute("name", &name).attribute("content", &content).end();
    }
    out.end().start("body");

    let mut html = String::from("<!DOCTYPE html><body>");
    pulldown_cmark::html::push_html(&mut html, events(text, start)?.into_iter());
    // Its lines are not those of the file.
    let page = xml::parse_html(&html, "").map_err(|error| xml::Error::new(error.message))?;
    if let Some(body) = page.root().and_then(|root| root.child("body")) {
        copy_in_sections(body, &mut out);
    }
    Ok(out.finish())
}

/// A heading belongs to the nearest higher one before it, whatever levels lie between.
fn copy_in_sections(body: Node<'_>, out: &mut Builder) {
    let mut levels = Vec::new();
    for node in body.children() {
        if let Some(level) = (1..=6).find(|level| node.is("", &format!("h{level}"))) {
            while levels.pop_if(|open| *open >= level).is_some() {
                out.end();
            }
            levels.push(level);
            out.start("section");
        }
        out.copy(node);
    }
}

/// The front matter, with its opening line, and where the rest of the text starts.
fn front_matter(text: &str) -> (&str, usize) {
    let mut lines = text.split_inclusive('\n');
    let Some(first) = lines.next().filter(|line| line.trim_end() == "---") else { return ("", 0) };
    let mut end = first.len();
    for line in lines {
        match line.trim_end() {
            // A page may also open with a rule.
            "" if end == first.len() => break,
            "---" | "..." => return (&text[..end], end + line.len()),
            _ => end += line.len(),
        }
    }
    ("", 0)
}

/// The top-level keys with their text, once for each item of a list. Aliases are not expanded.
fn values(front_matter: &str) -> Result<Vec<(String, String)>, xml::Error> {
    let mut parser = YamlParser::new_from_str(front_matter);
    let (mut values, mut key) = (Vec::new(), None);
    // For each open collection, whether it is a list.
    let mut open = Vec::new();
    loop {
        let (event, _) = parser.next_token().map_err(|error| {
            let message =
                format!("the front matter is not YAML ({}): put the value in quotes", error.info());
            xml::Error { line: error.marker().line().try_into().ok(), ..xml::Error::new(message) }
        })?;
        match (event, open.as_slice()) {
            (Yaml::StreamEnd, _) => return Ok(values),
            (Yaml::MappingStart(..), _) => open.push(false),
            (Yaml::SequenceStart(..), _) => open.push(true),
            (Yaml::MappingEnd | Yaml::SequenceEnd, _) => {
                open.pop();
                key.take_if(|_| open.len() == 1);
            }
            (Yaml::Scalar(text, ..), [false]) => match key.take() {
                Some(key) => values.push((key, text)),
                None => key = Some(text),
            },
            (Yaml::Scalar(text, ..), [false, true]) => {
                values.extend(key.clone().map(|key| (key, text)))
            }
            (Yaml::Alias(_), [false]) => key = None,
            _ => {}
        }
    }
}

/// The events of the text from `start`, with an id on every heading.
fn events(text: &str, start: usize) -> Result<Vec<Event<'_>>, xml::Error> {
    let mut events = Vec::new();
    let (mut depth, mut heading) = (0, 0);
    let mut uses = HashMap::new();
    for (event, range) in Parser::new_ext(&text[start..], OPTIONS).into_offset_iter() {
        match &event {
            Event::Start(_) if depth == MAX_DEPTH => {
                let message = format!("markup is nested more than {MAX_DEPTH} deep: flatten it");
                let line = text[..start + range.start].matches('\n').count() + 1;
                return Err(xml::Error { line: line.try_into().ok(), ..xml::Error::new(message) });
            }
            Event::Start(tag) => {
                depth += 1;
                if matches!(tag, Tag::Heading { .. }) {
                    heading = events.len();
                }
            }
            Event::End(tag) => {
                depth -= 1;
                if matches!(tag, TagEnd::Heading(_)) {
                    name_heading(&mut events[heading..], &mut uses);
                }
            }
            _ => {}
        }
        events.push(event);
    }
    Ok(events)
}

/// `uses` counts how often each id was wanted before.
fn name_heading(events: &mut [Event<'_>], uses: &mut HashMap<String, usize>) {
    let [Event::Start(Tag::Heading { id: id @ None, .. }), content @ ..] = events else { return };
    let words = content.iter().filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.to_lowercase().replace(' ', "-")),
        _ => None,
    });
    let mut slug: String = words.collect();
    slug.retain(|c| c.is_alphanumeric() || matches!(c, '-' | '_'));
    let count = uses.entry(slug.clone()).and_modify(|count| *count += 1).or_insert(0);
    *id = match *count {
        _ if slug.is_empty() => None,
        0 => Some(slug.into()),
        count => Some(format!("{slug}-{count}").into()),
    };
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    fn attributes(text: &str, name: &str) -> Vec<String> {
        read(text)
            .unwrap()
            .node()
            .descendants()
            .filter_map(|node| Some(node.attribute(name)?.into_owned()))
            .collect()
    }

    #[test]
    fn headings_get_githubs_ids() {
        let text = "# What's `new`?\n## Größe\n## Größe\n## Mine {#own}\n## ?";
        assert_eq!(attributes(text, "id"), ["whats-new", "größe", "größe-1", "own"]);
    }

    #[test]
    fn front_matter_gives_text_and_lists() {
        let text = "---\r\ntitle: 'A: b'\r\nnested: {a: [1]}\r\nauthor: [Ann, Bo]\r\nlast: &x 1\r\nsame: *x\r\n---\r\nText";
        assert_eq!(attributes(text, "name"), ["title", "author", "author", "last"]);
        assert_eq!(attributes(text, "content"), ["A: b", "Ann", "Bo", "1"]);
        assert_eq!(read(text).unwrap().node().text().trim(), "Text");
    }

    #[test]
    fn an_opening_rule_is_not_front_matter() {
        assert!(read("---\n\nKept\n\n---\n").unwrap().node().text().contains("Kept"));
    }

    #[test]
    fn faults_have_their_line() {
        assert_eq!(read("---\na: 1\ntitle: b: c\n---\n").err().unwrap().line, Some(3));
        assert_eq!(
            read(&format!("---\na: 1\n---\n{} deep", ">".repeat(50_000))).err().unwrap().line,
            Some(4)
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn text_after_any_markup_is_kept(markup in r"a([*_#>|`\[\]()!^ \n-]|\[\^1\]|1\. |é){0,60}") {
            let document = read(&format!("{markup}\n\n.\n\nlast")).unwrap();
            prop_assert!(document.node().text().contains("last"));
        }
    }
}
