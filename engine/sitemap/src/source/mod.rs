//! The one interface for reading. It applies the rules of access, and records what was read.

mod access;
mod archive;
mod loader;
mod locate;
mod network;
mod read;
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

use crate::{Error, Result};
use std::io::Read;

/// The most that one file, archive entry or download may hold.
const MAX_SIZE: u64 = 512 << 20;

/// Reads to the end, or fails at `limit` bytes.
fn read_limited(
    reader: impl Read,
    expected: u64,
    limit: u64,
    source: &SourceUri,
) -> Result<Vec<u8>> {
    let too_large = || Error::new(format!("`{source}` is over the limit of {} MB", limit >> 20));
    if expected > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(expected as usize + 1);
    reader
        .take(limit + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| Error::new(format!("cannot read `{source}`: {error}")))?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

fn missing(source: &SourceUri) -> Error {
    Error::not_found(format!("`{source}` does not exist"))
}
