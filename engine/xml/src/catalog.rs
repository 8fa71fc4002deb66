//! OASIS XML catalogs, which say where the DTD of a public or system id is.
//!
//! libxml2's own catalogs are process-wide and open files by themselves, past the caller's loader.

use crate::{Document, Node, XML_NAMESPACE};
use std::collections::HashMap;

/// The entries of one catalog file. Locations are relative to that file.
#[derive(Debug, Default)]
pub struct Catalog {
    public: HashMap<String, String>,
    system: HashMap<String, String>,
    rewrites: Vec<(String, String)>,
    suffixes: Vec<(String, String)>,
    next: Vec<String>,
}

impl Catalog {
    pub fn read(document: &Document) -> Self {
        let mut catalog = Self::default();
        for entry in document.node().descendants().filter(|node| node.is_element()) {
            let pair = |key, target| {
                Some((normalize(&entry.attribute(key)?), based(entry, &entry.attribute(target)?)))
            };
            let first_wins = |table: &mut HashMap<String, String>,
                              pair: Option<(String, String)>| {
                if let Some((key, location)) = pair {
                    table.entry(key).or_insert(location);
                }
            };
            match entry.local() {
                "public" => first_wins(&mut catalog.public, pair("publicId", "uri")),
                "system" => first_wins(&mut catalog.system, pair("systemId", "uri")),
                "uri" => first_wins(&mut catalog.system, pair("name", "uri")),
                "rewriteSystem" => {
                    catalog.rewrites.extend(pair("systemIdStartString", "rewritePrefix"))
                }
                "systemSuffix" => catalog.suffixes.extend(pair("systemIdSuffix", "uri")),
                "nextCatalog" | "delegatePublic" | "delegateSystem" => {
                    catalog.next.extend(entry.attribute("catalog").map(|next| based(entry, &next)));
                }
                _ => {}
            }
        }
        catalog
    }

    /// Reads the older plain-text format (TR 9401), of which `PUBLIC`, `SYSTEM` and `CATALOG` matter.
    pub fn read_text(text: &str) -> Self {
        let mut catalog = Self::default();
        let mut words = text_words(text).into_iter();
        while let Some(word) = words.next() {
            let table = match word.to_ascii_uppercase().as_str() {
                "PUBLIC" => &mut catalog.public,
                "SYSTEM" => &mut catalog.system,
                "CATALOG" => {
                    catalog.next.extend(words.next().map(str::to_owned));
                    continue;
                }
                _ => continue,
            };
            if let (Some(id), Some(location)) = (words.next(), words.next()) {
                table.entry(normalize(id)).or_insert_with(|| location.to_owned());
            }
        }
        catalog
    }

    pub fn locate(&self, public_id: Option<&str>, system_id: &str) -> Option<String> {
        let rewritten = || {
            let fitting = self.rewrites.iter().filter(|(start, _)| system_id.starts_with(start));
            let (start, prefix) = fitting.max_by_key(|(start, _)| start.len())?;
            Some(format!("{prefix}{}", &system_id[start.len()..]))
        };
        let by_suffix = || {
            let fitting = self.suffixes.iter().filter(|(end, _)| system_id.ends_with(end));
            Some(fitting.max_by_key(|(end, _)| end.len())?.1.clone())
        };
        let by_public = || self.public.get(&normalize(public_id?)).cloned();
        self.system.get(system_id).cloned().or_else(rewritten).or_else(by_public).or_else(by_suffix)
    }

    /// The catalogs to try when this one has no entry.
    pub fn next(&self) -> &[String] {
        &self.next
    }
}

fn normalize(id: &str) -> String {
    id.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Applies the `xml:base` of an entry and of the groups around it.
fn based(entry: Node<'_>, location: &str) -> String {
    let mut location = location.to_owned();
    for node in std::iter::once(entry).chain(entry.ancestors()) {
        let absolute = location.starts_with('/') || location.contains(":/");
        if let Some(base) = node.attribute_in(XML_NAMESPACE, "base").filter(|_| !absolute) {
            location.insert_str(0, &base[..base.rfind('/').map_or(0, |slash| slash + 1)]);
        }
    }
    location
}

/// The words and quoted strings of a text catalog, without its `-- comments --`.
fn text_words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    loop {
        text = text.trim_start();
        let (word, rest) = match ["--", "\"", "'"].into_iter().find(|mark| text.starts_with(mark)) {
            _ if text.is_empty() => return words,
            Some(mark) => {
                let (inside, rest) = text[mark.len()..].split_once(mark).unwrap_or_default();
                (Some(inside).filter(|_| mark != "--"), rest)
            }
            None => text
                .split_once(char::is_whitespace)
                .map_or((Some(text), ""), |(word, rest)| (Some(word), rest)),
        };
        words.extend(word);
        text = rest;
    }
}
