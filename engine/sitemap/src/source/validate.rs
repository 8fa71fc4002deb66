//! Holds documents against their DTDs as they are read.

use crate::validity::{Doctype, Grammar};
use crate::{Request, Result, SourceUri, Wildcard};
use std::sync::Arc;
use sylvan_xml::Document;

/// Which documents are validated.
#[derive(Clone, Default)]
pub struct Validation(Vec<FileSet>);

#[derive(Clone)]
struct FileSet {
    folder: SourceUri,
    includes: Vec<Wildcard>,
    excludes: Vec<Wildcard>,
    is_strict: bool,
}

impl Validation {
    /// Adds files by Ant's patterns. With `is_strict`, a check fails if one of them is invalid.
    pub fn add(&mut self, folder: SourceUri, includes: &str, excludes: &str, is_strict: bool) {
        let includes = ant_patterns(if includes.trim().is_empty() { "**" } else { includes });
        self.0.push(FileSet { folder, includes, excludes: ant_patterns(excludes), is_strict });
    }

    pub fn covers(&self, source: &SourceUri) -> bool {
        self.set_of(source).is_some()
    }

    pub fn is_strict_on(&self, source: &SourceUri) -> bool {
        self.set_of(source).is_some_and(|set| set.is_strict)
    }

    fn set_of(&self, source: &SourceUri) -> Option<&FileSet> {
        self.0.iter().find(|set| {
            let Some(path) = source.relative_to(&set.folder) else { return false };
            let any = |patterns: &[Wildcard]| patterns.iter().any(|it| it.matches(path));
            any(&set.includes) && !any(&set.excludes)
        })
    }
}

/// Ant's `**/` is also no folder at all, so a pattern becomes a wildcard for each way to read it.
fn ant_patterns(list: &str) -> Vec<Wildcard> {
    const MAX_FORMS: usize = 256;
    let forms = |pattern: &str| {
        let pattern = pattern.replace('\\', "/").replace('?', "*");
        let pattern = if pattern.ends_with('/') { pattern + "**" } else { pattern };
        let mut pieces = pattern.split("**/");
        let first = vec![pieces.next().unwrap_or("").to_owned()];
        pieces.fold(first, |starts, piece| {
            let both = |start| [format!("{start}**/{piece}"), format!("{start}{piece}")];
            starts.into_iter().flat_map(both).take(MAX_FORMS).collect()
        })
    };
    let patterns = list.split([',', ' ']).filter(|pattern| !pattern.is_empty());
    patterns.flat_map(forms).map(|form| Wildcard::new(&form)).collect()
}

impl Request {
    /// Warns of each way in which a well-formed document breaks its DTD.
    pub(super) fn validate(&self, document: &Document, bytes: &[u8], source: &SourceUri) {
        if self.settings().validation.covers(source)
            && let Some(root) = document.root()
            && let Ok(text) = sylvan_xml::decode_xml(bytes)
            && let Some(doctype) = Doctype::of(&text)
            // A DTD that cannot be read has stopped the parse, or has been warned of.
            && let Ok(grammar) = self.grammar(&doctype, source)
        {
            grammar.faults(root, &doctype, source).into_iter().for_each(|fault| self.warn(fault));
        }
    }

    /// Most sites have a handful of doctypes, and each is read once.
    fn grammar(&self, doctype: &Doctype<'_>, source: &SourceUri) -> Result<Arc<Grammar>> {
        let bare = doctype.bare_document();
        let listed = self.catalog_entry(doctype.public_id, doctype.system_id.unwrap_or(""))?;
        let base = listed.filter(|_| !doctype.has_rules()).unwrap_or_else(|| source.parent());
        self.cached(&format!("{base}\n{bare}"), |request| {
            Ok(Grammar::new(request.parse(bare.as_bytes(), source)?.declarations()))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_are_ants() {
        let mut validation = Validation::default();
        validation.add(SourceUri::file("/d"), "**/*.x*", r"site.xml, old\ a/**/b.xml", true);
        let covers = |path: &str| validation.covers(&SourceUri::file(path));
        assert!(
            ["/d/a.xml", "/d/e/f/a.xsl", "/d/e/site.xml", "/d/a/ab.xml"].into_iter().all(covers)
        );
        let others =
            ["/a.xml", "/d/a.md", "/d/site.xml", "/d/old/e/a.xml", "/d/a/b.xml", "/d/a/e/b.xml"];
        assert!(!others.into_iter().any(covers));
    }
}
