//! What browsers have been given, and when each of those answers last changed.
//!
//! Time is counted in ticks, one for each burst of changes to files. A page carries the tick at
//! which it was made, and is out of date once it or a resource of it has changed at a later one.
//! An answer has changed only if something in its record has, *and* making it again gives other
//! bytes. So neither a time stamp in a page nor a busy folder can keep a page reloading.

use super::editions::Editions;
use super::watch::Watcher;
use crate::answer::Answer;
use crate::terminal::Terminal;
use camino::Utf8Path;
use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant, SystemTime};
use sylvan_sitemap::{Dependencies, Digest, SourceUri};
use tokio::sync::watch;

const MAX_REMEMBERED: usize = 2048;
/// A page that has asked this recently is still open. Hidden tabs may ask only once a minute.
const STILL_OPEN: Duration = Duration::from_secs(90);

pub type Tick = u64;

/// What `live.js` sends.
#[derive(serde::Deserialize)]
pub struct Question {
    pub run: String,
    pub at: Tick,
    pub page: String,
    pub resources: Vec<String>,
    /// Whether to keep the answer back until there is news.
    pub hold: bool,
}

pub struct Live {
    /// Tells this run of the server from others, whose ticks mean nothing here.
    pub run: String,
    clock: watch::Sender<Tick>,
    watcher: Watcher,
    served: Mutex<HashMap<Digest, Served>>,
}

/// One state of an answer.
#[derive(Clone)]
pub struct Version {
    pub body: Digest,
    head: Digest,
    /// `None` if the site could not be opened.
    basis: Option<Basis>,
}

#[derive(Clone)]
pub struct Basis {
    pub generation: u64,
    pub dependencies: Dependencies,
}

#[derive(Clone)]
struct Served {
    version: Version,
    changed: Tick,
    /// When the version was last known to be the current one.
    checked: (Tick, Instant),
    /// When an open page last asked about it.
    asked: Option<Instant>,
    is_watched: bool,
}

impl Version {
    pub fn of(answer: &Answer, basis: Option<Basis>) -> Self {
        let head = Digest::of((answer.status, &answer.content_type, &answer.location));
        Self { body: Digest::of_bytes(&answer.body), head, basis }
    }

    fn holds(&self, target: &str, editions: Option<&Editions>) -> bool {
        self.basis.as_ref().zip(editions).is_some_and(|(basis, editions)| {
            basis.generation == editions.generation
                && editions.are_current(target, &basis.dependencies)
        })
    }

    fn sources(&self) -> impl Iterator<Item = SourceUri> {
        self.basis.iter().flat_map(|basis| basis.dependencies.sources())
    }

    /// There is no telling whether a download has changed, so such a version never holds.
    fn has_download(&self) -> bool {
        self.sources().any(|source| matches!(source, SourceUri::Remote(_)))
    }
}

impl Live {
    /// How often an open page's files are looked at with no tick: some file systems give no notice.
    pub const RECHECK: Duration = Duration::from_secs(2);

    pub fn new(project: &Utf8Path, terminal: Terminal) -> Self {
        let clock = watch::Sender::new(0);
        let ticker = clock.clone();
        Self {
            run: Digest::of((SystemTime::now(), std::process::id())).to_string(),
            watcher: Watcher::new(project, terminal, move || _ = tick(&ticker)),
            clock,
            served: Mutex::default(),
        }
    }

    pub fn now(&self) -> Tick {
        *self.clock.borrow()
    }

    pub fn ticks(&self) -> watch::Receiver<Tick> {
        self.clock.subscribe()
    }

    fn served(&self) -> MutexGuard<'_, HashMap<Digest, Served>> {
        self.served.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Remembers an answer whose making `began` at that tick. Returns the tick for it to carry.
    pub fn note(
        &self,
        key: Digest,
        target: &str,
        version: Version,
        began: Tick,
        editions: Option<&Editions>,
    ) -> Tick {
        let mut served = self.served();
        let (mut at, mut changed, mut asked) = (began, 0, None);
        if let Some(old) = served.get(&key) {
            (changed, asked) = (old.changed, old.asked);
            let differs = (old.version.body, old.version.head) != (version.body, version.head);
            if differs && !old.version.holds(target, editions) {
                if old.checked.0 < began {
                    changed = changed.max(began);
                } else if !old.version.has_download() {
                    // No tick has told of this change, and pages with the old version need one.
                    changed = tick(&self.clock);
                    at += Tick::from(changed == began + 1);
                }
            }
        } else if served.len() >= MAX_REMEMBERED {
            let is_open = |it: &Served| it.asked.is_some_and(|time| time.elapsed() < STILL_OPEN);
            let least = served.iter().min_by_key(|(_, it)| (is_open(it), it.checked.1));
            least.map(|(key, _)| *key).and_then(|key| served.remove(&key));
        }
        let checked = (at, Instant::now());
        served.insert(key, Served { version, changed, checked, asked, is_watched: false });
        at
    }

    /// The tick at which an answer last changed, or `None` if it is not remembered. From now on,
    /// the files that it depends on are watched.
    pub fn changed(
        &self,
        key: Digest,
        target: &str,
        now: Tick,
        editions: Option<&Editions>,
        make_again: impl FnOnce() -> Version,
    ) -> Option<Tick> {
        let Served { version, changed, checked: (tick, time), is_watched, .. } = {
            let mut served = self.served();
            let known = served.get_mut(&key)?;
            known.asked = Some(Instant::now());
            known.clone()
        };
        if tick < now || !is_watched {
            // Again after each tick, since a folder that was missing may now be there.
            self.watcher.follow(version.sources());
        } else if time.elapsed() < Self::RECHECK {
            return Some(changed);
        }
        let holds = version.holds(target, editions) || (tick >= now && version.has_download());
        if !holds {
            let version = make_again();
            self.watcher.follow(version.sources());
            self.note(key, target, version, now, editions);
        }
        let mut served = self.served();
        let known = served.get_mut(&key)?;
        if holds && known.checked == (tick, time) {
            (known.checked, known.is_watched) = ((tick.max(now), Instant::now()), true);
        }
        Some(known.changed)
    }
}

fn tick(clock: &watch::Sender<Tick>) -> Tick {
    let mut now = 0;
    clock.send_modify(|tick| {
        *tick += 1;
        now = *tick;
    });
    now
}
