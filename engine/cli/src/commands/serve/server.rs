//! From a request to its answer.

use super::editions::{Editions, Sites};
use super::guard::Guard;
use super::http::{self, Outbox};
use super::live::{Basis, Live, Question, Version};
use super::{OWN, diagram, page, script};
use crate::answer::Answer;
use crate::excerpt;
use crate::terminal::Terminal;
use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::request::Parts;
use axum::http::{HeaderMap, Method, header};
use axum::response::Response;
use std::sync::Arc;
use std::time::{Duration, Instant};
use sylvan_sitemap::{Digest, Error, ErrorKind, Result, Store};
use tokio::sync::Semaphore;

/// A browser has six connections to a host for all its tabs, and pages must still load.
const MAX_HELD: usize = 3;
const LONGEST_HOLD: Duration = Duration::from_secs(20);
const MAX_QUESTION: usize = 1 << 20;

pub struct Server {
    sites: Sites,
    guard: Guard,
    live: Live,
    outbox: Outbox,
    /// A request waits here and not in the pool's queue, so that it is dropped if its client leaves.
    workers: Arc<Semaphore>,
    held: Semaphore,
    terminal: Terminal,
}

pub async fn handle(State(server): State<Arc<Server>>, request: Request) -> Response {
    let (request, body) = request.into_parts();
    let own = request.uri.path().strip_prefix(OWN).filter(|_| server.has_own_pages());
    let answer = match (server.guard.admit(&request), own) {
        (Err(refusal), _) => Err(refusal),
        (_, Some("wait")) if server.guard.is_project => server.wait(&request, body).await,
        (_, Some(name)) if let Some(asset) = page::asset(name) => Ok(asset),
        _ => match server.work(move |server| server.respond(&request)).await {
            Ok(response) => return response,
            Err(error) => return http::plain(Answer::failure(error, None)),
        },
    };
    http::plain(answer.unwrap_or_else(|error| Answer::failure(error, None)))
}

impl Server {
    pub fn new(sites: Sites, guard: Guard, workers: usize, terminal: Terminal) -> Self {
        Self {
            live: Live::new(&sites.options.project, terminal),
            sites,
            guard,
            outbox: Outbox::default(),
            workers: Arc::new(Semaphore::new(workers)),
            held: Semaphore::new(MAX_HELD),
            terminal,
        }
    }

    fn has_own_pages(&self) -> bool {
        self.guard.is_project || self.guard.explains
    }

    /// Runs `job` on a thread that may block. A panic there fails only this request.
    async fn work<T: Send + 'static>(
        self: &Arc<Self>,
        job: impl FnOnce(&Self) -> T + Send + 'static,
    ) -> Result<T> {
        let (server, turn) = (self.clone(), self.workers.clone().acquire_owned().await);
        let done = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            job(&server)
        });
        done.await.map_err(|panic| Error::new(panic.to_string()))
    }

    fn respond(&self, request: &Parts) -> Response {
        let target = request.uri.path_and_query().map_or("/", |target| target.as_str());
        let is_get = matches!(request.method, Method::GET | Method::HEAD);
        let method = if is_get { "GET" } else { request.method.as_str() };
        let (began, editions) = (self.live.now(), self.sites.current());
        let (mut answer, version) = self.produce(&editions, method, target, &request.headers);
        self.report(&answer, target, editions.as_deref().ok().map(Editions::store));
        let mut digest = version.body;
        if self.guard.is_project && is_get {
            let key = key(target, &request.headers);
            let at = self.live.note(key, target, version, began, editions.as_deref().ok());
            if is_for_window(&request.headers) {
                if answer.fault.is_some() {
                    answer = page::fault(&answer, target, self.guard.explains);
                }
                script::add(&mut answer, &self.live.run, at);
                digest = Digest::of_bytes(&answer.body);
            }
        }
        self.outbox.response(answer, digest, request)
    }

    fn produce(
        &self,
        editions: &Result<Arc<Editions>>,
        method: &str,
        target: &str,
        headers: &HeaderMap,
    ) -> (Answer, Version) {
        let answer = match editions {
            Ok(editions) => self.answer(editions, method, target, headers),
            Err(error) => {
                let store = excerpt::store_for(error);
                Answer::failure(error.clone().with_kind(ErrorKind::Other), Some(&store))
            }
        };
        let basis = editions.as_ref().ok().map(|editions| Basis {
            generation: editions.generation,
            dependencies: answer.dependencies.clone(),
        });
        let version = Version::of(&answer, basis);
        (answer, version)
    }

    fn answer(&self, editions: &Editions, method: &str, target: &str, sent: &HeaderMap) -> Answer {
        let text = |value: &[u8]| String::from_utf8_lossy(value).into_owned();
        let headers = sent.iter().map(|(name, value)| (name.to_string(), text(value.as_bytes())));
        match target.strip_prefix(OWN).filter(|_| self.has_own_pages()) {
            Some(rest) if self.guard.explains => diagram::answer(editions, rest, headers.collect()),
            Some(_) => {
                let refusal = Error::of(ErrorKind::Refused, "the diagram is off on this address");
                let help = "to show the sources to all who can reach it, add `--explain`";
                Answer::failure(refusal.with_help(help), None)
            }
            None => editions.locate(target).map_or_else(
                |elsewhere| *elsewhere,
                |(edition, target)| {
                    let answer = Answer::of(&edition.site, method, target, headers.collect());
                    let engine = edition.site.engine();
                    self.terminal.warnings(&engine.take_warnings(), &engine.settings().store);
                    answer
                },
            ),
        }
    }

    fn report(&self, answer: &Answer, target: &str, store: Option<&Store>) {
        if let Some(fault) = answer.fault.as_ref().filter(|it| it.kind() != ErrorKind::NotFound) {
            self.terminal.error(fault, &[format!("while answering {target}")], store);
        }
        if self.terminal.verbose {
            self.terminal.say(&format!("{} {target}", answer.status));
        }
    }

    /// Tells an open page `reload` once it is out of date, or else to ask `again`, or `later`.
    async fn wait(self: &Arc<Self>, request: &Parts, body: Body) -> Result<Answer> {
        let bytes = axum::body::to_bytes(body, MAX_QUESTION).await.unwrap_or_default();
        let Ok(question) = serde_json::from_slice::<Question>(&bytes).map(Arc::new) else {
            let error = Error::new("this address is for the script that reloads pages");
            return Ok(Answer { status: 400, ..Answer::failure(error, None) });
        };
        let hold = self.held.try_acquire().ok().filter(|_| question.hold);
        let (began, mut ticks) = (Instant::now(), self.live.ticks());
        let word = loop {
            ticks.mark_unchanged();
            let (question, headers) = (question.clone(), request.headers.clone());
            if self.work(move |server| server.is_outdated(&question, &headers)).await? {
                break "reload";
            } else if hold.is_none() {
                break "later";
            } else if began.elapsed() > LONGEST_HOLD {
                break "again";
            }
            _ = tokio::time::timeout(Live::RECHECK, ticks.changed()).await;
        };
        Ok(Answer::text("text/plain", word))
    }

    fn is_outdated(&self, question: &Question, headers: &HeaderMap) -> bool {
        if question.run != self.live.run {
            return true;
        }
        let (began, editions) = (self.live.now(), self.sites.current());
        let current = editions.as_deref().ok();
        let changed = |target: &String| {
            let key = key(target, headers);
            self.live.changed(key, target, began, current, || {
                self.produce(&editions, "GET", target, headers).1
            })
        };
        // A page that has been forgotten may have changed whenever any file has.
        changed(&question.page).unwrap_or(began) > question.at
            || question.resources.iter().filter_map(changed).any(|tick| tick > question.at)
    }
}

/// Stands for an answer that a browser has. Sitemaps may give each language its own.
fn key(target: &str, headers: &HeaderMap) -> Digest {
    Digest::of((target, headers.get(header::ACCEPT_LANGUAGE)))
}

/// Whether a browser is to show the answer. Tools and scripts get the very bytes of the built site.
fn is_for_window(headers: &HeaderMap) -> bool {
    let accepted = headers.get(header::ACCEPT).and_then(|value| value.to_str().ok());
    accepted.is_some_and(|kinds| kinds.contains("text/html"))
        && headers.get("sec-fetch-dest").is_none_or(|destination| destination != "empty")
}
