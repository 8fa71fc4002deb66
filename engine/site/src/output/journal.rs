//! The list of the files that builds have written, which are the only ones that are ever removed.
//!
//! A line holds a content's digest and a path. It is added before the file is written, so the list
//! is complete even after a build that was killed.

use super::replace;
use camino::{Utf8Path, Utf8PathBuf};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Write};
use sylvan_sitemap::Digest;

/// Each path, with the contents that it may have.
pub type Listed = BTreeMap<String, Vec<Digest>>;

pub struct Journal {
    path: Utf8PathBuf,
    file: File,
    /// Of the file when it was opened.
    size: u64,
    pub earlier: Listed,
}

impl Journal {
    pub fn open(path: Utf8PathBuf) -> io::Result<Self> {
        if fs::symlink_metadata(&path).is_ok_and(|found| !found.is_file()) {
            fs::remove_file(&path)?;
        }
        let file = File::options().create(true).append(true).open(&path)?;
        Ok(Self { earlier: Self::read(&path), size: file.metadata()?.len(), path, file })
    }

    /// A line that is damaged names no file.
    pub fn read(path: &Utf8Path) -> Listed {
        let is_plain = fs::symlink_metadata(path).is_ok_and(|found| found.is_file());
        let bytes = is_plain.then(|| fs::read(path).ok()).flatten().unwrap_or_default();
        let mut listed = Listed::new();
        for line in String::from_utf8_lossy(&bytes).split('\n') {
            if let Some((digest, path)) = line.split_once(' ')
                && let Ok(digest) = digest.parse()
            {
                listed.entry(path.replace('\0', "\n")).or_default().push(digest);
            }
        }
        listed
    }

    pub fn announce(&self, path: &str, digest: Digest) -> io::Result<()> {
        (&self.file).write_all(line(path, digest).as_bytes())
    }

    /// Leaves only these files on the list.
    pub fn close(self, files: &Listed) -> io::Result<()> {
        if *files == self.earlier && self.file.metadata()?.len() == self.size {
            return Ok(());
        }
        let lines = files.iter().flat_map(|(path, all)| all.iter().map(|it| line(path, *it)));
        replace(&self.path, lines.collect::<String>().as_bytes())
    }
}

/// It starts with the line break, so that one which was cut short does not spoil the next.
fn line(path: &str, digest: Digest) -> String {
    format!("\n{digest} {}", path.replace('\n', "\0"))
}
