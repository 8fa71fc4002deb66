//! The one interface for reading. It applies the rules of access, and records what was read.

mod access;
mod archive;
mod loader;
mod locate;
mod network;
mod read;
mod size;
mod store;
mod text;
mod uri;
mod validate;

pub use access::Access;
pub(crate) use locate::SCHEMES;
pub use store::{Embedded, FolderEntry, Metadata, Store};
pub use text::{guess_text, legible_xml};
pub use uri::SourceUri;
pub use validate::Validation;

use crate::Error;

fn missing(source: &SourceUri) -> Error {
    Error::not_found(format!("`{source}` does not exist"))
}
