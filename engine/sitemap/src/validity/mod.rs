//! Holds a tree against the declarations of a DTD.
//!
//! libxml2's validator writes into both the tree and the DTD, so neither could be shared among
//! threads, and it blames an element for its parent's content. This one only reads.

mod doctype;
mod model;

pub(crate) use doctype::Doctype;

use crate::{Error, ErrorKind, Place, SourceUri, nearest};
use model::Model;
use std::borrow::Cow;
use std::collections::HashMap;
use sylvan_xml::dtd::{Attribute, Content, Declaration, Presence};
use sylvan_xml::{Kind, Name, Node};

/// Past this many, a document is most likely of another type than it says.
const MAX_FAULTS: usize = 50;
/// Of a longer list of names, the rest are counted.
const NAMES_SHOWN: usize = 12;

#[derive(Default)]
pub(crate) struct Grammar {
    elements: HashMap<String, Rule>,
    attributes: HashMap<String, Vec<Attribute>>,
}

enum Rule {
    Empty,
    Any,
    Model(Model),
}

impl Grammar {
    /// Of two declarations of one name, the first counts.
    pub fn new(declarations: Vec<Declaration>) -> Self {
        let mut grammar = Self::default();
        for declaration in declarations {
            match declaration {
                Declaration::Element { name, content } => {
                    grammar.elements.entry(name).or_insert_with(|| match content {
                        Content::Empty => Rule::Empty,
                        Content::Any => Rule::Any,
                        Content::Model(particle) => Rule::Model(Model::new(&particle)),
                    });
                }
                Declaration::Attribute(attribute) => {
                    let list = grammar.attributes.entry(attribute.element.clone()).or_default();
                    if list.iter().all(|known| known.name != attribute.name) {
                        list.push(attribute);
                    }
                }
                _ => {}
            }
        }
        grammar
    }

    /// How the document under `root`, from the file `source`, breaks these rules.
    pub fn faults(&self, root: Node<'_>, doctype: &Doctype<'_>, source: &SourceUri) -> Vec<Error> {
        let name = qualified(root);
        // A DTD may be there for its entities alone, or stand in for one that we do not have.
        if self.elements.is_empty() || (doctype.has_rules() && !self.elements.contains_key(&*name))
        {
            return Vec::new();
        }
        let mut walk = Walk {
            grammar: self,
            source,
            ids: HashMap::new(),
            references: Vec::new(),
            faults: Vec::new(),
        };
        if name != doctype.root {
            let message = format!("the root is `{name}`, but the DOCTYPE says `{}`", doctype.root);
            walk.fault(root, message, "make them agree".to_owned());
        }
        // All else follows from a root of another type.
        let is_known = self.elements.contains_key(&*name);
        let elements = root.descendants().filter(|node| node.is_element());
        for element in elements.take(if is_known { usize::MAX } else { 1 }) {
            walk.element(element);
        }
        for (element, id) in std::mem::take(&mut walk.references) {
            if !walk.ids.contains_key(&id) && !walk.is_full() {
                let help = suggestion(&id, walk.ids.keys().map(String::as_str));
                let help = help.unwrap_or("give that id to the element that is meant".to_owned());
                walk.fault(element, format!("no element has the id `{id}`"), help);
            }
        }
        walk.faults
    }
}

struct Walk<'a> {
    grammar: &'a Grammar,
    source: &'a SourceUri,
    ids: HashMap<String, Node<'a>>,
    references: Vec<(Node<'a>, String)>,
    faults: Vec<Error>,
}

impl<'a> Walk<'a> {
    fn is_full(&self) -> bool {
        self.faults.len() >= MAX_FAULTS
    }

    fn fault(&mut self, element: Node<'_>, message: String, help: String) {
        if !self.is_full() {
            let place = Place::new(self.source, line(element));
            self.faults.push(Error::of(ErrorKind::Invalid, message).with_help(help).at(&place));
        }
    }

    fn element(&mut self, element: Node<'a>) {
        let (name, elements) = (qualified(element), &self.grammar.elements);
        match elements.get(&*name) {
            _ if self.is_full() => return,
            None => {
                let help = suggestion(&name, elements.keys().map(String::as_str))
                    .unwrap_or("take it out, or name a DOCTYPE that has it".to_owned());
                return self.fault(element, format!("the DTD has no element `{name}`"), help);
            }
            Some(Rule::Empty) if element.first_child().is_some() => {
                self.fault(element, format!("`{name}` must be empty"), format!("write <{name}/>"));
            }
            Some(Rule::Empty | Rule::Any) => {}
            Some(Rule::Model(model)) => self.content(element, &name, model),
        }
        self.attributes(element, &name);
    }

    fn content(&mut self, element: Node<'_>, name: &str, model: &Model) {
        let has_words = |node: Node<'_>| {
            node.kind() == Kind::Text && !node.text().bytes().all(|c| c.is_ascii_whitespace())
        };
        if !model.allows_text() && element.children().any(has_words) {
            let help =
                format!("put the text in an element; `{name}` holds {}", list(model.names()));
            self.fault(element, format!("`{name}` cannot hold text of its own"), help);
        }
        let (mut reading, mut is_sound) = (model.start(), true);
        for child in element.elements() {
            let inner = qualified(child);
            if reading.accept(&inner) {
                continue;
            }
            is_sound = false;
            // One that is not declared has a fault of its own.
            if self.grammar.elements.contains_key(&*inner) {
                let help = match reading.expected() {
                    none if none.is_empty() && model.allows_text() => {
                        format!("`{name}` holds only text")
                    }
                    none if none.is_empty() => format!("`{name}` must end here"),
                    names => format!("this place takes {}", list(names)),
                };
                self.fault(child, format!("`{inner}` cannot stand here in `{name}`"), help);
                reading.skip_to(&inner);
            }
        }
        if is_sound && !reading.is_complete() {
            let help = format!("add {}", list(reading.expected()));
            self.fault(element, format!("`{name}` ends too soon"), help);
        }
    }

    fn attributes(&mut self, element: Node<'a>, name: &str) {
        let declared = self.grammar.attributes.get(name).map_or(&[][..], Vec::as_slice);
        // To a DTD, a namespace declaration is an attribute. No fault comes of letting all pass.
        let names = || declared.iter().map(|it| &*it.name).filter(|it| !it.starts_with("xmlns"));
        for attribute in element.attributes() {
            let given = qualified(attribute);
            match declared.iter().find(|each| each.name == given) {
                Some(declaration) => self.value(element, declaration, attribute.text().trim()),
                None => {
                    let help =
                        suggestion(&given, names()).unwrap_or_else(|| match names().next() {
                            Some(_) => format!("it takes {}", list(names().collect())),
                            None => "take it out".to_owned(),
                        });
                    self.fault(element, format!("`{given}` is no attribute of `{name}`"), help);
                }
            }
        }
        for Attribute { name: wanted, presence, .. } in declared {
            if matches!(presence, Presence::Required)
                && !wanted.starts_with("xmlns")
                && !element.attributes().any(|given| qualified(given) == *wanted)
            {
                let message = format!("`{name}` needs the attribute `{wanted}`");
                self.fault(element, message, format!("add {wanted}=\"…\""));
            }
        }
    }

    fn value(&mut self, element: Node<'a>, declaration: &Attribute, value: &str) {
        let Attribute { name, kind, values, presence, .. } = declaration;
        let is_name = |word: &str| Name::is_valid(&word.replace(':', "_"));
        let is_token = |word: &str| !word.is_empty() && is_name(&format!("_{word}"));
        let all =
            |fits: &dyn Fn(&str) -> bool| !value.is_empty() && value.split_whitespace().all(fits);
        let help = match (*kind, presence) {
            (_, Presence::Fixed(fixed)) if fixed.trim() != value => {
                format!("it is always `{fixed}`")
            }
            _ if !values.is_empty() && !values.iter().any(|each| each == value) => {
                format!("it can be {}", list(values.iter().map(String::as_str).collect()))
            }
            ("ID" | "IDREF" | "ENTITY", _) if !is_name(value) => NAME_HELP.to_owned(),
            ("IDREFS" | "ENTITIES", _) if !all(&is_name) => NAME_HELP.to_owned(),
            ("NMTOKEN", _) if !is_token(value) => TOKEN_HELP.to_owned(),
            ("NMTOKENS", _) if !all(&is_token) => TOKEN_HELP.to_owned(),
            ("ID", _) => return self.id(element, value),
            ("IDREF" | "IDREFS", _) => {
                let ids = value.split_whitespace().map(|id| (element, id.to_owned()));
                return self.references.extend(ids);
            }
            _ => return,
        };
        self.fault(element, format!("`{value}` is no value for `{name}`"), help);
    }

    fn id(&mut self, element: Node<'a>, id: &str) {
        let first = *self.ids.entry(id.to_owned()).or_insert(element);
        if first != element {
            let help = line(first).map_or("rename one".to_owned(), |line| {
                format!("rename this, or the one on line {line}")
            });
            self.fault(element, format!("the id `{id}` is taken"), help);
        }
    }
}

const NAME_HELP: &str = "begin with a letter, and go on with letters, digits, `.`, `-` and `_`";
const TOKEN_HELP: &str = "use only letters, digits, `.`, `-` and `_`";

/// An element from an entity has no line, so the one around it stands for it.
fn line(element: Node<'_>) -> Option<u32> {
    [element].into_iter().chain(element.ancestors()).find(|it| !it.is_from_entity())?.line()
}

fn qualified(node: Node<'_>) -> Cow<'_, str> {
    if node.prefix().is_empty() { node.local().into() } else { node.name().to_string().into() }
}

/// Names of a letter or two are all near one another.
fn suggestion<'a>(wrong: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let name = nearest(wrong, known).filter(|it| wrong.len() > 2 || it.eq_ignore_ascii_case(wrong));
    Some(format!("did you mean `{}`?", name?))
}

fn list(names: Vec<&str>) -> String {
    let mut quoted: Vec<_> = names.iter().map(|it| format!("`{it}`")).collect();
    if names.len() > NAMES_SHOWN + 1 {
        quoted.truncate(NAMES_SHOWN);
        quoted.push(format!("{} more", names.len() - NAMES_SHOWN));
    }
    match quoted.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => quoted.concat(),
    }
}
