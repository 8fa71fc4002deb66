//! The record of a whole answer, for those who keep the answer themselves.

use super::record::{Record, Recorder};
use crate::{Engine, SourceUri};
use std::any::TypeId;
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;
use std::sync::atomic::Ordering;

/// All that an answer or a fault came from, files that were missing included.
#[derive(Clone, Default)]
pub struct Dependencies(pub(super) Arc<Record>);

impl Dependencies {
    /// Whether asking again would give the same, as of the engine's last [`Engine::refresh`].
    pub fn are_current(&self, engine: &Engine) -> bool {
        self.0.is_current(&engine.settings().store, engine.0.cache.epoch.load(Ordering::SeqCst))
    }

    /// The files, folders and downloads that were read or looked for.
    pub fn sources(&self) -> BTreeSet<SourceUri> {
        Self::sources_of_all(std::slice::from_ref(self))
    }

    /// As [`Dependencies::sources`] for many answers. What they share is looked at once.
    pub fn sources_of_all(answers: &[Self]) -> BTreeSet<SourceUri> {
        let (mut sources, mut seen) = (BTreeSet::new(), HashSet::new());
        let mut pending = Vec::from_iter(answers.iter().map(|it| &it.0));
        while let Some(record) = pending.pop() {
            sources.extend(record.sources.iter().map(|(source, _)| source.outermost().clone()));
            pending.extend(record.results.iter().filter(|inner| seen.insert(Arc::as_ptr(inner))));
        }
        sources
    }
}

impl Recorder {
    pub fn record<T>(&self, work: impl FnOnce() -> T) -> (T, Dependencies) {
        self.begin((TypeId::of::<Dependencies>(), String::new()));
        let result = work();
        (result, Dependencies(self.end().0))
    }
}
