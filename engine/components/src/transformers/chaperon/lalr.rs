//! The LALR(1) table of a grammar. No conflict is a fault: Chaperon's rules settle each one.

use super::grammar::{END, ERROR, Grammar, Symbol};
use indexmap::{IndexMap, IndexSet};
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Shift(usize),
    Reduce(usize),
    Fail,
}

pub struct Table {
    pub grammar: Grammar,
    states: Vec<State>,
    /// By state, then by terminal.
    actions: Vec<Vec<Action>>,
}

/// A production, and how many of its symbols have been read.
type Item = (usize, usize);
type Terminals = BTreeSet<usize>;

struct State {
    /// In the order of discovery, which settles a conflict between reductions of equal priority.
    items: IndexSet<Item>,
    next: HashMap<Symbol, usize>,
}

impl Table {
    pub fn new(grammar: Grammar) -> Self {
        let states = states(&grammar);
        let row = |(state, ahead): (&State, &Vec<Terminals>)| {
            (0..grammar.terminals.len()).map(|next| decide(&grammar, state, ahead, next)).collect()
        };
        let actions = states.iter().zip(&lookaheads(&grammar, &states)).map(row).collect();
        Self { grammar, states, actions }
    }

    pub fn action(&self, state: usize, terminal: usize) -> Action {
        self.actions[state][terminal]
    }

    pub fn after(&self, state: usize, symbol: Symbol) -> Option<usize> {
        self.states[state].next.get(&symbol).copied()
    }
}

fn unread(grammar: &Grammar, (production, read): Item) -> &[Symbol] {
    &grammar.productions[production].symbols[read..]
}

fn beginnings(grammar: &Grammar, nonterminal: usize) -> impl Iterator<Item = Item> {
    let productions = grammar.productions.iter().enumerate();
    productions.filter(move |(_, each)| each.nonterminal == nonterminal).map(|(at, _)| (at, 0))
}

/// The LR(0) automaton. The first state begins the productions of the start symbol.
fn states(grammar: &Grammar) -> Vec<State> {
    let close = |kernel: Vec<Item>| {
        let (mut items, mut at) = (IndexSet::<Item>::from_iter(kernel), 0);
        while let Some(&item) = items.get_index(at) {
            if let [Symbol::Nonterminal(inner), ..] = unread(grammar, item) {
                items.extend(beginnings(grammar, *inner));
            }
            at += 1;
        }
        State { items, next: HashMap::new() }
    };
    let mut states = vec![close(beginnings(grammar, grammar.start).collect())];
    let (mut known, mut at) = (HashMap::new(), 0);
    while at < states.len() {
        let mut kernels = IndexMap::<Symbol, Vec<Item>>::new();
        for &item in &states[at].items {
            if let [symbol, ..] = unread(grammar, item) {
                kernels.entry(*symbol).or_default().push((item.0, item.1 + 1));
            }
        }
        kernels.sort_by_key(|symbol, _| matches!(symbol, Symbol::Terminal(_)));
        for (symbol, kernel) in kernels {
            let target = *known.entry(BTreeSet::from_iter(kernel.clone())).or_insert_with(|| {
                states.push(close(kernel));
                states.len() - 1
            });
            states[at].next.insert(symbol, target);
        }
        at += 1;
    }
    states
}

/// The terminals that something can begin with, and whether it can be empty.
#[derive(Clone, Default, PartialEq)]
struct First {
    terminals: Terminals,
    empty: bool,
}

impl First {
    fn of_nonterminals(grammar: &Grammar) -> Vec<Self> {
        let mut firsts = vec![Self::default(); grammar.nonterminals.len()];
        loop {
            let before = firsts.clone();
            for production in &grammar.productions {
                let found = Self::of(&production.symbols, &firsts);
                firsts[production.nonterminal].terminals.extend(found.terminals);
                firsts[production.nonterminal].empty |= found.empty;
            }
            if firsts == before {
                return firsts;
            }
        }
    }

    fn of(symbols: &[Symbol], firsts: &[Self]) -> Self {
        let mut terminals = Terminals::new();
        let empty = symbols.iter().all(|symbol| match *symbol {
            Symbol::Terminal(terminal) => {
                terminals.insert(terminal);
                false
            }
            Symbol::Nonterminal(inner) => {
                terminals.extend(&firsts[inner].terminals);
                firsts[inner].empty
            }
        });
        Self { terminals, empty }
    }
}

/// For each item of each state, the terminals that may follow its production.
fn lookaheads(grammar: &Grammar, states: &[State]) -> Vec<Vec<Terminals>> {
    let firsts = First::of_nonterminals(grammar);
    let mut ahead: Vec<_> =
        states.iter().map(|state| vec![Terminals::new(); state.items.len()]).collect();
    // Each entry is an item of a state, with terminals that it is to get.
    let mut pending: Vec<_> =
        beginnings(grammar, grammar.start).map(|item| (0, item, Terminals::from([END]))).collect();
    while let Some((state, item, mut new)) = pending.pop() {
        let Some(index) = states[state].items.get_index_of(&item) else { continue };
        new.retain(|terminal| ahead[state][index].insert(*terminal));
        let ([symbol, rest @ ..], false) = (unread(grammar, item), new.is_empty()) else {
            continue;
        };
        if let Symbol::Nonterminal(inner) = *symbol {
            let First { mut terminals, empty } = First::of(rest, &firsts);
            if empty {
                terminals.extend(&new);
            }
            pending.extend(beginnings(grammar, inner).map(|item| (state, item, terminals.clone())));
        }
        pending.push((states[state].next[symbol], (item.0, item.1 + 1), new));
    }
    ahead
}

fn decide(grammar: &Grammar, state: &State, ahead: &[Terminals], terminal: usize) -> Action {
    let complete =
        || state.items.iter().zip(ahead).filter(|(item, _)| unread(grammar, **item).is_empty());
    // What `<error/>` may follow is reduced before any lexeme, but not at the end of the text.
    let any_lexeme = terminal != END || complete().any(|(_, ahead)| ahead.contains(&END));
    let reduction = complete()
        .filter(|(_, ahead)| ahead.contains(&terminal) || (any_lexeme && ahead.contains(&ERROR)))
        .map(|(item, _)| item.0)
        .min_by_key(|production| Reverse(grammar.production_priority(*production)));
    match (state.next.get(&Symbol::Terminal(terminal)), reduction) {
        (Some(_), Some(production)) if grammar.reduces_before(production, terminal) => {
            Action::Reduce(production)
        }
        (Some(target), _) => Action::Shift(*target),
        (None, Some(production)) => Action::Reduce(production),
        (None, None) => Action::Fail,
    }
}
