//! `sylvan available-plugins`.

use crate::arguments::SiteArguments;
use crate::{Outcome, terminal};
use std::fmt::Write;
use std::sync::Arc;
use sylvan_site::Site;
use sylvan_sitemap::{Embedded, Result};

pub fn run(arguments: SiteArguments, home: Arc<Embedded>) -> Result<Outcome> {
    let (plugins, store) = Site::available_plugins(&arguments.options(home)?)?;
    let mut list = String::new();
    for plugin in plugins {
        _ = writeln!(
            list,
            "{} ({}; {})",
            plugin.name,
            plugin.kinds(&store).join(", "),
            plugin.origin
        );
        plugin
            .description(&store)
            .into_iter()
            .for_each(|description| _ = writeln!(list, "    {description}"));
    }
    terminal::output(list.as_bytes())?;
    Ok(Outcome::AllWell)
}
