//! Tells of the URIs that failed in a crawl.

use crate::terminal::{Terminal, count};
use std::collections::BTreeMap;
use sylvan_site::Failure;
use sylvan_sitemap::{Error, ErrorKind, SourceUri, Store};

/// Of a longer list of pages, the rest are counted.
const PAGES_SHOWN: usize = 3;

/// Shows the failures, and returns their number as a summary line ends with it.
pub fn show(failures: &[Failure], store: &Store, terminal: Terminal) -> String {
    let (broken, failed): (Vec<_>, Vec<_>) = failures.iter().partition(|each| is_broken_link(each));
    broken.iter().for_each(|link| show_broken_link(link, terminal));
    show_faults(&failed, store, terminal);
    [(broken.len(), "broken link"), (failed.len(), "failed file")]
        .into_iter()
        .filter(|(number, _)| *number > 0)
        .map(|(number, what)| format!("; {}", count(number, what)))
        .collect()
}

/// Something missing is the link's fault, unless the project's own sitemap or files ask for it.
fn is_broken_link(failure: &Failure) -> bool {
    let in_home = |source: &SourceUri| {
        matches!(source, SourceUri::Builtin(_)) || source.to_string().contains("/main/webapp/")
    };
    failure.error.kind() == ErrorKind::NotFound
        && !failure.linked_from.is_empty()
        && failure.error.place().is_none_or(|place| in_home(&place.source))
}

fn show_broken_link(link: &Failure, terminal: Terminal) {
    let name = link.uri.rsplit_once("error:").map_or(&*link.uri, |(_, unresolved)| unresolved);
    let mut notes = vec![format!("linked from {}", some_of(&link.linked_from))];
    // Advice on a step of the home is of no use to whoever wrote the link.
    if link.error.place().is_none() || link.error.help().is_none() {
        notes.push(link.error.message().to_owned());
        notes.extend(link.error.help().map(|help| format!("help: {help}")));
    }
    terminal.error(&Error::new(format!("broken link to `{name}`")), &notes, None);
}

/// A fault that many pages share is shown once.
fn show_faults(failures: &[&Failure], store: &Store, terminal: Terminal) {
    let mut by_fault: BTreeMap<&Error, Vec<&Failure>> = BTreeMap::new();
    failures.iter().for_each(|failure| by_fault.entry(&failure.error).or_default().push(failure));
    for (fault, failures) in by_fault {
        let mut note = format!(
            "while building {}",
            some_of(&failures.iter().map(|failure| failure.uri.clone()).collect::<Vec<_>>())
        );
        if let [Failure { linked_from, .. }] = failures[..]
            && !linked_from.is_empty()
        {
            note += &format!(", linked from {}", some_of(linked_from));
        }
        terminal.error(fault, &[note], Some(store));
    }
}

fn some_of(pages: &[String]) -> String {
    match pages.split_at_checked(PAGES_SHOWN) {
        Some((shown, rest)) if rest.len() > 1 => {
            format!("{} and {} more", shown.join(", "), rest.len())
        }
        _ => pages.join(", "),
    }
}
