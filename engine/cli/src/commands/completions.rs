//! `sylvan completions`.

use crate::{Outcome, arguments, terminal};
use clap::CommandFactory;
use sylvan_sitemap::Result;

#[derive(clap::Args)]
pub struct Arguments {
    /// The shell that is to read the script
    shell: clap_complete::Shell,
}

pub fn run(Arguments { shell }: Arguments) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::Arguments::command(), "sylvan", &mut script);
    terminal::output(&script).map(|()| Outcome::AllWell)
}
