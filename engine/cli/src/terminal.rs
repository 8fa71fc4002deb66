//! What the user reads on standard error.

use crate::excerpt::{Excerpt, Excerpts};
use std::collections::BTreeMap;
use std::fmt::{Display, Write as _};
use std::io::Write as _;
use sylvan_site::check::{Code, Finding, Severity};
use sylvan_sitemap::{Error, ErrorKind, Store};

const RED: &str = "\x1b[1;31m";
const YELLOW: &str = "\x1b[1;33m";
const PLAIN: &str = "\x1b[0m";
/// Of a longer list of pages or places, the rest are counted.
const ITEMS_SHOWN: usize = 3;

#[derive(Clone, Copy)]
pub struct Terminal {
    pub quiet: bool,
    pub verbose: bool,
}

impl Terminal {
    pub fn say(self, line: &str) {
        if !self.quiet {
            print(line);
        }
    }

    /// With a `store`, the line that holds the fault is shown.
    pub fn error(self, error: &Error, notes: &[String], store: Option<&Store>) {
        print(&format!("{RED}error{PLAIN}: {}", describe(error, notes, store)));
    }

    /// A warning that is the same in many places is shown at the first.
    pub fn warnings<'a>(self, warnings: impl IntoIterator<Item = &'a Error>, store: &Store) {
        let mut same: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for warning in warnings.into_iter().filter(|_| !self.quiet) {
            same.entry((warning.message(), warning.help())).or_default().push(warning);
        }
        let (mut groups, excerpts) = (Vec::from_iter(same.into_values()), Excerpts::new(store));
        groups.sort_by_key(|group| (group[0].place(), group[0].help()));
        for alike in groups.chunk_by(|a, b| self.folds(a[0], b[0])) {
            let (first, places) = (alike[0][0], alike[0][1..].iter().filter_map(|it| it.place()));
            let notes = Vec::from_iter(also_at(places).into_iter().chain(more_like_it(alike)));
            print(&format!(
                "{YELLOW}warning{PLAIN}: {}",
                layout(first, &notes, excerpts.of(first))
            ));
        }
    }

    pub fn findings(self, findings: &[Finding], excerpts: &Excerpts<'_>) {
        let folds = |a: &Finding, b: &Finding| {
            [a.code, b.code] == [Code::Notice; 2] && self.folds(&a.fault, &b.fault)
        };
        for alike in findings.chunk_by(folds) {
            let Finding { code, severity, fault, pages } = &alike[0];
            let colour = match severity {
                Severity::Error => RED,
                Severity::Warning if self.quiet => continue,
                Severity::Warning => YELLOW,
            };
            let how = if code.is_in_link() { "linked from" } else { "while building" };
            let pages = (!pages.is_empty()).then(|| format!("{how} {}", some_of(pages)));
            let notes = Vec::from_iter(pages.into_iter().chain(more_like_it(alike)));
            let text = layout(fault, &notes, excerpts.of(fault));
            print(&format!("{colour}{}[{}]{PLAIN}: {text}", severity.name(), code.name()));
        }
    }

    /// Whether one step has warned twice with one remedy, as it does for each PDF that lacks a font.
    fn folds(self, a: &Error, b: &Error) -> bool {
        let cause = |it: &Error| (it.kind(), it.place().cloned(), it.help().map(str::to_owned));
        !self.verbose
            && matches!(cause(a), (ErrorKind::Other, Some(_), Some(_)))
            && cause(a) == cause(b)
    }
}

fn more_like_it<T>(alike: &[T]) -> Option<String> {
    (alike.len() > 1).then(|| format!("and {} more like it, which `-v` shows", alike.len() - 1))
}

/// Colours are dropped unless a terminal wants them. A closed stream is no reason to stop.
fn print(text: &str) {
    _ = writeln!(anstream::stderr().lock(), "{text}");
}

/// Writes a result to standard output. A reader that has stopped listening is no fault.
pub fn output(bytes: &[u8]) -> Result<(), Error> {
    let mut stream = std::io::stdout().lock();
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// `text` with paths made relative to the current folder.
pub fn shorten(text: &str) -> String {
    let Some(here) = std::env::current_dir().ok().filter(|here| here.parent().is_some()) else {
        return text.to_owned();
    };
    let here = format!("{}/", here.display());
    let (mut short, mut from) = (String::new(), 0);
    for (at, _) in text.match_indices(&here) {
        // In `/site`, the path `/old/site/a.xml` stays whole.
        if !text[..at].ends_with(|c: char| c.is_alphanumeric() || "._-".contains(c)) {
            short += &text[from..at];
            from = at + here.len();
        }
    }
    short + &text[from..]
}

/// A fault's message, place, notes and help, in lines.
pub fn describe(error: &Error, notes: &[String], store: Option<&Store>) -> String {
    layout(error, notes, store.and_then(|store| Excerpts::new(store).of(error)))
}

fn layout(error: &Error, notes: &[String], excerpt: Option<Excerpt>) -> String {
    let mut text = format!("{}\n", shorten(error.message()));
    let number = excerpt.as_ref().and_then(|it| it.place.line);
    let number = number.map_or("  ".to_owned(), |number| format!("{number:>2}"));
    let margin = " ".repeat(number.len());
    if let Some(place) = excerpt.as_ref().map(|it| &it.place).or(error.place()) {
        _ = writeln!(text, "{margin}┌─ {}", shorten(&place.to_string()));
    }
    if let Some((line, marks)) = excerpt.map(|it| it.lines()) {
        _ = writeln!(text, "{number}│ {line}");
        marks.into_iter().for_each(|marks| _ = writeln!(text, "{margin}│ {marks}"));
    }
    for note in notes.iter().cloned().chain(error.help().map(|help| format!("help: {help}"))) {
        _ = writeln!(text, "{margin}= {}", shorten(&note));
    }
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

pub fn count(number: usize, what: &str) -> String {
    format!("{number} {what}{}", if number == 1 { "" } else { "s" })
}

/// The first few of a list, and the number of the rest.
pub fn some_of(items: impl IntoIterator<Item = impl Display>) -> String {
    let items = Vec::from_iter(items.into_iter().map(|item| item.to_string()));
    match items.split_at_checked(ITEMS_SHOWN) {
        Some((shown, rest)) if rest.len() > 1 => {
            format!("{} and {} more", shown.join(", "), rest.len())
        }
        _ => items.join(", "),
    }
}

/// A note on the other places of a fault, if it has any.
pub fn also_at(places: impl IntoIterator<Item = impl Display>) -> Option<String> {
    Some(some_of(places)).filter(|list| !list.is_empty()).map(|list| format!("also at {list}"))
}
