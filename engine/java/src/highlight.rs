//! A transformer that marks up the text of each element of the class `java-source`.
//!
//! It is meant as the last step before the serializer. A listing is one text node before it and one
//! of finished markup after it, since a node for each token would cost more than the rest of a page.

use crate::tokens::{Token, tokens};
use std::fmt::Write;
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
        out.unescaped(&Listing { html: String::new(), line }.of(&node.text()));
    } else {
        node.children().for_each(|child| copy(out, child));
    }
    out.end();
}

struct Listing {
    html: String,
    /// The number of the next line, if lines get anchors.
    line: Option<u64>,
}

impl Listing {
    fn of(mut self, text: &str) -> String {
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
                self.html.extend(["<span class=\"", class, "\">"]);
                self.lines(piece);
                self.html += "</span>";
                written = at + piece.len();
            }
            at += piece.len();
        }
        self.lines(&text[written..]);
        self.html
    }

    fn lines(&mut self, text: &str) {
        for c in text.chars() {
            match c {
                '<' => self.html += "&lt;",
                '>' => self.html += "&gt;",
                '&' => self.html += "&amp;",
                _ => self.html.push(c),
            }
            if c == '\n' {
                self.anchor();
            }
        }
    }

    fn anchor(&mut self) {
        if let Some(line) = &mut self.line {
            _ = write!(self.html, r##"<a id="L{line}" href="#L{line}"></a>"##);
            *line = line.saturating_add(1);
        }
    }
}
