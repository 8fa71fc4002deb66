//! Chaperon's transformers, which find structure in plain text with a lexicon and a grammar.

mod grammar;
mod lalr;
mod lexer;
mod lexicon;
mod parser;
mod pattern;
mod syntax_tree;
#[cfg(test)]
mod tests;

pub use lexer::Lexer;
pub use parser::Parser;
pub use pattern::Patterns;

use sylvan_xml::{Builder, Node};

const TEXT_NAMESPACE: &str = "http://chaperon.sourceforge.net/schema/text/1.0";
const LEXER_NAMESPACE: &str = "http://chaperon.sourceforge.net/schema/lexer/2.0";

/// A place in the text that is being read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Position {
    line: u32,
    column: u32,
}

impl Position {
    const START: Self = Self { line: 1, column: 1 };

    /// What the `line` and `column` attributes of `element` say.
    fn of(element: Node<'_>) -> Self {
        let number = |name| element.attribute(name).and_then(|text| text.parse().ok()).unwrap_or(1);
        Self { line: number("line"), column: number("column") }
    }

    fn write(self, builder: &mut Builder) {
        builder.attribute("line", &self.line.to_string());
        builder.attribute("column", &self.column.to_string());
    }

    fn advance(&mut self, text: &str) {
        let mut characters = text.chars().peekable();
        while let Some(c) = characters.next() {
            if c == '\n' || (c == '\r' && characters.peek() != Some(&'\n')) {
                *self = Self { line: self.line.saturating_add(1), column: 1 };
            } else {
                self.column = self.column.saturating_add(1);
            }
        }
    }
}

/// Where the text in `element` came from: its `source`, or else the document that holds it.
fn origin(element: Node<'_>, document_url: &str) -> String {
    let fallback = if document_url.is_empty() { "unknown" } else { document_url };
    element.attribute("source").map_or_else(|| fallback.to_owned(), String::from)
}
