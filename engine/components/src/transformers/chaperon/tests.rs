//! Properties of the lexicon and the parser, against plain models of each.

use super::Position;
use super::grammar::Grammar;
use super::lalr::Table;
use super::lexicon::Lexicon;
use super::syntax_tree::{Rejection, SyntaxTree};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sylvan_sitemap::{Config, SourceUri};
use sylvan_xml::{Builder, Document, NoLoader};

fn document(text: &str) -> Document {
    sylvan_xml::parse(text.as_bytes(), "", &NoLoader).unwrap()
}

/// Each production is a capital and its symbols: `S:aSb`. `!` stands for `<error/>`.
fn table(productions: &[impl AsRef<str>]) -> Table {
    let symbol = |c: char| match c {
        '!' => "<error/>".to_owned(),
        'A'..='Z' => format!("<nonterminal symbol='{c}'/>"),
        _ => format!("<terminal symbol='{c}'/>"),
    };
    let mut text = "<grammar><start symbol='S'/>".to_owned();
    for (name, symbols) in productions.iter().filter_map(|each| each.as_ref().split_once(':')) {
        let symbols: String = symbols.chars().map(symbol).collect();
        text += &format!("<production symbol='{name}'>{symbols}</production>");
    }
    let config = Config::read(&document(&(text + "</grammar>")), &SourceUri::builtin("test"));
    Table::new(Grammar::read(&config.unwrap()).unwrap())
}

/// Parses a text in which each letter is a lexeme, and gives the text of its tree.
fn parse(table: &Table, text: &str) -> Result<String, Rejection> {
    let (mut tree, mut builder) = (SyntaxTree::new(table), Builder::new());
    for letter in text.chars().map(String::from) {
        tree.read(&letter, &letter, Position::START)?;
    }
    let root = tree.end(Position::START)?;
    tree.write(root, true, false, &mut builder);
    Ok(builder.finish().node().text().into_owned())
}

#[test]
fn a_circular_grammar_is_rejected() {
    let outcome = parse(&table(&["S:Ab", "A:B", "B:A", "A:a", "S:Bc"]), "ac");
    assert_eq!(outcome, Ok("ac".to_owned()));
    let outcome = parse(&table(&["S:ASb", "A:", "S:Bc", "B:"]), "cb");
    assert_eq!(outcome, Err(Rejection::Circular("A".to_owned())));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_longest_lexeme_wins_and_then_the_first(
        words in prop::collection::vec("[abé]{1,3}", 1..6),
        text in "[abcé]{0,12}",
    ) {
        let lexeme = |(at, word)| format!("<lexeme symbol='{at}'><cstring content='{word}'/></lexeme>");
        let lexemes: String = words.iter().enumerate().map(lexeme).collect();
        let source = document(&format!("<lexicon>{lexemes}</lexicon>"));
        let lexicon = Lexicon::compile(&source, &SourceUri::builtin("test")).unwrap();
        let expected = text.char_indices().find_map(|(start, _)| {
            let fitting = words.iter().enumerate().filter(|(_, word)| text[start..].starts_with(*word));
            let (at, word) = fitting.rev().max_by_key(|(_, word)| word.len())?;
            Some((at.to_string(), start..start + word.len()))
        });
        let found = lexicon.scanner().next(&text, 0);
        prop_assert_eq!(found.map(|found| (lexicon.symbol(&found).unwrap().to_owned(), found.range)), expected);
    }

    #[test]
    fn exactly_the_balanced_texts_are_accepted(text in "[ab]{0,8}") {
        let depth = text.chars().try_fold(0_u32, |depth, c| depth.checked_add_signed(if c == 'a' { 1 } else { -1 }));
        prop_assert_eq!(parse(&table(&["S:aSbS", "S:"]), &text).is_ok(), depth == Some(0));
    }

    #[test]
    fn any_grammar_keeps_all_the_text_that_it_accepts(
        mut productions in prop::collection::vec("[SA]:[SAab!]{0,3}", 0..5),
        text in "[abc]{0,6}",
    ) {
        productions.extend(["S:A".to_owned(), "A:a".to_owned()]);
        if let Ok(kept) = parse(&table(&productions), &text) {
            prop_assert_eq!(kept, text);
        }
    }
}
