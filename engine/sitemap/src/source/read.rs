//! Reading through a request, which adds pipelines, the locationmap and caching to the store.

use super::uri::split_scheme;
use super::{FolderEntry, Metadata, SourceUri, Stamp, archive};
use crate::{Error, ErrorKind, Output, Request, Response, Result, Tree, media_type, run};
use percent_encoding::percent_decode_str;
use std::sync::Arc;
use sylvan_xml::Document;

/// What libxml2 takes for a node, with its share of text and attributes.
const BYTES_PER_NODE: usize = 400;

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
        Ok(self.unalias(source))
    }

    /// A `src` is a URI to Cocoon, but variables put decoded names into it, `%` and all.
    fn literal_or_decoded(&self, base: &SourceUri, reference: &str) -> SourceUri {
        let (literal, decoded) =
            (base.sibling(reference), percent_decode_str(reference).decode_utf8_lossy());
        let same_folders =
            decoded.matches(['/', '.']).count() == reference.matches(['/', '.']).count();
        if same_folders && literal.as_file().is_some() && self.exists(&literal) == Ok(false) {
            base.sibling(&decoded)
        } else {
            literal
        }
    }

    pub(super) fn unalias(&self, source: SourceUri) -> SourceUri {
        let real =
            |(alias, real): &(SourceUri, SourceUri)| Some(real.child(source.relative_to(alias)?));
        self.settings().aliases.iter().find_map(real).unwrap_or(source)
    }

    /// The source that a document was parsed from, if any.
    pub fn source_of(&self, document: &Document) -> Option<SourceUri> {
        (!document.url().is_empty()).then(|| SourceUri::from_url(document.url()))
    }

    /// Whether a source can be read. As in Cocoon, a `cocoon:` source always exists.
    pub fn exists(&self, source: &SourceUri) -> Result<bool> {
        let found = match source {
            _ if matches!(source.outermost(), SourceUri::Pipeline(_)) => return Ok(true),
            _ if let Some((scheme, address)) = self.registry().scheme_of(source) => {
                scheme.exists(address, self)
            }
            SourceUri::File(_) if !self.settings().store.generated.contains_key(source) => {
                let found = self.settings().store.exists(source);
                self.visit.recorder.saw(source, Stamp::Exists(found != Ok(false)));
                found
            }
            _ => self.metadata(source).map(|found| found.is_some()),
        };
        match found {
            Err(refusal) if refusal.kind() == ErrorKind::Refused => {
                self.warn(refusal);
                Ok(false)
            }
            other => other,
        }
    }

    /// As [`Request::exists`], for a `src`. One that names nothing does not exist.
    pub fn src_exists(&self, reference: &str) -> Result<bool> {
        match self.resolve(reference) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
            source => self.exists(&source?),
        }
    }

    pub fn metadata(&self, source: &SourceUri) -> Result<Option<Metadata>> {
        self.record_content(source);
        self.settings().store.metadata(source)
    }

    pub fn list(&self, folder: &SourceUri) -> Result<Vec<FolderEntry>> {
        let entries = self.settings().store.list(folder);
        match &entries {
            Ok(entries) => self.visit.recorder.saw(folder, Stamp::Listing(entries.clone())),
            Err(_) => self.record_content(folder),
        }
        entries
    }

    /// A source's bytes, with the media type that its pipeline or its name gives.
    pub fn output(&self, source: &SourceUri) -> Result<Output> {
        let SourceUri::Pipeline(target) = source else {
            return Ok(Output {
                bytes: self.read(source)?,
                media_type: media_type::of_name(source.name()).map(Into::into),
                charset: None,
            });
        };
        let request = self.inner(target)?;
        let Response { location, body, media_type, charset, .. } = run::response(&request)?;
        match location {
            Some(to) => request.output(&request.redirect_target(&to)?),
            None => Ok(Output { bytes: body, media_type: media_type.map(Into::into), charset }),
        }
    }

    pub fn read(&self, source: &SourceUri) -> Result<Arc<[u8]>> {
        match source {
            SourceUri::Pipeline(_) => Ok(self.output(source)?.bytes),
            SourceUri::Zip(outer, entry) => archive::read(self.read(outer)?, outer, entry),
            _ if self.registry().scheme_of(source).is_some() => {
                Ok(sylvan_xml::write::to_string(self.tree(source)?.node()).into_bytes().into())
            }
            _ => {
                self.record_content(source);
                self.settings().store.read(source)
            }
        }
    }

    /// A text file. With no byte order mark and no `encoding`, it is UTF-8.
    pub fn text(&self, source: &SourceUri, encoding: Option<&str>) -> Result<String> {
        sylvan_xml::decode_text(&self.read(source)?, encoding)
            .map_err(|error| Error::malformed(source, error))
    }

    /// An XML source. A file is parsed once, and a pipeline runs once, for all who ask.
    pub fn tree(&self, source: &SourceUri) -> Result<Tree> {
        let weigh = |tree: &Document| tree.node().descendants().count() * BYTES_PER_NODE;
        self.cached_weighed(&self.key_of(source), weigh, |request| request.fresh_tree(source))
    }

    pub(crate) fn fresh_tree(&self, source: &SourceUri) -> Result<Tree> {
        match source {
            SourceUri::Pipeline(target) => run::tree(&self.inner(target)?),
            _ if let Some((scheme, address)) = self.registry().scheme_of(source) => {
                scheme.document(address, self).map(Arc::new)
            }
            _ => Ok(Arc::new(self.parse(&self.read(source)?, source)?)),
        }
    }

    fn record_content(&self, source: &SourceUri) {
        if let Some(stamp) = Stamp::of_content(source)
            .filter(|_| !self.settings().store.generated.contains_key(source))
        {
            self.visit.recorder.saw(source, stamp);
        }
    }
}
