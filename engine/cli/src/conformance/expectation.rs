//! What `expect.json` says an answer must be.

use crate::answer::Answer;
use serde::Deserialize;
use similar::TextDiff;
use std::collections::BTreeMap;
use std::fmt::Write;
use sylvan_sitemap::SiteUri;
use sylvan_xml::{Kind, NoLoader, Node};

#[derive(Deserialize)]
pub struct Expectations {
    pub requests: Vec<Expectation>,
}

/// A misspelt field would check nothing, so it is an error.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Expectation {
    pub uri: String,
    #[serde(default)]
    pub headers: BTreeMap<String, String>,
    status: u16,
    content_type: Option<String>,
    location: Option<String>,
    xml: Option<String>,
    text: Option<String>,
    #[serde(default)]
    matches: Vec<String>,
}

impl Expectation {
    pub fn check(&self, answer: &Answer) -> Result<(), String> {
        if self.status != answer.status {
            let cause =
                answer.fault.as_ref().map(|fault| format!("\n  {fault}")).unwrap_or_default();
            return Err(format!(
                "expected the status {}, got {}{cause}",
                self.status, answer.status
            ));
        }
        let media_type =
            answer.content_type.as_deref().and_then(|kind| kind.split(';').next()).unwrap_or("");
        same("content type", self.content_type.as_deref(), media_type.trim())?;
        same(
            "location",
            self.location.as_deref(),
            &answer.location.as_deref().map(|to| self.absolute(to)).unwrap_or_default(),
        )?;
        if let Some(xml) = &self.xml {
            let expected = outline(xml.as_bytes())
                .map_err(|error| format!("the expected XML is not well-formed: {error}"))?;
            let got = outline(&answer.body).map_err(|error| {
                format!("the answer is not XML: {error}\n{}", start_of(&answer.body))
            })?;
            no_difference("XML", &expected, &got)?;
        }
        if let Some(text) = &self.text {
            no_difference("text", text, &String::from_utf8_lossy(&answer.body))?;
        }
        let latin1: String = answer.body.iter().copied().map(char::from).collect();
        for pattern in &self.matches {
            let faulty = |error| format!("`{pattern}`: {error}");
            if !fancy_regex::Regex::new(pattern)
                .map_err(faulty)?
                .is_match(&latin1)
                .map_err(faulty)?
            {
                return Err(format!("nothing matches `{pattern}` in:\n{}", start_of(&answer.body)));
            }
        }
        Ok(())
    }

    /// A location within the site, as a path.
    fn absolute(&self, to: &str) -> String {
        match SiteUri::parse(&self.uri).and_then(|uri| uri.join(to)) {
            Ok(uri) if !to.contains("://") => {
                let query = uri.query().map(|query| format!("?{query}")).unwrap_or_default();
                format!("/{}{query}{}", uri.encoded_path(), to.find('#').map_or("", |at| &to[at..]))
            }
            _ => to.to_owned(),
        }
    }
}

fn same(what: &str, expected: Option<&str>, got: &str) -> Result<(), String> {
    expected
        .filter(|expected| *expected != got)
        .map_or(Ok(()), |expected| Err(format!("expected the {what} `{expected}`, got `{got}`")))
}

fn no_difference(what: &str, expected: &str, got: &str) -> Result<(), String> {
    if expected == got {
        return Ok(());
    }
    Err(format!(
        "the {what} differs\n{}",
        TextDiff::from_lines(expected, got).unified_diff().header("expected", "got")
    ))
}

fn start_of(body: &[u8]) -> String {
    String::from_utf8_lossy(&body[..body.len().min(600)]).into_owned()
}

/// A document as lines that are equal for equal trees, whatever their prefixes, order of
/// attributes, comments and white space between elements.
fn outline(xml: &[u8]) -> Result<String, sylvan_xml::Error> {
    let (document, mut lines) = (sylvan_xml::parse(xml, "XML", &NoLoader)?, String::new());
    document.root().into_iter().for_each(|root| outline_element(root, "", &mut lines));
    Ok(lines)
}

fn outline_element(element: Node<'_>, indent: &str, lines: &mut String) {
    let name = |node: Node<'_>| {
        if node.namespace().is_empty() {
            node.local().to_owned()
        } else {
            format!("{{{}}}{}", node.namespace(), node.local())
        }
    };
    let mut attributes: Vec<_> = element
        .attributes()
        .map(|attribute| format!(" {}={:?}", name(attribute), attribute.text()))
        .collect();
    attributes.sort();
    _ = writeln!(lines, "{indent}<{}{}>", name(element), attributes.concat());
    let (inner, mut text) = (format!("{indent}  "), String::new());
    for child in element.children().map(Some).chain([None]) {
        match child {
            Some(node) if node.kind() == Kind::Text => text += &node.text(),
            Some(node) if !node.is_element() => {}
            _ => {
                if !text.trim().is_empty() {
                    _ = writeln!(lines, "{inner}{text:?}");
                }
                text.clear();
                child.into_iter().for_each(|child| outline_element(child, &inner, lines));
            }
        }
    }
}
