//! What a document's DTD declares, as plain data.

use crate::Document;
use crate::strings::borrow;
use libxslt_sys::*;
use std::ffi::{c_int, c_void};
use std::fmt;

pub enum Declaration {
    Element {
        name: String,
        content: Content,
    },
    Attribute(Attribute),
    /// The name of a parameter entity begins with `%`.
    InternalEntity {
        name: String,
        value: String,
    },
    ExternalEntity {
        name: String,
        public_id: String,
        system_id: String,
    },
    Comment(String),
}

pub enum Content {
    Empty,
    Any,
    /// Always a group.
    Model(Particle),
}

pub struct Particle {
    pub term: Term,
    /// `?`, `*`, `+` or nothing.
    pub occurrence: &'static str,
}

pub enum Term {
    Text,
    Element(String),
    Group { separator: &'static str, members: Vec<Particle> },
}

pub struct Attribute {
    pub element: String,
    pub name: String,
    /// `CDATA`, `ID` and so on, or `ENUMERATION`.
    pub kind: &'static str,
    pub values: Vec<String>,
    pub presence: Presence,
}

pub enum Presence {
    Implied,
    Required,
    Default(String),
    Fixed(String),
}

/// In the order of libxml2's `xmlAttributeType`, which counts from 1.
const ATTRIBUTE_KINDS: [&str; 10] = [
    "CDATA",
    "ID",
    "IDREF",
    "IDREFS",
    "ENTITY",
    "ENTITIES",
    "NMTOKEN",
    "NMTOKENS",
    "ENUMERATION",
    "NOTATION",
];

impl Document {
    /// The declarations of the internal subset, then those of the external one.
    pub fn declarations(&self) -> Vec<Declaration> {
        let mut declarations = Vec::new();
        // SAFETY: the document owns its DTDs and their children, and is borrowed.
        unsafe {
            for subset in [(*self.raw()).intSubset, (*self.raw()).extSubset]
                .into_iter()
                .filter(|dtd| !dtd.is_null())
            {
                let mut node = (*subset).children;
                while !node.is_null() {
                    declarations.extend(declaration(node));
                    node = (*node).next;
                }
            }
        }
        declarations
    }
}

/// # Safety
/// `node` is a child of a live DTD.
unsafe fn declaration(node: *mut xmlNode) -> Option<Declaration> {
    // SAFETY: `type_` says which struct this is, and each of its pointers is null or live.
    unsafe {
        Some(match (*node).type_ {
            XML_COMMENT_NODE => Declaration::Comment(borrow((*node).content).to_owned()),
            XML_ELEMENT_DECL => {
                let element = &*node.cast::<xmlElement>();
                let content = match element.content.as_ref() {
                    Some(model) => {
                        Content::Model(particle(model).into_group(!(*node)._private.is_null()))
                    }
                    None if element.etype == XML_ELEMENT_TYPE_EMPTY => Content::Empty,
                    None => Content::Any,
                };
                Declaration::Element {
                    name: qualified(borrow(element.prefix), borrow(element.head.name)),
                    content,
                }
            }
            XML_ATTRIBUTE_DECL => {
                let attribute = &*node.cast::<xmlAttribute>();
                let values =
                    std::iter::successors(attribute.tree.as_ref(), |value| value.next.as_ref());
                let default = borrow(attribute.defaultValue).to_owned();
                Declaration::Attribute(Attribute {
                    element: borrow(attribute.elem).to_owned(),
                    name: qualified(borrow(attribute.prefix), borrow(attribute.head.name)),
                    kind: ATTRIBUTE_KINDS.get(usize::try_from(attribute.atype - 1).ok()?)?,
                    values: values.map(|value| borrow(value.name).to_owned()).collect(),
                    presence: match attribute.def {
                        XML_ATTRIBUTE_REQUIRED => Presence::Required,
                        XML_ATTRIBUTE_IMPLIED => Presence::Implied,
                        XML_ATTRIBUTE_FIXED => Presence::Fixed(default),
                        _ => Presence::Default(default),
                    },
                })
            }
            XML_ENTITY_DECL => {
                let entity = &*node.cast::<xmlEntity>();
                let is_parameter = matches!(
                    entity.etype,
                    XML_INTERNAL_PARAMETER_ENTITY | XML_EXTERNAL_PARAMETER_ENTITY
                );
                let name =
                    format!("{}{}", if is_parameter { "%" } else { "" }, borrow(entity.head.name));
                if entity.SystemID.is_null() {
                    Declaration::InternalEntity { name, value: borrow(entity.content).to_owned() }
                } else {
                    let (public_id, system_id) =
                        (borrow(entity.ExternalID).into(), borrow(entity.SystemID).into());
                    Declaration::ExternalEntity { name, public_id, system_id }
                }
            }
            _ => return None,
        })
    }
}

/// libxml2 keeps a group as a chain of pairs. It limits how deep groups nest, but not their length.
///
/// # Safety
/// `content` is part of a live content model.
unsafe fn particle(content: &xmlElementContent) -> Particle {
    // SAFETY: the strings are null or live, and a pair has both its halves.
    let term = unsafe {
        match content.type_ {
            XML_ELEMENT_CONTENT_PCDATA => Term::Text,
            XML_ELEMENT_CONTENT_ELEMENT => {
                Term::Element(qualified(borrow(content.prefix), borrow(content.name)))
            }
            kind => {
                let mut members = vec![particle(&*content.c1)];
                let mut rest = &*content.c2;
                while rest.type_ == kind && rest.ocur == XML_ELEMENT_CONTENT_ONCE {
                    members.push(particle(&*rest.c1));
                    rest = &*rest.c2;
                }
                members.push(particle(rest));
                Term::Group {
                    separator: if kind == XML_ELEMENT_CONTENT_SEQ { "," } else { "|" },
                    members,
                }
            }
        }
    };
    let occurrence = match content.ocur {
        XML_ELEMENT_CONTENT_OPT => "?",
        XML_ELEMENT_CONTENT_MULT => "*",
        XML_ELEMENT_CONTENT_PLUS => "+",
        _ => "",
    };
    Particle { term, occurrence }
}

fn qualified(prefix: &str, local: &str) -> String {
    if prefix.is_empty() { local.to_owned() } else { format!("{prefix}:{local}") }
}

impl Particle {
    /// libxml2 drops the brackets around a single term. They may have closed the whole model.
    fn into_group(self, bracket_is_last: bool) -> Self {
        if matches!(self.term, Term::Group { .. }) {
            return self;
        }
        let (inside, outside) =
            if bracket_is_last { (self.occurrence, "") } else { ("", self.occurrence) };
        Self {
            term: Term::Group {
                separator: ",",
                members: vec![Self { occurrence: inside, ..self }],
            },
            occurrence: outside,
        }
    }
}

/// Takes the place of libxml2's handler for `<!ELEMENT`. It makes one model of `(a+)` and `(a)+`, so
/// a declaration that ends in a bracket is marked, in `_private`.
pub(crate) unsafe extern "C" fn declare_element(
    parser: *mut xmlParserCtxt,
    name: *const xmlChar,
    kind: c_int,
    content: *mut c_void,
) {
    // SAFETY: libxml2 passes a live parser, whose input has been read from `base` up to `cur`. The
    // usual handler adds the declaration at the end of one of the document's DTDs.
    unsafe {
        xmlSAX2ElementDecl(parser, name, kind, content);
        let (Some(input), Some(document)) = ((*parser).input.as_ref(), (*parser).myDoc.as_ref())
        else {
            return;
        };
        let read = std::slice::from_raw_parts(input.base, input.cur.addr() - input.base.addr());
        if read.strip_suffix(b">").is_some_and(|model| model.trim_ascii_end().ends_with(b")")) {
            for subset in
                [document.intSubset, document.extSubset].into_iter().filter(|dtd| !dtd.is_null())
            {
                let last = (*subset).last;
                if !last.is_null()
                    && (*last).type_ == XML_ELEMENT_DECL
                    && borrow((*last).name) == borrow(name)
                {
                    (*last)._private = last.cast();
                }
            }
        }
    }
}

/// As a DTD writes it.
impl fmt::Display for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("EMPTY"),
            Self::Any => f.write_str("ANY"),
            Self::Model(particle) => particle.fmt(f),
        }
    }
}

impl fmt::Display for Particle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.term {
            Term::Text => f.write_str("#PCDATA")?,
            Term::Element(name) => f.write_str(name)?,
            Term::Group { separator, members } => {
                write!(
                    f,
                    "({})",
                    members.iter().map(Self::to_string).collect::<Vec<_>>().join(separator)
                )?;
            }
        }
        f.write_str(self.occurrence)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{NoLoader, parse};

    #[test]
    fn content_models_read_back_as_written() {
        for model in
            ["EMPTY", "ANY", "(#PCDATA)", "(#PCDATA|a|x:b)*", "(a)+", "(a,(b|c)*,d?)", "(a,(b,c)+)"]
        {
            let text = format!("<!DOCTYPE r [<!ELEMENT r {model}>]><r/>");
            let declarations = parse(text.as_bytes(), "r.xml", &NoLoader).unwrap().declarations();
            let [Declaration::Element { content, .. }] = &declarations[..] else {
                panic!("one element is declared")
            };
            assert_eq!(content.to_string(), model);
        }
    }
}
