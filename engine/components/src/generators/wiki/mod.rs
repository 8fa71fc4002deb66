//! `sylvan.generator.Wiki`: JSPWiki, MoinMoin or Google Code text as a Forrest document.
//!
//! The grammar cuts the text into lines and tokens, `inline` reads a line's tokens, and `page`
//! nests the lines.

mod inline;
mod page;
#[cfg(test)]
mod tests;

use pest::Parser;
use pest::error::LineColLocation;
use sylvan_sitemap::{Error, Generator, Request, Result, Step, Tree};
use sylvan_xml::{self as xml, Document};

#[derive(pest_derive::Parser)]
#[grammar = "generators/wiki/wiki.pest"]
struct Grammar;

const SYNTAXES: [(&str, Rule); 3] =
    [("jspwiki", Rule::jspwiki), ("moinmoin", Rule::moinmoin), ("googlecode", Rule::googlecode)];

pub struct Wiki;

impl Generator for Wiki {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let wanted = step.parameters.get("syntax").unwrap_or("jspwiki");
        let Some((_, syntax)) = SYNTAXES.into_iter().find(|(name, _)| *name == wanted) else {
            let error = Error::new(format!("no wiki syntax is named `{wanted}`"));
            return Err(error.suggest(wanted, SYNTAXES.map(|(name, _)| name)));
        };
        let source = request.resolve(&step.src)?;
        let text = request.markup(&source, step.parameters.get("encoding"))?;
        let stem = source.name().split('.').next().unwrap_or_default();
        let name = step.parameters.get("name").unwrap_or(stem);
        Ok(read(&text, syntax, name).map_err(|error| Error::malformed(&source, error))?.into())
    }
}

fn read(text: &str, syntax: Rule, name: &str) -> Result<Document, xml::Error> {
    let parsed = Grammar::parse(syntax, text).map_err(|error| {
        let (LineColLocation::Pos((line, _)) | LineColLocation::Span((line, _), _)) =
            error.line_col;
        xml::Error {
            line: line.try_into().ok(),
            ..xml::Error::new("this line is not wiki text: simplify its markup")
        }
    })?;
    Ok(page::build(&title(name), syntax, parsed.flat_map(|page| page.into_inner())))
}

/// A wiki page is named after its title: `GettingStarted` is "Getting Started".
fn title(name: &str) -> String {
    let mut title = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() && title.ends_with(char::is_lowercase) {
            title.push(' ');
        }
        title.push(letter);
    }
    title
}
