//! What was seen of a source, to tell later whether it has changed.

use crate::{FolderEntry, Metadata, Result, SourceUri, Store};
use camino::Utf8Path;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::hash::Hash;
use std::time::{Duration, SystemTime};
use xxhash_rust::xxh3::{Xxh3Default, xxh3_128};

/// A file this young could change again with no change in its time stamps.
const SETTLING: Duration = Duration::from_secs(2);

/// Stands for some content: equal contents have equal digests, and others in practice never do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Digest([u8; 16]);

impl Digest {
    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self(xxh3_128(bytes).to_le_bytes())
    }

    pub fn number(self) -> u128 {
        u128::from_le_bytes(self.0)
    }

    /// Comparable only within one build of the program.
    pub fn of(value: impl Hash) -> Self {
        let mut hasher = Xxh3Default::new();
        value.hash(&mut hasher);
        Self(hasher.digest128().to_le_bytes())
    }
}

impl std::fmt::Display for Digest {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:032x}", self.number())
    }
}

impl std::str::FromStr for Digest {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        u128::from_str_radix(text, 16).map(|number| Self(number.to_le_bytes()))
    }
}

/// A file's size and time of writing, and on Unix its inode and that one's time, which tools that
/// restore time stamps cannot set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FileVersion {
    size: u64,
    inode: u64,
    modified: Duration,
    changed: Duration,
}

impl FileVersion {
    pub fn of(path: &Utf8Path) -> Option<Self> {
        let metadata = std::fs::metadata(path).ok()?;
        let modified = metadata.modified().ok()?.duration_since(SystemTime::UNIX_EPOCH).ok()?;
        #[cfg(unix)]
        let (inode, changed) = {
            use std::os::unix::fs::MetadataExt;
            (metadata.ino(), Duration::new(metadata.ctime() as u64, metadata.ctime_nsec() as u32))
        };
        #[cfg(not(unix))]
        let (inode, changed) = (0, modified);
        Some(Self { size: metadata.len(), inode, modified, changed })
    }

    /// The version of a file that cannot be written again without getting another.
    pub fn settled(path: &Utf8Path) -> Option<Self> {
        let now = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).ok()?;
        Self::of(path).filter(|version| version.changed.saturating_add(SETTLING) <= now)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Stamp {
    /// Only whether it exists mattered.
    Exists(bool),
    /// The version spares reading the file again. With no digest, it could not be read.
    Content(Option<FileVersion>, Option<Digest>),
    Metadata(Digest),
    Listing(Digest),
    /// There is no telling, as with a download.
    Unknown,
}

impl Stamp {
    /// `version` is to be taken before the content is read.
    pub fn content(version: Option<FileVersion>, read: Result<&[u8], ()>) -> Self {
        Self::Content(version.filter(|_| read.is_ok()), read.ok().map(Digest::of_bytes))
    }

    pub fn metadata(found: &Result<Option<Metadata>>) -> Self {
        Self::Metadata(Digest::of(found))
    }

    pub fn listing(found: &Result<Vec<FolderEntry>>) -> Self {
        Self::Listing(Digest::of(found))
    }

    pub fn holds(&self, source: &SourceUri, store: &Store) -> bool {
        self.renewed(source, store).is_some()
    }

    /// The stamp to keep from now on, if the source is as it was.
    pub fn renewed(&self, source: &SourceUri, store: &Store) -> Option<Self> {
        let file = source.as_file();
        let now = match self {
            Self::Exists(_) => Self::Exists(file.is_some_and(Utf8Path::exists)),
            Self::Content(Some(version), _) if file.and_then(FileVersion::of) == Some(*version) => {
                self.clone()
            }
            Self::Content(_, digest) => {
                let version = file.and_then(FileVersion::settled);
                let now = Self::content(version, store.read(source).as_deref().map_err(drop));
                return matches!(now, Self::Content(_, found) if found == *digest).then_some(now);
            }
            Self::Metadata(_) => Self::metadata(&store.metadata(source)),
            Self::Listing(_) => Self::listing(&store.list(source)),
            Self::Unknown => return None,
        };
        (now == *self).then_some(now)
    }
}

impl Serialize for SourceUri {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_url())
    }
}

impl<'de> Deserialize<'de> for SourceUri {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(|url| Self::from_url(&url))
    }
}
