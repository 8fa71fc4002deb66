//! How large a source may be.

use crate::{Error, Result, SourceUri};
use std::io::{self, Read};
use std::sync::Arc;
use sylvan_xml::{LIMIT_FACTOR, raised};

pub(super) const MAX_FILE: usize = 512 << 20;
pub(super) const MAX_UNPACKED: usize = 128 << 20;
pub(super) const MAX_DOWNLOAD: usize = 32 << 20;
/// What is parsed takes many times its size.
pub(super) const MAX_XML: usize = 64 << 20;
pub(super) const MAX_TEXT: usize = 16 << 20;
pub(super) const MAX_MARKUP: usize = 2 << 20;

pub(super) fn expect_within(size: u64, limit: usize, source: &SourceUri) -> Result<()> {
    if size <= raised(limit) as u64 {
        return Ok(());
    }
    Err(Error::new(format!("`{source}` is over the limit of {} MB", raised(limit) >> 20))
        .with_help(format!("split it, or raise the limits with {LIMIT_FACTOR}")))
}

/// Reads to the end, or fails at `limit` bytes. A source of the `expected` size is never copied.
pub(super) fn read_limited(
    reader: impl Read,
    expected: u64,
    limit: usize,
    source: &SourceUri,
) -> Result<Arc<[u8]>> {
    expect_within(expected, limit, source)?;
    let bytes = read(reader.take(raised(limit) as u64 + 1), expected as usize)
        .map_err(|error| Error::new(format!("cannot read `{source}`: {error}")))?;
    expect_within(bytes.len() as u64, limit, source).map(|()| bytes)
}

fn read(mut reader: impl Read, expected: usize) -> io::Result<Arc<[u8]>> {
    // To fail here is an error, where `Arc` would end the program.
    Vec::<u8>::new().try_reserve_exact(expected)?;
    let mut bytes: Arc<[u8]> = std::iter::repeat_n(0, expected).collect();
    let (buffer, mut filled) = (Arc::get_mut(&mut bytes).expect("it is new"), 0);
    while filled < expected {
        match reader.read(&mut buffer[filled..]) {
            Ok(0) => return Ok(buffer[..filled].into()),
            Ok(count) => filled += count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    let mut more = Vec::new();
    reader.read_to_end(&mut more)?;
    Ok(if more.is_empty() { bytes } else { [&bytes[..], &more].concat().into() })
}
