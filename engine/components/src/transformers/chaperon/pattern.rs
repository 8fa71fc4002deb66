//! `pattern`: marks the lexemes in all the text of a document, and keeps the text between them.

use super::lexicon::{Lexicon, Scanner};
use std::sync::Arc;
use sylvan_sitemap::{Config, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Kind, Name, Node};

const fn name(local: &str) -> Name<'_> {
    Name::new("http://chaperon.sourceforge.net/schema/lexemes/2.0", "", local)
}

pub struct Patterns {
    groups: bool,
}

impl Patterns {
    pub fn new(config: &Config) -> Self {
        Self { groups: config.flag("groups", false) }
    }

    fn copy(&self, parent: Node<'_>, lexicon: &Lexicon, scanner: &mut Scanner, out: &mut Builder) {
        for node in parent.children() {
            match node.kind() {
                Kind::Text => self.mark(&node.text(), lexicon, scanner, out),
                Kind::Element => {
                    self.copy(node, lexicon, scanner, out.start_copy(node));
                    out.end();
                }
                _ => _ = out.copy(node),
            }
        }
    }

    fn mark(&self, text: &str, lexicon: &Lexicon, scanner: &mut Scanner, out: &mut Builder) {
        let mut done = 0;
        while let Some(lexeme) = scanner.next(text, done) {
            out.text(&text[done..lexeme.range.start]);
            done = lexeme.range.end;
            let Some(symbol) = lexicon.symbol(&lexeme) else { continue };
            out.start(name("lexeme"))
                .attribute("symbol", symbol)
                .attribute("text", &text[lexeme.range.clone()]);
            if self.groups {
                for group in lexicon.groups(&lexeme, text) {
                    out.leaf(name("group"), group);
                }
            }
            out.end();
        }
        out.text(&text[done..]);
    }
}

impl Transformer for Patterns {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let lexicon = Lexicon::load(&step.src, request)?;
        let mut builder = Builder::new();
        self.copy(input.node(), &lexicon, &mut lexicon.scanner(), &mut builder);
        let mut document = builder.finish();
        document.set_url(input.url());
        Ok(Arc::new(document))
    }
}
