//! Lets a thread wait for a result that another is computing, unless that would deadlock.

use super::Key;
use std::collections::HashMap;
use std::iter::successors;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};

#[derive(Default)]
pub(super) struct Flights {
    state: Mutex<State>,
    landed: Condvar,
}

#[derive(Default)]
struct State {
    computing: HashMap<Key, ThreadId>,
    waiting_for: HashMap<ThreadId, Key>,
}

/// Wakes those who wait when it is dropped.
pub(super) struct Flight<'a> {
    flights: &'a Flights,
    key: Option<Key>,
}

impl Flights {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `Some` if the caller is to compute; `None` once another thread has done so.
    pub fn begin_or_wait(&self, key: &Key) -> Option<Flight<'_>> {
        let (me, mut state) = (thread::current().id(), self.lock());
        let Some(&owner) = state.computing.get(key) else {
            state.computing.insert(key.clone(), me);
            return Some(Flight { flights: self, key: Some(key.clone()) });
        };
        let awaited =
            |thread: &ThreadId| state.computing.get(state.waiting_for.get(thread)?).copied();
        if successors(Some(owner), awaited)
            .take(state.waiting_for.len() + 1)
            .any(|thread| thread == me)
        {
            return Some(Flight { flights: self, key: None });
        }
        state.waiting_for.insert(me, key.clone());
        let waited =
            self.landed.wait_while(state, |state| state.computing.get(key) == Some(&owner));
        waited.unwrap_or_else(PoisonError::into_inner).waiting_for.remove(&me);
        None
    }
}

impl Drop for Flight<'_> {
    fn drop(&mut self) {
        if let Some(key) = &self.key {
            let mut state = self.flights.lock();
            state.computing.remove(key);
            if !state.waiting_for.is_empty() {
                self.flights.landed.notify_all();
            }
        }
    }
}
