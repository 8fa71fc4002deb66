//! `site-index`: the pages of a folder tree with their titles, as each folder's index file orders them.

mod entry;
mod folder;

use entry::{Entry, Kind};
use folder::{Item, Pages};
use std::collections::HashSet;
use std::sync::Arc;
use sylvan_sitemap::{Error, Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

/// Symbolic links can make a folder hold itself.
const MAX_DEPTH: usize = 32;

pub struct SiteIndex;

impl Generator for SiteIndex {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let mut walk = Walk {
            pages: Pages::new(step, request)?,
            builder: Builder::new(),
            placed: HashSet::new(),
            entered: HashSet::new(),
        };
        walk.builder.start("site-index");
        walk.folder("", None, &[])?;
        Ok(Arc::new(walk.builder.finish()))
    }
}

struct Walk<'a> {
    pages: Pages<'a>,
    builder: Builder,
    /// The pages and folders that have a place, or that an index file has promised one.
    placed: HashSet<String>,
    entered: HashSet<String>,
}

impl Walk<'_> {
    /// Fills the open element with the folder `path`. `given` are the entries inside its `node`.
    fn folder(&mut self, path: &str, label: Option<&str>, given: &[Entry]) -> Result<()> {
        if path.matches('/').count() > MAX_DEPTH {
            return Err(Error::new(format!("`{path}` is over {MAX_DEPTH} folders deep"))
                .with_help("look for a symbolic link that leads back up"));
        }
        self.entered.insert(path.to_owned());
        let (own_label, own) = self.pages.index(path)?;
        let title = || self.pages.title(&format!("{path}index"));
        let label = label.map(str::to_owned).or(own_label).or_else(title);
        self.builder.attribute("folder", path).attribute("name", &xml_name(last_segment(path)));
        self.builder.attribute("label", label.as_deref().unwrap_or(last_segment(path)));

        let mut inserts = Vec::new();
        for entry in given.iter().chain(&own).flat_map(Entry::with_group) {
            match &entry.kind {
                Kind::Leaf(target) => _ = self.placed.insert(self.pages.page_of(&target.path)),
                Kind::Folder(path, _) => _ = self.placed.insert(path.clone()),
                Kind::Insert(insert) => inserts.push(insert),
                Kind::Group(_) | Kind::External(_) => {}
            }
        }
        given.iter().chain(&own).try_for_each(|entry| self.entry(entry))?;
        for item in &self.pages.items(path)? {
            if inserts.iter().any(|insert| insert.turns_away(item)) {
                self.unlisted(item);
            } else {
                self.item(item)?;
            }
        }
        Ok(())
    }

    fn entry(&mut self, entry: &Entry) -> Result<()> {
        let label = entry.label.as_deref();
        match &entry.kind {
            Kind::Leaf(target) => {
                let page = self.pages.page_of(&target.path);
                let title = self.pages.title(&page);
                let file =
                    if title.is_some() { format!("{page}.html") } else { target.path.clone() };
                let label = label.or(title.as_deref()).unwrap_or(last_segment(&page));
                self.leaf(&page, Some(label), &(escape(&file) + &target.rest));
            }
            Kind::External(uri) => {
                let label = label.unwrap_or(uri);
                self.start("external", &label.to_lowercase(), Some(label))
                    .attribute("uri", uri)
                    .end();
            }
            Kind::Group(entries) => {
                self.start("node", &label.unwrap_or("").to_lowercase(), label);
                entries.iter().try_for_each(|entry| self.entry(entry))?;
                self.builder.end();
            }
            Kind::Folder(path, _) if self.entered.contains(path) => {
                return Err(Error::new(format!("the folder `/{path}` is in the index already"))
                    .with_help("give a folder one `node`; a `node` with no `uri` is a plain group")
                    .at(&entry.place));
            }
            Kind::Folder(path, given) if given.is_empty() && !self.pages.has_folder(path)? => {
                return Err(Error::new(format!("there is no folder `/{path}`"))
                    .with_help("a `node` names a folder, and a `leaf` a page")
                    .at(&entry.place));
            }
            Kind::Folder(path, given) => {
                self.builder.start("node");
                self.folder(path, label, given).map_err(|error| error.at(&entry.place))?;
                self.builder.end();
            }
            Kind::Insert(insert) => {
                for names in &insert.src {
                    for item in self.pages.items(&names.folder)? {
                        if names.fit(&item) && !insert.turns_away(&item) {
                            self.item(&item)?;
                        }
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds a page or folder that has no place yet.
    fn item(&mut self, item: &Item) -> Result<()> {
        if !self.placed.insert(item.path.clone()) {
            return Ok(());
        }
        match &item.title {
            Some(title) => self.leaf(&item.path, Some(title), &(escape(&item.path) + ".html")),
            None => {
                self.builder.start("node");
                self.folder(&item.path, None, &[])?;
                self.builder.end();
            }
        }
        Ok(())
    }

    /// A page that is kept out of menus still has a name for links.
    fn unlisted(&mut self, item: &Item) {
        if item.title.is_some() && self.placed.insert(item.path.clone()) {
            self.leaf(&item.path, None, &(escape(&item.path) + ".html"));
        }
    }

    fn leaf(&mut self, page: &str, label: Option<&str>, uri: &str) {
        self.start("leaf", last_segment(page), label).attribute("uri", uri).end();
    }

    fn start(&mut self, element: &str, name: &str, label: Option<&str>) -> &mut Builder {
        self.builder.start(element).attribute("name", &xml_name(name));
        if let Some(label) = label {
            self.builder.attribute("label", label);
        }
        &mut self.builder
    }
}

fn last_segment(path: &str) -> &str {
    path.trim_end_matches('/').rsplit('/').next().unwrap_or("")
}

/// Escapes only what would end the path of a link, since skins compare links with plain paths.
fn escape(path: &str) -> String {
    path.replace('%', "%25").replace('#', "%23").replace('?', "%3F").replace(':', "%3A")
}

/// The nearest text that can be the name of an element.
fn xml_name(text: &str) -> String {
    let fits = |c: char| c != ':' && Name::is_valid(&format!("_{c}"));
    let name: String = text.chars().map(|c| if fits(c) { c } else { '-' }).collect();
    if Name::is_valid(&name) { name } else { format!("_{name}") }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use sylvan_sitemap::SiteUri;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn any_text_gives_a_name_that_is_kept(text in r"\PC{0,12}") {
            let name = xml_name(&text);
            prop_assert!(Name::is_valid(&name));
            prop_assert_eq!(xml_name(&name), name);
        }

        #[test]
        fn an_escaped_path_leads_to_its_file(path in "[a-c%#?:2 é]{1,8}(/[a-c%#?:2 é]{1,8}){0,2}") {
            let uri = SiteUri::parse(&escape(&path)).unwrap();
            prop_assert_eq!(uri.path(), path);
        }
    }
}
