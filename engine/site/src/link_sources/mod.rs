//! From a link on a finished page back to the line of the source where it was written.

mod advice;
mod mentions;

pub(crate) use mentions::decoded;

use crate::{Failure, Site};
use mentions::{Mention, Mentions, stem};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;
use sylvan_sitemap::{Error, ErrorKind, FolderEntry, Place, SiteUri, SourceUri, text_as_shown};

/// A link that is in no page's own source comes from a menu or the like, and is on all pages. So
/// many of them are made again, to see what they read.
const MAX_PAGES_TRACED: usize = 4;
/// A guess at what a link meant looks at every file's name, so only so many links get one.
const MAX_GUESSES: usize = 300;
const MAX_SOURCE_SIZE: u64 = 16 << 20;

/// What is known of the links to a URI that failed.
#[derive(Clone, Default)]
pub struct Written {
    /// Where they stand in the project's files.
    pub places: Vec<Place>,
    /// The fault as the author of the links, or of the start URI, should hear it.
    /// `None` if the links are right, and the
    /// file could not be made.
    pub broken: Option<Error>,
}

impl Site {
    /// Fills in [`Failure::written`]. `files` are those that the site has.
    pub(crate) fn trace_links<'a>(
        &self,
        failures: &mut [Failure],
        files: impl Iterator<Item = &'a String>,
    ) {
        if failures.is_empty() {
            return;
        }
        let files = &files.cloned().collect();
        failures.sort_by(|a, b| a.uri.cmp(&b.uri));
        let mut shared: HashMap<Error, usize> = HashMap::new();
        failures.iter().for_each(|it| *shared.entry(it.error.clone()).or_default() += 1);
        let (mut sources, mut advised) = (LinkSources::new(self), HashMap::new());
        for failure in failures {
            let is_broken = self.is_broken_link(failure);
            // A fault that pages share is shown without the links to each.
            if is_broken || shared[&failure.error] == 1 {
                let places = sources.places(&failure.linked_from, &failure.uri, None);
                let broken = is_broken.then(|| sources.broken_link(failure, &places, files));
                failure.written = Written { places, broken };
            }
            if !is_broken && failure.error.kind() == ErrorKind::NotFound {
                let advice = advised.entry(failure.error.clone());
                failure.error = advice.or_insert_with(|| sources.missing_file(failure)).clone();
            }
        }
    }

    /// Something missing is the link's fault, unless the project's own sitemap or files ask for it.
    fn is_broken_link(&self, Failure { uri, error, linked_from, .. }: &Failure) -> bool {
        let is_links_fault = match error.kind() {
            ErrorKind::NotFound => error.place().is_none_or(|it| !self.is_projects(&it.source)),
            _ => error.place().is_none() && decoded(uri).contains('\\'),
        };
        is_links_fault && (self.is_project() || !linked_from.is_empty())
    }

    /// Whether a file is the project's to mend, and not the home's.
    pub(crate) fn is_projects(&self, source: &SourceUri) -> bool {
        let is_in = |folder: &SourceUri| source.relative_to(folder).is_some();
        let is_homes =
            self.project.as_ref().is_some_and(|it| is_in(&it.home.0) && !is_in(&it.root));
        source.as_file().is_some()
            && !is_homes
            && !self.engine.settings().store.generated.contains_key(source)
    }
}

/// How surely a mention is the link that is looked for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Link,
    /// Text that leads there, such as a logo's name in `skinconf.xml`.
    Word,
    /// A link that may lead there once it is rewritten.
    Similar,
}

/// Each file and folder is read once.
pub(crate) struct LinkSources<'a> {
    site: &'a Site,
    mentions: HashMap<SourceUri, Rc<Mentions>>,
    listings: HashMap<SourceUri, Rc<[FolderEntry]>>,
    traced: HashMap<String, Rc<[SourceUri]>>,
    guesses_left: usize,
}

impl<'a> LinkSources<'a> {
    pub fn new(site: &'a Site) -> Self {
        Self {
            site,
            mentions: HashMap::new(),
            listings: HashMap::new(),
            traced: HashMap::new(),
            guesses_left: MAX_GUESSES,
        }
    }

    /// Where the links on `pages` to `target`, with that decoded `fragment` if any, are written.
    pub fn places(&mut self, pages: &[String], target: &str, fragment: Option<&str>) -> Vec<Place> {
        let (mut places, mut traced) = (BTreeSet::new(), 0);
        for page in pages {
            if page != target && self.site.rules.file_for(page) == target {
                places.extend(self.in_any_document(page));
                continue;
            }
            let Ok(uri) = SiteUri::parse(&SiteUri::encode(page)) else { continue };
            let link = Link { page: &uri, target, fragment, site: self.site };
            let own = self.own_sources(page);
            let mut best = own.iter().filter_map(|it| self.best_in(it, &link, false)).min();
            if best.as_ref().is_none_or(|(fit, _)| *fit != Fit::Link) && traced < MAX_PAGES_TRACED {
                traced += 1;
                let read = self.sources_of(page);
                let others = read.iter().filter(|source| !own.contains(source));
                let others = others.filter_map(|it| self.best_in(it, &link, true));
                best = best.into_iter().chain(others).min_by_key(|(fit, _)| *fit);
            } else {
                best = best.filter(|(fit, _)| *fit == Fit::Link);
            }
            places.extend(best.into_iter().flat_map(|(_, found)| found));
        }
        places.into_iter().collect()
    }

    /// The links to a folder that only redirects. The crawl has not kept the pages that have them.
    fn in_any_document(&mut self, target: &str) -> Vec<Place> {
        let site = self.site;
        let found = site.documents().into_iter().filter_map(|(path, source)| {
            let page = SiteUri::parse(&SiteUri::encode(&path)).ok()?;
            self.best_in(&source, &Link { page: &page, target, fragment: None, site }, false)
        });
        found.filter(|(fit, _)| *fit == Fit::Link).flat_map(|(_, places)| places).collect()
    }

    /// The files among the documents that have a page's name.
    pub fn own_sources(&mut self, page: &str) -> Vec<SourceUri> {
        let Some(file) =
            self.documents_folder().map(|it| it.child(&self.site.rules.file_for(page)))
        else {
            return Vec::new();
        };
        let (name, folder) = (without_extension(file.name()), file.parent());
        let locale = self.site.engine.settings().properties.get("project.locale");
        let entries = self.listing(&folder);
        let named = |name: &str| {
            let from = entries.partition_point(|it| *it.name < *name);
            let near = entries[from..].iter().take_while(|it| it.name.starts_with(name));
            let same = near.filter(|it| without_extension(&it.name) == name);
            Vec::from_iter(same.map(|it| folder.child(&it.name)))
        };
        let translated = locale.map(|locale| named(&format!("{name}.{locale}")));
        translated.filter(|found| !found.is_empty()).unwrap_or_else(|| named(name))
    }

    fn documents_folder(&self) -> Option<SourceUri> {
        self.site.project.as_ref()?.path("project.xdocs-dir").ok()
    }

    fn listing(&mut self, folder: &SourceUri) -> Rc<[FolderEntry]> {
        let list = || self.site.engine.settings().store.list(folder).unwrap_or_default().into();
        self.listings.entry(folder.clone()).or_insert_with(list).clone()
    }

    /// The project's files that a URI's answer reads or looks for.
    fn sources_of(&mut self, path: &str) -> Rc<[SourceUri]> {
        let site = self.site;
        let trace = || {
            let uri = SiteUri::parse(&SiteUri::encode(path)).ok();
            let sources = uri.into_iter().flat_map(|uri| site.publish(&uri, path).1.sources());
            sources.filter(|source| site.is_projects(source)).collect()
        };
        self.traced.entry(path.to_owned()).or_insert_with(trace).clone()
    }

    fn mentions(&mut self, source: &SourceUri) -> Rc<Mentions> {
        let store = &self.site.engine.settings().store;
        let read = || {
            store.metadata(source).ok()?.filter(|it| it.size <= MAX_SOURCE_SIZE)?;
            let text = text_as_shown(&store.read(source).ok()?);
            (!text.contains('\0')).then(|| Mentions::of(&text, source.name().ends_with(".md")))
        };
        self.mentions
            .entry(source.clone())
            .or_insert_with(|| read().unwrap_or_default().into())
            .clone()
    }

    /// The mentions in `source` that fit best. In a shared file, links may count from the root.
    fn best_in(
        &mut self,
        source: &SourceUri,
        link: &Link<'_>,
        is_shared: bool,
    ) -> Option<(Fit, Vec<Place>)> {
        let (mentions, target) = (self.mentions(source), decoded(link.target));
        let folder = target.rsplit_once('/').map_or("", |(folder, _)| folder);
        let keys = link.fragment.map_or(vec![stem(&target), stem(folder)], |it| vec![it]);
        let found = keys.into_iter().flat_map(|key| mentions.with_key(key));
        let found = Vec::from_iter(found.filter_map(|it| Some((link.fit(it, is_shared)?, it))));
        let best = found.iter().map(|(fit, _)| *fit).min()?;
        let place = |(_, it): &(Fit, &Mention)| Place {
            column: Some(it.column),
            ..Place::new(source, Some(it.line))
        };
        Some((best, found.iter().filter(|(fit, _)| *fit == best).map(place).collect()))
    }
}

struct Link<'a> {
    site: &'a Site,
    page: &'a SiteUri,
    /// A path in the site; or, for what is no URI, the page's folder and then the link.
    target: &'a str,
    fragment: Option<&'a str>,
}

impl Link<'_> {
    fn fit(&self, mention: &Mention, is_shared: bool) -> Option<Fit> {
        let (path, fragment) = mention.text.split_once('#').unwrap_or((&mention.text, ""));
        if let Some(wanted) = self.fragment.filter(|wanted| *wanted != fragment) {
            // DocBook's `linkend` has no `#`.
            return (mention.is_link && mention.text == wanted).then_some(Fit::Similar);
        }
        let path = path.split('?').next().unwrap_or(path);
        let (encoded, file) = (SiteUri::encode(path), |path: &str| self.site.rules.file_for(path));
        let from_root = is_shared.then(|| SiteUri::parse(&encoded));
        let ends = [self.page.join(&encoded)].into_iter().chain(from_root).flatten();
        let ends = Vec::from_iter(ends.map(|uri| file(uri.path())));
        let (target, unasked) = (file(self.target), decoded(self.target));
        let unasked =
            unasked.strip_prefix(self.page.folder()).map(|it| it.trim_start_matches("error:"));
        if ends.contains(&target) || (self.fragment.is_none() && unasked == Some(&mention.text)) {
            return Some(if mention.is_link { Fit::Link } else { Fit::Word });
        }
        let is_named =
            self.fragment.is_some() && ["site:", "lm:"].iter().any(|it| path.starts_with(it));
        // `a.md` and a wiki's `A` become links to pages.
        let is_page = target.ends_with(".html") && (mention.is_link || !path.contains('.'));
        let is_similar = |end: &String| {
            (is_page && without_extension(end) == without_extension(&target))
                || file(&format!("{end}/")) == target
        };
        let is_end = mention.is_link && decoded(self.target).ends_with(&format!("/{path}"));
        let may_lead_there = !path.is_empty() && (is_end || ends.iter().any(is_similar));
        (is_named || may_lead_there).then_some(Fit::Similar)
    }
}

pub(crate) fn without_extension(path: &str) -> &str {
    path.rsplit_once('.').filter(|(_, end)| !end.contains('/')).map_or(path, |(start, _)| start)
}
