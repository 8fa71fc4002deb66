//! The folder that a site is written to.

mod journal;
mod place;
mod removal;

pub use removal::Cleaned;

use crate::Site;
use camino::{Utf8Path, Utf8PathBuf};
use journal::{Journal, Listed};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use sylvan_sitemap::{Access, Digest, Error, FileVersion, Result};

pub struct Output {
    pub folder: Utf8PathBuf,
    /// The start of the names of the files that this build leaves to the next, and its journal.
    state: Result<(Utf8PathBuf, Journal)>,
    present: Mutex<Present>,
    /// Two URIs may stand for one file, which must then be written by one at a time.
    writers: [Mutex<()>; 64],
    _lock: Option<File>,
}

#[derive(Default)]
struct Present {
    files: Listed,
    folders: HashSet<String>,
}

/// A file in the site, as a build left it.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Written {
    digest: Digest,
    version: Option<FileVersion>,
}

impl Output {
    /// Makes the folder, and waits for any other build of it. Builds with another `scope` are
    /// of other parts of the site, so their files are not taken to be gone.
    pub fn create(site: &Site, given: Option<&Utf8Path>, scope: Digest) -> Result<Self> {
        let folder = place::site_folder(site, given)?;
        fs::create_dir_all(&folder).map_err(|error| place::cannot_make(&folder, &error))?;
        let _lock = lock(&folder);
        let state = place::state_folder(site).and_then(|state| {
            let stem = state.join(format!("{}-{:08x}", state_name(&folder), scope.number() as u32));
            let journal = fs::create_dir_all(&state)
                .and_then(|()| Journal::open(stem.with_extension("files")))
                .map_err(|error| Error::new(format!("cannot write in `{state}`: {error}")))?;
            Ok((stem, journal))
        });
        let writers = std::array::from_fn(|_| Mutex::default());
        Ok(Self { folder, state, present: Mutex::default(), writers, _lock })
    }

    /// The file in which the next build of this folder will look for `name`.
    pub fn state_file(&self, name: &str) -> Result<Utf8PathBuf> {
        Ok(self.state.as_ref().map_err(Error::clone)?.0.with_extension(name))
    }

    /// Puts a whole file in place or none of it. One that already has this content is left alone.
    pub fn write(&self, path: &str, bytes: &[u8]) -> Result<Written> {
        let (file, digest) = (self.folder.join(path), Digest::of_bytes(bytes));
        let _writer =
            locked(&self.writers[Digest::of(path).number() as usize % self.writers.len()]);
        let write = || {
            self.make_folders(path)?;
            let old = fs::symlink_metadata(&file).ok();
            if old.as_ref().is_some_and(fs::Metadata::is_dir) {
                self.make_way(|earlier| Utf8Path::new(earlier).starts_with(path));
            }
            if let Some(journal) = self.journal() {
                journal.announce(path, digest)?;
            }
            let same_size = old.is_some_and(|old| old.is_file() && old.len() == bytes.len() as u64);
            if same_size && fs::read(&file).is_ok_and(|old| old == bytes) {
                // A build that was killed may have left it.
                _ = fs::remove_file(draft_of(&file));
                return Ok(());
            }
            replace(&file, bytes)
        };
        if let Err(error) = write() {
            // On a full disk the old page is better than none.
            let old = self.journal().and_then(|journal| journal.earlier.get_key_value(path));
            locked(&self.present).files.extend(old.map(|(path, it)| (path.clone(), it.clone())));
            return Err(Error::new(format!("cannot write `{file}`: {error}")));
        }
        locked(&self.present).files.insert(path.to_owned(), vec![digest]);
        Ok(Written { digest, version: FileVersion::of(&file) })
    }

    /// The text that a file has now; empty if it has none.
    pub fn read(&self, path: &str) -> String {
        let file = Some(self.folder.join(path)).filter(|file| file.is_file());
        file.and_then(|file| fs::read_to_string(file).ok()).unwrap_or_default()
    }

    /// Leaves a file of an earlier build in the site, unless it has been changed or removed since.
    pub fn keep(&self, path: &str, written: Written) -> Option<Written> {
        let file = self.folder.join(path);
        let version = Some(FileVersion::of(&file)?);
        let is_intact = version == written.version
            || (file.is_file() && Digest::of_bytes(&fs::read(&file).ok()?) == written.digest);
        is_intact.then(|| {
            locked(&self.present).files.insert(path.to_owned(), vec![written.digest]);
            Written { version, ..written }
        })
    }

    /// Ends the build. With `prune`, the files of earlier builds that it did not write or keep are
    /// removed, and counted.
    pub fn finish(self, prune: bool) -> Result<usize> {
        let Ok((stem, journal)) = self.state else { return Ok(0) };
        let mut files = self.present.into_inner().unwrap_or_else(PoisonError::into_inner).files;
        let gone = journal.earlier.iter().filter(|(path, _)| !files.contains_key(*path));
        let mut gone: Listed =
            gone.map(|(path, digests)| (path.clone(), digests.clone())).collect();
        // A path is listed twice after a build that did not end, and so may have left a draft.
        for (path, _) in journal.earlier.iter().filter(|(_, digests)| digests.len() > 1) {
            _ = files
                .contains_key(path)
                .then(|| fs::remove_file(draft_of(&self.folder.join(path))));
        }
        let removed = if prune { removal::remove_listed(&self.folder, &gone)? } else { 0 };
        if !prune {
            files.append(&mut gone);
        }
        let closed = journal.close(&files);
        closed.map_err(|error| Error::new(format!("cannot write `{stem}.files`: {error}")))?;
        Ok(removed)
    }

    fn journal(&self) -> Option<&Journal> {
        self.state.as_ref().ok().map(|(_, journal)| journal)
    }

    /// Makes the folders above a file, and follows no symbolic link out of the site.
    fn make_folders(&self, path: &str) -> io::Result<()> {
        let Some((above, _)) = path.rsplit_once('/') else { return Ok(()) };
        if locked(&self.present).folders.contains(above) {
            return Ok(());
        }
        self.make_folders(above)?;
        let folder = self.folder.join(above);
        let name = above.rsplit('/').next().unwrap_or(above);
        if matches!(name, "" | "..") || Access::is_version_control(name) {
            return Err(io::Error::other("a site has no such folder"));
        }
        if folder.is_symlink() {
            return Err(io::Error::other(format!("`{folder}` is a symbolic link")));
        }
        if folder.is_file() {
            self.make_way(|earlier| earlier == above);
        }
        fs::create_dir_all(&folder)?;
        locked(&self.present).folders.insert(above.to_owned());
        Ok(())
    }

    /// Removes files of an earlier build where a file is to become a folder, or a folder a file.
    fn make_way(&self, is_in_the_way: impl Fn(&str) -> bool) {
        let mut present = locked(&self.present);
        let mut old = self.journal().map(|journal| journal.earlier.clone()).unwrap_or_default();
        old.retain(|path, _| is_in_the_way(path) && !present.files.contains_key(path));
        // If that fails, so does the writing, with the better message.
        _ = removal::remove_listed(&self.folder, &old);
        present.folders.clear();
    }
}

/// Writes under another name and then renames, so that a reader never sees part of a file.
pub fn replace(file: &Utf8Path, bytes: &[u8]) -> io::Result<()> {
    let draft = draft_of(file);
    // A new file, since a symbolic link under the draft's name would lead elsewhere.
    let create = || File::create_new(&draft);
    let created =
        create().or_else(|error| fs::remove_file(&draft).or(Err(error)).and_then(|()| create()));
    let written =
        created.and_then(|mut new| new.write_all(bytes)).and_then(|()| fs::rename(&draft, file));
    written.inspect_err(|_| _ = fs::remove_file(&draft))
}

fn draft_of(file: &Utf8Path) -> Utf8PathBuf {
    let name = Digest::of_bytes(file.file_name().unwrap_or("").as_bytes());
    file.with_file_name(format!(".sylvan-{name}"))
}

/// What the names of the files kept for a site's folder start with.
fn state_name(folder: &Utf8Path) -> String {
    format!("{:016x}", Digest::of_bytes(folder.as_str().as_bytes()).number() as u64)
}

/// Waits until no other process writes to the folder. Some file systems have no locks.
fn lock(folder: &Utf8Path) -> Option<File> {
    File::open(folder).ok().filter(|handle| handle.lock().is_ok())
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
