//! What the user reads on standard error.

use std::fmt::Write as _;
use std::io::Write as _;
use sylvan_sitemap::{Error, Place, Store};

const RED: &str = "\x1b[1;31m";
const YELLOW: &str = "\x1b[1;33m";
const PLAIN: &str = "\x1b[0m";
/// Of a longer line, only the part around the fault is shown.
const EXCERPT_WIDTH: usize = 110;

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

    pub fn warnings<'a>(self, warnings: impl IntoIterator<Item = &'a Error>, store: &Store) {
        for warning in warnings {
            self.say(&format!("{YELLOW}warning{PLAIN}: {}", describe(warning, &[], Some(store))));
        }
    }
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
    let here = std::env::current_dir().ok().filter(|here| here.parent().is_some());
    here.map_or(text.to_owned(), |here| text.replace(&format!("{}/", here.display()), ""))
}

/// A fault's message, place, notes and help, in lines.
pub fn describe(error: &Error, notes: &[String], store: Option<&Store>) -> String {
    let mut text = format!("{}\n", error.message());
    let excerpt = error.place().and_then(|place| excerpt(place, error.message(), store?));
    let margin = " ".repeat(
        error
            .place()
            .and_then(|place| place.line)
            .filter(|_| excerpt.is_some())
            .map_or(2, |line| line.to_string().len().max(2)),
    );
    if let Some(place) = error.place() {
        _ = writeln!(text, "{margin}┌─ {place}");
        if let (Some((line, marks)), Some(number)) = (excerpt, place.line) {
            _ = writeln!(text, "{number:>2}│ {line}");
            marks.into_iter().for_each(|marks| _ = writeln!(text, "{margin}│ {marks}"));
        }
    }
    for note in notes.iter().cloned().chain(error.help().map(|help| format!("help: {help}"))) {
        _ = writeln!(text, "{margin}= {note}");
    }
    shorten(&text).replace(|c: char| c.is_control() && c != '\n', " ")
}

/// The line at `place`, and marks under its column or under what the message quotes.
fn excerpt(place: &Place, message: &str, store: &Store) -> Option<(String, Option<String>)> {
    let bytes = store
        .read(&place.source)
        .ok()
        .filter(|_| !matches!(place.source, sylvan_sitemap::SourceUri::Remote(_)))?;
    let text = sylvan_xml::decode_text(&bytes, None)
        .unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned());
    let line = text.lines().nth((place.line? as usize).checked_sub(1)?)?;
    let quoted = message.split('`').nth(1).and_then(|word| {
        Some((line[..line.find(&format!("\"{word}\""))?].chars().count() + 1, word.chars().count()))
    });
    let span = place
        .column
        .map(|column| ((column as usize).saturating_sub(1).min(line.chars().count()), 1))
        .or(quoted);
    let skipped = span.map_or(0, |(start, _)| start.saturating_sub(EXCERPT_WIDTH - 30));
    let marks =
        span.map(|(start, length)| " ".repeat(start - skipped) + &"^".repeat(length.clamp(1, 30)));
    Some((line.chars().skip(skipped).take(EXCERPT_WIDTH).collect(), marks))
}

pub fn count(number: usize, what: &str) -> String {
    format!("{number} {what}{}", if number == 1 { "" } else { "s" })
}
