//! Runs a grammar's table over lexemes, and builds the tree of what it finds.

use super::Position;
use super::grammar::{END, ERROR, Symbol};
use super::lalr::{Action, Table};
use sylvan_xml::{Builder, Name};

pub const NAMESPACE: &str = "http://chaperon.sourceforge.net/schema/syntaxtree/2.0";

/// Reductions that may follow one another without making the stack any lower.
const MAX_IDLE_REDUCTIONS: usize = 10_000;

/// Why the lexemes are no sentence of the grammar.
#[derive(Debug, PartialEq, Eq)]
pub enum Rejection {
    /// The grammar has no such terminal, and no `<error/>`.
    Unknown,
    /// The lexeme cannot stand here.
    Misplaced,
    Incomplete,
    /// The grammar derives this nonterminal from itself, without end.
    Circular(String),
}

/// Branches refer to each other by index, since a list can be as deep as the text is long.
struct Branch {
    symbol: Symbol,
    position: Position,
    text: String,
    children: Vec<usize>,
}

pub struct SyntaxTree<'a> {
    table: &'a Table,
    /// For each terminal, whether a production has it.
    used: Vec<bool>,
    branches: Vec<Branch>,
    /// Each branch that has no parent yet, with the state that it led to.
    stack: Vec<(usize, usize)>,
    /// Text that was taken off the stack in search of an `<error/>`.
    pub dropped: String,
}

impl<'a> SyntaxTree<'a> {
    pub fn new(table: &'a Table) -> Self {
        let used = (0..table.grammar.terminals.len()).map(|at| table.grammar.uses(at)).collect();
        Self { table, used, branches: Vec::new(), stack: Vec::new(), dropped: String::new() }
    }

    pub fn read(&mut self, symbol: &str, text: &str, at: Position) -> Result<(), Rejection> {
        let named = self.table.grammar.terminals.get_index_of(symbol);
        let terminal = named.into_iter().chain([ERROR]).find(|terminal| self.used[*terminal]);
        let terminal = terminal.ok_or(Rejection::Unknown)?;
        self.reduce_before(terminal)?;
        if self.action(terminal) == Action::Fail {
            let state = self.unwind(terminal).ok_or(Rejection::Misplaced)?;
            let fits = self.table.action(state, terminal) != Action::Fail;
            let unfit = std::mem::take(&mut self.dropped) + if fits { "" } else { text };
            self.push_leaf(ERROR, unfit, at, state);
            if !fits {
                return Ok(());
            }
            self.reduce_before(terminal)?;
        }
        let Action::Shift(state) = self.action(terminal) else { return Err(Rejection::Misplaced) };
        self.push_leaf(terminal, text.to_owned(), at, state);
        Ok(())
    }

    /// Ends the text, whose last lexeme was `at`, and gives the root.
    pub fn end(&mut self, at: Position) -> Result<usize, Rejection> {
        if self.action(END) == Action::Fail {
            let table = self.table;
            let state = self.unwind(END).filter(|state| table.action(*state, END) != Action::Fail);
            let state = state.ok_or(Rejection::Incomplete)?;
            let unfit = std::mem::take(&mut self.dropped);
            self.push_leaf(ERROR, unfit, at, state);
        }
        self.reduce_before(END)?.ok_or_else(|| {
            self.drop_down_to(0);
            Rejection::Incomplete
        })
    }

    fn state_at(&self, height: usize) -> usize {
        self.stack[..height].last().map_or(0, |(_, state)| *state)
    }

    fn action(&self, terminal: usize) -> Action {
        self.table.action(self.state_at(self.stack.len()), terminal)
    }

    fn push_leaf(&mut self, terminal: usize, text: String, position: Position, state: usize) {
        let symbol = Symbol::Terminal(terminal);
        self.stack.push((self.branches.len(), state));
        self.branches.push(Branch { symbol, position, text, children: Vec::new() });
    }

    /// Makes all the reductions that `terminal` calls for. Gives the root, if they reach it.
    fn reduce_before(&mut self, terminal: usize) -> Result<Option<usize>, Rejection> {
        let grammar = &self.table.grammar;
        let (mut lowest, mut idle) = (self.stack.len(), 0);
        while let Action::Reduce(production) = self.action(terminal) {
            let production = &grammar.productions[production];
            let height = self.stack.len() - production.symbols.len();
            let children: Vec<_> = self.stack.drain(height..).map(|(branch, _)| branch).collect();
            let position =
                children.first().map_or(Position::START, |at| self.branches[*at].position);
            let (symbol, branch) =
                (Symbol::Nonterminal(production.nonterminal), self.branches.len());
            self.branches.push(Branch { symbol, position, text: String::new(), children });
            if terminal == END && height == 0 && production.nonterminal == grammar.start {
                return Ok(Some(branch));
            }
            let state = self.table.after(self.state_at(height), symbol);
            self.stack.push((branch, state.ok_or(Rejection::Misplaced)?));
            (lowest, idle) = if height < lowest { (height, 0) } else { (lowest, idle + 1) };
            if idle > MAX_IDLE_REDUCTIONS {
                return Err(Rejection::Circular(self.name(symbol).to_owned()));
            }
        }
        Ok(None)
    }

    /// Drops branches until an `<error/>` can take their place, and gives the state after that.
    fn unwind(&mut self, terminal: usize) -> Option<usize> {
        let found = (0..=self.stack.len()).rev().find_map(|height| {
            let state = self.state_at(height);
            let after = self.table.after(state, Symbol::Terminal(ERROR))?;
            (terminal == ERROR || self.table.action(state, terminal) == Action::Fail)
                .then_some((height, after))
        });
        self.drop_down_to(found.map_or(0, |(height, _)| height));
        found.map(|(_, state)| state)
    }

    fn drop_down_to(&mut self, height: usize) {
        let mut pending: Vec<_> = self.stack.drain(height..).rev().map(|(at, _)| at).collect();
        while let Some(at) = pending.pop() {
            self.dropped += &self.branches[at].text;
            pending.extend(self.branches[at].children.iter().rev());
        }
    }

    fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(at) => &self.table.grammar.terminals[at],
            Symbol::Nonterminal(at) => &self.table.grammar.nonterminals[at],
        }
    }

    /// With `flatten`, a branch that has the name of its parent gives only its content.
    pub fn write(&self, root: usize, flatten: bool, localizable: bool, out: &mut Builder) {
        // A branch with the name of its parent, or `None` for the end of an element.
        let mut pending = vec![Some((root, ""))];
        while let Some(next) = pending.pop() {
            let Some((at, parent)) = next else {
                out.end();
                continue;
            };
            let (branch, name) = (&self.branches[at], self.name(self.branches[at].symbol));
            if !flatten || name != parent {
                out.start(Name::new(NAMESPACE, "", name));
                if localizable {
                    branch.position.write(out);
                }
                pending.push(None);
            }
            out.text(&branch.text);
            pending.extend(branch.children.iter().rev().map(|child| Some((*child, name))));
        }
    }
}
