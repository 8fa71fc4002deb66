//! Entries of zip and jar files. `entry` is an absolute path within the archive.

use super::size::{MAX_UNPACKED, read_limited};
use super::store::top_level;
use super::{FolderEntry, Metadata, SourceUri, missing};
use crate::{Error, Result};
use std::io::Cursor;
use std::sync::Arc;
use zip::ZipArchive;
use zip::result::ZipError;

fn damaged(source: &SourceUri, error: ZipError) -> Error {
    Error::new(format!("`{source}` cannot be read as a zip archive: {error}"))
}

fn open(bytes: Arc<[u8]>, source: &SourceUri) -> Result<ZipArchive<Cursor<Arc<[u8]>>>> {
    ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(source, error))
}

pub(super) fn read(bytes: Arc<[u8]>, archive: &SourceUri, entry: &str) -> Result<Arc<[u8]>> {
    let source = SourceUri::zip(archive.clone(), entry);
    match open(bytes, archive)?.by_name(&entry[1..]) {
        Ok(file) => {
            let size = file.size();
            read_limited(file, size, MAX_UNPACKED, &source)
        }
        Err(ZipError::FileNotFound) => Err(missing(&source)),
        Err(error) => Err(damaged(archive, error)),
    }
}

pub(super) fn metadata(
    bytes: Arc<[u8]>,
    archive: &SourceUri,
    entry: &str,
) -> Result<Option<Metadata>> {
    if entry == "/" {
        return open(bytes, archive)
            .map(|_| Some(Metadata { is_folder: true, ..Metadata::default() }));
    }
    let (folder, name) = entry.rsplit_once('/').unwrap_or_default();
    Ok(list(bytes, archive, folder)?
        .into_iter()
        .find(|each| each.name == name)
        .map(|each| each.metadata))
}

pub(super) fn list(bytes: Arc<[u8]>, archive: &SourceUri, entry: &str) -> Result<Vec<FolderEntry>> {
    let (mut zip, start) = (open(bytes, archive)?, format!("{}/", entry.trim_end_matches('/')));
    let count = 0..zip.len();
    let describe =
        |index| zip.by_index_raw(index).map(|file| (format!("/{}", file.name()), file.size()));
    let files: Vec<_> =
        count.map(describe).collect::<Result<_, _>>().map_err(|error| damaged(archive, error))?;
    Ok(top_level(files.iter().filter_map(|(path, size)| Some((path.strip_prefix(&start)?, *size)))))
}
