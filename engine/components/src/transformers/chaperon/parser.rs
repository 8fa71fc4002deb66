//! `parser`: replaces each list of lexemes with its syntax tree under a grammar.

use super::grammar::Grammar;
use super::lalr::Table;
use super::syntax_tree::{NAMESPACE, Rejection, SyntaxTree};
use super::{LEXER_NAMESPACE, Position, origin};
use std::borrow::Cow;
use std::sync::Arc;
use sylvan_sitemap::{
    Config, Error, ErrorKind, Place, Request, Result, SourceUri, Step, Transformer, Tree,
};
use sylvan_xml::{Builder, Document, Edit, Name, Node};

pub struct Parser {
    flatten: bool,
    localizable: bool,
}

/// Where and why parsing stopped.
struct Stop {
    rejection: Rejection,
    symbol: String,
    text: String,
    position: Position,
}

impl Parser {
    pub fn new(config: &Config) -> Self {
        Self {
            flatten: config.flag("flatten", false),
            localizable: config.flag("localizable", false),
        }
    }

    fn parse(&self, list: Node<'_>, url: &str, table: &Table, failsafe: bool) -> Result<Document> {
        let (mut tree, mut out, source) =
            (SyntaxTree::new(table), Builder::new(), origin(list, url));
        out.start(Name::new(NAMESPACE, "", "output"));
        if self.localizable {
            out.attribute("source", &source);
        }
        let mut lexemes = list.elements();
        match run(&mut tree, &mut lexemes) {
            Ok(root) => tree.write(root, self.flatten, self.localizable, &mut out),
            Err(stop) if failsafe => {
                out.start(Name::new(NAMESPACE, "", "error")).attribute("message", &stop.summary());
                stop.position.write(&mut out);
                out.text(&tree.dropped).text(&stop.text);
                lexemes.for_each(|lexeme| _ = out.text(&text_of(lexeme)));
            }
            Err(stop) => return Err(stop.error(&source)),
        }
        Ok(out.finish())
    }
}

fn text_of(lexeme: Node<'_>) -> Cow<'_, str> {
    lexeme.attribute("text").unwrap_or_default()
}

fn run<'a>(tree: &mut SyntaxTree, lexemes: impl Iterator<Item = Node<'a>>) -> Result<usize, Stop> {
    let mut position = Position::START;
    for lexeme in lexemes {
        let (symbol, text) =
            (lexeme.attribute("symbol").unwrap_or("error".into()), text_of(lexeme));
        position = Position::of(lexeme);
        if let Err(rejection) = tree.read(&symbol, &text, position) {
            return Err(Stop { rejection, symbol: symbol.into(), text: text.into(), position });
        }
    }
    let stop = |rejection| Stop { rejection, symbol: String::new(), text: String::new(), position };
    tree.end(position).map_err(stop)
}

impl Stop {
    /// The `message` of an `error` element, in the words that stylesheets get from Chaperon.
    fn summary(&self) -> String {
        let Self { symbol, text, .. } = self;
        match &self.rejection {
            Rejection::Unknown => format!("Unexpected token {symbol}[{text:?}]"),
            Rejection::Misplaced => format!("Couldn't accept input {symbol} [{text:?}]"),
            Rejection::Incomplete | Rejection::Circular(_) => "Document is incomplete".to_owned(),
        }
    }

    fn error(&self, source: &str) -> Error {
        let Self { symbol, text, position, .. } = self;
        let message = match &self.rejection {
            Rejection::Circular(name) => {
                format!("the grammar derives `{name}` from itself without end")
            }
            Rejection::Incomplete => "the text ends before the grammar allows".to_owned(),
            _ if symbol == "error" => format!("no lexeme matches {text:?}"),
            Rejection::Unknown => format!("the grammar has no terminal `{symbol}`, for {text:?}"),
            Rejection::Misplaced => {
                format!("the grammar does not allow {text:?} (`{symbol}`) here")
            }
        };
        let error = Error::of(ErrorKind::Malformed, message)
            .with_help("mend the text, or set the parser's `failsafe` to get an `error` element");
        match source {
            "unknown" => error,
            _ => error.at(&Place {
                source: SourceUri::from_url(source),
                line: Some(position.line),
                column: Some(position.column),
            }),
        }
    }
}

impl Transformer for Parser {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let source = request.resolve(&step.src)?;
        let table = request.cached(&request.key_of(&source), |request| {
            Ok(Table::new(Grammar::read(&Config::read(&*request.tree(&source)?, &source)?)?))
        })?;
        let (url, failsafe) = (input.url().to_owned(), step.parameters.flag("failsafe", false));
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| match element.is(LEXER_NAMESPACE, "output") {
            true => self.parse(element, &url, &table, failsafe).map(Edit::Replace),
            false => Ok(Edit::Keep),
        })?;
        Ok(Arc::new(document))
    }
}
