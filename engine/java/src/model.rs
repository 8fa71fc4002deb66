//! What a Java file declares. Types, values and annotations are kept as they are written.

use crate::tokens::{Token, tokens};
use std::ops::Range;

#[derive(Default)]
pub struct Unit {
    pub text: String,
    pub package: String,
    /// What `package-info.java` says of the package.
    pub header: Header,
    /// Each ends in a simple name or in `.*`.
    pub imports: Vec<String>,
    /// An inner class comes after the class around it.
    pub classes: Vec<Declaration>,
}

/// What classes and members have in common.
#[derive(Clone, Default)]
pub struct Header {
    pub name: String,
    /// `public`, `protected`, `package` or `private`, whether written or implied.
    pub access: &'static str,
    pub modifiers: Vec<String>,
    pub annotations: Vec<String>,
    pub type_parameters: Vec<String>,
    /// Where in the text its documentation comment is.
    pub comment: Option<Range<usize>>,
    /// The line of its name.
    pub line: usize,
}

#[derive(Default)]
pub struct Declaration {
    pub header: Header,
    /// `class`, `interface`, `enum`, `record` or `annotation`.
    pub kind: &'static str,
    /// The name within the package, such as `Map.Entry`.
    pub local_name: String,
    pub outer: Option<usize>,
    pub inner: Vec<usize>,
    pub extends: Vec<String>,
    pub implements: Vec<String>,
    pub permits: Vec<String>,
    /// Those of a record.
    pub components: Vec<Parameter>,
    pub members: Vec<Member>,
    /// Its whole lines in the text, with its comment.
    pub extent: Range<usize>,
}

#[derive(Default)]
pub struct Member {
    pub header: Header,
    /// `constant` (of an enum), `field`, `constructor` or `method`.
    pub kind: &'static str,
    /// Unique in its class, such as `put(K,V)`.
    pub anchor: String,
    /// Empty for a constructor or an enum's constant.
    pub type_name: String,
    pub parameters: Vec<Parameter>,
    pub throws: Vec<String>,
    /// A field's first value, or the default of an annotation's element.
    pub value: Option<Range<usize>>,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub type_name: String,
    pub annotations: Vec<String>,
}

impl Header {
    pub fn has_type_parameter(&self, name: &str) -> bool {
        self.type_parameters.iter().any(|each| type_parameter_name(each) == name)
    }
}

impl Member {
    pub fn is_callable(&self) -> bool {
        matches!(self.kind, "method" | "constructor")
    }
}

/// The `T` of `@A T extends B`.
pub fn type_parameter_name(declared: &str) -> &str {
    let before_bounds = declared.split(" extends ").next().unwrap_or(declared);
    before_bounds.rsplit(' ').next().unwrap_or(before_bounds)
}

/// A type without its arguments, annotations and spaces.
pub fn erased(type_name: &str) -> String {
    let (mut depth, mut plain) = (0_usize, String::new());
    for (token, piece) in tokens(type_name) {
        match piece {
            "<" | "(" => depth += 1,
            ">" | ")" => depth = depth.saturating_sub(1),
            _ if matches!(token, Token::Space | Token::Annotation) => {}
            _ if depth == 0 => plain += piece,
            _ => {}
        }
    }
    plain
}
