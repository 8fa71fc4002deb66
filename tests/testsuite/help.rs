//! `--help`, the man page, completions and colours.

use crate::check::with_body;
use crate::sandbox::{Sandbox, assert_has};
use std::process::Command;

fn output(arguments: &[&str]) -> String {
    Sandbox::new().run(arguments).exits(0).text()
}

fn commands() -> Vec<String> {
    let help = output(&["--help"]);
    let lines = help.split("Commands:\n").nth(1).unwrap().lines().take_while(|it| !it.is_empty());
    let names = lines.filter_map(|line| line.split_whitespace().next());
    let names = Vec::from_iter(names.filter(|name| *name != "help").map(str::to_owned));
    assert!(names.contains(&"build".to_owned()), "{help}");
    names
}

/// The long flags that a command's help lists.
fn flags(command: &str) -> Vec<String> {
    let help = output(&[command, "--help"]);
    let lines = help.lines().map(str::trim).filter(|line| line.starts_with('-'));
    let flags = lines.filter_map(|line| line.split([' ', ',']).find(|it| it.starts_with("--")));
    flags.filter(|flag| *flag != "--help").map(str::to_owned).collect()
}

#[test]
fn each_command_has_examples_that_it_accepts() {
    for command in commands() {
        let help = output(&[&command, "--help"]);
        let examples = help.split("Examples:\n").nth(1).expect(&command);
        for example in examples.lines() {
            let words = example.split(['#', '>', '|']).next().unwrap().split_whitespace();
            let words = Vec::from_iter(words.skip(1).chain(["--help"]));
            assert_eq!(words[0], command);
            assert_has(&output(&words), &format!("Usage: sylvan {command}"));
        }
    }
}

#[test]
fn the_man_page_and_the_manual_have_each_command_and_flag() {
    let (man, manual) =
        (output(&["man"]).replace(r"\-", "-"), include_str!("../../docs/command-line.md"));
    assert_has(&man, ".TH SYLVAN 1");
    assert_has(&man, "NO_COLOR");
    for command in commands() {
        assert_has(&man, &format!(".SS \"sylvan {command}"));
        assert_has(manual, &format!("`sylvan {command}"));
        for flag in flags(&command) {
            assert_has(&man, &flag);
            assert_has(manual, &format!("`{flag}"));
        }
    }
}

#[test]
fn bash_completes_commands_and_flags() {
    let sandbox = Sandbox::new();
    sandbox.write("script", output(&["completions", "bash"]));
    for (words, last, expected) in
        [("sylvan che", 1, "check\n"), ("sylvan check --js", 2, "--json\n")]
    {
        let script = format!(
            r#". ./script; COMP_WORDS=({words}) COMP_CWORD={last}
            _sylvan sylvan "${{COMP_WORDS[-1]}}" "${{COMP_WORDS[-2]}}"; echo "${{COMPREPLY[@]}}""#
        );
        let bash =
            Command::new("bash").args(["-c", &script]).current_dir(sandbox.path("")).output();
        assert_eq!(String::from_utf8_lossy(&bash.unwrap().stdout), expected);
    }
    for shell in ["zsh", "fish", "elvish", "powershell"] {
        assert_has(&output(&["completions", shell]), "forrest-home");
    }
}

#[test]
fn no_color_takes_the_colours_away() {
    let project = with_body("<p><blink/></p>");
    for arguments in [["check"], ["build"], ["--help"], ["--wrong"]] {
        let has_colours = |no_color, force| {
            let mut command = project.command(&arguments);
            let output =
                command.env("NO_COLOR", no_color).env("CLICOLOR_FORCE", force).output().unwrap();
            [output.stdout, output.stderr].concat().contains(&0x1b)
        };
        let found = [has_colours("", "1"), has_colours("1", "1"), has_colours("", "")];
        assert_eq!(found, [true, false, false], "{arguments:?}");
    }
}
