//! A file for each command.

pub mod available_plugins;
pub mod build;
pub mod check;
pub mod clean;
pub mod completions;
pub mod conformance;
pub mod explain;
pub mod get;
pub mod man;
pub mod new;
pub mod serve;

use crate::terminal::Terminal;
use sylvan_site::{Options, Site};
use sylvan_sitemap::Result;

/// Opens a site, and passes on what that had to say.
fn open(options: &Options, terminal: Terminal) -> Result<Site> {
    let site = Site::open(options)?;
    terminal.warnings(site.notices(), &site.engine().settings().store);
    Ok(site)
}
