//! Which files may be read, and whether the network may be used.

use crate::{Error, ErrorKind, Result};
use camino::{Utf8Path, Utf8PathBuf};

const VERSION_CONTROL: [&str; 4] = [".git", ".svn", ".hg", "CVS"];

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

    /// Allows the repository that `folder` is in, or else the folder itself.
    pub fn allow_repository(&mut self, folder: &Utf8Path) {
        let is_repository =
            |outer: &&Utf8Path| VERSION_CONTROL[..3].iter().any(|name| outer.join(name).exists());
        self.allow(folder.ancestors().find(is_repository).unwrap_or(folder));
    }

    pub fn is_version_control(name: &str) -> bool {
        VERSION_CONTROL.iter().any(|each| each.eq_ignore_ascii_case(name))
    }

    /// Checks a path that exists, wherever its symbolic links lead.
    pub fn check(&self, path: &Utf8Path) -> Result<()> {
        let real = path
            .canonicalize_utf8()
            .map_err(|error| Error::new(format!("cannot read `{path}`: {error}")))?;
        let refuse = |why: &str| Error::of(ErrorKind::Refused, format!("`{real}` {why}"));
        match self.folders.iter().find_map(|folder| real.strip_prefix(folder).ok()) {
            Some(inside) if inside.iter().any(Self::is_version_control) => {
                Err(refuse("is in a version-control folder, which is never read"))
            }
            Some(_) => Ok(()),
            None => {
                let folder = real.parent().filter(|_| !real.is_dir()).unwrap_or(&real);
                Err(refuse("is outside the project's repository")
                    .with_help(format!("to allow it, add `--allow-read {folder}`")))
            }
        }
    }
}
