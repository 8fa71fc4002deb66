//! Makes a file again only if something that it came from has changed.
//!
//! The cache is one file: a [`Saved`], then a digest of that. One that is damaged, or is from
//! another program, day or set of properties, is passed over.

use crate::Site;
use crate::output::{self, Output, Written};
use crate::publish::Links;
use camino::{Utf8Path, Utf8PathBuf};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use sylvan_sitemap::{
    Dependencies, Digest, EarlierLedger, EntryId, Error, FileVersion, Ledger, Result, SourceUri,
    Store,
};

const CHECKSUM: usize = size_of::<u128>();

#[derive(Serialize, Deserialize)]
struct Saved<'a> {
    circumstances: Digest,
    #[serde(borrow)]
    ledger: Vec<Bytes<'a>>,
    jobs: Vec<(&'a str, Done<'a>)>,
}

/// Stored in one piece, where a plain slice is stored byte by byte.
#[derive(Deserialize)]
struct Bytes<'a>(&'a [u8]);

impl Serialize for Bytes<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self.0)
    }
}

/// What is kept of a job, such as answering one URI.
#[derive(Clone, Serialize, Deserialize)]
pub struct Done<'a> {
    dependencies: EntryId,
    /// `None` if it made no file.
    pub written: Option<Written>,
    #[serde(borrow)]
    pub links: Links<'a>,
    /// Stands for the page's entry in the search index.
    pub search: Option<Digest>,
}

/// What a job gave.
#[derive(Default)]
pub struct Made {
    pub body: Option<Arc<[u8]>>,
    pub links: Links<'static>,
    pub search: Option<Digest>,
}

pub struct Incremental<'a> {
    store: &'a Store,
    output: &'a Output,
    circumstances: Digest,
    earlier_ledger: EarlierLedger<'a>,
    earlier: HashMap<&'a str, Done<'a>>,
    now: Mutex<Now<'a>>,
}

struct Now<'a> {
    ledger: Ledger,
    jobs: Vec<(String, Done<'a>)>,
    /// The dependencies, in the earlier ledger, of the jobs that were not done again.
    spared: Vec<EntryId>,
    files_kept: usize,
}

/// The content of a cache, or nothing if it is missing or damaged.
pub fn read(file: &Utf8Path) -> Vec<u8> {
    let is_whole = |bytes: &Vec<u8>| {
        let parts = bytes.split_last_chunk::<CHECKSUM>();
        parts.is_some_and(|(rest, sum)| Digest::of_bytes(rest).number().to_le_bytes() == *sum)
    };
    file.is_file().then(|| std::fs::read(file).ok()).flatten().filter(is_whole).unwrap_or_default()
}

impl<'a> Incremental<'a> {
    /// `cache` is what [`read`] gave.
    pub fn new(site: &'a Site, output: &'a Output, cache: &'a [u8]) -> Self {
        let (circumstances, base) = (circumstances(site), SourceUri::file(&site.folder));
        let saved = Some(cache)
            .filter(|cache| postcard::from_bytes(cache) == Ok(circumstances))
            .and_then(|cache| postcard::from_bytes::<Saved<'a>>(cache).ok());
        let (ledger, jobs) = saved.map(|saved| (saved.ledger, saved.jobs)).unwrap_or_default();
        let entries = ledger.into_iter().map(|bytes| bytes.0).collect();
        Self {
            store: &site.engine.settings().store,
            output,
            circumstances,
            earlier_ledger: EarlierLedger::new(base.clone(), entries),
            earlier: jobs.into_iter().collect(),
            now: Mutex::new(Now {
                ledger: Ledger::new(base),
                jobs: Vec::new(),
                spared: Vec::new(),
                files_kept: 0,
            }),
        }
    }

    /// Sees to it that `file` is what the job `name` gives. A job that fails is not remembered.
    pub fn make(
        &self,
        name: &str,
        file: &str,
        job: impl FnOnce() -> (Result<Made>, Dependencies),
    ) -> Result<Done<'a>> {
        if let Some(done) = self.still_good(name, file) {
            let mut now = self.now();
            let dependencies = now.ledger.carry(&self.earlier_ledger, done.dependencies);
            now.spared.push(done.dependencies);
            now.files_kept += usize::from(done.written.is_some());
            now.jobs.push((name.to_owned(), Done { dependencies, ..done.clone() }));
            return Ok(done);
        }
        let (made, dependencies) = job();
        let Made { body, links, search } = made?;
        let written = body.map(|body| self.output.write(file, &body)).transpose()?;
        let mut now = self.now();
        let done = Done { dependencies: now.ledger.enter(&dependencies), written, links, search };
        now.jobs.push((name.to_owned(), done.clone()));
        Ok(done)
    }

    fn still_good(&self, name: &str, file: &str) -> Option<Done<'a>> {
        let done = self.earlier.get(name)?;
        self.earlier_ledger.holds(done.dependencies, self.store).then_some(())?;
        let written = match done.written {
            Some(written) => Some(self.output.keep(file, written)?),
            None => None,
        };
        Some(Done { written, ..done.clone() })
    }

    fn now(&self) -> MutexGuard<'_, Now<'a>> {
        self.now.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The number of files that were not made again.
    pub fn files_kept(&self) -> usize {
        self.now().files_kept
    }

    /// What the jobs that were not done again had warned of.
    pub fn earlier_warnings(&self) -> BTreeSet<Error> {
        self.earlier_ledger.warnings(self.now().spared.iter().copied())
    }

    pub fn save(self, file: &Utf8Path) -> Result<()> {
        let Now { ledger, jobs, .. } =
            self.now.into_inner().unwrap_or_else(PoisonError::into_inner);
        let (names, jobs): (Vec<_>, Vec<_>) = jobs.into_iter().unzip();
        let saved = Saved {
            circumstances: self.circumstances,
            ledger: ledger.entries().into_iter().map(Bytes).collect(),
            jobs: names.iter().map(String::as_str).zip(jobs).collect(),
        };
        // It is large, and a list that grows would for a moment take three times as much.
        let size = postcard::experimental::serialized_size(&saved).unwrap_or(0) + CHECKSUM;
        let mut bytes =
            postcard::to_extend(&saved, Vec::with_capacity(size)).expect("a cache is plain data");
        bytes.extend(Digest::of_bytes(&bytes).number().to_le_bytes());
        output::replace(file, &bytes)
            .map_err(|error| Error::new(format!("cannot write `{file}`: {error}")))
    }
}

/// All that an answer may depend on besides the sources that it reads.
fn circumstances(site: &Site) -> Digest {
    let settings = site.engine.settings();
    let program = std::env::current_exe().ok().and_then(|path| Utf8PathBuf::try_from(path).ok());
    // What a page says of the clock, and what the system's libraries did, are good for a day.
    let day = jiff::Timestamp::now().as_second().div_euclid(24 * 60 * 60);
    let Store { access, embedded, generated } = &settings.store;
    Digest::of((
        (program.and_then(|path| FileVersion::of(&path)), embedded, day, settings.now),
        (&site.folder, &settings.root, &settings.catalogs, &settings.aliases, &settings.fallbacks),
        (BTreeMap::from_iter(&settings.properties), BTreeMap::from_iter(generated)),
        (format!("{access:?} {:?}", settings.modules), sylvan_components::installed_fonts()),
    ))
}
