//! An explanation for tools. `docs/explain.md` describes its fields.

use super::Explanation;
use super::search::Search;
use serde_json::{Map, Value, json};
use sylvan_sitemap::trace::{Event, Outcome};
use sylvan_sitemap::{Error, Place, SourceUri};

pub fn write(explanation: &Explanation) -> String {
    let Search { patterns, files, similar } = Search::of(explanation);
    let names = |files: &[SourceUri]| files.iter().map(ToString::to_string).collect::<Value>();
    let patterns = patterns.iter().map(|miss| {
        object([
            ("pattern", json!(miss.event.subject)),
            ("uri", json!(miss.uri)),
            ("internal_only", json!(miss.event.outcome == Outcome::InternalOnly)),
            ("place", place(miss.event.place.as_ref())),
        ])
    });
    let response = explanation.answer.as_ref().ok();
    let whole = object([
        ("uri", json!(explanation.uri.to_string())),
        ("status", json!(explanation.status())),
        ("media_type", json!(response.and_then(|it| it.media_type.as_ref()))),
        ("location", json!(response.and_then(|it| it.location.as_ref()))),
        ("bytes", json!(response.map(|it| it.body.len()))),
        ("error", fault(explanation.fault().as_ref())),
        ("nearest_patterns", patterns.collect()),
        ("files_looked_for", names(&files)),
        ("similar_files", names(&similar)),
        ("complete", json!(!explanation.trace.is_cut)),
        ("events", explanation.trace.events.iter().map(event).collect()),
    ]);
    format!("{whole}\n")
}

fn event(it: &Event) -> Value {
    let (outcome, source) = match &it.outcome {
        Outcome::Yes => ("yes", None),
        Outcome::Found(source) => ("yes", Some(source)),
        Outcome::No => ("no", None),
        Outcome::InternalOnly => ("internal-only", None),
        Outcome::Failed(_) => ("failed", None),
    };
    let values = it.values.iter().map(|(name, value)| (name.to_owned(), json!(value)));
    object([
        ("kind", json!(it.kind.name())),
        ("step", json!(it.number)),
        ("type", json!(it.component)),
        ("subject", json!(it.subject)),
        ("place", place(it.place.as_ref())),
        ("values", Value::Object(values.collect())),
        ("outcome", json!(outcome)),
        ("source", json!(source)),
        ("error", fault(it.fault())),
        ("leads", json!(it.leads)),
        ("microseconds", json!(it.time.as_micros() as u64)),
        ("children", it.children.iter().map(event).collect()),
    ])
}

fn fault(error: Option<&Error>) -> Value {
    error.map_or(Value::Null, |error| {
        let (message, help) = (json!(error.message()), json!(error.help()));
        object([("message", message), ("help", help), ("place", place(error.place()))])
    })
}

fn place(place: Option<&Place>) -> Value {
    place.map_or(Value::Null, |place| {
        object([("file", json!(place.source.to_string())), ("line", json!(place.line))])
    })
}

/// A field with no value is left out.
fn object<const N: usize>(fields: [(&str, Value); N]) -> Value {
    let given = fields.into_iter().filter(|(_, value)| !value.is_null());
    Value::Object(given.map(|(name, value)| (name.to_owned(), value)).collect::<Map<_, _>>())
}
