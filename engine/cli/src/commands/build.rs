//! `sylvan build`.

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::{self, Terminal};
use camino::Utf8PathBuf;
use indicatif::{ProgressBar, ProgressStyle};
use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::time::Instant;
use sylvan_site::{BuildOptions, Failure, Progress};
use sylvan_sitemap::{Embedded, Error, ErrorKind, Result, SourceUri, Store};

/// Of a longer list of pages, the rest are counted.
const PAGES_SHOWN: usize = 3;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    site: SiteArguments,
    /// The site's folder [default: build/site in the project]
    #[arg(long, value_name = "DIR")]
    out: Option<Utf8PathBuf>,
    /// Threads to use [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Start the crawl here [default: project.start-uri, or index.html for a bare sitemap]
    #[arg(long, value_name = "URI")]
    start: Vec<String>,
    /// Use nothing from an earlier build (no build does at present)
    #[arg(long)]
    no_cache: bool,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let began = Instant::now();
    let allow_exec = arguments.site.allows_exec();
    let site = super::open(&arguments.site.options(home)?, terminal)?;
    let store = &site.engine().settings().store;
    let bar = if terminal.quiet || terminal.verbose {
        ProgressBar::hidden()
    } else {
        ProgressBar::new(1)
    };
    bar.set_style(
        ProgressStyle::with_template("{bar:24} {pos}/{len} {wide_msg}")
            .unwrap_or_else(|_| ProgressStyle::default_bar()),
    );
    let show = |Progress { uri, done, found }: Progress<'_>| {
        if terminal.verbose {
            terminal.say(&format!("[{done}/{found}] {uri}"));
        } else if !bar.is_hidden() {
            bar.set_length(found as u64);
            bar.set_position(done as u64);
            bar.set_message(uri.to_owned());
        }
    };
    let report = site.build(
        &BuildOptions {
            out: arguments.out,
            jobs: arguments.jobs.map(usize::from),
            start: arguments.start,
            allow_exec,
        },
        &show,
    );
    bar.finish_and_clear();
    let report = report?;

    terminal.warnings(&report.warnings, store);
    let (broken, failed): (Vec<_>, Vec<_>) =
        report.failures.iter().partition(|failure| is_broken_link(failure));
    broken.iter().for_each(|link| show_broken_link(link, terminal));
    show_faults(&failed, store, terminal);
    let troubles = [(broken.len(), "broken link"), (failed.len(), "failed file")]
        .into_iter()
        .filter(|(number, _)| *number > 0);
    terminal.say(&format!(
        "Wrote {} and {} to {} in {:.2} s{}.",
        count(report.pages, "page"),
        count(report.other_files, "other file"),
        terminal::shorten(report.folder.as_str()),
        began.elapsed().as_secs_f32(),
        troubles.map(|(number, what)| format!("; {}", count(number, what))).collect::<String>(),
    ));
    // The program is about to end, which is quicker than freeing every cached tree.
    let outcome = if report.failures.is_empty() { Outcome::AllWell } else { Outcome::SomeFailed };
    std::mem::forget(site);
    Ok(outcome)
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

fn count(number: usize, what: &str) -> String {
    format!("{number} {what}{}", if number == 1 { "" } else { "s" })
}
