//! `sylvan clean`.

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::Terminal;
use std::sync::Arc;
use sylvan_sitemap::{Embedded, Error, Result};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    site: SiteArguments,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    super::open(&arguments.site.options(home)?, terminal)?;
    Err(Error::new("`sylvan clean` is not written yet"))
}
