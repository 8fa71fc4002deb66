//! `sylvan conformance`.

use crate::Outcome;
use crate::arguments::CommonArguments;
use crate::conformance::{self, junit};
use crate::terminal::{self, Terminal};
use camino::Utf8PathBuf;
use std::sync::Arc;
use sylvan_sitemap::{Embedded, Error, Result};

#[derive(clap::Args)]
pub struct Arguments {
    /// A case, or a folder with cases at any depth
    dir: Utf8PathBuf,
    /// Run only the cases whose names match
    #[arg(long, visible_alias = "filter", value_name = "REGEX")]
    only: Option<fancy_regex::Regex>,
    /// Also write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<Utf8PathBuf>,
    #[command(flatten)]
    common: CommonArguments,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let mut options = arguments.common.options(home)?;
    options.allow_read.push(arguments.dir.clone());
    let mut cases = conformance::find(&arguments.dir)?;
    cases.retain(|case| {
        arguments.only.as_ref().is_none_or(|only| only.is_match(&case.name).unwrap_or(false))
    });
    if cases.is_empty() {
        let help = if arguments.only.is_some() {
            "none has a name that `--only` matches"
        } else {
            "a case is a folder with expect.json in it"
        };
        return Err(
            Error::new(format!("there is no case to run in `{}`", arguments.dir)).with_help(help)
        );
    }
    let mut results = Vec::new();
    for case in cases {
        let faults = case.faults(&options);
        faults.iter().try_for_each(|fault| {
            terminal::output(format!("FAILED {}: {fault}\n", case.name).as_bytes())
        })?;
        if faults.is_empty() && terminal.verbose {
            terminal::output(format!("ok {}\n", case.name).as_bytes())?;
        }
        results.push((case.name, faults));
    }
    if let Some(file) = arguments.junit {
        std::fs::write(&file, junit::report(&results))
            .map_err(|error| Error::new(format!("cannot write `{file}`: {error}")))?;
    }
    let failed = results.iter().filter(|(_, faults)| !faults.is_empty()).count();
    terminal::output(format!("{} passed, {failed} failed\n", results.len() - failed).as_bytes())?;
    Ok(if failed == 0 { Outcome::AllWell } else { Outcome::SomeFailed })
}
