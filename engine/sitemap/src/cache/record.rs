//! What a result depended on: sources (missing ones too), other results, and facts of the client.

use super::{Cache, Key, Stamp};
use crate::client::Question;
use crate::{Client, Error, SourceUri, Store};
use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Default)]
pub(super) struct Record {
    pub sources: Vec<(SourceUri, Stamp)>,
    /// Shared, not copied, so that a page's record does not grow with the site.
    pub results: Vec<Arc<Record>>,
    /// Those of `results` are here too.
    answers: Vec<(Question, Option<String>)>,
    pub warnings: Vec<Error>,
    /// Where a ledger has this record: that ledger's number in the high half, and the entry's below.
    pub entered: AtomicU64,
    /// The latest epoch in which the sources were seen as recorded.
    checked: AtomicU64,
}

impl Record {
    pub fn holds(&self, client: &Client, store: &Store, epoch: u64) -> bool {
        self.answers.iter().all(|(question, answer)| client.answer(question) == *answer)
            && self.is_current(store, epoch)
    }

    pub fn is_current(&self, store: &Store, epoch: u64) -> bool {
        if self.checked.load(Ordering::Acquire) >= epoch {
            return true;
        }
        let current = self.sources.iter().all(|(source, stamp)| stamp.holds(source, store))
            && self.results.iter().all(|result| result.is_current(store, epoch));
        if current {
            self.checked.fetch_max(epoch, Ordering::Release);
        }
        current
    }

    /// Most results come from the built-in home alone.
    fn is_constant(&self) -> bool {
        self.sources.is_empty() && self.results.is_empty() && self.warnings.is_empty()
    }

    fn note(&mut self, answer: (Question, Option<String>)) {
        if !self.answers.contains(&answer) {
            self.answers.push(answer);
        }
    }
}

struct Frame {
    key: Key,
    record: Record,
    spoilt: bool,
}

/// The records of the results that one visit is computing, innermost last.
pub(crate) struct Recorder {
    pub(super) epoch: u64,
    frames: RefCell<Vec<Frame>>,
}

impl Recorder {
    pub fn new(cache: &Cache) -> Self {
        Self { epoch: cache.epoch.load(Ordering::SeqCst), frames: RefCell::default() }
    }

    fn with_innermost(&self, change: impl FnOnce(&mut Record)) {
        if let Some(frame) = self.frames.borrow_mut().last_mut() {
            change(&mut frame.record);
        }
    }

    pub fn saw(&self, source: &SourceUri, stamp: Stamp) {
        self.with_innermost(|record| record.sources.push((source.clone(), stamp)));
    }

    pub fn warned(&self, warning: &Error) {
        self.with_innermost(|record| record.warnings.push(warning.clone()));
    }

    pub fn asked(&self, question: Question, answer: Option<String>) {
        self.with_innermost(|record| record.note((question, answer)));
    }

    pub(super) fn used(&self, other: &Arc<Record>) {
        self.with_innermost(|record| {
            other.answers.iter().for_each(|answer| record.note(answer.clone()));
            let is_known = |each| Arc::ptr_eq(each, other);
            if !other.is_constant() && !record.results.iter().rev().take(8).any(is_known) {
                record.results.push(other.clone());
            }
        });
    }

    pub(super) fn level_of(&self, key: &Key) -> Option<usize> {
        self.frames.borrow().iter().position(|frame| frame.key == *key)
    }

    /// Keeps the results from this level inward out of the cache.
    pub fn spoil_from(&self, level: usize) {
        self.frames.borrow_mut().iter_mut().skip(level).for_each(|frame| frame.spoilt = true);
    }

    pub(super) fn begin(&self, key: Key) {
        let record = Record { checked: self.epoch.into(), ..Record::default() };
        self.frames.borrow_mut().push(Frame { key, record, spoilt: false });
    }

    /// Hands the innermost record to the one around it. Returns it, and whether it may be cached.
    pub(super) fn end(&self) -> (Arc<Record>, bool) {
        let frame = self.frames.borrow_mut().pop().expect("a record was begun");
        let record = Arc::new(frame.record);
        self.used(&record);
        (record, !frame.spoilt)
    }
}
