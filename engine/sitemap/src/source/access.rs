//! Which files may be read, and whether the network may be used.

use crate::{Error, ErrorKind, Result};
use camino::{Utf8Path, Utf8PathBuf};

/// The folders that mark the top of a repository.
const MARKERS: [&str; 3] = [".git", ".svn", ".hg"];

#[derive(Clone, Debug, Default)]
pub struct Access {
    /// With no symbolic links in them.
    folders: Vec<Utf8PathBuf>,
    pub network: bool,
}

impl Access {
    /// Allows a file, or a folder with all in it.
    pub fn allow(&mut self, path: &Utf8Path) {
        self.folders.extend(path.canonicalize_utf8());
    }

    /// The repository that `folder` is in, or else the folder itself.
    pub fn repository(folder: &Utf8Path) -> &Utf8Path {
        let is_repository =
            |outer: &&Utf8Path| MARKERS.iter().any(|name| outer.join(name).exists());
        folder.ancestors().find(is_repository).unwrap_or(folder)
    }

    pub fn allow_repository(&mut self, folder: &Utf8Path) {
        self.allow(Self::repository(folder));
    }

    pub fn is_version_control(name: &str) -> bool {
        is_marker(name) || name.eq_ignore_ascii_case("CVS")
    }

    /// Checks a path that exists, wherever its symbolic links lead.
    pub fn check(&self, path: &Utf8Path) -> Result<()> {
        let real = path
            .canonicalize_utf8()
            .map_err(|error| Error::new(format!("cannot read `{path}`: {error}")))?;
        let refuse = |why: &str| Error::of(ErrorKind::Refused, format!("`{real}` {why}"));
        let inside = self.folders.iter().find_map(|folder| real.strip_prefix(folder).ok());
        // People keep whole projects in a folder named `CVS`.
        if real.iter().any(is_marker) || inside.into_iter().flatten().any(Self::is_version_control)
        {
            return Err(refuse("is in a version-control folder, which is never read"));
        }
        inside.map(drop).ok_or_else(|| {
            let folder = real.parent().filter(|_| !real.is_dir()).unwrap_or(&real);
            refuse("is outside the project's repository")
                .with_help(format!("to allow it, add `--allow-read {folder}`"))
        })
    }
}

fn is_marker(name: &str) -> bool {
    MARKERS.iter().any(|marker| marker.eq_ignore_ascii_case(name))
}
