//! Notice of changes in the folders that open pages depend on.
//!
//! Only those folders are watched, each by itself. A project in a large repository so costs a few
//! watches, and a source outside the project is seen too.

use crate::terminal::Terminal;
use camino::{Utf8Path, Utf8PathBuf};
use notify::event::ModifyKind;
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};
use std::collections::{BTreeSet, HashSet};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::time::{Duration, Instant};
use sylvan_sitemap::{Error, SourceUri};

/// An editor saves in several steps. They count as one change if each follows this closely.
const QUIET: Duration = Duration::from_millis(10);
const LONGEST_BURST: Duration = Duration::from_millis(100);

pub struct Watcher {
    /// Where the properties are.
    project: Option<Utf8PathBuf>,
    state: Arc<Mutex<State>>,
    events: Sender<notify::Result<Event>>,
    warned: Once,
    terminal: Terminal,
}

#[derive(Default)]
struct State {
    /// Made when a page first needs it.
    notifier: Option<RecommendedWatcher>,
    folders: HashSet<Utf8PathBuf>,
}

impl Watcher {
    pub fn new(project: &Utf8Path, terminal: Terminal, tell: impl Fn() + Send + 'static) -> Self {
        let (state, (events, received)) = (Arc::<Mutex<State>>::default(), mpsc::channel());
        let shared = state.clone();
        std::thread::spawn(move || gather(&received, &shared, tell));
        let project = project.canonicalize_utf8().ok();
        Self { project, state, events, warned: Once::new(), terminal }
    }

    /// Watches the places where these sources are, or would be.
    pub fn follow(&self, sources: impl Iterator<Item = SourceUri>) {
        let mut wanted = BTreeSet::from_iter(self.project.clone());
        for source in sources {
            let Some(path) = source.as_file() else { continue };
            let target = path.is_symlink().then(|| path.canonicalize_utf8().ok()).flatten();
            wanted.extend(target.as_ref().and_then(|it| it.parent()).map(Utf8Path::to_owned));
            wanted.extend(path.parent().map(Utf8Path::to_owned));
            wanted.extend(path.is_dir().then(|| path.to_owned()));
        }
        let mut state = lock(&self.state);
        for folder in wanted.iter().filter_map(|it| it.ancestors().find(|it| it.is_dir())) {
            if state.folders.insert(folder.to_owned())
                && let Err(error) = self.watch(&mut state, folder)
            {
                if folder.is_dir() {
                    self.warned.call_once(|| self.warn(folder, &error));
                } else {
                    state.folders.remove(folder);
                }
            }
        }
    }

    fn watch(&self, state: &mut State, folder: &Utf8Path) -> notify::Result<()> {
        let notifier = match &mut state.notifier {
            Some(notifier) => notifier,
            none => none.insert(notify::recommended_watcher(self.events.clone())?),
        };
        notifier.watch(folder.as_std_path(), RecursiveMode::NonRecursive)
    }

    fn warn(&self, folder: &Utf8Path, error: &notify::Error) {
        let warning = Error::new(format!("cannot watch `{folder}`: {error}"))
            .with_help("pages still reload, after up to two seconds");
        self.terminal.warnings(&[warning], &Default::default());
    }
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Calls `tell` after each burst of changes.
fn gather(events: &Receiver<notify::Result<Event>>, state: &Mutex<State>, tell: impl Fn()) {
    while let Ok(first) = events.recv() {
        if is_change(first, state) {
            let began = Instant::now();
            let mut last = began;
            while began.elapsed() < LONGEST_BURST
                && let Some(left) = QUIET.checked_sub(last.elapsed())
                && let Ok(event) = events.recv_timeout(left)
            {
                if is_change(event, state) {
                    last = Instant::now();
                }
            }
            tell();
        }
    }
}

/// Our own reading gives events too. A folder that has gone is forgotten, along with its watch.
fn is_change(event: notify::Result<Event>, state: &Mutex<State>) -> bool {
    let Ok(Event { kind, paths, .. }) = event else { return true };
    if matches!(kind, EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_))) {
        let State { notifier, folders } = &mut *lock(state);
        for gone in folders.extract_if(|folder| paths.iter().any(|path| folder.starts_with(path))) {
            _ = notifier.as_mut().map(|notifier| notifier.unwatch(gone.as_std_path()));
        }
    }
    !kind.is_access()
}
