//! The folder that a site is written to.

use crate::Site;
use camino::{Utf8Path, Utf8PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, io};
use sylvan_sitemap::{Error, Result, SourceUri};

pub struct Output {
    pub folder: Utf8PathBuf,
    drafts: AtomicUsize,
}

impl Output {
    /// Makes the folder, which is the project's `project.site-dir` unless one is `given`.
    pub fn create(site: &Site, given: Option<&Utf8Path>) -> Result<Self> {
        let wanted = match (given, &site.project) {
            (Some(given), _) => given.to_owned(),
            (None, Some(project)) => project.path("project.site-dir")?.to_string().into(),
            (None, None) => site.folder.join("build/site"),
        };
        let failed =
            |error: io::Error| Error::new(format!("cannot make the folder `{wanted}`: {error}"));
        let (existing, folder) = real_path(&wanted).map_err(failed)?;
        if given.is_none() && !may_write(site, &existing, &folder) {
            return Err(Error::new(format!(
                "the site's folder `{folder}` is outside the project's repository"
            ))
            .with_help(format!("to write there, add `--out {folder}`")));
        }
        if let Some(sources) = overlap(site, &folder)? {
            return Err(Error::new(format!(
                "writing the site to `{folder}` could overwrite the sources in `{sources}`"
            ))
            .with_help("give `--out` a folder of its own"));
        }
        fs::create_dir_all(&folder).map_err(failed)?;
        Ok(Self { folder, drafts: AtomicUsize::new(0) })
    }

    /// Puts a whole file in place or none of it. One that already has this content is left alone.
    pub fn write(&self, path: &str, bytes: &[u8]) -> Result<()> {
        let file = self.folder.join(path);
        let same_size = fs::symlink_metadata(&file)
            .is_ok_and(|old| old.is_file() && old.len() == bytes.len() as u64);
        if same_size && fs::read(&file).is_ok_and(|old| old == bytes) {
            return Ok(());
        }
        let draft = file.with_file_name(format!(
            ".sylvan-{}-{}",
            std::process::id(),
            self.drafts.fetch_add(1, Ordering::Relaxed)
        ));
        let written = self
            .make_folders(path)
            .and_then(|()| fs::write(&draft, bytes))
            .and_then(|()| fs::rename(&draft, &file));
        written.map_err(|error| {
            _ = fs::remove_file(&draft);
            Error::new(format!("cannot write `{file}`: {error}"))
        })
    }

    /// Makes the folders above a file, and follows no symbolic link out of the site.
    fn make_folders(&self, path: &str) -> io::Result<()> {
        let mut folder = self.folder.clone();
        for name in path.rsplit_once('/').into_iter().flat_map(|(above, _)| above.split('/')) {
            folder.push(name);
            match fs::symlink_metadata(&folder) {
                _ if name == ".." || sylvan_sitemap::Access::is_version_control(name) => {
                    return Err(io::Error::other("a site has no such folder"));
                }
                Ok(found) if found.is_symlink() => {
                    return Err(io::Error::other(format!("`{folder}` is a symbolic link")));
                }
                Ok(_) => {}
                Err(_) => fs::create_dir_all(&folder)?,
            }
        }
        Ok(())
    }
}

/// Whether `folder`, of which only `existing` is there yet, is in the project's repository or in a
/// folder that the command line names.
fn may_write(site: &Site, existing: &Utf8Path, folder: &Utf8Path) -> bool {
    let mut repository = sylvan_sitemap::Access::default();
    repository.allow_repository(&site.folder);
    let holds_it =
        |named: &Utf8PathBuf| real_path(named).is_ok_and(|(_, named)| folder.starts_with(named));
    repository.check(existing).is_ok() || site.named.iter().any(holds_it)
}

/// The nearest folder above `path` that exists, and `path` itself, both with no symbolic links.
fn real_path(path: &Utf8Path) -> io::Result<(Utf8PathBuf, Utf8PathBuf)> {
    let absolute = camino::absolute_utf8(path)?;
    let outer = absolute.ancestors().find(|outer| outer.exists()).unwrap_or(&absolute);
    let existing = outer.canonicalize_utf8()?;
    let whole = SourceUri::file(existing.join(absolute.strip_prefix(outer).unwrap_or("".as_ref())));
    Ok((existing, whole.to_string().into()))
}

/// A folder of sources that `folder` holds or is inside.
fn overlap(site: &Site, folder: &Utf8Path) -> Result<Option<Utf8PathBuf>> {
    if site.folder.starts_with(folder) {
        return Ok(Some(site.folder.clone()));
    }
    let Some(project) = &site.project else { return Ok(None) };
    let mut sources = vec![
        project.path("project.xdocs-dir")?,
        project.path("project.resources-dir")?,
        project.home.file(""),
    ];
    sources.extend(site.unlinked.folders().cloned());
    let in_build = real_path(project.path("project.build-dir")?.to_string().as_ref())
        .is_ok_and(|(_, build)| folder.starts_with(build));
    let mut real = sources.iter().filter_map(|source| source.as_file()?.canonicalize_utf8().ok());
    Ok(real.find(|source| source.starts_with(folder) || (folder.starts_with(source) && !in_build)))
}
