//! A transformer that marks up the text of each element of the class `java-source`.
//!
//! It is meant to run after the skin, which then has one text node to copy and not thousands.

use crate::tokens::{Token, tokens};
use std::sync::Arc;
use sylvan_sitemap::{Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Node};

pub struct Highlight;

fn is_listing(node: Node<'_>) -> bool {
    node.is_element() && node.attribute("class").is_some_and(|class| class == "java-source")
}

impl Transformer for Highlight {
    fn transform(&self, input: Tree, _: &Step, _: &Request) -> Result<Tree> {
        if !input.node().descendants().any(is_listing) {
            return Ok(input);
        }
        let mut out = Builder::new();
        input.node().children().for_each(|node| copy(&mut out, node));
        Ok(Arc::new(out.finish()))
    }
}

fn copy(out: &mut Builder, node: Node<'_>) {
    if !node.is_element() {
        out.copy(node);
        return;
    }
    out.start_copy(node);
    if is_listing(node) {
        let line = node.attribute("data-line").and_then(|line| line.parse().ok());
        Listing { out, line }.write(&node.text());
    } else {
        node.children().for_each(|child| copy(out, child));
    }
    out.end();
}

struct Listing<'a> {
    out: &'a mut Builder,
    /// The number of the next line, if lines get anchors.
    line: Option<u64>,
}

impl Listing<'_> {
    fn write(&mut self, text: &str) {
        self.anchor();
        let (mut written, mut at) = (0, 0);
        for (token, piece) in tokens(text) {
            let class = match token {
                Token::Comment => "comment",
                Token::Text => "string",
                Token::Number => "number",
                Token::Keyword => "keyword",
                Token::Annotation => "annotation",
                Token::Name | Token::Space | Token::Sign => "",
            };
            if !class.is_empty() {
                self.lines(&text[written..at]);
                self.out.start("span").attribute("class", class);
                self.lines(piece);
                self.out.end();
                written = at + piece.len();
            }
            at += piece.len();
        }
        self.lines(&text[written..]);
    }

    fn lines(&mut self, text: &str) {
        for line in text.split_inclusive('\n') {
            self.out.text(line);
            if line.ends_with('\n') {
                self.anchor();
            }
        }
    }

    fn anchor(&mut self) {
        if let Some(line) = &mut self.line {
            let link = format!("#L{line}");
            self.out.start("a").attribute("id", &link[1..]).attribute("href", &link).end();
            *line = line.saturating_add(1);
        }
    }
}
