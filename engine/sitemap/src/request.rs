//! A request as a component sees it: its URI, its parameters, and the way to everything else.

use crate::cache::Recorder;
use crate::client::{Question, parameters};
use crate::effort::Effort;
use crate::engine::Shared;
use crate::language::Sitemap;
use crate::mount::Mount;
use crate::trace::Tracer;
use crate::{
    Client, Config, Engine, Error, ErrorKind, InputModule, Registry, Result, Role, Settings,
    SourceUri, Values,
};
use jiff::Timestamp;
use std::cell::RefCell;
use std::fmt::Write;
use std::rc::Rc;
use std::sync::{Arc, PoisonError};

/// Mounts and `cocoon:` requests within one another.
const MAX_DEPTH: usize = 64;

/// What all the requests made for one client share.
pub(crate) struct Visit {
    pub engine: Arc<Shared>,
    pub client: Client,
    pub recorder: Recorder,
    pub effort: Effort,
    pub tracer: Option<Box<Tracer>>,
    /// The file that was last found to exist. Several steps in a row tend to ask about one.
    pub last_found: RefCell<Option<SourceUri>>,
}

impl Visit {
    pub fn new(engine: &Engine, client: Client, tracer: Option<Tracer>) -> Rc<Self> {
        let (recorder, tracer) = (Recorder::new(&engine.0.cache), tracer.map(Box::new));
        let (engine, effort) = (engine.0.clone(), Effort::new());
        Rc::new(Self { engine, client, recorder, effort, tracer, last_found: RefCell::default() })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Client,
    /// An internal redirect from the client's request.
    Forward,
    Source,
}

#[derive(Clone)]
pub struct Request {
    pub(crate) visit: Rc<Visit>,
    pub(crate) mount: Arc<Mount>,
    uri: Rc<str>,
    /// What `cocoon:` URIs have added to the client's query, innermost first.
    own_query: Rc<str>,
    /// Whether `cocoon:raw:` has hidden the client's query.
    raw: bool,
    origin: Origin,
    depth: usize,
    error: Option<Rc<Error>>,
}

impl Request {
    pub(crate) fn outermost(visit: Rc<Visit>) -> Result<Self> {
        let Visit { engine, client, .. } = &*visit;
        if engine.settings.registry.names_scheme(client.uri.path()) {
            let message = format!("the URI `{}` names a source", client.uri);
            return Err(Error::of(ErrorKind::Refused, message));
        }
        let (mount, uri) = (engine.defaults.clone(), client.uri.path().into());
        let request = Self {
            visit,
            mount,
            uri,
            own_query: "".into(),
            raw: false,
            origin: Origin::Client,
            depth: 0,
            error: None,
        };
        request.mounted_at(request.settings().root.clone(), "")
    }

    /// What the sitemaps answer.
    pub fn respond(&self) -> Result<crate::Response> {
        crate::run::response(self)
    }

    /// The URI, less the prefixes of the mounts that it has passed.
    pub fn uri(&self) -> &str {
        &self.uri
    }

    pub fn prefix(&self) -> &str {
        &self.mount.prefix
    }

    /// The path that the client asked for, encoded, with no leading slash.
    pub fn client_path(&self) -> String {
        self.ask(Question::Path).unwrap_or_default()
    }

    pub fn method(&self) -> String {
        self.ask(Question::Method).unwrap_or_default()
    }

    pub fn header(&self, name: &str) -> Option<String> {
        self.ask(Question::Header(name.to_owned()))
    }

    pub fn parameter(&self, name: &str) -> Option<String> {
        let own =
            parameters(&self.own_query).find(|(each, _)| each == name).map(|(_, value)| value);
        own.or_else(|| (!self.raw).then(|| self.ask(Question::Parameter(name.to_owned())))?)
    }

    /// Each parameter, with its first value.
    pub fn parameters(&self) -> Values {
        let mut values = Values::default();
        for (name, value) in parameters(&self.query().unwrap_or_default()) {
            if values.get(&name).is_none() {
                values.set(name, value);
            }
        }
        values
    }

    pub fn query(&self) -> Option<String> {
        let client = (!self.raw).then(|| self.ask(Question::Query)).flatten();
        Some(join_queries(&self.own_query, &client.unwrap_or_default()))
            .filter(|query| !query.is_empty())
    }

    /// The fault that an error handler is answering.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_deref()
    }

    /// The global variables of this sitemap, then those that it inherits.
    pub fn globals(&self) -> impl Iterator<Item = (&str, &str)> {
        self.mount
            .chain()
            .flat_map(|mount| &mount.sitemap.globals)
            .map(|(name, value)| (name.as_str(), value.as_str()))
    }

    pub fn settings(&self) -> &Settings {
        &self.visit.engine.settings
    }

    pub fn registry(&self) -> &Registry {
        &self.settings().registry
    }

    pub fn now(&self) -> Timestamp {
        self.settings().now.unwrap_or_else(Timestamp::now)
    }

    /// Reports a fault that does not stop the request.
    pub fn warn(&self, warning: Error) {
        self.visit.recorder.warned(&warning);
        self.visit.engine.warnings.lock().unwrap_or_else(PoisonError::into_inner).insert(warning);
    }

    /// The component that the sitemap has under that name, or with `None` its default one.
    pub fn component<R: Role + ?Sized>(&self, name: Option<&str>) -> Result<&Arc<R>> {
        self.mount.declaration(R::NAME, name)?.component(self.registry())
    }

    pub fn has_module(&self, name: &str) -> bool {
        self.visit.engine.modules.contains_key(name)
    }

    pub fn module(&self, name: &str) -> Result<&Arc<dyn InputModule>> {
        let modules = &self.visit.engine.modules;
        let missing = || {
            Error::new(format!("no input module is named `{name}`"))
                .suggest(name, modules.keys().map(String::as_str))
        };
        modules.get(name).ok_or_else(missing)?.component(self.registry())
    }

    /// What `{module:name}` gives.
    pub fn module_value(&self, module: &str, name: &str) -> Result<Option<String>> {
        self.module(module)?.value(name, None, self)
    }

    fn ask(&self, question: Question) -> Option<String> {
        let answer = self.visit.client.answer(&question);
        self.visit.recorder.asked(question, answer.clone());
        answer
    }

    pub(crate) fn is_internal(&self) -> bool {
        self.origin != Origin::Client
    }

    pub(crate) fn is_source(&self) -> bool {
        self.origin == Origin::Source
    }

    /// The URI from the site's root, as a `cocoon:` source unless the client asked for it.
    pub(crate) fn whole_uri(&self) -> impl std::fmt::Display {
        std::fmt::from_fn(|f| {
            let scheme = if self.is_internal() { "cocoon://" } else { "" };
            let mark = if self.own_query.is_empty() { "" } else { "?" };
            write!(f, "{scheme}{}{}{mark}{}", self.prefix(), self.uri, self.own_query)
        })
    }

    pub(crate) fn handling(&self, error: Error) -> Self {
        Self { error: Some(Rc::new(error)), ..self.clone() }
    }

    /// The request as a mounted sitemap sees it.
    pub(crate) fn mounted(&self, src: &str, prefix: &str) -> Result<Self> {
        if src.is_empty() {
            return Err(Error::new("the `src` of this mount is empty"));
        }
        let file = if src.ends_with('/') { "sitemap.xmap" } else { "" };
        self.mounted_at(self.resolve(&format!("{src}{file}"))?, prefix)
    }

    fn mounted_at(&self, source: SourceUri, prefix: &str) -> Result<Self> {
        let Some(rest) = self.uri.strip_prefix(prefix) else {
            return Err(Error::new(format!(
                "the URI `{}` does not start with this mount's prefix `{prefix}`",
                self.uri
            ))
            .with_help(format!("put the mount inside `<map:match pattern=\"{prefix}**\">`")));
        };
        let rest = if prefix.is_empty() { rest } else { rest.strip_prefix('/').unwrap_or(rest) };
        let sitemap =
            self.cached(&self.key_of(&source), |request| Sitemap::read(&request.config(&source)?))?;
        let mount = Mount::new(
            Some(self.mount.clone()),
            sitemap,
            source,
            &self.uri[..self.uri.len() - rest.len()],
        );
        Ok(Self { mount: Arc::new(mount), uri: rest.into(), ..self.deeper()? })
    }

    /// The request that a `cocoon:` URI stands for; `target` is what follows the scheme.
    pub(crate) fn inner(&self, target: &str) -> Result<Self> {
        let (raw, target) =
            target.strip_prefix("raw:").map_or((false, target), |target| (true, target));
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let mut mount = &self.mount;
        if path.starts_with("//") {
            while let Some(parent) = mount.parent.as_ref().filter(|parent| parent.parent.is_some())
            {
                mount = parent;
            }
        } else if !path.starts_with('/') {
            return Err(Error::new(format!("`cocoon:{target}` lacks a slash"))
                .with_help("`cocoon:/` asks this sitemap, `cocoon://` the root sitemap"));
        }
        Ok(Self {
            mount: mount.clone(),
            uri: path.trim_start_matches('/').into(),
            own_query: join_queries(query, if raw { "" } else { &self.own_query }).into(),
            raw: raw || self.raw,
            origin: Origin::Source,
            error: None,
            ..self.deeper()?
        })
    }

    /// Follows an internal redirect.
    pub(crate) fn forward<T>(
        &self,
        to: &str,
        answer: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<T> {
        let origin = if self.is_source() { Origin::Source } else { Origin::Forward };
        answer(&Self { origin, ..self.inner(to.trim_start_matches("cocoon:"))? })
    }

    /// The source that a redirect leads to, for a caller that wants content.
    pub(crate) fn redirect_target(&self, to: &str) -> Result<SourceUri> {
        let page = SourceUri::Pipeline(format!("//{}{}", self.prefix(), self.uri).into());
        match to.strip_prefix('/') {
            Some(from_root) => self.resolve(&format!("cocoon://{from_root}")),
            None => self.resolve_from(&page, to),
        }
    }

    /// One level further in, or an error at the limit.
    pub fn deeper(&self) -> Result<Self> {
        if self.depth >= MAX_DEPTH {
            self.visit.recorder.spoil_from(0);
            let message =
                format!("mounts, includes and `cocoon:` requests nest over {MAX_DEPTH} deep");
            return Err(Error::of(ErrorKind::Cycle, message)
                .with_help("look for a pipeline that asks for a URI which it matches itself"));
        }
        Ok(Self { depth: self.depth + 1, ..self.clone() })
    }

    /// A cache key for something that depends on the sitemap which asks for it.
    pub fn local_key(&self, name: impl std::fmt::Display) -> String {
        let mut key = String::with_capacity(128);
        _ = write!(key, "{name}\n{:x} {} {}", self.mount.id, self.raw, self.own_query);
        key
    }

    /// A cache key for something that is made from `source`.
    pub fn key_of(&self, source: &SourceUri) -> String {
        match source.outermost() {
            // It sees neither the sitemap that asks nor that one's query.
            SourceUri::Pipeline(target) if target.starts_with("raw://") => source.to_string(),
            SourceUri::Pipeline(target) if target.starts_with("//") => {
                format!("{source}\n{} {}", self.raw, self.own_query)
            }
            SourceUri::Pipeline(_) => self.local_key(source),
            _ => source.to_string(),
        }
    }

    /// The request without what `cocoon:` URIs added to its query.
    pub(crate) fn without_own_query(&self) -> Self {
        Self { own_query: "".into(), raw: false, ..self.clone() }
    }

    /// Reads a sitemap or another file of settings.
    pub fn config(&self, source: &SourceUri) -> Result<Config> {
        Config::read(&*self.fresh_tree(source)?, source)
    }
}

fn join_queries(first: &str, second: &str) -> String {
    format!("{first}{}{second}", if first.is_empty() || second.is_empty() { "" } else { "&" })
}
