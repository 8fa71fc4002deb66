//! Where a build may write.

use crate::Site;
use camino::{Utf8Path, Utf8PathBuf};
use std::io;
use sylvan_sitemap::{Error, Result, SourceUri};

/// The site's folder, which is the project's `project.site-dir` unless one is `given`.
pub fn site_folder(site: &Site, given: Option<&Utf8Path>) -> Result<Utf8PathBuf> {
    let wanted = match (given, &site.project) {
        (Some(given), _) => given.to_owned(),
        (None, Some(project)) => project.path("project.site-dir")?.to_string().into(),
        (None, None) => site.folder.join("build/site"),
    };
    let (existing, folder) = real_path(&wanted).map_err(|error| cannot_make(&wanted, &error))?;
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
    Ok(folder)
}

/// The folder for what one build leaves to the next.
pub fn state_folder(site: &Site) -> Result<Utf8PathBuf> {
    let temp: Utf8PathBuf = match &site.project {
        Some(project) => project.path("project.temp-dir")?.to_string().into(),
        None => site.folder.join("build/tmp"),
    };
    let (existing, folder) =
        real_path(&temp.join("sylvan")).map_err(|error| cannot_make(&temp, &error))?;
    if !may_write(site, &existing, &folder) {
        return Err(Error::new(format!("`{folder}` is outside the project's repository")));
    }
    Ok(folder)
}

pub fn cannot_make(folder: &Utf8Path, error: &io::Error) -> Error {
    Error::new(format!("cannot make the folder `{folder}`: {error}"))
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
