//! Keeps a stylesheet that runs away from taking its full time again for each page that shares it.

use crate::budget::max_time;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// A build goes on to the next page sooner than this, and a person who mends one does not.
const FORGIVEN_AFTER: Duration = Duration::from_secs(1);
const LEAST: Duration = Duration::from_millis(5);

#[derive(Default)]
pub(super) struct History(Mutex<Runs>);

#[derive(Default)]
struct Runs {
    longest_finished: Duration,
    /// How many were stopped in quick succession, and when the latest was.
    stopped: Option<(u32, Instant)>,
}

impl History {
    fn runs(&self) -> MutexGuard<'_, Runs> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The time for a run that starts now. Each stop leaves an eighth, but always well over what
    /// the stylesheet's sound pages have needed.
    pub fn allowance(&self) -> Duration {
        let mut runs = self.runs();
        runs.stopped.take_if(|(_, when)| when.elapsed() > FORGIVEN_AFTER);
        let stops = runs.stopped.map_or(0, |(count, _)| count);
        let share = max_time() / 8_u32.saturating_pow(stops);
        share.max(LEAST).max(4 * runs.longest_finished).min(max_time())
    }

    pub fn finished(&self, time: Duration) {
        let mut runs = self.runs();
        runs.longest_finished = runs.longest_finished.max(time);
    }

    pub fn stopped(&self) {
        let mut runs = self.runs();
        let count = runs.stopped.map_or(0, |(count, _)| count);
        runs.stopped = Some((count.saturating_add(1), Instant::now()));
    }
}
