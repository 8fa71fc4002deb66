//! From what a sitemap or document writes to the source that it names.

use super::SourceUri;
use super::uri::split_scheme;
use crate::cache::Stamp;
use crate::{Error, Request, Result};
use percent_encoding::percent_decode_str;
use sylvan_xml::Document;
use unicode_normalization::UnicodeNormalization;

/// The kinds of source that need no entry in the registry.
pub(crate) const SCHEMES: [&str; 10] =
    ["builtin", "cocoon", "context", "entry", "file", "http", "https", "jar", "lm", "zip"];

impl Request {
    /// What a `src` names. A relative one starts from the sitemap's folder.
    pub fn resolve(&self, reference: &str) -> Result<SourceUri> {
        self.resolve_from(&self.mount.base, reference)
    }

    /// What `reference` names when it stands in the file `base`.
    pub fn resolve_from(&self, base: &SourceUri, reference: &str) -> Result<SourceUri> {
        let source = match split_scheme(reference) {
            None if reference.is_empty() => {
                return Err(Error::not_found("no source was found for this step")
                    .with_help("its `src` is missing, or is a variable with no value"));
            }
            None if reference.starts_with('/') => SourceUri::file(reference),
            None if reference.contains('%') => self.literal_or_decoded(base, reference),
            None => base.sibling(reference),
            Some(("builtin", path)) => SourceUri::builtin(path),
            Some(("cocoon", target)) => SourceUri::Pipeline(target.into()),
            Some(("context", path)) => self.settings().root.sibling(path),
            // `file:{forrest:context}/x` is common, and the built-in home is no file.
            Some(("file", path)) if path.trim_start_matches('/').starts_with("builtin:") => {
                self.resolve(path.trim_start_matches('/'))?
            }
            Some(("file", path)) if !path.starts_with('/') => base.sibling(path),
            Some(("lm", hint)) => {
                let hint = hint.trim_start_matches('/');
                let location = self.module_value("lm", hint)?;
                self.deeper()?.resolve(&location.ok_or_else(|| {
                    Error::not_found(format!("the locationmap has no location for `{hint}`"))
                })?)?
            }
            Some(("zip" | "jar", inside)) => {
                let no_entry = || {
                    Error::new(format!("`{reference}` names no entry"))
                        .with_help("write `zip:ARCHIVE!/ENTRY`")
                };
                let (archive, entry) = inside.rsplit_once("!/").ok_or_else(no_entry)?;
                SourceUri::zip(self.deeper()?.resolve_from(base, archive)?, entry)
            }
            Some(_) => SourceUri::from_url(reference),
        };
        Ok(self.actual(source))
    }

    /// A `src` is a URI to Cocoon, but variables put decoded names into it, `%` and all.
    fn literal_or_decoded(&self, base: &SourceUri, reference: &str) -> SourceUri {
        let (literal, decoded) = (
            self.actual(base.sibling(reference)),
            percent_decode_str(reference).decode_utf8_lossy(),
        );
        let same_folders =
            decoded.matches(['/', '.']).count() == reference.matches(['/', '.']).count();
        if same_folders && literal.as_file().is_some() && self.exists(&literal) == Ok(false) {
            base.sibling(&decoded)
        } else {
            literal
        }
    }

    /// The source behind an alias, under the name that it has on disk.
    pub(super) fn actual(&self, source: SourceUri) -> SourceUri {
        let real =
            |(alias, real): &(SourceUri, SourceUri)| Some(real.child(source.relative_to(alias)?));
        let source = self.settings().aliases.iter().find_map(real).unwrap_or(source);
        self.respelled(&source).unwrap_or(source)
    }

    /// The file whose name differs only in how its accents are encoded: people type `é` as one
    /// character, and macOS saved it as two.
    fn respelled(&self, source: &SourceUri) -> Option<SourceUri> {
        let path = source.as_file().filter(|path| !path.as_str().is_ascii())?;
        let is_there = |source: &SourceUri| {
            let found = source.as_file().is_some_and(|path| path.exists());
            self.visit.recorder.saw(source, Stamp::Exists(found));
            found
        };
        if path.as_str().nfc().eq(path.as_str().nfd()) || is_there(source) {
            return None;
        }
        let spelled = |folder: SourceUri, name: &str| {
            if name.is_ascii() {
                return Some(folder.child(name));
            }
            let forms = [name.to_owned(), name.nfc().collect(), name.nfd().collect()];
            forms.iter().map(|name| folder.child(name)).find(is_there)
        };
        path.iter().try_fold(SourceUri::file("/"), spelled).filter(|found| found != source)
    }

    /// The source that a document was parsed from, if any.
    pub fn source_of(&self, document: &Document) -> Option<SourceUri> {
        (!document.url().is_empty()).then(|| SourceUri::from_url(document.url()))
    }
}
