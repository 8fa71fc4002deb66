//! `highlight`: marks up the tokens of each HTML listing whose class names a language.

use std::sync::{Arc, LazyLock};
use sylvan_sitemap::{Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Document, Edit, Node};
use syntect::easy::ScopeRangeIterator;
use syntect::parsing::{ParseState, Scope, ScopeStack, SyntaxReference, SyntaxSet};

/// Grammars are regular expressions, whose time can grow faster than a line does.
const MAX_LINE: usize = 2000;
const MAX_LISTING: usize = 200_000;

/// Names in common use that are neither a grammar's name nor one of its extensions.
const ALIASES: [(&str, &str); 6] = [
    ("shell", "sh"),
    ("xmap", "xml"),
    ("xsl", "xml"),
    ("csharp", "cs"),
    ("golang", "go"),
    ("jsonc", "json"),
];

/// A token's class is that of the first of these that starts its innermost scope to have any.
const CLASSES: [(&str, &str); 19] = [
    ("comment", "hl-comment"),
    ("string", "hl-string"),
    ("constant", "hl-constant"),
    ("keyword.operator.word", "hl-keyword"),
    ("keyword.operator", ""),
    ("keyword", "hl-keyword"),
    ("storage", "hl-keyword"),
    ("variable.language", "hl-keyword"),
    ("entity.name.tag", "hl-keyword"),
    ("entity.other.attribute-name", "hl-name"),
    ("entity.name", "hl-name"),
    ("variable.function", "hl-name"),
    ("support", "hl-name"),
    ("markup.heading", "hl-keyword"),
    ("markup.raw", "hl-string"),
    ("markup.underline.link", "hl-name"),
    ("markup.inserted", "hl-inserted"),
    ("markup.deleted", "hl-deleted"),
    ("meta.diff", "hl-comment"),
];

/// Loaded for the first listing that names a language. This is the set that Typst embeds too.
static GRAMMARS: LazyLock<SyntaxSet> = LazyLock::new(two_face::syntax::extra_no_newlines);

static SCOPES: LazyLock<Vec<(Scope, &str)>> = LazyLock::new(|| {
    CLASSES.iter().filter_map(|(scope, class)| Some((Scope::new(scope).ok()?, *class))).collect()
});

pub struct Highlight;

impl Transformer for Highlight {
    fn transform(&self, input: Tree, _: &Step, _: &Request) -> Result<Tree> {
        if !input.node().descendants().any(|node| grammar(node).is_some()) {
            return Ok(input);
        }
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| {
            let marked = grammar(element).and_then(|grammar| marked_up(element, grammar));
            Ok::<_, Error>(marked.map_or(Edit::Keep, Edit::Replace))
        })?;
        Ok(Arc::new(document))
    }
}

/// For a `pre`, or a `code` in one, that holds text alone: an author's own markup is kept.
fn grammar(node: Node<'_>) -> Option<&'static SyntaxReference> {
    let is_listing = match node.local() {
        "pre" => true,
        "code" => node.parent()?.local() == "pre",
        _ => false,
    };
    if !is_listing || node.elements().next().is_some() {
        return None;
    }
    let classes = node.attribute("class")?;
    let named = classes.split_whitespace().find_map(|class| class.strip_prefix("language-"))?;
    // Markdown has options after the language, as in `rust,ignore`.
    let named = named.split(',').next()?.to_lowercase();
    if matches!(&*named, "" | "text" | "txt" | "plain" | "console") {
        return None;
    }
    let alias = ALIASES.iter().find(|(alias, _)| *alias == named);
    GRAMMARS.find_syntax_by_token(alias.map_or(&named, |(_, name)| name))
}

fn marked_up(listing: Node<'_>, grammar: &SyntaxReference) -> Option<Document> {
    let (text, mut out) = (listing.text(), Builder::new());
    out.start_copy(listing);
    for (class, piece) in tokens(&text, grammar)? {
        if class.is_empty() {
            out.text(piece);
        } else {
            out.start("span").attribute("class", class).text(piece).end();
        }
    }
    Some(out.finish())
}

/// All of the text in pieces, each with its class or an empty one. `None` if it is to stay plain.
fn tokens<'a>(text: &'a str, grammar: &SyntaxReference) -> Option<Vec<(&'static str, &'a str)>> {
    if text.len() > MAX_LISTING || text.lines().any(|line| line.len() > MAX_LINE) {
        return None;
    }
    let (mut parser, mut scopes) = (ParseState::new(grammar), ScopeStack::new());
    let (mut starts, mut offset) = (Vec::new(), 0);
    for line in text.split('\n') {
        let changes = parser.parse_line(line, &GRAMMARS).ok()?;
        for (range, change) in ScopeRangeIterator::new(&changes, line) {
            scopes.apply(change).ok()?;
            if !range.is_empty() {
                starts.push((class_of(&scopes), offset + range.start));
            }
        }
        starts.push(("", offset + line.len()));
        offset += line.len() + 1;
    }
    starts.dedup_by_key(|(class, _)| *class);
    let ends = starts.iter().skip(1).map(|(_, start)| *start).chain([text.len()]);
    starts
        .iter()
        .zip(ends)
        .map(|(&(class, start), end)| Some((class, text.get(start..end)?)))
        .collect()
}

fn class_of(scopes: &ScopeStack) -> &'static str {
    let known = |scope: &Scope| SCOPES.iter().find(|(start, _)| start.is_prefix_of(*scope));
    scopes.as_slice().iter().rev().find_map(known).map_or("", |(_, class)| class)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn every_alias_and_scope_is_known() {
        assert!(ALIASES.iter().all(|(_, name)| GRAMMARS.find_syntax_by_token(name).is_some()));
        assert_eq!(SCOPES.len(), CLASSES.len());
    }

    #[test]
    fn a_very_long_line_stays_plain() {
        let xml = GRAMMARS.find_syntax_by_token("xml").unwrap();
        assert!(tokens("<a/>", xml).unwrap().contains(&("hl-keyword", "a")));
        assert_eq!(tokens(&"<a/>".repeat(MAX_LINE), xml), None);
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn no_text_is_lost(
            text in r#"([<>/="'&;{}:#a1é語 \n\r]|<!--|-->|true){0,40}"#,
            language in prop::sample::select(&["xml", "json", "diff"]),
        ) {
            let tokens = tokens(&text, GRAMMARS.find_syntax_by_token(language).unwrap()).unwrap();
            prop_assert_eq!(tokens.iter().map(|(_, piece)| *piece).collect::<String>(), text.as_str());
        }
    }
}
