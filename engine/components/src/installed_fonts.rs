//! Tells when the machine's fonts change, and with them PDFs and drawn pictures.

use std::collections::BTreeMap;
use std::env::var_os;
use std::hash::Hash;
use std::path::{Path, PathBuf};

const SYSTEM: [&str; 5] = [
    "/etc/fonts",
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "/Library/Fonts",
    "/System/Library/Fonts",
];
const IN_HOME: [&str; 4] = [".fonts", ".local/share/fonts", ".config/fontconfig", "Library/Fonts"];

/// The times of the usual font folders, which change when a font is added, replaced or removed.
pub fn installed_fonts() -> impl Hash {
    let mut pending = Vec::from(SYSTEM.map(PathBuf::from));
    pending
        .extend(var_os("HOME").iter().flat_map(|home| IN_HOME.map(|it| Path::new(home).join(it))));
    pending.extend(var_os("XDG_DATA_HOME").map(|data| Path::new(&data).join("fonts")));
    pending.extend(var_os("FONTCONFIG_FILE").map(PathBuf::from));
    let mut times = BTreeMap::new();
    while let Some(path) = pending.pop() {
        let Ok(time) = path.metadata().and_then(|found| found.modified()) else { continue };
        let entries = path.read_dir().into_iter().flatten().flatten();
        let folders = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()));
        pending.extend(folders.map(|entry| entry.path()));
        times.insert(path, time);
    }
    times
}
