//! Records in a form that is small, and outlives the program's run.
//!
//! A ledger is a list of distinct entries. An entry is a stamp, a warning, or a group of earlier
//! entries, so that what a thousand pages depend on is stored and checked once.

use super::record::Record;
use super::{Dependencies, Stamp};
use crate::{Error, SourceUri, Store};
use indexmap::IndexSet;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};
use xxhash_rust::xxh3::Xxh3DefaultBuilder;

/// A record with fewer entries is written out wherever it is used.
const GROUP_SIZE: usize = 24;

/// Stands for all that one answer depended on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct EntryId(u32);

#[derive(Serialize, Deserialize)]
enum Entry<'a> {
    /// A file in the base folder, by its path from there.
    Near(&'a str, Stamp),
    Far(Cow<'a, SourceUri>, Stamp),
    Warning(Cow<'a, Error>),
    Group(Cow<'a, [EntryId]>),
}

impl Entry<'_> {
    fn encode(&self, mut buffer: Vec<u8>) -> Vec<u8> {
        buffer.clear();
        postcard::to_extend(self, buffer).expect("an entry is plain data")
    }
}

/// The ledger that a build writes.
pub struct Ledger {
    number: u32,
    base: SourceUri,
    entries: IndexSet<Box<[u8]>, Xxh3DefaultBuilder>,
    /// Where each entry of the earlier ledger has gone.
    carried: Vec<Option<EntryId>>,
    buffer: Vec<u8>,
}

impl Ledger {
    /// Most files are in the folder `base`.
    pub fn new(base: SourceUri) -> Self {
        static LEDGERS: AtomicU32 = AtomicU32::new(1);
        let number = LEDGERS.fetch_add(1, Ordering::Relaxed);
        Self { number, base, entries: IndexSet::default(), carried: Vec::new(), buffer: Vec::new() }
    }

    pub fn enter(&mut self, dependencies: &Dependencies) -> EntryId {
        let mut members = Vec::new();
        self.gather(&dependencies.0, &mut members, &mut HashSet::new());
        self.group(members)
    }

    /// Adds the entries of `record` to `members`. A large one becomes a group, which is remembered.
    fn gather(&mut self, record: &Record, members: &mut Vec<EntryId>, open: &mut HashSet<usize>) {
        let entered = record.entered.load(Ordering::Relaxed);
        if entered >> 32 == u64::from(self.number) {
            return members.push(EntryId(entered as u32));
        }
        let mut own = Vec::new();
        for (source, stamp) in &record.sources {
            let entry = match source.relative_to(&self.base) {
                Some(path) => Entry::Near(path, stamp.clone()),
                None => Entry::Far(Cow::Borrowed(source), stamp.clone()),
            };
            own.push(self.add(&entry));
        }
        own.extend(record.warnings.iter().map(|it| self.add(&Entry::Warning(Cow::Borrowed(it)))));
        record.results.iter().for_each(|inner| self.gather(inner, &mut own, open));
        own.sort_unstable();
        own.dedup();
        // One that is reached a second time is remembered too, or the walk could take for ever.
        if own.len() >= GROUP_SIZE || !open.insert(std::ptr::from_ref(record).addr()) {
            let id = self.group(own);
            record.entered.store(u64::from(self.number) << 32 | u64::from(id.0), Ordering::Relaxed);
            members.push(id);
        } else {
            members.extend(own);
        }
    }

    /// Takes over an entry for which [`EarlierLedger::holds`] was true.
    pub fn carry(&mut self, earlier: &EarlierLedger<'_>, id: EntryId) -> EntryId {
        let at = id.0 as usize;
        self.carried.resize(earlier.entries.len(), None);
        if let Some(known) = self.carried[at] {
            return known;
        }
        let new = match earlier.verdicts[at].get() {
            Some(Verdict::Renewed(bytes)) => self.add_bytes(bytes),
            _ if let Some(Entry::Group(members)) = earlier.entry(id) => {
                let members = members.iter().map(|member| self.carry(earlier, *member)).collect();
                self.group(members)
            }
            _ => self.add_bytes(earlier.entries[at]),
        };
        *self.carried[at].insert(new)
    }

    /// What [`EarlierLedger::new`] takes.
    pub fn entries(&self) -> Vec<&[u8]> {
        self.entries.iter().map(|bytes| &**bytes).collect()
    }

    fn group(&mut self, mut members: Vec<EntryId>) -> EntryId {
        members.sort_unstable();
        members.dedup();
        if let [only] = members[..] { only } else { self.add(&Entry::Group(members.into())) }
    }

    fn add(&mut self, entry: &Entry<'_>) -> EntryId {
        let bytes = entry.encode(std::mem::take(&mut self.buffer));
        let id = self.add_bytes(&bytes);
        self.buffer = bytes;
        id
    }

    fn add_bytes(&mut self, bytes: &[u8]) -> EntryId {
        let known = self.entries.get_index_of(bytes);
        EntryId(known.unwrap_or_else(|| self.entries.insert_full(bytes.into()).0) as u32)
    }
}

enum Verdict {
    Holds,
    /// It holds, and this entry says so at less cost.
    Renewed(Box<[u8]>),
    Changed,
}

/// The ledger that the last build wrote. Each entry is checked once, when it is first needed.
pub struct EarlierLedger<'a> {
    base: SourceUri,
    entries: Vec<&'a [u8]>,
    verdicts: Vec<OnceLock<Verdict>>,
}

impl<'a> EarlierLedger<'a> {
    pub fn new(base: SourceUri, entries: Vec<&'a [u8]>) -> Self {
        Self { base, verdicts: entries.iter().map(|_| OnceLock::new()).collect(), entries }
    }

    /// Whether all the sources are as they were.
    pub fn holds(&self, id: EntryId, store: &Store) -> bool {
        let verdict = self.verdicts.get(id.0 as usize);
        verdict
            .is_some_and(|it| !matches!(it.get_or_init(|| self.judge(id, store)), Verdict::Changed))
    }

    /// The warnings in these entries, which were found to hold.
    pub fn warnings(&self, used: impl IntoIterator<Item = EntryId>) -> BTreeSet<Error> {
        let (mut warnings, mut seen) = (BTreeSet::new(), vec![false; self.entries.len()]);
        let mut pending = Vec::from_iter(used);
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut seen[id.0 as usize], true) {
                match self.entry(id) {
                    Some(Entry::Group(members)) => pending.extend(&*members),
                    Some(Entry::Warning(warning)) => _ = warnings.insert(warning.into_owned()),
                    _ => {}
                }
            }
        }
        warnings
    }

    fn entry(&self, id: EntryId) -> Option<Entry<'a>> {
        postcard::from_bytes(self.entries[id.0 as usize]).ok()
    }

    fn judge(&self, id: EntryId, store: &Store) -> Verdict {
        let Some(mut entry) = self.entry(id) else { return Verdict::Changed };
        let (source, stamp) = match &mut entry {
            Entry::Near(path, stamp) => (Cow::Owned(self.base.child(path)), stamp),
            Entry::Far(source, stamp) => (source.clone(), stamp),
            Entry::Group(members)
                if members.iter().any(|it| *it >= id || !self.holds(*it, store)) =>
            {
                return Verdict::Changed;
            }
            Entry::Group(_) | Entry::Warning(..) => return Verdict::Holds,
        };
        match stamp.renewed(&source, store) {
            None => Verdict::Changed,
            Some(now) if now == *stamp => Verdict::Holds,
            Some(now) => {
                *stamp = now;
                Verdict::Renewed(entry.encode(Vec::new()).into())
            }
        }
    }
}
