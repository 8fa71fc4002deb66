//! `sylvan clean`.

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::{self, Terminal, count};
use camino::Utf8PathBuf;
use std::sync::Arc;
use sylvan_site::{Cleaned, Site};
use sylvan_sitemap::{Embedded, Result};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    site: SiteArguments,
    /// The site's folder, if the builds were given one [default: build/site in the project]
    #[arg(long, value_name = "DIR")]
    out: Option<Utf8PathBuf>,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let site = Site::open(&arguments.site.options(home)?)?;
    let Cleaned { folder, removed, has_others } = site.clean(arguments.out.as_deref())?;
    terminal.say(&format!(
        "Removed {} from {}{}.",
        count(removed, "file"),
        terminal::shorten(folder.as_str()),
        if has_others { "; the rest is not as sylvan wrote it, and stays" } else { "" },
    ));
    Ok(Outcome::AllWell)
}
