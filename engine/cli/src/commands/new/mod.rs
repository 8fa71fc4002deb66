//! `sylvan new`.

mod plugin;
mod project;

use crate::Outcome;
use crate::terminal::Terminal;
use camino::{Utf8Path, Utf8PathBuf};
use std::fs;
use std::io::Write;
use sylvan_sitemap::{Error, Result};

#[derive(clap::Args)]
pub struct Arguments {
    /// Start a plugin of this kind, and not a project
    #[arg(long, value_name = "KIND")]
    plugin: Option<plugin::Kind>,
    /// The folder to write to; its name is the project's or the plugin's
    #[arg(default_value = ".")]
    dir: Utf8PathBuf,
}

pub fn run(Arguments { plugin, dir }: Arguments, terminal: Terminal) -> Result<Outcome> {
    terminal.say(&match plugin {
        Some(kind) => plugin::write(kind, &dir)?,
        None => project::write(&dir)?,
    });
    Ok(Outcome::AllWell)
}

fn already_there(path: &Utf8Path) -> Error {
    Error::new(format!("`{path}` is already there, and nothing is overwritten"))
        .with_help("name a new or empty folder")
}

/// Fails if the file exists.
fn create(file: &Utf8Path, text: &str) -> Result<()> {
    fs::create_dir_all(file.parent().unwrap_or(file))
        .and_then(|()| fs::File::create_new(file)?.write_all(text.as_bytes()))
        .map_err(|error| Error::new(format!("cannot write `{file}`: {error}")))
}
