//! The index that a skin's search box loads: scripts, since a page opened from a file can fetch
//! nothing else.
//!
//! Each calls `searchIndex({"more": [...], "pages": [...]})`, with a page on each line. The first
//! names the others in `more`. A page's path decides its file, so that an edit changes one.

mod entry;
mod live;

pub use entry::entry;
pub use live::LiveIndex;

use crate::Site;
use sylvan_sitemap::{Digest, SiteUri};

const PAGES_IN_A_FILE: usize = 64;

pub struct Part<'a, T> {
    pub path: String,
    more: Vec<String>,
    pub pages: Vec<(&'a str, T)>,
}

impl Site {
    /// The path of the index's first file, if the site is to have one.
    pub(crate) fn search_index(&self) -> Option<String> {
        let named = self.engine.settings().properties.get("project.search-index")?;
        let path = SiteUri::parse(named.trim()).ok()?.path().to_owned();
        (self.is_project() && !path.is_empty() && !path.ends_with('/')).then_some(path)
    }
}

/// Deals out pages, in the order of their paths, to the files of the index at `first`.
pub fn parts<'a, T>(
    first: &str,
    pages: impl ExactSizeIterator<Item = (&'a str, T)>,
) -> Vec<Part<'a, T>> {
    if pages.len() == 0 {
        return Vec::new();
    }
    let count = pages.len().div_ceil(PAGES_IN_A_FILE).next_power_of_two();
    let path = |number| match number {
        0 => first.to_owned(),
        _ => format!("{}-{number}.js", stem(first)),
    };
    let part = |number| Part { path: path(number), more: Vec::new(), pages: Vec::new() };
    let mut parts: Vec<_> = (0..count).map(part).collect();
    let name = |part: &Part<'_, T>| SiteUri::encode(part.path.rsplit('/').next().unwrap_or(""));
    parts[0].more = parts[1..].iter().map(name).collect();
    for page in pages {
        parts[Digest::of_bytes(page.0.as_bytes()).number() as usize % count].pages.push(page);
    }
    parts
}

pub fn may_be_page(file: &str) -> bool {
    file.ends_with(".html") || file.ends_with(".php")
}

fn stem(first: &str) -> &str {
    first.strip_suffix(".js").unwrap_or(first)
}

impl<T> Part<'_, T> {
    /// The file, given each page's [`entry`].
    pub fn script(&self, entries: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<u8> {
        let more = serde_json::Value::from(&self.more[..]);
        let mut script = format!("searchIndex({{\"more\":{more},\"pages\":[");
        for (at, entry) in entries.into_iter().enumerate() {
            script.extend([if at == 0 { "\n" } else { ",\n" }, entry.as_ref()]);
        }
        (script + "\n]});\n").into_bytes()
    }

    /// Stands for the file's content, if each `T` stands for an entry.
    pub fn digest(&self) -> Digest
    where
        T: std::hash::Hash,
    {
        Digest::of((&self.more, &self.pages))
    }
}

/// The entries in a file that [`Part::script`] made.
pub fn entries_in(script: &str) -> impl Iterator<Item = &str> {
    script.lines().filter(|line| line.starts_with('{')).map(|line| line.trim_end_matches(','))
}
