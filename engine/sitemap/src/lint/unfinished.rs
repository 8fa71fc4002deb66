//! Matches that begin a pipeline which nothing ends, so that their URIs go unanswered.

use crate::Error;
use crate::language::{Sitemap, Statement, Verb};

pub(super) fn matches(sitemap: &Sitemap) -> impl Iterator<Item = Error> {
    let statements = Vec::from_iter(sitemap.pipelines.iter().flat_map(|pipeline| &pipeline.body));
    // Cocoon lets a later statement go on with what an earlier one has begun.
    let last_to_go_on = statements.iter().rposition(|it| has(it, ends) && !has(it, begins));
    let rest = statements.into_iter().skip(last_to_go_on.unwrap_or(0));
    rest.filter(|it| matches!(it.verb, Verb::Match { .. }) && has(it, begins) && !has(it, ends))
        .map(|it| {
            Error::new("this match has a generator, but no serializer")
                .with_help("end it with `map:serialize`")
                .at(&it.place)
        })
}

fn begins(verb: &Verb) -> bool {
    matches!(verb, Verb::Generate | Verb::Aggregate { .. })
}

/// Whether it may serialize.
fn ends(verb: &Verb) -> bool {
    matches!(verb, Verb::Serialize(_) | Verb::Call { .. } | Verb::Mount { .. })
}

fn has(statement: &Statement, is_wanted: fn(&Verb) -> bool) -> bool {
    let any = |body: &[Statement]| body.iter().any(|inner| has(inner, is_wanted));
    match &statement.verb {
        Verb::Match { body, .. } | Verb::Act { body, .. } => any(body),
        Verb::Select { branches } => branches.iter().any(|(_, body)| any(body)),
        verb => is_wanted(verb),
    }
}
