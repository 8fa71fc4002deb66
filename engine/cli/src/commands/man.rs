//! `sylvan man`: one page for all commands, from the texts of `--help`.

use crate::arguments::{Arguments, SHARED};
use crate::{Outcome, terminal};
use clap::builder::Resettable;
use clap::{Arg, Command, CommandFactory};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};
use sylvan_sitemap::Result;

pub fn run() -> Result<Outcome> {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let source = format!("sylvan {}", program.get_version().unwrap_or(""));
    let mut page = Roff::new();
    page.control("TH", ["SYLVAN", "1", "\"\"", &source]).control("SH", ["NAME"]);
    page.text([roman(format!("sylvan - {}", about(&program)))]).control("SH", ["SYNOPSIS"]);
    page.text([bold("sylvan"), roman(" COMMAND [OPTIONS]")]).control("SH", ["COMMANDS"]);
    let mut text = page.render();
    let is_shared = |flag: &Arg| flag.is_global_set() || flag.get_help_heading() == Some(SHARED);
    for command in program.get_subcommands() {
        let usage = command.clone().render_usage().to_string();
        let aliases = command.get_visible_aliases().map(|alias| format!(" Also: sylvan {alias}."));
        let mut head = Roff::new();
        head.control("SS", [usage.trim_start_matches("Usage: ")]);
        head.text([roman(format!("{}.{}", about(command), String::from_iter(aliases)))]);
        text += &head.to_roff();
        text += &options(command, |flag| !is_shared(flag));
        text += &paragraphs(command, "PP");
    }
    text += &Roff::new().control("SH", [&*SHARED.to_uppercase()]).to_roff();
    text.extend(program.find_subcommand("build").map(|build| options(build, is_shared)));
    text += &paragraphs(&program, "SH");
    terminal::output(text.as_bytes()).map(|()| Outcome::AllWell)
}

fn about(command: &Command) -> String {
    command.get_about().map(ToString::to_string).unwrap_or_default()
}

fn options(command: &Command, is_wanted: impl Fn(&Arg) -> bool) -> String {
    let flags = command.get_arguments().filter(|flag| flag.get_id() != "help" && is_wanted(flag));
    let plain = |flag: &Arg| flag.clone().help_heading(None).conflicts_with(Resettable::Reset);
    let only = Command::new("sylvan").disable_help_flag(true).args(flags.map(plain));
    let mut section = Vec::new();
    Man::new(only).render_options_section(&mut section).expect("memory takes any text");
    let section = String::from_utf8_lossy(&section);
    section.split_once(".SH OPTIONS\n").map_or("", |(_, list)| list).to_owned()
}

/// What follows the options in `--help`: blocks of a heading and lines that keep their spaces.
fn paragraphs(command: &Command, heading: &str) -> String {
    let (text, mut roff) = (command.get_after_help().map(ToString::to_string), Roff::new());
    for (title, lines) in
        text.iter().flat_map(|it| it.split("\n\n")).filter_map(|it| it.split_once(":\n"))
    {
        match heading {
            "SH" => roff.control("SH", [&*title.to_uppercase()]),
            _ => roff.control(heading, []).text([roman(format!("{title}:"))]),
        };
        roff.control("nf", []).text([roman(lines)]).control("fi", []);
    }
    roff.to_roff()
}
