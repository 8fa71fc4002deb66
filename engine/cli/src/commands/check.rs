//! `sylvan check`.

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::excerpt::Excerpts;
use crate::terminal::{self, Terminal, count};
use serde_json::{Value, json};
use std::sync::Arc;
use sylvan_site::Site;
use sylvan_site::check::{Checked, Code, Finding, Severity};
use sylvan_sitemap::{Embedded, Result, Store};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    site: SiteArguments,
    /// Write the findings to standard output as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let site = arguments.site.options(home).and_then(|options| Site::open(&options));
    let (checked, site) = match site.and_then(|site| Ok((site.check()?, site))) {
        Ok(both) => both,
        // An editor wants to hear of a fault in the properties as of any other.
        Err(error) if arguments.json => {
            let findings = vec![Finding::error(Code::of(&error), error.clone())];
            write_json(&Checked { findings, pages: 0 }, &Excerpts::new(&Store::default()))?;
            return Err(error);
        }
        Err(error) => return Err(error),
    };
    let excerpts = Excerpts::new(&site.engine().settings().store);
    if arguments.json {
        write_json(&checked, &excerpts)?;
    } else {
        terminal.findings(&checked.findings, &excerpts);
        terminal.say(&format!(
            "Checked {}: {}, {}.",
            count(checked.pages, "page"),
            count(checked.count(Severity::Error), "error"),
            count(checked.count(Severity::Warning), "warning"),
        ));
    }
    Ok(if checked.count(Severity::Error) == 0 { Outcome::AllWell } else { Outcome::SomeFailed })
}

fn write_json(checked: &Checked, excerpts: &Excerpts<'_>) -> Result<()> {
    let report = json!({
        "pages": checked.pages,
        "errors": checked.count(Severity::Error),
        "warnings": checked.count(Severity::Warning),
        "findings": Vec::from_iter(checked.findings.iter().map(|it| as_json(it, excerpts))),
    });
    terminal::output(format!("{report:#}\n").as_bytes())
}

fn as_json(Finding { code, severity, fault, pages }: &Finding, excerpts: &Excerpts<'_>) -> Value {
    let place = excerpts.of(fault).map(|it| it.place).or(fault.place().cloned());
    json!({
        "code": code.name(),
        "severity": severity.name(),
        "message": terminal::shorten(fault.message()),
        "help": fault.help().map(terminal::shorten),
        "file": place.as_ref().map(|it| terminal::shorten(&it.source.to_string())),
        "line": place.as_ref().and_then(|it| it.line),
        "column": place.as_ref().and_then(|it| it.column),
        "pages": pages,
    })
}
