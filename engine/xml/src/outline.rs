//! The part of a DTD that shapes a tree.
//!
//! libxml2 reads a DTD anew for each document, which takes longer than the document itself, and
//! keeps it with the tree. Without validation only its entities, default values and attribute types
//! have an effect, so a document is parsed with just those that it can meet.

use crate::dtd::{Attribute, Declaration, Presence};
use std::collections::{HashMap, HashSet};

const PREDEFINED: [&str; 5] = ["amp", "lt", "gt", "quot", "apos"];

/// Declarations as text, by name. `None` stands for one that cannot be written again safely.
#[derive(Default)]
pub struct Outline {
    attributes: HashMap<String, Option<String>>,
    entities: HashMap<String, Option<String>>,
}

impl Outline {
    /// `None` if the DTD has external entities, which a document may use without `&name;`.
    pub fn of(declarations: &[Declaration]) -> Option<Self> {
        let mut outline = Self::default();
        for declaration in declarations {
            match declaration {
                Declaration::ExternalEntity { name, .. } if !name.starts_with('%') => return None,
                Declaration::InternalEntity { name, value }
                    if !name.starts_with('%') && !PREDEFINED.contains(&&**name) =>
                {
                    let text = literal(value).map(|value| format!("<!ENTITY {name} {value}>"));
                    outline.entities.insert(name.clone(), text);
                }
                Declaration::Attribute(attribute) if has_effect(attribute) => {
                    let list = outline.attributes.entry(attribute.element.clone());
                    let list = list.or_insert(Some(String::new()));
                    *list = list.take().zip(attribute_list(attribute)).map(|(a, b)| a + &b);
                }
                _ => {}
            }
        }
        Some(outline)
    }

    /// A DTD that gives `document` the same tree, or `None` if it needs the whole one.
    pub(crate) fn excerpt_for(&self, document: &str) -> Option<String> {
        let (mut excerpt, mut seen) = (String::new(), HashSet::new());
        for (at, mark) in document.bytes().enumerate().filter(|it| matches!(it.1, b'<' | b'&')) {
            let rest = &document[at + 1..];
            let ends =
                |byte: &u8| *byte <= b' ' || matches!(byte, b'/' | b'>' | b';' | b'<' | b'&');
            let name = &rest[..rest.as_bytes().iter().position(ends).unwrap_or(rest.len())];
            let table = if mark == b'<' { &self.attributes } else { &self.entities };
            if let Some(text) = Some(name).filter(|it| !it.is_empty()).and_then(|it| table.get(it))
                && seen.insert((mark, name))
            {
                excerpt.push_str(text.as_ref()?);
            }
        }
        Some(excerpt)
    }
}

/// Any type but `CDATA` has the spaces in a value trimmed.
fn has_effect(attribute: &Attribute) -> bool {
    attribute.kind != "CDATA"
        || !matches!(attribute.presence, Presence::Implied | Presence::Required)
}

fn attribute_list(Attribute { element, name, kind, presence, .. }: &Attribute) -> Option<String> {
    let kind = if matches!(*kind, "CDATA" | "ID") { kind } else { "NMTOKENS" };
    let default = match presence {
        Presence::Implied | Presence::Required => "#IMPLIED".to_owned(),
        // libxml2 applies a default that does not fit its type, but does not tell what it is.
        Presence::Default(value) | Presence::Fixed(value)
            if value.is_empty() && kind != "CDATA" =>
        {
            return None;
        }
        Presence::Default(value) | Presence::Fixed(value) => literal(value)?,
    };
    Some(format!("<!ATTLIST {element} {name} {kind} {default}>"))
}

/// In quotes, if it is plain text.
fn literal(value: &str) -> Option<String> {
    let is_special = |c: char| c < ' ' || matches!(c, '&' | '<' | '%' | '"');
    (!value.contains(is_special)).then(|| format!("\"{value}\""))
}
