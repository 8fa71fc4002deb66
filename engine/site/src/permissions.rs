//! What the command line lets a site read and write.

use crate::Options;
use crate::site::existing;
use camino::{Utf8Path, Utf8PathBuf};
use sylvan_sitemap::{Result, Store};

/// The store for a project or sitemap in `folder`.
pub fn store(folder: &Utf8Path, options: &Options) -> Result<Store> {
    let mut store = Store { embedded: options.built_in.clone(), ..Store::default() };
    store.access.network = options.allow_network;
    store.access.allow_repository(folder);
    for allowed in &options.allow_read {
        store.access.allow(&existing(allowed, "folder")?);
    }
    for value in options
        .defines
        .iter()
        .flat_map(|(_, value)| value.split(','))
        .filter(|value| value.contains('/') || *value == "..")
        .filter(|value| !value.trim().trim_matches('/').is_empty())
    {
        store.access.allow(&folder.join(value.trim()));
    }
    Ok(store)
}

/// The absolute paths in `-D` values. `/` is a URI, and names none.
pub fn writable(options: &Options) -> Vec<Utf8PathBuf> {
    let named = options.defines.iter().map(|(_, value)| Utf8PathBuf::from(value));
    named.filter(|path| path.is_absolute() && path.parent().is_some()).collect()
}
