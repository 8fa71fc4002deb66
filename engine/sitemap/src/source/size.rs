//! How large a source may be.

use crate::{Error, Result, SourceUri};
use std::io::Read;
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

/// Reads to the end, or fails at `limit` bytes.
pub(super) fn read_limited(
    mut reader: impl Read,
    expected: u64,
    limit: usize,
    source: &SourceUri,
) -> Result<Arc<[u8]>> {
    expect_within(expected, limit, source)?;
    let failed = |error| Error::new(format!("cannot read `{source}`: {error}"));
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected as usize + 1).map_err(|error| failed(error.into()))?;
    // There may be no room for the copy that makes an `Arc` of a vector.
    if expected > MAX_UNPACKED as u64 {
        drop(bytes);
        let mut bytes: Arc<[u8]> = std::iter::repeat_n(0, expected as usize).collect();
        reader.read_exact(Arc::get_mut(&mut bytes).expect("it is new")).map_err(failed)?;
        return Ok(bytes);
    }
    reader.take(raised(limit) as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    expect_within(bytes.len() as u64, limit, source).map(|()| bytes.into())
}
