//! `lexer`: replaces each of Chaperon's `text` elements with the list of its lexemes.

use super::lexicon::{Lexicon, Scanner};
use super::{LEXER_NAMESPACE, Position, TEXT_NAMESPACE, origin};
use std::sync::Arc;
use sylvan_sitemap::{Config, Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Document, Edit, Name, Node};

const fn name(local: &str) -> Name<'_> {
    Name::new(LEXER_NAMESPACE, "", local)
}

pub struct Lexer {
    localizable: bool,
}

impl Lexer {
    pub fn new(config: &Config) -> Self {
        Self { localizable: config.flag("localizable", false) }
    }

    fn list(
        &self,
        from: Node<'_>,
        url: &str,
        lexicon: &Lexicon,
        scanner: &mut Scanner,
    ) -> Document {
        let (text, mut position, mut out) = (from.text(), Position::of(from), Builder::new());
        out.start(name("output"));
        if self.localizable {
            out.attribute("source", &origin(from, url));
        }
        let mut done = 0;
        loop {
            let lexeme = scanner.next(&text, done);
            let start = lexeme.as_ref().map_or(text.len(), |lexeme| lexeme.range.start);
            if start > done {
                self.finish(out.start(name("error")), &text[done..start], position);
                position.advance(&text[done..start]);
            }
            let Some(lexeme) = lexeme else { return out.finish() };
            done = lexeme.range.end;
            if let Some(symbol) = lexicon.symbol(&lexeme) {
                out.start(name("lexeme")).attribute("symbol", symbol);
                self.finish(&mut out, &text[start..done], position);
            }
            position.advance(&text[start..done]);
        }
    }

    fn finish(&self, out: &mut Builder, text: &str, position: Position) {
        out.attribute("text", text);
        if self.localizable {
            position.write(out);
        }
        out.end();
    }
}

impl Transformer for Lexer {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let lexicon = Lexicon::load(&step.src, request)?;
        let (url, mut scanner) = (input.url().to_owned(), lexicon.scanner());
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| {
            if !element.is(TEXT_NAMESPACE, "text") {
                return Ok(Edit::Keep);
            }
            match element.elements().next() {
                Some(inner) => Err(Error::new(format!(
                    "the lexer reads plain text, but found the element `{}` in it",
                    inner.name()
                ))),
                None => Ok(Edit::Replace(self.list(element, &url, &lexicon, &mut scanner))),
            }
        })?;
        Ok(Arc::new(document))
    }
}
