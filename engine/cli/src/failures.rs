//! Tells of the URIs that failed in a crawl.

use crate::terminal::{Terminal, also_at, count, some_of};
use std::collections::BTreeMap;
use sylvan_site::Failure;
use sylvan_sitemap::{Error, Place, Store};

/// Shows the failures, and returns their number as a summary line ends with it.
pub fn show(failures: &[Failure], store: &Store, terminal: Terminal) -> String {
    // A fault that many pages share is shown once, and so is a link in a menu.
    let mut links: BTreeMap<&Error, Vec<&Failure>> = BTreeMap::new();
    let mut faults = links.clone();
    for failure in failures {
        match &failure.written.broken {
            Some(broken) => links.entry(broken).or_default().push(failure),
            None => faults.entry(&failure.error).or_default().push(failure),
        }
    }
    links.iter().for_each(|(fault, failures)| show_broken_link(fault, failures, store, terminal));
    faults.iter().for_each(|(fault, failures)| show_fault(fault, failures, store, terminal));
    [(links.len(), "broken link"), (faults.values().flatten().count(), "failed file")]
        .into_iter()
        .filter(|(number, _)| *number > 0)
        .map(|(number, what)| format!("; {}", count(number, what)))
        .collect()
}

fn show_broken_link(fault: &Error, failures: &[&Failure], store: &Store, terminal: Terminal) {
    let places = sorted(failures.iter().flat_map(|it| &it.written.places));
    let pages = sorted(failures.iter().flat_map(|it| &it.linked_from));
    let mut notes =
        Vec::from_iter((!pages.is_empty()).then(|| format!("linked from {}", some_of(pages))));
    notes.extend(also_at(places.iter().skip(1)));
    let fault = places.into_iter().take(1).fold(fault.clone(), Error::at);
    terminal.error(&fault, &notes, Some(store));
}

fn show_fault(fault: &Error, failures: &[&Failure], store: &Store, terminal: Terminal) {
    let mut note = format!("while building {}", some_of(failures.iter().map(|it| &it.uri)));
    if let [Failure { linked_from, written, .. }] = failures
        && !linked_from.is_empty()
    {
        let lines = sorted(written.places.iter().map(|it| Place::new(&it.source, it.line)));
        let from = if lines.is_empty() { some_of(linked_from) } else { some_of(lines) };
        note += &format!(", linked from {from}");
    }
    terminal.error(fault, &[note], Some(store));
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    std::collections::BTreeSet::from_iter(items).into_iter().collect()
}
