//! The line of a source that holds a fault, and the part of it to mark.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use sylvan_sitemap::{Error, Place, SourceUri, Store};
use unicode_width::UnicodeWidthStr;

/// Of a longer line, only the part around the fault is shown.
const MAX_SHOWN: usize = 110;
const MAX_MARKED: usize = 40;
/// What stands around a name that a message quotes, with the surest first.
const SURROUNDINGS: [(&str, &str); 8] =
    [("\"", "\""), ("'", "'"), ("", "="), ("<", ""), ("$", ""), ("/", "\""), (":", ""), ("", "")];

/// Faults come by file, so the last one read is kept.
pub struct Excerpts<'a> {
    store: &'a Store,
    last: RefCell<Option<(SourceUri, Rc<str>)>>,
}

pub struct Excerpt {
    /// The fault's place, as exact as the text allows.
    pub place: Place,
    line: Vec<char>,
    marked: Option<Range<usize>>,
}

/// For a fault that kept a site from opening. Its file has been read, so it may be read again for
/// its line.
pub fn store_for(error: &Error) -> Store {
    let mut store = Store::default();
    let file = error.place().and_then(|place| place.source.as_file());
    file.inspect(|file| store.access.allow(file));
    store
}

impl<'a> Excerpts<'a> {
    pub fn new(store: &'a Store) -> Self {
        Self { store, last: RefCell::default() }
    }

    pub fn of(&self, error: &Error) -> Option<Excerpt> {
        let (place, message) = (error.place()?, error.message());
        let text = self.text(&place.source)?;
        let line = place.line.or_else(|| line_of_reference(&text, message));
        Excerpt::new(&text, &Place { line, ..place.clone() }, message)
    }

    fn text(&self, source: &SourceUri) -> Option<Rc<str>> {
        let mut last = self.last.borrow_mut();
        if last.as_ref().is_none_or(|(known, _)| known != source) {
            (!matches!(source, SourceUri::Remote(_))).then_some(())?;
            let text = sylvan_sitemap::text_as_shown(&self.store.read(source).ok()?);
            *last = Some((source.clone(), text.into()));
        }
        last.as_ref().map(|(_, text)| text.clone())
    }
}

impl Excerpt {
    fn new(text: &str, place: &Place, message: &str) -> Option<Self> {
        let number = (place.line? as usize).checked_sub(1)?;
        let start: usize = text.split_inclusive('\n').take(number).map(str::len).sum();
        let line = text[start..].lines().next()?;
        let found = match place.column {
            Some(column) => {
                let at = line.char_indices().nth((column as usize).saturating_sub(1));
                let span = at_column(line, at.map_or(line.len(), |(at, _)| at), message);
                Some(start + span.start..start + span.end)
            }
            None => quoted(text, start_of_tag(text, start, line)..start + line.len(), message),
        };
        let Some(span) = found else {
            return Some(Self { place: place.clone(), line: line.chars().collect(), marked: None });
        };
        let from = text[..span.start].rfind('\n').map_or(0, |end| end + 1);
        let column = text[from..span.start].chars().count();
        Some(Self {
            place: Place {
                source: place.source.clone(),
                line: u32::try_from(text[..from].matches('\n').count() + 1).ok(),
                column: u32::try_from(column + 1).ok(),
            },
            line: text[from..].lines().next().unwrap_or("").chars().collect(),
            marked: Some(column..column + text[span].chars().count()),
        })
    }

    /// The line, and the marks to put under it.
    pub fn lines(&self) -> (String, Option<String>) {
        let first = self.marked.as_ref().map_or(0, |it| it.start);
        let skipped = first.saturating_sub(MAX_SHOWN - MAX_MARKED);
        let part = |range: Range<usize>| -> String {
            let chars = self.line.iter().take(range.end).skip(range.start);
            chars.map(|c| if c.is_control() { ' ' } else { *c }).collect()
        };
        let marks = self.marked.clone().map(|marked| {
            " ".repeat(part(skipped..first).width())
                + &"^".repeat(part(marked).width().clamp(1, MAX_MARKED))
        });
        (part(skipped..skipped + MAX_SHOWN), marks)
    }
}

/// libxml2 gives an element the line on which its start tag ends.
fn start_of_tag(text: &str, start: usize, line: &str) -> usize {
    let is_within_tag = line.find('>').is_some_and(|end| !line[..end].contains('<'));
    text[..start].rfind('<').filter(|_| is_within_tag).unwrap_or(start)
}

fn names(message: &str) -> impl Iterator<Item = &str> {
    message.split('`').skip(1).step_by(2).filter(|name| !name.is_empty())
}

/// libxml2 does not say where a DTD or an import is named, when that file cannot be read.
fn line_of_reference(text: &str, message: &str) -> Option<u32> {
    let file = names(message).next()?.rsplit('/').next().filter(|name| name.contains('.'))?;
    let ends = ['"', '\''].map(|quote| format!("{file}{quote}"));
    u32::try_from(text.lines().position(|line| ends.iter().any(|end| line.contains(end)))? + 1).ok()
}

/// A parser stops just past what the message quotes, and a link's place is where it starts.
fn at_column(line: &str, at: usize, message: &str) -> Range<usize> {
    let (before, after) = line.split_at(at);
    let closing =
        before.chars().next_back().zip(after.chars().next()).and_then(|pair| match pair {
            (quote @ ('"' | '\''), _) => after.find(quote),
            ('(', _) => after.find([')', ' ']),
            _ => None,
        });
    let ending = names(message).find(|name| before.ends_with(name));
    ending.map_or(at..at + closing.unwrap_or(0), |name| at - name.len()..at)
}

/// Where the first name stands that the message quotes. A file may be there by its last name alone.
fn quoted(text: &str, within: Range<usize>, message: &str) -> Option<Range<usize>> {
    let part = &text[within.clone()];
    let is_in_name = |c: char| c.is_alphanumeric() || "_-".contains(c);
    let mut names = names(message).flat_map(|name| [name, name.rsplit('/').next().unwrap_or(name)]);
    names.find_map(|name| {
        let places =
            part.match_indices(name).map(|(at, _)| (&part[..at], &part[at + name.len()..]));
        let whole = places.filter(|(before, after)| {
            !name.is_empty() && !before.ends_with(is_in_name) && !after.starts_with(is_in_name)
        });
        let sureness = |(before, after): &(&str, &str)| {
            let fits =
                |(open, close): &(&str, &str)| before.ends_with(open) && after.starts_with(close);
            SURROUNDINGS.iter().position(fits)
        };
        let start = within.start + whole.min_by_key(sureness)?.0.len();
        Some(start..start + name.len())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 2048, ..ProptestConfig::default() })]

        #[test]
        fn the_marks_stand_under_the_place(
            text in "([a/é木<>\"(\t\n]|x{60}){0,12}",
            message in "[aé/`]{0,6}",
            line in 0..4u32,
            column in prop::option::of(0..130u32),
        ) {
            let place = Place { source: SourceUri::file("/a"), line: Some(line), column };
            if let Some(excerpt) = Excerpt::new(&text, &place, &message)
                && let (shown, Some(marks)) = excerpt.lines()
            {
                let line = text.lines().nth(excerpt.place.line.unwrap() as usize - 1).unwrap();
                let rest: String = line.chars().skip(excerpt.place.column.unwrap() as usize - 1).take(5).collect();
                let past = shown.char_indices().find(|(at, _)| shown[..*at].width() == marks.find('^').unwrap());
                prop_assert!(past.map_or("", |(at, _)| &shown[at..]).starts_with(&rest.replace('\t', " ")));
            }
        }
    }
}
