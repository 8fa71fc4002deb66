//! Learns which trees are not worth keeping.
//!
//! Most trees are one page's own, and are asked for once. A tree in the cache must be copied by the
//! next stage, and pushes out others, so each step of a sitemap has a tally of how often what it
//! asks for is asked for again. A wrong guess costs time only: the second asking keeps the tree.

use crate::Place;
use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};
use xxhash_rust::xxh3::xxh3_64;

/// Steps may share a tally.
const TALLIES: u64 = 1 << 10;
/// Roughly how many of the latest trees are remembered.
const MARKS: usize = 1 << 13;
/// A step's first few trees are kept.
const TRIAL: u32 = 4;
/// After that, one in this many must be asked for again.
const WORTHWHILE: u32 = 4;

#[derive(Default)]
struct Tally {
    made: AtomicU32,
    asked_again: AtomicU32,
}

pub(super) struct Reuse {
    tallies: Box<[Tally]>,
    /// Of trees that were asked for once: the key's hash, with the maker's tally in the low bits.
    marks: Box<[AtomicU64]>,
}

impl Reuse {
    pub fn new() -> Self {
        Self {
            tallies: (0..TALLIES).map(|_| Tally::default()).collect(),
            marks: (0..MARKS).map(|_| AtomicU64::new(0)).collect(),
        }
    }

    fn mark_of(&self, key: &str) -> (&AtomicU64, u64) {
        let hash = xxh3_64(key.as_bytes());
        (&self.marks[hash as usize % MARKS], hash / TALLIES * TALLIES)
    }

    /// Notes that a tree is asked for, and tells whether this is the second time.
    pub fn asked(&self, key: &str) -> bool {
        let (mark, hash) = self.mark_of(key);
        let found = mark.load(Relaxed);
        let is_second = found / TALLIES * TALLIES == hash;
        if is_second {
            mark.store(0, Relaxed);
            self.tallies[(found % TALLIES) as usize].asked_again.fetch_add(1, Relaxed);
        }
        is_second
    }

    /// Notes that a tree was made for the step at `place`, and tells whether to keep it.
    pub fn made(&self, key: &str, place: &Place) -> bool {
        let mut hasher = std::hash::DefaultHasher::new();
        place.hash(&mut hasher);
        let (number, (mark, hash)) = (hasher.finish() % TALLIES, self.mark_of(key));
        mark.store(hash + number, Relaxed);
        let tally = &self.tallies[number as usize];
        let made = tally.made.fetch_add(1, Relaxed);
        made < TRIAL || tally.asked_again.load(Relaxed) >= made / WORTHWHILE
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::SourceUri;

    #[test]
    fn keeps_what_a_step_makes_only_while_that_is_asked_for_again() {
        let (reuse, place) =
            (Reuse::new(), |line| Place::new(&SourceUri::builtin("a"), Some(line)));
        for page in 0..50 {
            let (own, shared) = (format!("own{page}"), format!("shared{page}"));
            assert!(!reuse.asked(&own) && !reuse.asked(&shared));
            assert_eq!(reuse.made(&own, &place(1)), page < TRIAL);
            assert!(reuse.made(&shared, &place(2)) && reuse.asked(&shared));
        }
        assert!(reuse.asked("own49"));
    }
}
