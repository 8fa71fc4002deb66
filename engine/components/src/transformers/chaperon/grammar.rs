//! A grammar (`.xgrm`), read into numbered symbols and productions.

use indexmap::IndexSet;
use std::collections::{HashMap, HashSet};
use sylvan_sitemap::{Config, Result};
use sylvan_xml::Name;

/// The terminal that stands for the end of the text.
pub const END: usize = 0;
/// The terminal that stands for text which does not fit, where a production has `<error/>`.
pub const ERROR: usize = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Terminal(usize),
    Nonterminal(usize),
}

pub struct Production {
    pub nonterminal: usize,
    pub symbols: Vec<Symbol>,
    /// The terminal whose priority it has.
    precedence: Option<usize>,
}

pub struct Grammar {
    pub terminals: IndexSet<String>,
    pub nonterminals: IndexSet<String>,
    pub productions: Vec<Production>,
    pub start: usize,
    priorities: HashMap<usize, usize>,
    left_associative: HashSet<usize>,
}

impl Grammar {
    pub fn read(root: &Config) -> Result<Self> {
        if root.name != "grammar" {
            return Err(root.error("this is no grammar: its root element must be `grammar`"));
        }
        let mut grammar = Self {
            terminals: ["", "error"].map(String::from).into(),
            nonterminals: root.all("production").map(element_name).collect::<Result<_>>()?,
            productions: Vec::new(),
            start: 0,
            priorities: HashMap::new(),
            left_associative: HashSet::new(),
        };
        for child in &root.children {
            match child.name.as_str() {
                "production" => grammar.add_production(child)?,
                "start" => grammar.start = grammar.nonterminal(child)?,
                "priority" => {
                    // The first has the highest priority, and one that is not listed has 0.
                    for (rank, entry) in child.children.iter().rev().enumerate() {
                        let terminal = grammar.terminal(entry)?;
                        grammar.priorities.insert(terminal, rank + 1);
                    }
                }
                "associativity" => {
                    let terminal = grammar.terminal(child)?;
                    if child.required("type")?.eq_ignore_ascii_case("left") {
                        grammar.left_associative.insert(terminal);
                    }
                }
                _ => {
                    return Err(unexpected(
                        child,
                        &["associativity", "priority", "production", "start"],
                    ));
                }
            }
        }
        match root.child("start") {
            Some(_) => Ok(grammar),
            None => Err(root
                .error("the grammar has no start symbol")
                .with_help("add `<start symbol=\"NAME\"/>`")),
        }
    }

    fn add_production(&mut self, production: &Config) -> Result<()> {
        let (mut symbols, mut last_terminal) = (Vec::new(), None);
        for child in &production.children {
            symbols.push(match child.name.as_str() {
                "terminal" => Symbol::Terminal(*last_terminal.insert(self.terminal(child)?)),
                "error" => Symbol::Terminal(*last_terminal.insert(ERROR)),
                "nonterminal" => Symbol::Nonterminal(self.nonterminal(child)?),
                _ => return Err(unexpected(child, &["error", "nonterminal", "terminal"])),
            });
        }
        let named = production.attribute("precedence").filter(|name| !name.is_empty());
        let precedence = named.map(|name| self.terminals.insert_full(name.to_owned()).0);
        self.productions.push(Production {
            nonterminal: self.nonterminal(production)?,
            symbols,
            precedence: precedence.or(last_terminal),
        });
        Ok(())
    }

    fn terminal(&mut self, config: &Config) -> Result<usize> {
        Ok(self.terminals.insert_full(element_name(config)?).0)
    }

    fn nonterminal(&self, config: &Config) -> Result<usize> {
        let name = config.required("symbol")?;
        self.nonterminals.get_index_of(name).ok_or_else(|| {
            config
                .error(format!("no production defines `{name}`"))
                .suggest(name, self.nonterminals.iter().map(String::as_str))
        })
    }

    /// Whether some production has that terminal.
    pub fn uses(&self, terminal: usize) -> bool {
        self.productions.iter().any(|each| each.symbols.contains(&Symbol::Terminal(terminal)))
    }

    fn priority(&self, terminal: usize) -> usize {
        self.priorities.get(&terminal).copied().unwrap_or(0)
    }

    pub fn production_priority(&self, production: usize) -> usize {
        self.productions[production].precedence.map_or(0, |terminal| self.priority(terminal))
    }

    /// Settles a conflict: the higher priority wins, and among equals only `left` reduces.
    pub fn reduces_before(&self, production: usize, terminal: usize) -> bool {
        let (reducing, shifting) = (self.production_priority(production), self.priority(terminal));
        reducing > shifting || (reducing == shifting && self.left_associative.contains(&terminal))
    }
}

/// The `symbol`, which will name elements of the syntax tree.
fn element_name(config: &Config) -> Result<String> {
    match config.required("symbol")? {
        "error" => Err(config
            .error("no symbol may be named `error`")
            .with_help("to accept text that does not fit, put `<error/>` in a production")),
        name if Name::is_valid(name) => Ok(name.to_owned()),
        name => Err(config.error(format!("the symbol `{name}` cannot be an element's name"))),
    }
}

fn unexpected(config: &Config, known: &[&str]) -> sylvan_sitemap::Error {
    config
        .error(format!("a grammar cannot have `{}` here", config.name))
        .suggest(&config.name, known.iter().copied())
}
