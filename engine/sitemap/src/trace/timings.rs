//! The time that each statement's step has taken, over many requests and threads.

use super::{Event, Kind, Outcome};
use crate::Place;
use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

#[derive(Default)]
pub struct Timings(Mutex<HashMap<Key, Timing>>);

type Key = (Kind, Option<Place>, Option<String>);

#[derive(Clone, Debug)]
pub struct Timing {
    /// A step, or [`Kind::Request`] for all walks through the sitemaps.
    pub kind: Kind,
    pub component: Option<String>,
    pub place: Option<Place>,
    /// A transformer's `src`, such as a stylesheet.
    pub source: Option<String>,
    pub is_xslt: bool,
    pub runs: usize,
    /// Less that of the requests and steps inside.
    pub time: Duration,
    /// The longest run, and the URI that it was for.
    pub longest: (Duration, String),
}

impl Timings {
    pub(crate) fn add(&self, events: &[Event]) {
        let mut rows = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        events.iter().for_each(|event| add(&mut rows, event, ""));
    }

    /// The longest first.
    pub fn rows(&self) -> Vec<Timing> {
        let rows = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut rows: Vec<_> = rows.values().cloned().collect();
        rows.sort_by_key(|row| std::cmp::Reverse(row.time));
        rows
    }
}

fn add(rows: &mut HashMap<Key, Timing>, event: &Event, outer_uri: &str) {
    let Event { kind, component, place, subject, outcome, children, .. } = event;
    let uri = if outer_uri.is_empty() && *kind == Kind::Request { subject } else { outer_uri };
    let source = match outcome {
        _ if *kind != Kind::Transform || subject.is_empty() => None,
        Outcome::Found(source) => Some(source.clone()),
        _ => Some(subject.clone()),
    };
    let row = rows.entry((*kind, place.clone(), source.clone())).or_insert_with(|| Timing {
        kind: *kind,
        component: component.clone(),
        place: place.clone(),
        source,
        is_xslt: event.is_xslt,
        runs: 0,
        time: Duration::ZERO,
        longest: Default::default(),
    });
    let own = event.time.saturating_sub(children.iter().map(|child| child.time).sum());
    row.runs += 1;
    row.time += own;
    if own >= row.longest.0 {
        row.longest = (own, uri.to_owned());
    }
    children.iter().for_each(|child| add(rows, child, uri));
}
