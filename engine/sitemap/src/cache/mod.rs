//! Computes each shared result once, and keeps it for as long as what it read is unchanged.

mod dependencies;
mod flights;
mod ledger;
mod record;
mod reuse;
mod stamp;

pub use dependencies::Dependencies;
pub use ledger::{EarlierLedger, EntryId, Ledger};
pub(crate) use record::Recorder;
pub(crate) use stamp::Stamp;
pub use stamp::{Digest, FileVersion};

use crate::{Error, ErrorKind, Place, Request, Result, SourceUri, Tree};
use flights::Flights;
use quick_cache::Weighter;
use record::Record;
use reuse::Reuse;
use std::any::{Any, TypeId};
use std::hash::RandomState;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Roughly the bytes that results may take, before those used least are dropped.
const BUDGET: u64 = 64 << 20;
/// The share for results that were used again. The rest must hold the new trees of a few large
/// pages, or each is dropped before its second use.
const PROVEN: f64 = 0.6;
/// The weight of a result whose size is not worth finding out.
const SMALL: usize = 1024;
/// What libxml2 takes for a node, with its share of text and attributes.
const BYTES_PER_NODE: usize = 400;

type Key = (TypeId, String);

#[derive(Clone)]
struct Entry {
    value: Result<Arc<dyn Any + Send + Sync>>,
    record: Arc<Record>,
    weight: usize,
}

#[derive(Clone)]
struct ByWeight;

impl Weighter<Key, Entry> for ByWeight {
    fn weight(&self, _: &Key, entry: &Entry) -> u64 {
        // The cache would turn away what is near its whole size, and have it computed again and again.
        (entry.weight as u64).min(BUDGET / 8)
    }
}

pub(crate) struct Cache {
    entries: quick_cache::sync::Cache<Key, Entry, ByWeight, RandomState>,
    /// Counts refreshes. Within one epoch, a file is taken not to change.
    epoch: AtomicU64,
    flights: Flights,
    reuse: Reuse,
}

impl Cache {
    pub fn new() -> Self {
        let options = quick_cache::OptionsBuilder::new()
            .estimated_items_capacity(8192)
            .weight_capacity(BUDGET)
            .hot_allocation(PROVEN)
            .shards(2)
            .build();
        let entries = quick_cache::sync::Cache::with_options(
            options.expect("the options are complete"),
            ByWeight,
            RandomState::new(),
            Default::default(),
        );
        Self { entries, epoch: AtomicU64::new(0), flights: Flights::default(), reuse: Reuse::new() }
    }

    pub fn refresh(&self) {
        self.epoch.fetch_add(1, Ordering::SeqCst);
    }
}

impl Request {
    /// The result of `compute`, which runs again only when something that it read has changed.
    ///
    /// Along with the type, `key` must hold all that the result depends on, apart from the sources
    /// and the client's headers and parameters that it reads through the request.
    pub fn cached<T: Send + Sync + 'static>(
        &self,
        key: &str,
        compute: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Arc<T>> {
        self.cached_if_weighed(key, |_| Some(0), |request| compute(request).map(Arc::new))
    }

    /// An XML source. A file is parsed once, and a pipeline runs once, for all who ask.
    pub fn tree(&self, source: &SourceUri) -> Result<Tree> {
        self.tree_kept_if(source, |_| true)
    }

    /// As [`Request::tree`], for the step at `place`, which may be the only one to want it.
    pub fn tree_for(&self, source: &SourceUri, place: &Place) -> Result<Tree> {
        self.tree_kept_if(source, |key| self.visit.engine.cache.reuse.made(key, place))
    }

    fn tree_kept_if(&self, source: &SourceUri, keep: impl FnOnce(&str) -> bool) -> Result<Tree> {
        self.exert(0)?;
        let key = self.key_of(source);
        let is_second = self.visit.engine.cache.reuse.asked(&key);
        let weigh = |tree: &sylvan_xml::Document| {
            (is_second || keep(&key)).then(|| tree.node().descendants().count() * BYTES_PER_NODE)
        };
        self.cached_if_weighed(&key, weigh, |request| request.fresh_tree(source))
    }

    /// `weigh` gives the bytes that count against the cache's budget, or none if the result is not
    /// to be kept.
    fn cached_if_weighed<T: Send + Sync + 'static>(
        &self,
        key: &str,
        weigh: impl FnOnce(&T) -> Option<usize>,
        compute: impl FnOnce(&Self) -> Result<Arc<T>>,
    ) -> Result<Arc<T>> {
        let (cache, recorder) = (&self.visit.engine.cache, &self.visit.recorder);
        let key = (TypeId::of::<T>(), key.to_owned());
        let _flight = loop {
            let holds = |entry: &Entry| {
                entry.record.holds(&self.visit.client, &self.settings().store, recorder.epoch)
            };
            if let Some(entry) = cache.entries.get(&key).filter(holds) {
                recorder.used(&entry.record);
                return entry.value.map(|value| value.downcast().expect("the key holds the type"));
            }
            if let Some(level) = recorder.level_of(&key) {
                // What is computed inside the cycle would differ if it were asked for from outside.
                recorder.spoil_from(level + 1);
                let name = key.1.lines().next().unwrap_or("");
                return Err(Error::of(
                    ErrorKind::Cycle,
                    format!("`{name}` is needed to make itself"),
                ));
            }
            if let Some(flight) = cache.flights.begin_or_wait(&key) {
                break flight;
            }
        };
        recorder.begin(key.clone());
        let result = compute(self);
        if let (record, true) = recorder.end()
            && let Some(weight) = result.as_deref().map_or(Some(0), weigh)
        {
            // A client can make the key long, and the names in the record with it.
            let weight = SMALL + weight + key.1.len() * (3 + record.sources.len());
            cache.entries.insert(
                key,
                Entry { value: result.clone().map(|value| value as _), record, weight },
            );
        }
        result
    }
}
