//! `*` stands for anything but a slash, `**` for anything. Each takes as much as it can.

use pest::Parser;
use std::collections::HashSet;

#[derive(pest_derive::Parser)]
#[grammar = "pattern/wildcard.pest"]
struct Grammar;

#[derive(Clone, Debug, Default)]
pub struct Wildcard {
    start: String,
    stars: Vec<Star>,
}

#[derive(Clone, Debug)]
struct Star {
    crosses_slashes: bool,
    /// The plain text up to the next star.
    then: String,
}

impl Wildcard {
    pub fn new(pattern: &str) -> Self {
        let mut wildcard = Self::default();
        // Every string fits the grammar.
        for pair in
            Grammar::parse(Rule::wildcard, pattern).into_iter().flat_map(|pairs| pairs.flatten())
        {
            let text = match pair.as_rule() {
                Rule::plain => pair.as_str(),
                Rule::escaped => &pair.as_str()[1..],
                rule @ (Rule::path | Rule::segment) => {
                    wildcard
                        .stars
                        .push(Star { crosses_slashes: rule == Rule::path, then: String::new() });
                    continue;
                }
                _ => continue,
            };
            *wildcard.stars.last_mut().map_or(&mut wildcard.start, |star| &mut star.then) += text;
        }
        wildcard
    }

    /// The whole text, then what each star stood for.
    pub fn captures<'t>(&self, text: &'t str) -> Option<Vec<&'t str>> {
        let rest = text.strip_prefix(&self.start)?;
        self.stars.last().is_none_or(|star| rest.ends_with(&star.then)).then_some(())?;
        let mut captures = vec![text];
        fits(&self.stars, rest, &mut captures, &mut HashSet::new()).then_some(captures)
    }

    pub fn matches(&self, text: &str) -> bool {
        self.captures(text).is_some()
    }
}

/// `failed` holds the states that led nowhere, which keeps many stars from taking exponential time.
fn fits<'t>(
    stars: &[Star],
    text: &'t str,
    captures: &mut Vec<&'t str>,
    failed: &mut HashSet<(usize, usize)>,
) -> bool {
    let Some((star, later)) = stars.split_first() else { return text.is_empty() };
    let state = (stars.len(), text.len());
    if failed.contains(&state) {
        return false;
    }
    let most = if star.crosses_slashes { text.len() } else { text.find('/').unwrap_or(text.len()) };
    let least = if later.is_empty() { text.len().saturating_sub(star.then.len()) } else { 0 };
    for end in (least..=most).rev() {
        if let Some(rest) = text.get(end..).and_then(|rest| rest.strip_prefix(&star.then)) {
            captures.push(&text[..end]);
            if fits(later, rest, captures, failed) {
                return true;
            }
            captures.pop();
        }
    }
    if !later.is_empty() && captures.len() > 1 {
        failed.insert(state);
    }
    false
}
