//! An explanation for the terminal.

use super::Explanation;
use super::outline::{self, Row};
use super::search::{self, Search};
use crate::terminal::shorten;
use anstream::{AutoStream, ColorChoice};

const BOLD: &str = "\x1b[1m";
const DIM: &str = "\x1b[2m";
const RED: &str = "\x1b[31m";
const PLAIN: &str = "\x1b[0m";

struct Text {
    out: String,
    is_full: bool,
    is_styled: bool,
}

pub fn write(explanation: &Explanation, is_full: bool) -> String {
    let is_styled = AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
    let mut text = Text { out: String::new(), is_full, is_styled };
    outline::rows(explanation, is_full).iter().for_each(|row| text.row(row, 0));
    if explanation.trace.is_cut {
        text.line(0, &[("", "The walk is too long to show whole: later parts are left out.")]);
    }
    let Search { patterns, files, similar } = Search::of(explanation);
    text.heading("Nearest patterns:", !patterns.is_empty());
    for miss in &patterns {
        let place = miss.event.place.as_ref().map(ToString::to_string).unwrap_or_default();
        text.line(1, &[("", &miss.event.subject), ("", &search::remark(miss)), (DIM, &place)]);
    }
    for (heading, files) in [("Files looked for:", files), ("Files with a similar name:", similar)]
    {
        text.heading(heading, !files.is_empty());
        files.iter().for_each(|file| text.line(1, &[("", &file.to_string())]));
    }
    text.heading(&format!("Answer: {}", explanation.summary()), true);
    if is_full { shorten(&text.out) } else { outline::abridge(&text.out) }
}

impl Text {
    fn row(&mut self, row: &Row<'_>, depth: usize) {
        let event = row.event;
        let number = event.number.map_or(String::new(), |number| format!("[{number}] "));
        let head = format!("{number}{} {}", row.label(), row.subject());
        let cells = [
            (if event.number.is_some() { BOLD } else { "" }, head.trim_end()),
            ("", &row.values(self.is_full)),
            (if event.fault().is_some() { RED } else { "" }, &row.verdict()),
            ("", &row.time().unwrap_or_default()),
            (DIM, &event.place.as_ref().map_or(String::new(), |place| format!("({place})"))),
        ];
        self.line(depth, &cells);
        row.children.iter().for_each(|child| self.row(child, depth + 1));
    }

    fn heading(&mut self, heading: &str, is_wanted: bool) {
        if is_wanted {
            self.out.push('\n');
            self.line(0, &[(BOLD, heading)]);
        }
    }

    /// Each cell is a style and a text. A project's text cannot send codes to the terminal.
    fn line(&mut self, depth: usize, cells: &[(&str, &str)]) {
        let cells = cells.iter().filter(|(_, text)| !text.is_empty()).map(|(style, text)| {
            let text = text.replace(char::is_control, " ");
            if self.is_styled && !style.is_empty() { format!("{style}{text}{PLAIN}") } else { text }
        });
        let line = cells.collect::<Vec<_>>().join("  ");
        self.out.extend([&"  ".repeat(depth), &line, "\n"]);
    }
}
