//! Raw bindings to the parts of libxml2, libxslt and libexslt that sylvan uses.
//!
//! Internal to sylvan: nothing here is a stable interface.
//!
//! A struct lists the library's leading fields up to the last one that we touch. The libraries
//! allocate all of them, so they are only ever reached through pointers.
#![allow(non_camel_case_types, non_snake_case, non_upper_case_globals)]

mod parser;
mod schema;
mod tree;
mod valid;
mod xpath;
mod xslt;

pub use parser::*;
pub use schema::*;
pub use tree::*;
pub use valid::*;
pub use xpath::*;
pub use xslt::*;
