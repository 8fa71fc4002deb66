//! What is stored somewhere: on disk, in the program, in an archive or on a server.

use super::size::{MAX_FILE, read_limited};
use super::{Access, SourceUri, archive, missing, network};
use crate::{Error, Result};
use camino::Utf8Path;
use jiff::Timestamp;
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::sync::Arc;

/// The files in the program, by absolute path.
pub type Embedded = BTreeMap<String, Cow<'static, [u8]>>;

#[derive(Clone, Default)]
pub struct Store {
    pub access: Access,
    pub embedded: Arc<Embedded>,
    /// Files that exist only in memory, and hide any on disk.
    pub generated: HashMap<SourceUri, Arc<[u8]>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Metadata {
    pub is_folder: bool,
    pub size: u64,
    pub modified: Timestamp,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FolderEntry {
    pub name: String,
    pub metadata: Metadata,
}

impl Store {
    /// `None` if there is no such file or folder.
    pub fn metadata(&self, source: &SourceUri) -> Result<Option<Metadata>> {
        let file = |size: usize| Metadata { size: size as u64, ..Metadata::default() };
        match source {
            _ if let Some(bytes) = self.generated.get(source) => Ok(Some(file(bytes.len()))),
            SourceUri::File(path) => match fs::metadata(&**path) {
                Ok(found) => {
                    self.access.check(Utf8Path::new(&**path)).map(|()| Some(describe(&found)))
                }
                Err(_) => Ok(None),
            },
            SourceUri::Builtin(path) => {
                let folder = || {
                    self.embedded_below(path)
                        .next()
                        .map(|_| Metadata { is_folder: true, ..Metadata::default() })
                };
                Ok(self.embedded.get(&**path).map(|bytes| file(bytes.len())).or_else(folder))
            }
            SourceUri::Zip(outer, entry) if self.metadata(outer)?.is_some() => {
                archive::metadata(self.read(outer)?, outer, entry)
            }
            SourceUri::Remote(_) => match self.read(source) {
                Err(error) if error.kind() == crate::ErrorKind::NotFound => Ok(None),
                other => other.map(|bytes| Some(file(bytes.len()))),
            },
            SourceUri::Zip(..) | SourceUri::Pipeline(_) => Ok(None),
        }
    }

    pub fn exists(&self, source: &SourceUri) -> Result<bool> {
        Ok(self.metadata(source)?.is_some())
    }

    pub fn read(&self, source: &SourceUri) -> Result<Arc<[u8]>> {
        match source {
            _ if let Some(bytes) = self.generated.get(source) => Ok(bytes.clone()),
            SourceUri::File(path) => {
                // Anything but a plain file, such as a pipe, could block for ever.
                let found = fs::metadata(&**path)
                    .ok()
                    .filter(fs::Metadata::is_file)
                    .ok_or_else(|| missing(source))?;
                self.access.check(Utf8Path::new(&**path))?;
                let file = fs::File::open(&**path)
                    .map_err(|error| Error::new(format!("cannot read `{source}`: {error}")))?;
                read_limited(file, found.len(), MAX_FILE, source)
            }
            SourceUri::Builtin(path) => self
                .embedded
                .get(&**path)
                .map(|bytes| bytes[..].into())
                .ok_or_else(|| missing(source)),
            SourceUri::Zip(outer, entry) => archive::read(self.read(outer)?, outer, entry),
            SourceUri::Remote(url) => network::download(url, source, &self.access),
            SourceUri::Pipeline(_) => Err(missing(source)),
        }
    }

    /// What a folder holds, by name. Version-control folders and broken links are left out.
    pub fn list(&self, folder: &SourceUri) -> Result<Vec<FolderEntry>> {
        if !self.metadata(folder)?.is_some_and(|found| found.is_folder) {
            return Err(Error::not_found(format!("`{folder}` is not a folder")));
        }
        let mut entries = match folder {
            SourceUri::Builtin(path) => top_level(self.embedded_below(path)),
            SourceUri::Zip(outer, entry) => archive::list(self.read(outer)?, outer, entry)?,
            _ => {
                let listing = fs::read_dir(folder.to_string())
                    .map_err(|error| Error::new(format!("cannot list `{folder}`: {error}")))?;
                let entry = |found: fs::DirEntry| {
                    Some(FolderEntry {
                        name: found.file_name().to_string_lossy().into(),
                        metadata: describe(&fs::metadata(found.path()).ok()?),
                    })
                };
                listing.flatten().filter_map(entry).collect()
            }
        };
        entries.retain(|entry| !Access::is_version_control(&entry.name));
        entries.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(entries)
    }

    /// The embedded files in a folder and below, with their paths from it and their sizes.
    fn embedded_below(&self, folder: &str) -> impl Iterator<Item = (&str, u64)> {
        let start = format!("{}/", folder.trim_end_matches('/'));
        self.embedded
            .range(start.clone()..)
            .map_while(move |(path, bytes)| Some((path.strip_prefix(&start)?, bytes.len() as u64)))
    }
}

/// The files and folders at the top of a list of relative paths and sizes.
pub(super) fn top_level<'a>(files: impl Iterator<Item = (&'a str, u64)>) -> Vec<FolderEntry> {
    let by_name: BTreeMap<_, _> = files
        .map(|(path, size)| match path.split_once('/') {
            Some((folder, _)) => (folder, Metadata { is_folder: true, ..Metadata::default() }),
            None => (path, Metadata { size, ..Metadata::default() }),
        })
        .filter(|(name, _)| !matches!(*name, "" | "." | ".."))
        .collect();
    by_name
        .into_iter()
        .map(|(name, metadata)| FolderEntry { name: name.to_owned(), metadata })
        .collect()
}

fn describe(found: &fs::Metadata) -> Metadata {
    let modified = found.modified().ok().and_then(|time| time.try_into().ok()).unwrap_or_default();
    // A folder's size depends on the file system.
    Metadata {
        is_folder: found.is_dir(),
        size: if found.is_dir() { 0 } else { found.len() },
        modified,
    }
}
