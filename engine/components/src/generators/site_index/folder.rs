//! What a folder holds. A file is a page's source if the sitemap makes a document of its name.

use super::entry::{self, Entry};
use super::last_segment;
use crate::locale::Edition;
use indexmap::IndexMap;
use sylvan_sitemap::{ErrorKind, Regexp, Request, Result, SourceUri, Step};

/// A page or a subfolder.
pub struct Item {
    /// From the top: a page's has no extension, and a folder's ends with a slash.
    pub path: String,
    /// `None` for a folder.
    pub title: Option<String>,
    /// What a wildcard may call it.
    pub names: Vec<String>,
}

pub struct Pages<'a> {
    request: &'a Request,
    top: SourceUri,
    /// The source of a page's document, with `*` for its path.
    document: &'a str,
    exclude: Option<Regexp>,
    exclude_folder: Option<SourceUri>,
    /// The extensions by which an index file may name a page.
    extensions: Vec<&'a str>,
    language: Regexp,
    /// The languages that the site is written in, as file names have them.
    editions: Vec<String>,
}

impl<'a> Pages<'a> {
    pub fn new(step: &'a Step, request: &'a Request) -> Result<Self> {
        let parameter = |name| step.parameters.get(name);
        Ok(Self {
            request,
            top: request.resolve(&step.src)?,
            document: step.parameters.required("document", "generator")?,
            exclude: parameter("exclude").map(Regexp::new).transpose()?,
            exclude_folder: parameter("exclude-folder")
                .map(|src| request.resolve(src))
                .transpose()?,
            extensions: parameter("extensions").unwrap_or("html").split_whitespace().collect(),
            language: Regexp::new("^[a-z][a-z](_[A-Z][A-Z])?$")?,
            editions: Edition::all(request).flat_map(Edition::names).collect(),
        })
    }

    /// The label and entries of the folder's index file.
    pub fn index(&self, path: &str) -> Result<(Option<String>, Vec<Entry>)> {
        let file = self.top.child(path).child("site-index.xml");
        if !self.request.exists(&file)? {
            return Ok((None, Vec::new()));
        }
        entry::read(&file, path, self.request)
    }

    pub fn has_folder(&self, path: &str) -> Result<bool> {
        Ok(self.request.metadata(&self.top.child(path))?.is_some_and(|found| found.is_folder))
    }

    /// The folder's index page, its other pages, and then its subfolders.
    pub fn items(&self, path: &str) -> Result<Vec<Item>> {
        let folder = self.top.child(path);
        // A `node` may name a folder that only the sitemap has.
        if !self.has_folder(path)? {
            return Ok(Vec::new());
        }
        let (mut files, mut items) = (IndexMap::<String, Vec<String>>::new(), Vec::new());
        for found in self.request.list(&folder)? {
            let name = found.name;
            if self.exclude.as_ref().map_or(Ok(false), |exclude| exclude.matches(&name))?
                || self.exclude_folder == Some(folder.child(&name))
            {
                continue;
            }
            if found.metadata.is_folder {
                let (path, names) = (format!("{path}{name}/"), vec![format!("{name}/"), name]);
                items.push(Item { path, title: None, names });
            } else if let Some((stem, extension)) = name.rsplit_once('.') {
                let page = self.translated_page(stem).unwrap_or(stem);
                files.entry(page.to_owned()).or_default().push(format!("{page}.{extension}"));
            }
        }
        for (stem, sources) in &files {
            let is_translation = match stem.rsplit_once('.') {
                Some((page, language)) => {
                    files.contains_key(page) && self.language.matches(language)?
                }
                None => false,
            };
            let path = format!("{path}{stem}");
            if !is_translation && let Some(title) = self.title(&path) {
                let names = [sources, &[stem.clone(), format!("{stem}.html")][..]].concat();
                items.push(Item { path, title: Some(title), names });
            }
        }
        items.sort_by_cached_key(|item| {
            let name = last_segment(&item.path);
            (item.title.is_none(), name != "index", reading_order(name))
        });
        Ok(items)
    }

    /// `setup.de` stands for `setup` in a site with that language, even if there is no original.
    fn translated_page<'s>(&self, stem: &'s str) -> Option<&'s str> {
        let (page, language) = stem.rsplit_once('.')?;
        self.editions.iter().any(|edition| edition == language).then_some(page)
    }

    /// The page that a path names, by its source or its HTML file. Any other path stays as it is.
    pub fn page_of(&self, path: &str) -> String {
        match path.rsplit_once('.') {
            _ if path.is_empty() || path.ends_with('/') => format!("{path}index"),
            Some((page, extension)) if self.extensions.contains(&extension) => page.to_owned(),
            _ => path.to_owned(),
        }
    }

    /// A page's title, or else its name. `None` if there is no such page.
    pub fn title(&self, page: &str) -> Option<String> {
        let source = self.request.resolve(&self.document.replace('*', page));
        let title = match source.and_then(|source| self.request.tree(&source)) {
            Ok(tree) => {
                let root = tree.root().filter(|root| root.local() == "document")?;
                let title = root.child("header").and_then(|header| header.child("title"));
                let text = title.map(|title| title.text()).unwrap_or_default();
                text.split_whitespace().collect::<Vec<_>>().join(" ")
            }
            Err(error) if error.kind() == ErrorKind::NotFound => return None,
            // The page keeps its place, so that a build comes to it and reports the fault.
            Err(_) => String::new(),
        };
        Some(if title.is_empty() { last_segment(page).to_owned() } else { title })
    }
}

/// A key that ignores case, and puts `step2` before `step10`.
fn reading_order(name: &str) -> Vec<(String, usize, String)> {
    let (mut rest, mut key) = (&*name.to_lowercase(), Vec::new());
    while !rest.is_empty() {
        let (text, after) =
            rest.split_at(rest.find(|c: char| c.is_ascii_digit()).unwrap_or(rest.len()));
        rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
        let number = after[..after.len() - rest.len()].trim_start_matches('0');
        key.push((text.to_owned(), number.len(), number.to_owned()));
    }
    key
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn names_are_ordered_by_their_numbers(start in "[a-zé-]{0,4}", a in 0..2000_u32, b in 0..2000_u32) {
            let (first, second) = (format!("{start}{a:03}x"), format!("{}{b}x", start.to_uppercase()));
            prop_assert_eq!(reading_order(&first).cmp(&reading_order(&second)), a.cmp(&b));
        }
    }
}
