//! What the command line lets a site read and write.

use crate::Options;
use crate::properties::path_of;
use crate::site::existing;
use camino::{Utf8Path, Utf8PathBuf};
use sylvan_sitemap::{Access, Error, Result, SourceUri, Store};
use sylvan_xml::{LIMIT_FACTOR, limit_factor};

/// The store for a project or sitemap in `folder`.
pub fn store(folder: &Utf8Path, options: &Options) -> Result<Store> {
    if limit_factor().is_none() {
        return Err(Error::new(format!("{LIMIT_FACTOR} must be a whole number from 1 to 1000")));
    }
    let mut store = Store { embedded: options.built_in.clone(), ..Store::default() };
    store.access.network = options.allow_network;
    store.access.allow_repository(folder);
    for allowed in &options.allow_read {
        store.access.allow(&existing(allowed, "folder")?);
    }
    for path in named_paths(options) {
        let path = ["${project.home}", "${basedir}"]
            .iter()
            .fold(path, |path, home| path.replace(home, folder.as_str()));
        let path = Utf8PathBuf::from(SourceUri::file(folder.join(path)).to_string());
        // Within the repository it may be a symbolic link, and where that leads is not the user's say.
        if !path.starts_with(Access::repository(folder)) {
            store.access.allow(&path);
        }
    }
    Ok(store)
}

/// The absolute paths in `-D` values.
pub fn writable(options: &Options) -> Vec<Utf8PathBuf> {
    named_paths(options).map(Utf8PathBuf::from).filter(|path| path.is_absolute()).collect()
}

/// The paths and `file:` URIs in `-D` values, as paths. `/` alone is taken for a URI in the site.
fn named_paths(options: &Options) -> impl Iterator<Item = String> {
    let values = options.defines.iter().filter(|(name, _)| !is_site_uri(name));
    let items = values.flat_map(|(_, value)| value.split(',').chain([value.as_str()]));
    let paths = items.map(|item| {
        let item = item.trim();
        let in_archive = item.strip_prefix("jar:").or(item.strip_prefix("zip:"));
        path_of(in_archive.and_then(|rest| rest.split("!/").next()).unwrap_or(item))
    });
    paths.filter(|path| !path.trim_matches('/').is_empty())
}

/// Whether a property's value is a place in the site or on its host, however like a path it looks.
fn is_site_uri(property: &str) -> bool {
    property == "project.mountpoint"
        || property.split(['.', '-']).any(|word| matches!(word, "uri" | "url"))
            && !property.ends_with("dir")
}
