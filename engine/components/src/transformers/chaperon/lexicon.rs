//! A lexicon (`.xlex`), compiled to one automaton that cuts text into lexemes.
//!
//! The longest match wins, and among equals the lexeme that is declared first.

use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::{self, NFA, pikevm::PikeVM};
use regex_automata::{Anchored, Input, MatchKind, PatternID, meta};
use std::ops::Range;
use std::sync::Arc;
use sylvan_sitemap::{Error, Place, Request, Result, SourceUri};
use sylvan_xml::{Document, Node};

/// The most bytes that the automaton may take; large `maxOccurs` multiply.
const SIZE_LIMIT: usize = 10 << 20;

pub struct Lexicon {
    /// For each lexeme. Text that matches one without a symbol is dropped.
    symbols: Vec<Option<String>>,
    /// Finds where the next lexeme starts, in one pass over text that holds none.
    starts: meta::Regex,
    longest: DFA,
    groups: PikeVM,
}

pub struct Lexeme {
    id: PatternID,
    pub range: Range<usize>,
}

impl Lexicon {
    pub fn load(src: &str, request: &Request) -> Result<Arc<Self>> {
        let source = request.resolve(src)?;
        request.cached(&request.key_of(&source), |request| {
            Self::compile(&*request.tree(&source)?, &source)
        })
    }

    pub fn compile(document: &Document, source: &SourceUri) -> Result<Self> {
        let whole = Place::new(source, None);
        let root = document.root().filter(|root| root.local() == "lexicon").ok_or_else(|| {
            Error::new("this is no lexicon: its root element must be `lexicon`").at(&whole)
        })?;
        let (mut symbols, mut patterns) = (Vec::new(), Vec::new());
        for lexeme in root.elements() {
            if lexeme.local() != "lexeme" {
                return Err(unexpected(lexeme, &["lexeme"], source));
            }
            symbols.push(lexeme.attribute("symbol").map(String::from));
            patterns.push(parts(lexeme, source)?.concat());
        }
        let failed = |cause: &dyn std::error::Error| {
            let cause = cause.source().unwrap_or(cause).to_string();
            let cause = cause.lines().last().unwrap_or_default();
            Error::new(format!("the lexicon cannot be compiled: {cause}")).at(&whole)
        };
        let nfa = NFA::compiler()
            .configure(thompson::Config::new().nfa_size_limit(Some(SIZE_LIMIT)))
            .build_many(&patterns)
            .map_err(|error| failed(&error))?;
        Ok(Self {
            symbols,
            starts: meta::Regex::new_many(&patterns).map_err(|error| failed(&error))?,
            longest: DFA::builder()
                .configure(DFA::config().match_kind(MatchKind::All).skip_cache_capacity_check(true))
                .build_from_nfa(nfa.clone())
                .map_err(|error| failed(&error))?,
            groups: PikeVM::builder()
                .configure(PikeVM::config().match_kind(MatchKind::All))
                .build_from_nfa(nfa)
                .map_err(|error| failed(&error))?,
        })
    }

    pub fn scanner(&self) -> Scanner<'_> {
        Scanner { lexicon: self, states: self.longest.create_cache() }
    }

    pub fn symbol(&self, lexeme: &Lexeme) -> Option<&str> {
        self.symbols[lexeme.id.as_usize()].as_deref()
    }

    /// The text of the lexeme, then of each of its groups up to the last that took part.
    pub fn groups<'t>(&self, lexeme: &Lexeme, text: &'t str) -> Vec<&'t str> {
        let input = Input::new(text).range(lexeme.range.clone());
        let mut found = self.groups.create_captures();
        let input = input.anchored(Anchored::Pattern(lexeme.id));
        self.groups.search(&mut self.groups.create_cache(), &input, &mut found);
        let mut spans: Vec<_> = found.iter().collect();
        while spans.pop_if(|span| span.is_none()).is_some() {}
        spans.into_iter().map(|span| span.map_or("", |span| &text[span.range()])).collect()
    }
}

/// Finds lexemes, and keeps the automaton's states that it has met.
pub struct Scanner<'a> {
    lexicon: &'a Lexicon,
    states: Cache,
}

impl Scanner<'_> {
    /// The first lexeme at or after `from`. None is empty.
    pub fn next(&mut self, text: &str, mut from: usize) -> Option<Lexeme> {
        loop {
            let input = Input::new(text).range(from..).anchored(Anchored::Yes);
            // A search fails only in automata that are set up to give up, which this is not.
            let found = self.lexicon.longest.try_search_fwd(&mut self.states, &input).ok()?;
            if let Some(found) = found.filter(|found| found.offset() > from) {
                return Some(Lexeme { id: found.pattern(), range: from..found.offset() });
            }
            from += text[from..].chars().next()?.len_utf8();
            from = self.lexicon.starts.find(Input::new(text).range(from..))?.start();
        }
    }
}

fn fault(element: Node<'_>, message: String, source: &SourceUri) -> Error {
    Error::new(message).at(&Place::new(source, element.line()))
}

fn unexpected(element: Node<'_>, known: &[&str], source: &SourceUri) -> Error {
    fault(element, format!("a lexicon cannot have `{}` here", element.local()), source)
        .suggest(element.local(), known.iter().copied())
}

/// The regular expression of each child.
fn parts(parent: Node<'_>, source: &SourceUri) -> Result<Vec<String>> {
    let parts: Vec<_> =
        parent.elements().map(|child| expression(child, source)).collect::<Result<_>>()?;
    if parts.is_empty() {
        return Err(fault(parent, format!("`{}` needs a pattern inside", parent.local()), source));
    }
    Ok(parts)
}

fn expression(element: Node<'_>, source: &SourceUri) -> Result<String> {
    let once = match element.local() {
        "bol" => return Ok("(?mR:^)".to_owned()),
        "eol" => return Ok("(?mR:$)".to_owned()),
        "concat" => format!("(?:{})", parts(element, source)?.concat()),
        "group" => format!("({})", parts(element, source)?.concat()),
        "alt" => format!("(?:{})", parts(element, source)?.join("|")),
        "cstring" => format!("(?:{})", characters(element, source)?),
        "cuniversal" => "(?s:.)".to_owned(),
        "cclass" => class(element, source)?,
        _ => {
            let known = ["alt", "bol", "cclass", "concat", "cstring", "cuniversal", "eol", "group"];
            return Err(unexpected(element, &known, source));
        }
    };
    // Chaperon takes a count that it cannot read as 1.
    let count = |name| element.attribute(name).and_then(|text| text.parse().ok()).unwrap_or(1_u32);
    Ok(match (count("minOccurs"), count("maxOccurs").max(1)) {
        (min, _) if element.attribute("maxOccurs").as_deref() == Some("*") => {
            format!("{once}{{{min},}}")
        }
        (1, 1) => once,
        (min, max) => format!("{once}{{{min},{}}}", max.max(min)),
    })
}

fn class(element: Node<'_>, source: &SourceUri) -> Result<String> {
    let mut members = String::new();
    for member in element.elements() {
        let limit = |name| member.attribute(name).and_then(|text| text.chars().next());
        members += &match (member.local(), limit("min"), limit("max")) {
            ("cset", ..) => characters(member, source)?,
            ("cinterval", Some(min), Some(max)) if min <= max => {
                format!("{}-{}", escape(min), escape(max))
            }
            ("cinterval", ..) => {
                let message = "`cinterval` needs a `min` and a `max` character, in that order";
                return Err(fault(member, message.to_owned(), source));
            }
            _ => return Err(unexpected(member, &["cinterval", "cset"], source)),
        };
    }
    if members.is_empty() {
        return Err(fault(element, "`cclass` needs a `cset` or `cinterval`".to_owned(), source));
    }
    let exclusive = element.attribute("exclusive").is_some_and(|v| v.eq_ignore_ascii_case("true"));
    Ok(format!("[{}{members}]", if exclusive { "^" } else { "" }))
}

/// What `content` or `code` gives, escaped.
fn characters(element: Node<'_>, source: &SourceUri) -> Result<String> {
    let found = match element.attribute("code") {
        Some(code) => ["0x", "0X", "#"]
            .iter()
            .find_map(|mark| code.strip_prefix(mark))
            .map_or_else(|| code.parse(), |hex| u32::from_str_radix(hex, 16))
            .ok()
            .and_then(char::from_u32)
            .map(escape),
        None => element.attribute("content").map(|text| text.chars().map(escape).collect()),
    };
    found.filter(|text| !text.is_empty()).ok_or_else(|| {
        let message = format!("`{}` needs a `content`, or a character's `code`", element.local());
        fault(element, message, source)
    })
}

fn escape(c: char) -> String {
    format!(r"\x{{{:x}}}", u32::from(c))
}
