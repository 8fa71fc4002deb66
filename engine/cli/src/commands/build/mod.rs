//! `sylvan build`.

mod timings;

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::failures;
use crate::terminal::{self, Terminal, count};
use camino::Utf8PathBuf;
use indicatif::{ProgressBar, ProgressStyle};
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::time::Instant;
use sylvan_site::{BuildOptions, Options, Progress};
use sylvan_sitemap::{Embedded, Result};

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
    /// Make every file anew, also those whose sources have not changed
    #[arg(long)]
    no_cache: bool,
    /// Print where the time went, by stylesheet and step
    #[arg(long)]
    timings: bool,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let began = Instant::now();
    let allow_exec = arguments.site.allows_exec();
    let options =
        Options { timings: arguments.timings.then(Arc::default), ..arguments.site.options(home)? };
    let site = super::open(&options, terminal)?;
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
            no_cache: arguments.no_cache,
        },
        &show,
    );
    bar.finish_and_clear();
    let report = report?;

    terminal.warnings(&report.warnings, store);
    let troubles = failures::show(&report.failures, store, terminal);
    let spared: String = [(report.up_to_date, "up to date"), (report.removed, "removed")]
        .into_iter()
        .filter(|(number, _)| *number > 0)
        .map(|(number, what)| format!("; {number} {what}"))
        .collect();
    terminal.say(&format!(
        "Wrote {} and {} to {} in {:.2} s{spared}{troubles}.",
        count(report.pages(), "page"),
        count(report.other_files(), "other file"),
        terminal::shorten(report.folder.as_str()),
        began.elapsed().as_secs_f32(),
    ));
    if let Some(taken) = &options.timings {
        terminal::output(timings::report(&taken.rows(), terminal.verbose).as_bytes())?;
    }
    // The program is about to end, which is quicker than freeing every cached tree.
    let outcome = if report.failures.is_empty() { Outcome::AllWell } else { Outcome::SomeFailed };
    std::mem::forget(site);
    Ok(outcome)
}
