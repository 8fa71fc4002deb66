//! Removes what builds wrote, and nothing else.

use super::journal::{Journal, Listed};
use super::{draft_of, lock, place, state_name};
use crate::Site;
use camino::{Utf8Path, Utf8PathBuf};
use std::{fs, io};
use sylvan_sitemap::{Access, Digest, Error, Result};

pub struct Cleaned {
    pub folder: Utf8PathBuf,
    pub removed: usize,
    /// Whether the folder still holds something: files that were put there or changed by others.
    pub has_others: bool,
}

impl Site {
    /// Removes the files that builds wrote to the site's folder, and what they kept for the next.
    pub fn clean(&self, out: Option<&Utf8Path>) -> Result<Cleaned> {
        let (folder, state) = (place::site_folder(self, out)?, place::state_folder(self)?);
        let (_lock, ours, mut removed) = (lock(&folder), state_name(&folder), 0);
        let files = state.read_dir_utf8().into_iter().flatten().flatten();
        for file in files.filter(|file| file.file_name().starts_with(&ours)) {
            if file.file_name().ends_with(".files") {
                removed += remove_listed(&folder, &Journal::read(file.path()))?;
            }
            fs::remove_file(file.path()).map_err(|error| cannot_remove(file.path(), &error))?;
        }
        for emptied in [&folder, &state] {
            remove_empty(emptied, &self.folder);
        }
        let has_others = folder.read_dir().is_ok_and(|mut entries| entries.next().is_some());
        Ok(Cleaned { folder, removed, has_others })
    }
}

/// Removes each listed file that is still as it was written, and counts them.
pub(super) fn remove_listed(folder: &Utf8Path, listed: &Listed) -> Result<usize> {
    let mut removed = 0;
    for (path, digests) in listed {
        let file = folder.join(path);
        let is_name = |name| !matches!(name, "" | "." | "..") && !Access::is_version_control(name);
        let is_inside = path.split('/').all(is_name)
            && file.ancestors().take_while(|outer| *outer != folder).all(|it| !it.is_symlink());
        if !is_inside {
            continue;
        }
        _ = fs::remove_file(draft_of(&file));
        if file.is_file()
            && fs::read(&file).is_ok_and(|it| digests.contains(&Digest::of_bytes(&it)))
        {
            fs::remove_file(&file).map_err(|error| cannot_remove(&file, &error))?;
            removed += 1;
        }
        remove_empty(file.parent().unwrap_or(folder), folder);
    }
    Ok(removed)
}

/// Removes `folder` and those above it for as long as they are empty, and are inside `top`.
fn remove_empty(folder: &Utf8Path, top: &Utf8Path) {
    let mut inside = folder.ancestors().take_while(|outer| *outer != top && outer.starts_with(top));
    inside.all(|outer| fs::remove_dir(outer).is_ok() || !outer.exists());
}

fn cannot_remove(file: &Utf8Path, error: &io::Error) -> Error {
    Error::new(format!("cannot remove `{file}`: {error}"))
}
