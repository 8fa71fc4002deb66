//! What was tried for a URI that was not found.

use super::Explanation;
use sylvan_sitemap::trace::{NearMiss, Outcome};
use sylvan_sitemap::{ErrorKind, SourceUri, Store, nearest};

#[derive(Default)]
pub struct Search<'a> {
    pub patterns: Vec<NearMiss<'a>>,
    pub files: Vec<SourceUri>,
    /// Files that exist, with nearly the name of one that was looked for.
    pub similar: Vec<SourceUri>,
}

impl<'a> Search<'a> {
    /// Empty unless something was not found.
    pub fn of(explanation: &'a Explanation) -> Self {
        if explanation.fault().is_none_or(|fault| fault.kind() != ErrorKind::NotFound) {
            return Self::default();
        }
        let mut files = explanation.trace.missing_files();
        // Every request also looks for optional files, such as the project's own sitemap.
        let name = explanation.uri.path().trim_end_matches('/').rsplit('/').next().unwrap_or("");
        let stem = name.split('.').next().unwrap_or(name);
        let is_own = |file: &SourceUri| file.name().split('.').next() == Some(stem);
        if files.iter().any(is_own) {
            files.retain(is_own);
        }
        let mut similar: Vec<_> =
            files.iter().filter_map(|file| similar(file, explanation.store())).collect();
        similar.sort();
        similar.dedup();
        Self { patterns: explanation.trace.near_misses(), files, similar }
    }
}

/// A file of the same kind in the same folder, whose name is a slip of the fingers away.
fn similar(missing: &SourceUri, store: &Store) -> Option<SourceUri> {
    let (stem, extension) = missing.name().rsplit_once('.')?;
    let entries = store.list(&missing.parent()).ok()?;
    let names = entries.iter().filter_map(|entry| entry.name.rsplit_once('.'));
    let stems = names.filter(|(_, other)| *other == extension).map(|(stem, _)| stem);
    Some(missing.sibling(&format!("{}.{extension}", nearest(stem, stems)?)))
}

/// Why the pattern is of interest.
pub fn remark(miss: &NearMiss<'_>) -> String {
    match miss.event.outcome {
        Outcome::InternalOnly => "is internal-only, so only `cocoon:` sources reach it".to_owned(),
        _ => format!("does not match `{}`", miss.uri),
    }
}
