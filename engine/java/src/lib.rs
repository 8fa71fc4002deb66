//! Java sources as XML: the `javadoc:` source, and the two components that go with it.
//!
//! Internal to sylvan: nothing here is a stable interface.
//!
//! The `index` lists the source folders once. A file is read when it is first needed, and `parse`
//! makes a `model` of it. `describe` writes that as XML, asking `names` what each name stands for,
//! and `prose` for each `comment`.

mod comment;
mod describe;
mod highlight;
mod index;
mod locate;
mod model;
mod names;
mod parse;
mod prose;
mod scheme;
mod tokens;

pub use highlight::Highlight;
pub use locate::Locate;
pub use scheme::Javadoc;
