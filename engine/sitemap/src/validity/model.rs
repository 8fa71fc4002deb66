//! A content model as an automaton over the names of an element's children.

use indexmap::IndexSet;
use sylvan_xml::dtd::{Particle, Term};

const END: usize = 0;

pub(super) struct Model {
    states: Vec<State>,
    first: usize,
    /// Text may stand between these elements, which come in any order.
    mixed: Option<IndexSet<String>>,
}

enum State {
    End,
    Element { name: String, next: usize },
    Choice(Vec<usize>),
}

/// How far a list of children has come. Several states, since a model may be ambiguous.
pub(super) struct Reading<'a> {
    model: &'a Model,
    states: Vec<usize>,
}

impl Model {
    pub fn new(particle: &Particle) -> Self {
        let mut model = Self { states: vec![State::End], first: END, mixed: None };
        model.first = model.repeated(particle, END);
        if model.mixed.is_some() {
            model.mixed = Some(model.names().into_iter().map(str::to_owned).collect());
            model.first = END;
        }
        model
    }

    pub fn allows_text(&self) -> bool {
        self.mixed.is_some()
    }

    /// Each element that it has, in the order of the DTD.
    pub fn names(&self) -> Vec<&str> {
        self.names_of((0..self.states.len()).rev())
    }

    pub fn start(&self) -> Reading<'_> {
        Reading { model: self, states: self.reach(vec![self.first]) }
    }

    /// Adds the states for a particle, which lead on to `next`, and returns the first of them.
    fn repeated(&mut self, particle: &Particle, next: usize) -> usize {
        if particle.occurrence.is_empty() {
            return self.once(&particle.term, next);
        }
        let choice = self.add(State::Choice(Vec::new()));
        let body =
            self.once(&particle.term, if particle.occurrence == "?" { next } else { choice });
        self.states[choice] = State::Choice(vec![body, next]);
        if particle.occurrence == "+" { body } else { choice }
    }

    fn once(&mut self, term: &Term, next: usize) -> usize {
        match term {
            Term::Text => {
                self.mixed = Some(IndexSet::new());
                next
            }
            Term::Element(name) => self.add(State::Element { name: name.clone(), next }),
            Term::Group { separator: ",", members } => {
                members.iter().rev().fold(next, |next, member| self.repeated(member, next))
            }
            Term::Group { members, .. } => {
                let ways = members.iter().rev().map(|member| self.repeated(member, next)).collect();
                self.add(State::Choice(ways))
            }
        }
    }

    fn add(&mut self, state: State) -> usize {
        self.states.push(state);
        self.states.len() - 1
    }

    /// The states, other than choices, that are reached from `pending` without reading a child.
    fn reach(&self, mut pending: Vec<usize>) -> Vec<usize> {
        let (mut reached, mut seen) = (Vec::new(), vec![false; self.states.len()]);
        while let Some(at) = pending.pop() {
            match &self.states[at] {
                _ if std::mem::replace(&mut seen[at], true) => {}
                State::Choice(ways) => pending.extend(ways),
                _ => reached.push(at),
            }
        }
        reached
    }

    fn after(&self, states: impl Iterator<Item = usize>, child: &str) -> Vec<usize> {
        let next = states.filter_map(|at| match &self.states[at] {
            State::Element { name, next } if name == child => Some(*next),
            _ => None,
        });
        self.reach(next.collect())
    }

    fn names_of(&self, states: impl Iterator<Item = usize>) -> Vec<&str> {
        let names = states.filter_map(|at| match &self.states[at] {
            State::Element { name, .. } => Some(name.as_str()),
            _ => None,
        });
        IndexSet::<_>::from_iter(names).into_iter().collect()
    }
}

impl<'a> Reading<'a> {
    /// Goes past `child`, if it may come next.
    pub fn accept(&mut self, child: &str) -> bool {
        match &self.model.mixed {
            Some(names) => names.contains(child),
            None => self.go_to(self.model.after(self.states.iter().copied(), child)),
        }
    }

    /// Goes on after a child that is out of place, so that one fault is not told many times.
    pub fn skip_to(&mut self, child: &str) {
        let elsewhere = self.model.after(0..self.model.states.len(), child);
        self.states.extend(elsewhere);
        self.states = self.model.reach(std::mem::take(&mut self.states));
    }

    fn go_to(&mut self, states: Vec<usize>) -> bool {
        let is_possible = !states.is_empty();
        if is_possible {
            self.states = states;
        }
        is_possible
    }

    pub fn expected(&self) -> Vec<&'a str> {
        let all = (0..self.model.states.len()).rev();
        self.model.names_of(all.filter(|at| self.model.allows_text() || self.states.contains(at)))
    }

    pub fn is_complete(&self) -> bool {
        self.states.contains(&END)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use sylvan_xml::dtd::{Content, Declaration};

    fn models() -> impl Strategy<Value = String> {
        "[abc][?*+]?".prop_recursive(3, 12, 3, |inner| {
            (prop::collection::vec(inner, 2..4), "[,|]", "[?*+]?")
                .prop_map(|(members, mark, times)| format!("({}){times}", members.join(&mark)))
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 128, ..ProptestConfig::default() })]

        #[test]
        fn a_model_accepts_what_the_same_regexp_does(
            model in models(),
            lists in prop::collection::vec("[abc]{0,4}", 24),
        ) {
            let text = format!("<!DOCTYPE r [<!ELEMENT r ({model})>]><r/>");
            let parsed = sylvan_xml::parse(text.as_bytes(), "r.xml", &sylvan_xml::NoLoader).unwrap();
            let [Declaration::Element { content: Content::Model(particle), .. }] = &parsed.declarations()[..] else {
                panic!("one element is declared")
            };
            let automaton = Model::new(particle);
            let regexp = fancy_regex::Regex::new(&format!("^({})$", particle.to_string().replace(',', ""))).unwrap();
            for children in lists {
                let mut reading = automaton.start();
                let accepted = children.chars().all(|child| reading.accept(&child.to_string())) && reading.is_complete();
                prop_assert_eq!(accepted, regexp.is_match(&children).unwrap(), "{}", children);
            }
        }
    }
}
