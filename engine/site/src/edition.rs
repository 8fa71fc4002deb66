//! Writes a site in one language: the crawl, the files that nothing links, and the search index.

use crate::build::{BuildOptions, Failure, Progress, Report};
use crate::crawl::Crawl;
use crate::incremental::{self, Incremental, Made};
use crate::output::Output;
use crate::publish::Links;
use crate::{Site, search};
use rayon::prelude::*;
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::sync::{Mutex, MutexGuard, PoisonError};
use sylvan_sitemap::{Client, Dependencies, Digest, Error, Result, SiteUri, SourceUri};

pub struct Edition<'a> {
    site: &'a Site,
    output: &'a Output,
    locale: &'a str,
    searchable: Mutex<Searchable>,
}

#[derive(Default)]
struct Searchable {
    /// Each page's URI and the digest of its entry, by its file.
    pages: BTreeMap<String, (SiteUri, Digest)>,
    /// The entries of the pages that this build has made.
    entries: HashMap<Digest, String>,
}

impl<'a> Edition<'a> {
    /// With no `locale`, it is the whole site.
    pub fn new(site: &'a Site, locale: &'a str, output: &'a Output) -> Self {
        Self { site, output, locale, searchable: Mutex::default() }
    }

    pub fn write(
        self,
        options: &BuildOptions,
        progress: &(dyn Fn(Progress<'_>) + Sync),
        report: &mut Report,
    ) {
        let Self { site, output, locale, .. } = self;
        let cache_file = output.state_file(&format!("cache{locale}"));
        let cache = cache_file.as_deref().ok().filter(|_| !options.no_cache).map(incremental::read);
        let jobs = Incremental::new(site, output, cache.as_deref().unwrap_or_default());

        let (mut unlinked, faults) = site.unlinked.all(&site.engine.settings().store);
        let visitor = |uri: &SiteUri, file: &str| self.visit(uri, file, &jobs);
        let start = site.start_uris(&options.start, &unlinked);
        let (made, mut failures) = Crawl::new(site, &visitor, &unlinked, progress).run(&start);
        unlinked.retain(|path, _| !made.contains(path));
        let mut others: Vec<_> = unlinked
            .par_iter()
            .map(|(path, source)| (path.clone(), self.copy(path, source, &jobs)))
            .collect();
        if !site.is_partial(options)
            && let Some(first) =
                site.search_index().filter(|it| !made.contains(it) && !unlinked.contains_key(it))
        {
            others.extend(self.write_search_index(&first, &jobs));
        }

        report.made.extend(made.iter().map(|path| self.place(path)));
        for (path, outcome) in others {
            match outcome {
                Ok(()) => _ = report.others.insert(self.place(&path)),
                Err(error) => failures.push(Failure::of(path, error)),
            }
        }
        for mut failure in failures {
            failure.uri = self.place(&failure.uri);
            failure.linked_from.iter_mut().for_each(|page| *page = self.place(page));
            report.failures.push(failure);
        }
        report.up_to_date += jobs.files_kept();
        report.warnings.extend(faults.into_iter().chain(site.engine.take_warnings()));
        report.warnings.extend(jobs.earlier_warnings());
        if let Err(error) = cache_file.and_then(|file| jobs.save(&file))
            && !options.no_cache
        {
            let message = format!("nothing is kept for the next build: {}", error.message());
            let help = "name another folder with `-D project.temp-dir=DIR`, or add `--no-cache`";
            report.warnings.insert(Error::new(message).with_help(help));
        }
    }

    /// The path in the site's folder.
    fn place(&self, path: &str) -> String {
        if self.locale.is_empty() { path.to_owned() } else { format!("{}/{path}", self.locale) }
    }

    fn searchable(&self) -> MutexGuard<'_, Searchable> {
        self.searchable.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn visit<'c>(
        &self,
        uri: &SiteUri,
        file: &str,
        jobs: &Incremental<'c>,
    ) -> Result<(bool, Links<'c>)> {
        if self.site.is_copied_from_mount(file) {
            return Ok((false, Links::default()));
        }
        let done = jobs.make(&format!("get {uri}"), &self.place(file), || {
            let (publication, dependencies) = self.site.publish(uri, file);
            let made = publication.map(|it| {
                let is_wanted = search::may_be_page(file) && self.site.search_index().is_some();
                let entry =
                    it.tree.filter(|_| is_wanted).and_then(|tree| search::entry(file, &tree));
                let search = entry.map(|entry| {
                    let digest = Digest::of_bytes(entry.as_bytes());
                    self.searchable().entries.insert(digest, entry);
                    digest
                });
                Made { body: it.body, links: Links::of(&it.links), search }
            });
            (made, dependencies)
        })?;
        if let Some(digest) = done.search {
            self.searchable().pages.insert(file.to_owned(), (uri.clone(), digest));
        }
        Ok((done.written.is_some(), done.links))
    }

    fn copy(&self, path: &str, source: &SourceUri, jobs: &Incremental<'_>) -> Result<()> {
        let client = Client::get(SiteUri::parse("")?);
        let read = || {
            self.site.engine.with_recorded_request(client, |request| {
                Ok(Made { body: Some(request.read(source)?), ..Made::default() })
            })
        };
        jobs.make(&format!("copy {source} {path}"), &self.place(path), read).map(drop)
    }

    fn write_search_index(&self, first: &str, jobs: &Incremental<'_>) -> Vec<(String, Result<()>)> {
        let Searchable { pages, entries } = std::mem::take(&mut *self.searchable());
        let parts = search::parts(first, pages.iter().map(|(file, page)| (&**file, page)));
        let write = |part: &search::Part<'_, &(SiteUri, Digest)>| {
            let job = || {
                // The cache holds no text. That of a page which was not made again is in the old
                // file, unless the site has grown or someone has changed that file.
                let old = self.output.read(&self.place(&part.path));
                let old: HashMap<_, _> = search::entries_in(&old)
                    .map(|it| (Digest::of_bytes(it.as_bytes()), it))
                    .collect();
                let script = part.script(part.pages.iter().filter_map(|(file, (uri, digest))| {
                    let known =
                        entries.get(digest).map(String::as_str).or(old.get(digest).copied());
                    known.map(Cow::Borrowed).or_else(|| {
                        let tree = self.site.publish(uri, file).0.ok()?.tree?;
                        search::entry(file, &tree).map(Cow::Owned)
                    })
                }));
                (Ok(Made { body: Some(script.into()), ..Made::default() }), Dependencies::default())
            };
            let name = format!("index {} {}", part.path, part.digest());
            (part.path.clone(), jobs.make(&name, &self.place(&part.path), job).map(drop))
        };
        parts.par_iter().map(write).collect()
    }
}
