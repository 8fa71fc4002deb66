//! The patterns that a URI came nearest to matching.

use super::{Event, Trace};
use crate::pattern::{Piece, wildcard_pieces};

const SHOWN: usize = 3;

/// A pattern that a URI did not get past.
pub(super) struct Miss {
    uri: String,
    is_regexp: bool,
}

impl Miss {
    /// `None` for a matcher that looks at anything but the URI.
    pub fn of(uri: &str, class: &str) -> Option<Self> {
        let is_regexp = class.contains("Regexp");
        class.ends_with("URIMatcher").then(|| Self { uri: uri.to_owned(), is_regexp })
    }
}

pub struct NearMiss<'a> {
    /// The match. Its subject is the pattern.
    pub event: &'a Event,
    /// What it was tried on: the URI less the prefixes of mounts.
    pub uri: &'a str,
}

impl Trace {
    /// The patterns that the failed requests came nearest to, the nearest first.
    pub fn near_misses(&self) -> Vec<NearMiss<'_>> {
        let mut scored = Vec::new();
        for event in self.on_failed_way() {
            let Some(Miss { uri, is_regexp }) = &event.miss else { continue };
            let pieces =
                if *is_regexp { regexp(&event.subject) } else { wildcard_pieces(&event.subject) };
            let letters = pieces.iter().filter(|piece| matches!(piece, Piece::Letter(_))).count();
            let slips = distance(&pieces, uri);
            // A regexp that seems to fit has failed in a part that is not modelled here.
            let slips = slips.max(usize::from(*is_regexp));
            if slips * 4 < letters && (!is_regexp || has_name(&pieces)) {
                scored.push(((slips * 1000 / letters, slips), NearMiss { event, uri }));
            }
        }
        scored.sort_by_key(|(score, _)| *score);
        let mut places = std::collections::HashSet::new();
        let misses = scored.into_iter().map(|(_, miss)| miss);
        misses.filter(|miss| places.insert(&miss.event.place)).take(SHOWN).collect()
    }
}

/// Whether there is more plain text than an extension, which would fit too many URIs.
fn has_name(pieces: &[Piece]) -> bool {
    let end = pieces.iter().rposition(|piece| *piece == Piece::Letter('.')).unwrap_or(pieces.len());
    pieces[..end].iter().any(|piece| matches!(piece, Piece::Letter(c) if c.is_alphanumeric()))
}

/// A regexp's plain text outside of groups. All else may stand for anything.
fn regexp(pattern: &str) -> Vec<Piece> {
    let inner = pattern.trim_start_matches('^').trim_end_matches('$');
    let mut pieces = Vec::from_iter((!pattern.starts_with('^')).then_some(Piece::Anything));
    let (mut chars, mut depth) = (inner.chars(), 0_usize);
    while let Some(c) = chars.next() {
        let letter = match c {
            '\\' => chars.next().filter(|escaped| !escaped.is_alphanumeric()),
            '(' | '[' | '{' => {
                depth += 1;
                None
            }
            ')' | ']' | '}' => {
                depth = depth.saturating_sub(1);
                None
            }
            '*' | '+' | '?' => {
                pieces.pop();
                None
            }
            '.' | '|' => None,
            _ => Some(c),
        };
        pieces.push(letter.filter(|_| depth == 0).map_or(Piece::Anything, Piece::Letter));
    }
    pieces.extend((!pattern.ends_with('$')).then_some(Piece::Anything));
    pieces
}

/// How many characters of `uri` must be added, dropped or changed for it to fit.
fn distance(pieces: &[Piece], uri: &str) -> usize {
    let uri: Vec<_> = uri.chars().collect();
    // The cost of fitting each start of the URI to the pieces so far.
    let mut costs: Vec<_> = (0..=uri.len()).collect();
    for piece in pieces {
        let mut diagonal = costs[0];
        costs[0] += usize::from(matches!(piece, Piece::Letter(_)));
        for (at, c) in uri.iter().enumerate() {
            let (left, above) = (costs[at], costs[at + 1]);
            costs[at + 1] = match piece {
                Piece::Letter(letter) => {
                    (diagonal + usize::from(letter != c)).min(left + 1).min(above + 1)
                }
                Piece::Segment => above.min(left + usize::from(*c == '/')),
                Piece::Anything => above.min(left),
            };
            diagonal = above;
        }
    }
    costs[uri.len()]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Wildcard;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn a_regexp_counts_by_its_plain_text() {
        let pieces = regexp(r"^reports?/(\d+|all)\.html$");
        assert_eq!(distance(&pieces, "report/12.html"), 0);
        assert_eq!(distance(&pieces, "raport/12.htm"), 2);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn only_a_match_is_at_no_distance(pattern in "[aé/*]{0,5}", uri in "[aé/]{0,4}") {
            let fits = Wildcard::new(&pattern).matches(&uri);
            prop_assert_eq!(distance(&wildcard_pieces(&pattern), &uri) == 0, fits);
        }

        #[test]
        fn with_no_stars_it_is_the_edit_distance(pattern in "[abé/]{0,7}", uri in "[abé/]{0,7}") {
            prop_assert_eq!(distance(&wildcard_pieces(&pattern), &uri), strsim::levenshtein(&pattern, &uri));
        }
    }
}
