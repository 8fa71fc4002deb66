//! A root sitemap with all that it needs, ready to answer requests from any thread.

use crate::cache::Cache;
use crate::language::Sitemap;
use crate::mount::Mount;
use crate::request::Visit;
use crate::trace::{Timings, Trace, Tracer};
use crate::{
    Client, Config, Declaration, Dependencies, Error, ErrorKind, Registry, Request, Result,
    SourceUri, Store, Tree, Validation, run,
};
use indexmap::IndexMap;
use jiff::Timestamp;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

pub struct Settings {
    pub root: SourceUri,
    pub store: Store,
    pub registry: Arc<Registry>,
    /// A sitemap that the root inherits components from.
    pub defaults: Config,
    /// The declarations of input modules. Of two with one name, the later counts.
    pub modules: Vec<Config>,
    /// What the modules for properties give.
    pub properties: IndexMap<String, String>,
    /// XML catalogs, in the order that they are asked. One that is missing is passed over.
    pub catalogs: Vec<SourceUri>,
    /// Folders that stand for others.
    pub aliases: Vec<(SourceUri, SourceUri)>,
    /// Folders in which a stylesheet that is missing from another is looked for.
    pub fallbacks: Vec<(SourceUri, SourceUri)>,
    /// Whether to do better than Cocoon with entities: `&nbsp;` and its kin need no declaration,
    /// and the XML serializer keeps the elements that come from an entity.
    pub lenient_entities: bool,
    pub validation: Validation,
    /// The time to use in place of the clock's.
    pub now: Option<Timestamp>,
}

#[derive(Clone, Debug, Default)]
pub struct Response {
    pub status: u16,
    pub media_type: Option<String>,
    pub charset: Option<String>,
    /// Where a redirect leads.
    pub location: Option<String>,
    pub body: Arc<[u8]>,
    /// What was serialized.
    pub tree: Option<Tree>,
    /// The links in that tree.
    pub links: Vec<String>,
    /// The fault that this answers, if it comes from an error handler.
    pub handled: Option<Error>,
}

impl Response {
    /// What is wrong with it: the fault that it answers, or else a status that tells of one.
    pub fn fault(&self) -> Option<Error> {
        let status = self.status;
        let kind = if status == 404 { ErrorKind::NotFound } else { ErrorKind::Other };
        let refusal = || Error::of(kind, format!("the sitemap answers with the status {status}"));
        self.handled.clone().or_else(|| (status >= 400).then(refusal))
    }
}

#[derive(Clone)]
pub struct Engine(pub(crate) Arc<Shared>);

pub(crate) struct Shared {
    pub settings: Settings,
    pub defaults: Arc<Mount>,
    pub modules: HashMap<String, Declaration>,
    pub cache: Cache,
    pub warnings: Mutex<BTreeSet<Error>>,
    timings: OnceLock<Arc<Timings>>,
}

impl Engine {
    pub fn new(settings: Settings) -> Result<Self> {
        let defaults = Mount::new(
            None,
            Arc::new(Sitemap::read(&settings.defaults)?),
            settings.root.clone(),
            "",
        );
        let named = |config: &Config| {
            Ok((config.required("name")?.to_owned(), Declaration::new(config.clone())))
        };
        let modules = settings.modules.iter().map(named).collect::<Result<_>>()?;
        Ok(Self(Arc::new(Shared {
            settings,
            defaults: Arc::new(defaults),
            modules,
            cache: Cache::new(),
            warnings: Mutex::default(),
            timings: OnceLock::new(),
        })))
    }

    pub fn settings(&self) -> &Settings {
        &self.0.settings
    }

    /// Makes later requests look again at the files that cached results came from.
    pub fn refresh(&self) {
        self.0.cache.refresh();
    }

    /// Has all later requests add the times of their steps to `timings`. The first call counts.
    pub fn time_into(&self, timings: Arc<Timings>) {
        _ = self.0.timings.set(timings);
    }

    pub fn respond(&self, client: Client) -> Result<Response> {
        self.with_request(client, run::response)
    }

    /// Lends a request at the root sitemap, through which sources can be read.
    pub fn with_request<T>(
        &self,
        client: Client,
        work: impl FnOnce(&Request) -> Result<T>,
    ) -> Result<T> {
        self.with_recorded_request(client, work).0
    }

    /// As [`Engine::with_request`], with all that the work depended on.
    pub fn with_recorded_request<T>(
        &self,
        client: Client,
        work: impl FnOnce(&Request) -> Result<T>,
    ) -> (Result<T>, Dependencies) {
        let timings = self.0.timings.get();
        let visit = Visit::new(self, client, timings.map(|_| Tracer::of_steps()));
        let recorded = lend(&visit, work);
        if let Some((timings, tracer)) = timings.zip(visit.tracer.as_ref()) {
            timings.add(&tracer.take().events);
        }
        recorded
    }

    /// As [`Engine::with_recorded_request`], with all that the work did, and the product of the
    /// step with the number `wanted`. What the engine has cached is not done, and so not traced.
    pub fn with_traced_request<T>(
        &self,
        client: Client,
        wanted: Option<usize>,
        work: impl FnOnce(&Request) -> Result<T>,
    ) -> (Result<T>, Dependencies, Trace) {
        let visit = Visit::new(self, client, Some(Tracer::of_all(wanted)));
        let (result, dependencies) = lend(&visit, work);
        (result, dependencies, visit.tracer.as_ref().expect("it was given one").take())
    }

    /// The warnings since the last call, each once, in an order that threads do not affect.
    pub fn take_warnings(&self) -> Vec<Error> {
        std::mem::take(&mut *self.0.warnings.lock().unwrap_or_else(PoisonError::into_inner))
            .into_iter()
            .collect()
    }
}

fn lend<T>(
    visit: &Rc<Visit>,
    work: impl FnOnce(&Request) -> Result<T>,
) -> (Result<T>, Dependencies) {
    stacker::maybe_grow(crate::STACK_SIZE / 2, crate::STACK_SIZE, || {
        visit.recorder.record(|| work(&Request::outermost(visit.clone())?))
    })
}
