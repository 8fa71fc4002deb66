//! Follows links from the start URIs, on all threads.

mod limits;

use crate::Site;
use crate::build::{Failure, Progress};
use crate::publish::Links;
use indexmap::IndexMap;
use limits::{CrawlLimits, Trail};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use sylvan_sitemap::{Error, ErrorKind, Result, STACK_SIZE, SiteUri, SourceUri, threads_that_fit};

/// What a link looks like that the linkrewriter could not resolve.
const UNRESOLVED: [&str; 4] = ["error:", "site:", "ext:", "lm:"];

/// The pages that link a URI are kept only while it may still turn out to be broken.
enum State {
    Pending(Vec<Arc<str>>),
    Failed(Error, Vec<Arc<str>>),
    Settled,
}

#[derive(Clone, Copy)]
struct Followed {
    state: usize,
    may_be_outside: bool,
}

#[derive(Default)]
struct Known {
    states: IndexMap<String, State>,
    /// For each folder, where the links on its pages lead. A menu has the same ones on every page.
    followed: HashMap<String, HashMap<String, Option<Followed>>>,
    written: BTreeSet<String>,
    done: usize,
    found: usize,
    limits: CrawlLimits,
}

/// Deals with a URI and the file that it stands for. It tells whether the site then has that file,
/// and gives the links to follow.
pub type Visitor<'a> = dyn Fn(&SiteUri, &str) -> Result<(bool, Links<'a>)> + Sync + 'a;

pub struct Crawl<'a> {
    site: &'a Site,
    visitor: &'a Visitor<'a>,
    unlinked: &'a BTreeMap<String, SourceUri>,
    progress: &'a (dyn Fn(Progress<'_>) + Sync),
    known: Mutex<Known>,
}

/// Where a link leads.
struct Target {
    /// What reports call it.
    name: String,
    /// `Err` if it cannot be asked for.
    uri: Result<SiteUri>,
    /// A link that starts with a slash may be meant for the site or for the server around it, so it
    /// is followed but is never called broken.
    may_be_outside: bool,
}

impl<'a> Crawl<'a> {
    pub fn new(
        site: &'a Site,
        visitor: &'a Visitor<'a>,
        unlinked: &'a BTreeMap<String, SourceUri>,
        progress: &'a (dyn Fn(Progress<'_>) + Sync),
    ) -> Self {
        Self { site, visitor, unlinked, progress, known: Mutex::default() }
    }

    /// The files that were written, and the URIs that failed.
    pub fn run(self, start: &[String]) -> (BTreeSet<String>, Vec<Failure>) {
        let targets = start.iter().map(|uri| {
            let parsed = SiteUri::parse(uri);
            Target {
                name: parsed.as_ref().map_or(uri.clone(), |parsed| parsed.path().to_owned()),
                uri: parsed,
                may_be_outside: false,
            }
        });
        let mut targets: Vec<_> = targets.collect();
        let start: Vec<_> = targets.iter().map(|target| target.name.clone()).collect();
        if self.site.address().is_given() {
            let name = self.site.rules.file_for("");
            targets.push(Target { uri: SiteUri::parse(&name), name, may_be_outside: true });
        }
        rayon::scope(|scope| {
            let known = &mut self.known();
            targets
                .into_iter()
                .for_each(|target| _ = self.enqueue(scope, known, target, Trail::default()));
        });
        let known = self.known.into_inner().unwrap_or_else(PoisonError::into_inner);
        let failures = known.states.into_iter().filter_map(|(uri, state)| {
            let State::Failed(error, pages) = state else { return None };
            let is_expected = !pages.is_empty() || start.contains(&uri);
            (is_expected || !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::Refused)).then(
                || Failure {
                    linked_from: BTreeSet::from_iter(pages.iter().map(|page| page.to_string()))
                        .into_iter()
                        .collect(),
                    ..Failure::of(uri, error)
                },
            )
        });
        let mut failures: Vec<_> = failures.collect();
        self.site.trace_links(&mut failures, known.written.iter().chain(self.unlinked.keys()));
        (known.written, failures)
    }

    fn known(&self) -> MutexGuard<'_, Known> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Has a target visited, unless it is known.
    fn enqueue<'s>(
        &'s self,
        scope: &rayon::Scope<'s>,
        known: &mut Known,
        target: Target,
        trail: Trail,
    ) -> Followed {
        let Target { name, uri, may_be_outside } = target;
        let state = known.states.get_index_of(&name).unwrap_or_else(|| {
            if !trail.is_start() && !self.site.rules.allows(&name) {
                return known.states.insert_full(name, State::Settled).0;
            }
            let state = match known.limits.admit(uri, trail, known.found) {
                Err(error) => State::Failed(error, Vec::new()),
                Ok((uri, trail)) => {
                    known.found += 1;
                    scope.spawn(move |scope| self.visit(scope, &uri, trail));
                    State::Pending(Vec::new())
                }
            };
            known.states.insert_full(name, state).0
        });
        Followed { state, may_be_outside }
    }

    fn follow<'s>(
        &'s self,
        scope: &rayon::Scope<'s>,
        page: &SiteUri,
        links: &Links<'_>,
        trail: Trail,
    ) {
        let (known, referrer) = (&mut *self.known(), Arc::<str>::from(page.path()));
        let mut followed = known.followed.remove(page.folder()).unwrap_or_default();
        // A query by itself leads back to the page.
        for link in links.iter().filter(|link| !link.trim_start().starts_with('?')) {
            let found = followed.get(link).copied().unwrap_or_else(|| {
                let found = self.target(page, link).map(|it| self.enqueue(scope, known, it, trail));
                followed.insert(link.to_owned(), found);
                found
            });
            if let Some(Followed { state, may_be_outside: false }) = found
                && let State::Pending(pages) | State::Failed(_, pages) = &mut known.states[state]
            {
                pages.push(referrer.clone());
            }
        }
        known.followed.insert(page.folder().to_owned(), followed);
    }

    fn visit<'s>(&'s self, scope: &rayon::Scope<'s>, uri: &SiteUri, trail: Trail) {
        let file = self.site.rules.file_for(uri.path());
        let outcome = match (self.visitor)(uri, &file) {
            Err(error)
                if error.kind() == ErrorKind::NotFound && self.unlinked.contains_key(&file) =>
            {
                Ok((false, Links::default()))
            }
            other => other,
        };
        let mut known = self.known();
        known.done += 1;
        let progress = Progress { uri: uri.path(), done: known.done, found: known.found };
        let state = known.states.insert(uri.path().to_owned(), State::Settled);
        let links = match (outcome, state) {
            (Ok((wrote, links)), _) => {
                known.written.extend(wrote.then_some(file));
                links
            }
            (Err(error), state) => {
                let pages =
                    if let Some(State::Pending(pages)) = state { pages } else { Vec::new() };
                known.states.insert(uri.path().to_owned(), State::Failed(error, pages));
                Links::default()
            }
        };
        drop(known);
        (self.progress)(progress);
        if self.site.rules.follow_links {
            self.follow(scope, uri, &links, trail);
        }
    }

    /// Where a link leads, given where the site is published.
    fn target(&self, page: &SiteUri, link: &str) -> Option<Target> {
        let (address, rules) = (self.site.address(), &self.site.rules);
        if !address.is_given() {
            return target(page, link);
        }
        let is_from_host = link.starts_with('/') && !link.starts_with("//");
        let found = target(page, if is_from_host { address.within(link)? } else { link })?;
        let file = rules.file_for(&found.name);
        if file == found.name || rules.allows(&found.name) {
            return Some(found);
        }
        // cli.xconf leaves folders out, but the server answers them with their start pages.
        Some(Target {
            uri: SiteUri::parse(&SiteUri::encode(&file)),
            name: file,
            may_be_outside: true,
        })
    }
}

impl Site {
    /// The URIs that are `given`, or else the site's own, and the mounted pages that get the skin.
    pub(crate) fn start_uris(
        &self,
        given: &[String],
        unlinked: &BTreeMap<String, SourceUri>,
    ) -> Vec<String> {
        let mut start = if given.is_empty() { &self.rules.start } else { given }.to_vec();
        if self.mounts().iter().any(|mount| mount.skin) {
            let is_skinned = |path: &&String| {
                path.ends_with(".html") && self.mount_of(path).is_some_and(|mount| mount.skin)
            };
            start.extend(unlinked.keys().filter(is_skinned).map(|path| SiteUri::encode(path)));
        }
        start
    }
}

/// With `None`, one thread for each core. Under `ulimit -v` there may be fewer than were asked for.
pub fn threads(jobs: Option<usize>) -> Result<rayon::ThreadPool> {
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let wanted = jobs.filter(|jobs| *jobs > 0).unwrap_or_else(cores);
    let threads = rayon::ThreadPoolBuilder::new().num_threads(threads_that_fit(wanted));
    threads.stack_size(STACK_SIZE).build().map_err(|error| {
        Error::new(format!("cannot start threads: {error}")).with_help("try fewer `--jobs`")
    })
}

/// Where a link leads, unless that is outside the site.
fn target(page: &SiteUri, link: &str) -> Option<Target> {
    let link = link.trim();
    let folder = page.folder();
    if UNRESOLVED.iter().any(|scheme| link.starts_with(scheme)) {
        let name = link.trim_start_matches("error:");
        let help = if name.starts_with("lm:") {
            "add it to the locationmap"
        } else {
            "name an element of site.xml, or add one"
        };
        let error = Error::not_found(format!("`{name}` names nothing")).with_help(help);
        return Some(Target {
            name: format!("{folder}{link}"),
            uri: Err(error),
            may_be_outside: false,
        });
    }
    let has_scheme = link.split(['/', '?', '#']).next().is_some_and(|first| first.contains(':'));
    let climbs_out = link.split('/').take_while(|segment| *segment == "..").count()
        > folder.matches('/').count();
    if link.is_empty()
        || link.starts_with('#')
        || link.starts_with("//")
        || has_scheme
        || climbs_out
    {
        return None;
    }
    // A static site gives the same file whatever the query.
    let uri = page.join(link).map(SiteUri::without_query);
    let name = uri.as_ref().map_or_else(|_| format!("{folder}{link}"), |uri| uri.path().to_owned());
    Some(Target { name, uri, may_be_outside: link.starts_with('/') })
}
