//! Matches that no request reaches, since an earlier one answers all their URIs.

use crate::language::{MatchPattern, Statement, Verb};
use crate::pattern::{Piece, wildcard_pieces};
use crate::{Error, Pattern, Request};

/// Resources that call one another are followed this far.
const MAX_CALLS: usize = 4;

pub(super) fn matches(request: &Request) -> Vec<Error> {
    let mut search = Search { request, earlier: Vec::new(), found: Vec::new() };
    // A client passes an internal pipeline by, so that one hides only what is internal too.
    let mut for_clients = Vec::new();
    let mut for_pipelines = Vec::new();
    for pipeline in &request.mount.sitemap.pipelines {
        search.earlier = if pipeline.internal_only { &for_pipelines } else { &for_clients }.clone();
        let known = search.earlier.len();
        search.body(&pipeline.body);
        for_pipelines.extend_from_slice(&search.earlier[known..]);
        if !pipeline.internal_only {
            for_clients.extend_from_slice(&search.earlier[known..]);
        }
    }
    search.found
}

/// A match on the URI.
#[derive(Clone, Copy)]
struct UriMatch<'a> {
    pattern: &'a Pattern,
    is_regexp: bool,
    line: Option<u32>,
}

struct Search<'a> {
    request: &'a Request,
    /// The matches before this place that answer whatever they match.
    earlier: Vec<UriMatch<'a>>,
    found: Vec<Error>,
}

impl<'a> Search<'a> {
    fn body(&mut self, statements: &'a [Statement]) {
        for statement in statements {
            let this = self.uri_match(statement);
            let hiding = this.and_then(|this| self.earlier.iter().find(|it| it.covers(this)));
            if let (Some(this), Some(first)) = (this, hiding) {
                let (pattern, other) = (this.pattern.text(), first.pattern.text());
                let line = first.line.map_or(String::new(), |line| format!(" on line {line}"));
                let message = format!(
                    "the match `{pattern}` is never reached: `{other}`{line} answers first"
                );
                let help = if pattern == other { "take one out" } else { "move it above that one" };
                self.found.push(Error::new(message).with_help(help).at(&statement.place));
                continue;
            }
            match &statement.verb {
                Verb::Match { body, .. } | Verb::Act { body, .. } => {
                    self.nested(body);
                    self.earlier.extend(this.filter(|_| self.always_answers(body, 0)));
                }
                Verb::Select { branches } => {
                    branches.iter().for_each(|(_, body)| self.nested(body))
                }
                _ => {}
            }
        }
    }

    fn nested(&mut self, statements: &'a [Statement]) {
        let outside = self.earlier.len();
        self.body(statements);
        self.earlier.truncate(outside);
    }

    fn uri_match(&self, statement: &'a Statement) -> Option<UriMatch<'a>> {
        let Verb::Match { pattern: MatchPattern::Fixed(pattern), .. } = &statement.verb else {
            return None;
        };
        let matcher = self.request.mount.declaration("matcher", statement.component.as_deref());
        let is_regexp = match matcher.ok()?.class().rsplit('.').next()? {
            "WildcardURIMatcher" => false,
            "RegexpURIMatcher" => true,
            _ => return None,
        };
        Some(UriMatch { pattern, is_regexp, line: statement.place.line })
    }

    fn always_answers(&self, statements: &[Statement], calls: usize) -> bool {
        statements.iter().any(|statement| match &statement.verb {
            Verb::Serialize(_) | Verb::Read(_) | Verb::Redirect { .. } => true,
            Verb::Mount { pass_through, .. } => !pass_through,
            Verb::Select { branches } => {
                branches.last().is_some_and(|(test, _)| test.is_none())
                    && branches.iter().all(|(_, body)| self.always_answers(body, calls))
            }
            Verb::Call { resource } if calls < MAX_CALLS => resource
                .constant()
                .and_then(|name| self.request.mount.sitemap.resources.get(name))
                .is_some_and(|body| self.always_answers(body, calls + 1)),
            _ => false,
        })
    }
}

impl UriMatch<'_> {
    /// Whether it surely matches every URI that `other` does.
    fn covers(self, other: Self) -> bool {
        let (wide, narrow) = (self.pattern.text(), other.pattern.text());
        match (self.is_regexp, other.is_regexp) {
            (one, another) if one == another && wide == narrow => true,
            (false, _) if wide == "**" => true,
            (false, false) => wildcard_covers(wide, narrow),
            (true, false) if !narrow.contains(['*', '\\']) => {
                self.pattern.regexp().is_ok_and(|it| matches!(it.captures(narrow), Ok(Some(_))))
            }
            _ => false,
        }
    }
}

/// `None` for the rare pattern that has an escape, or more stars in a row than two.
fn tokens(pattern: &str) -> Option<Vec<Piece>> {
    (!pattern.contains('\\') && !pattern.contains("***")).then(|| wildcard_pieces(pattern))
}

/// Matches `wide` against the tokens of `narrow`: a star takes those that stand for no more than it does.
fn wildcard_covers(wide: &str, narrow: &str) -> bool {
    let (Some(wide), Some(narrow)) = (tokens(wide), tokens(narrow)) else { return false };
    // Whether the tokens of `wide` so far cover each start of `narrow`, by its length.
    let mut covered: Vec<_> = (0..=narrow.len()).map(|length| length == 0).collect();
    for token in wide {
        let is_star = !matches!(token, Piece::Letter(_));
        let mut next = vec![is_star && covered[0]];
        for (at, &other) in narrow.iter().enumerate() {
            let is_taken =
                token == Piece::Anything || !matches!(other, Piece::Anything | Piece::Letter('/'));
            next.push(match is_star {
                true => covered[at + 1] || (next[at] && is_taken),
                false => covered[at] && other == token,
            });
        }
        covered = next;
    }
    covered[narrow.len()]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Wildcard;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn a_wider_pattern_covers_a_narrower_one() {
        for (wide, narrow) in [("**.xml", "a/*.xml"), ("*/*", "a*/b"), ("a/**", "a/**/b*")] {
            assert!(wildcard_covers(wide, narrow) && !wildcard_covers(narrow, wide), "{wide}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 2048, ..ProptestConfig::default() })]

        #[test]
        fn what_is_covered_is_matched(wide in "[a/*]{0,4}", narrow in "[a/*]{0,5}", segment in "[ab]{0,2}", path in "[ab/]{0,3}") {
            let uri = narrow.replace("**", &path).replace('*', &segment);
            let (covers, matches) = (wildcard_covers(&wide, &narrow), Wildcard::new(&wide).matches(&uri));
            prop_assert!(!covers || matches);
            prop_assert!(narrow.contains('*') || wide.contains("***") || covers == matches);
        }
    }
}
