//! sylvan's command line.
//!
//! Internal to sylvan: nothing here is a stable interface, though the commands and flags are.

mod answer;
mod arguments;
mod commands;
mod conformance;
mod examples;
mod excerpt;
mod failures;
mod terminal;

use arguments::{Arguments, Command};
use clap::Parser;
use std::process::ExitCode;
use std::sync::Arc;
use sylvan_sitemap::{Embedded, STACK_SIZE};
use terminal::Terminal;

/// How a command that could start has ended.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    AllWell,
    SomeFailed,
}

/// Runs the command that the program's arguments give, on the built-in `home`.
pub fn run(home: Embedded) -> ExitCode {
    let Arguments { command, quiet, verbose } = Arguments::parse();
    let (home, terminal) = (Arc::new(home), Terminal { quiet, verbose });
    let work = move || match command {
        Command::Build(arguments) => commands::build::run(arguments, home, terminal),
        Command::Serve(arguments) => commands::serve::run(arguments, home, terminal),
        Command::Get(arguments) => commands::get::run(arguments, home, terminal),
        Command::Explain(arguments) => commands::explain::run(arguments, home, terminal),
        Command::Check(arguments) => commands::check::run(arguments, home, terminal),
        Command::Clean(arguments) => commands::clean::run(arguments, home, terminal),
        Command::Conformance(arguments) => commands::conformance::run(arguments, home, terminal),
        Command::New(arguments) => commands::new::run(arguments, terminal),
        Command::AvailablePlugins(arguments) => commands::available_plugins::run(arguments, home),
        Command::Completions(arguments) => commands::completions::run(arguments),
        Command::Man => commands::man::run(),
    };
    let outcome = match std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(sylvan_sitemap::Error::new(format!("cannot start a thread: {error}"))),
    };
    ExitCode::from(match outcome {
        Ok(Outcome::AllWell) => 0,
        Ok(Outcome::SomeFailed) => 1,
        Err(error) => {
            terminal.error(&error, &[], Some(&excerpt::store_for(&error)));
            2
        }
    })
}
