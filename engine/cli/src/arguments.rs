//! The commands, and the flags that they share.

use crate::{commands, examples};
use camino::Utf8PathBuf;
use clap::{Args, Parser, Subcommand, ValueHint};
use std::sync::Arc;
use sylvan_site::{Options, source_date_epoch};
use sylvan_sitemap::{Embedded, Result};

/// The heading of the flags that most commands take.
pub const SHARED: &str = "Project options";

/// Runs Apache Forrest projects and Cocoon sitemaps, unchanged and fast
#[derive(Parser)]
#[command(name = "sylvan", bin_name = "sylvan", version, after_help = examples::PROGRAM)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print only errors
    #[arg(short, long, global = true)]
    pub quiet: bool,
    /// Print each URI or case as it is finished
    #[arg(short, long, global = true, conflicts_with = "quiet")]
    pub verbose: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Start a project or a plugin
    #[command(visible_alias = "seed", after_help = examples::NEW)]
    New(commands::new::Arguments),
    /// Write the site; only what has changed is made again
    #[command(visible_alias = "site", after_help = examples::BUILD)]
    Build(commands::build::Arguments),
    /// Serve the site live; an open page reloads when its sources change
    #[command(visible_alias = "run", after_help = examples::SERVE)]
    Serve(commands::serve::Arguments),
    /// Report faults in documents, links and sitemaps; write no site
    #[command(visible_alias = "validate", after_help = examples::CHECK)]
    Check(commands::check::Arguments),
    /// Write the answer to one URI to standard output
    #[command(after_help = examples::GET)]
    Get(commands::get::Arguments),
    /// Show how the sitemaps answer one URI
    #[command(after_help = examples::EXPLAIN)]
    Explain(commands::explain::Arguments),
    /// Remove what builds have written, and nothing else
    #[command(after_help = examples::CLEAN)]
    Clean(commands::clean::Arguments),
    /// Run the test cases of sitemaps and plugins
    #[command(after_help = examples::CONFORMANCE)]
    Conformance(commands::conformance::Arguments),
    /// List the plugins that a project can name
    #[command(after_help = examples::AVAILABLE_PLUGINS)]
    AvailablePlugins(SiteArguments),
    /// Write a shell's completion script to standard output
    #[command(after_help = examples::COMPLETIONS)]
    Completions(commands::completions::Arguments),
    /// Write the man page to standard output
    #[command(after_help = examples::MAN)]
    Man,
}

#[derive(Args)]
pub struct SiteArguments {
    /// The folder that holds forrest.properties
    #[arg(default_value = ".", value_hint = ValueHint::DirPath)]
    project: Utf8PathBuf,
    /// Run this root sitemap by itself, with no project or home
    #[arg(long, value_name = "FILE", help_heading = SHARED, conflicts_with_all = ["project", "forrest_home"])]
    sitemap: Option<Utf8PathBuf>,
    #[command(flatten)]
    common: CommonArguments,
}

#[derive(Args)]
pub struct CommonArguments {
    /// Set a Forrest property
    #[arg(short = 'D', value_name = "KEY=VALUE", value_parser = key_and_value, help_heading = SHARED)]
    defines: Vec<(String, String)>,
    /// Use this Apache Forrest installation in place of the built-in home
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, help_heading = SHARED)]
    forrest_home: Option<Utf8PathBuf>,
    /// Allow reading a folder outside the project's repository
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, help_heading = SHARED)]
    allow_read: Vec<Utf8PathBuf>,
    /// Allow http: and https: sources
    #[arg(long, help_heading = SHARED)]
    allow_network: bool,
    /// Let a build run the commands in raw.mount.NAME.preprocess; no other command runs them
    #[arg(long, help_heading = SHARED)]
    allow_exec: bool,
}

fn key_and_value(text: &str) -> Result<(String, String), String> {
    let (key, value) = text.split_once('=').ok_or("write it as KEY=VALUE")?;
    Ok((key.trim().to_owned(), value.to_owned()))
}

impl SiteArguments {
    pub fn allows_exec(&self) -> bool {
        self.common.allow_exec
    }

    pub fn options(self, built_in: Arc<Embedded>) -> Result<Options> {
        Ok(Options {
            project: self.project,
            sitemap: self.sitemap,
            ..self.common.options(built_in)?
        })
    }
}

impl CommonArguments {
    pub fn options(self, built_in: Arc<Embedded>) -> Result<Options> {
        let Self { defines, forrest_home, allow_read, allow_network, .. } = self;
        Ok(Options {
            defines,
            forrest_home,
            allow_read,
            allow_network,
            built_in,
            now: source_date_epoch()?,
            ..Options::default()
        })
    }
}
