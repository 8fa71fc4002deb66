//! Safe XML documents on libxml2: parsing, XPath, XSLT and serializing.
//!
//! Internal to sylvan: nothing here is a stable interface.
//!
//! This crate reads no file and writes to no terminal. Whatever a document or stylesheet refers to
//! comes from the caller's [`Loader`], and whatever libxml2 has to say comes back as an [`Error`].

mod budget;
mod builder;
mod catalog;
mod decode;
mod document;
pub mod dtd;
mod entity_content;
mod error;
mod html;
pub mod java;
mod node;
mod outline;
mod parse;
mod pool;
mod schema;
mod scope;
mod strings;
pub mod write;
mod xpath;
mod xslt;

pub use budget::{LIMIT_FACTOR, bytes_held, limit_factor, raised, start_counting};
pub use builder::{Builder, Name};
pub use catalog::Catalog;
pub use decode::{
    decode_or_guess, decode_text, decode_xml, html_encoding, unix_lines, xml_encoding,
};
pub use document::{Document, Edit};
pub use error::Error;
pub use html::{XHTML_NAMESPACE, parse_html};
pub use node::{Kind, Node, NodeId, XML_NAMESPACE};
pub use outline::Outline;
pub use parse::parse;
pub use schema::Schema;
pub use scope::{Entity, Loader, NoLoader};
pub use xpath::{Value, XPath};
pub use xslt::{Stylesheet, Transformed};
