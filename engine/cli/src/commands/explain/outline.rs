//! A trace as rows for a person to read: all of it, or only the way that led to the answer.

use super::Explanation;
use crate::terminal;
use std::time::Duration;
use sylvan_sitemap::trace::{Event, Kind, Outcome};

pub struct Row<'a> {
    pub event: &'a Event,
    pub children: Vec<Row<'a>>,
}

pub fn rows(explanation: &Explanation, is_full: bool) -> Vec<Row<'_>> {
    let events = &explanation.trace.events;
    if is_full {
        return events.iter().map(full).collect();
    }
    let mut rows = Vec::new();
    for event in events.iter().skip_while(|event| event.kind != Kind::Request) {
        match event.kind {
            Kind::Request => rows.push(request(event)),
            // A file that no sitemap answers for, and that a build copies.
            Kind::File if event.outcome == Outcome::Yes => rows.push(leaf(event)),
            _ => {}
        }
    }
    rows
}

fn full(event: &Event) -> Row<'_> {
    Row { event, children: event.children.iter().map(full).collect() }
}

fn leaf(event: &Event) -> Row<'_> {
    Row { event, children: Vec::new() }
}

fn request(event: &Event) -> Row<'_> {
    let mut children = Vec::new();
    way(event, &mut children);
    Row { event, children }
}

/// Adds what led on from `outer`. The way is a chain, so it is not indented.
fn way<'a>(outer: &'a Event, rows: &mut Vec<Row<'a>>) {
    for event in &outer.children {
        match event.kind {
            Kind::Request => rows.push(request(event)),
            _ if event.kind.is_step() => rows.push(step(event)),
            Kind::Lookup if !rows.iter().any(|row| is_same(row.event, event)) => {
                rows.push(leaf(event));
            }
            Kind::Select if event.leads => {
                rows.push(select(event));
                way(event, rows);
            }
            Kind::Select if outer.kind == Kind::Match && has_files(event) => {
                rows.push(select(event));
                requests(event, rows);
            }
            _ if event.leads => {
                rows.push(leaf(event));
                way(event, rows);
            }
            _ => requests(event, rows),
        }
    }
}

/// Adds the requests that were made off the way, since later steps may use their results.
fn requests<'a>(outer: &'a Event, rows: &mut Vec<Row<'a>>) {
    for event in &outer.children {
        match event.kind {
            Kind::Request => rows.push(request(event)),
            _ => requests(event, rows),
        }
    }
}

fn is_same(one: &Event, other: &Event) -> bool {
    one.kind == other.kind && one.subject == other.subject
}

fn has_files(event: &Event) -> bool {
    event.kind == Kind::File || event.children.iter().any(has_files)
}

/// The branches that were tried, each with the look-ups in its test.
fn select(event: &Event) -> Row<'_> {
    let branches =
        event.children.iter().filter(|it| matches!(it.kind, Kind::When | Kind::Otherwise));
    let children = branches.map(|event| {
        let lookups = event.children.iter().filter(|it| it.kind == Kind::Lookup).map(|event| {
            let mut children = Vec::new();
            files_tried(event, &mut children);
            Row { event, children }
        });
        Row { event, children: lookups.collect() }
    });
    Row { event, children: children.collect() }
}

/// The locations that a look-up tried in vain.
fn files_tried<'a>(outer: &'a Event, rows: &mut Vec<Row<'a>>) {
    for event in &outer.children {
        match event.kind {
            Kind::When => {
                let missing = |it: &&Event| it.kind == Kind::File && it.outcome == Outcome::No;
                for file in event.children.iter().filter(missing) {
                    if !rows.iter().any(|row| is_same(row.event, file)) {
                        rows.push(leaf(file));
                    }
                }
            }
            Kind::Match | Kind::Act => files_tried(event, rows),
            _ => {}
        }
    }
}

fn step(event: &Event) -> Row<'_> {
    let mut children = Vec::new();
    for inner in &event.children {
        match inner.kind {
            Kind::Request if inner.subject == event.subject => way(inner, &mut children),
            Kind::Request => children.push(request(inner)),
            Kind::Part => children.push(step(inner)),
            _ => {}
        }
    }
    Row { event, children }
}

impl Row<'_> {
    /// Such as `transform xslt`.
    pub fn label(&self) -> String {
        let Event { kind, component, .. } = self.event;
        component.iter().fold(kind.name().to_owned(), |label, name| format!("{label} {name}"))
    }

    pub fn subject(&self) -> &str {
        match &self.event.outcome {
            Outcome::Found(source) if self.event.kind.is_step() => source,
            _ if self.event.kind == Kind::When && self.event.subject.is_empty() => "\"\"",
            _ if self.event.kind == Kind::Request && self.event.subject.is_empty() => "/",
            _ => &self.event.subject,
        }
    }

    /// The variables that were set. Parameters are many, and are left to the full walk.
    pub fn values(&self, is_full: bool) -> String {
        let Event { kind, values, .. } = self.event;
        let telling = values.iter().filter(|(_, value)| is_full || !value.is_empty());
        let shown = telling.filter_map(|(name, value)| match kind {
            Kind::Match | Kind::Act => (name != "0").then(|| format!("{{{name}}}={value}")),
            _ => (is_full || !kind.is_step()).then(|| format!("{name}={value}")),
        });
        shown.collect::<Vec<_>>().join(" ")
    }

    /// How it ended, where that is not plain.
    pub fn verdict(&self) -> String {
        let Event { kind, outcome, subject, children, .. } = self.event;
        match (kind, outcome) {
            (Kind::HandleErrors, Outcome::Failed(error)) => format!("for: {}", error.message()),
            (_, Outcome::Failed(error)) if children.iter().any(|it| it.fault() == Some(error)) => {
                "failed".to_owned()
            }
            (_, Outcome::Failed(error)) => format!("failed: {}", error.message()),
            (Kind::File, Outcome::No) => "missing".to_owned(),
            (Kind::Lookup, Outcome::No) => "no location".to_owned(),
            (Kind::Lookup, Outcome::Found(location)) => format!("→ {location}"),
            (_, Outcome::No) => "no".to_owned(),
            (_, Outcome::InternalOnly) => "internal-only".to_owned(),
            (Kind::When, Outcome::Yes) => "yes".to_owned(),
            (Kind::Generate | Kind::Part, _) if subject.starts_with("cocoon:") => {
                if children.is_empty() { "as above" } else { "" }.to_owned()
            }
            _ => String::new(),
        }
    }

    pub fn time(&self) -> Option<String> {
        let Event { kind, time, .. } = self.event;
        (kind.is_step() || *kind == Kind::Request).then(|| milliseconds(*time))
    }
}

/// `text` with short paths. Nearly every line would otherwise name the built-in home's folder.
pub fn abridge(text: &str) -> String {
    terminal::shorten(text).replace("builtin:/main/webapp/", "builtin:…/")
}

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1000.0)
}
