//! Reading through a request, which adds pipelines, the locationmap and caching to the store.

use super::{FolderEntry, Metadata, SourceUri, archive};
use crate::cache::{FileVersion, Stamp};
use crate::{ErrorKind, Output, Request, Response, Result, Tree, media_type, run};
use std::sync::Arc;

impl Request {
    /// Whether a source can be read. As in Cocoon, a `cocoon:` source always exists.
    pub fn exists(&self, source: &SourceUri) -> Result<bool> {
        let found = match source {
            _ if matches!(source.outermost(), SourceUri::Pipeline(_)) => return Ok(true),
            _ if let Some((scheme, address)) = self.registry().scheme_of(source) => {
                scheme.exists(address, self)
            }
            SourceUri::File(_) if !self.settings().store.generated.contains_key(source) => {
                let mut last = self.visit.last_found.borrow_mut();
                let is_known = last.as_ref() == Some(source);
                let found = if is_known { Ok(true) } else { self.settings().store.exists(source) };
                if found == Ok(true) {
                    *last = Some(source.clone());
                }
                self.visit.recorder.saw(source, Stamp::Exists(found != Ok(false)));
                found
            }
            _ => self.metadata(source).map(|found| found.is_some()),
        };
        self.trace_file(source, matches!(found, Ok(true)));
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
        let found = self.settings().store.metadata(source);
        self.record(source, || Stamp::metadata(&found));
        found
    }

    pub fn list(&self, folder: &SourceUri) -> Result<Vec<FolderEntry>> {
        let entries = self.settings().store.list(folder);
        self.record(folder, || Stamp::listing(&entries));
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
        self.exert(1)?;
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
                let version = source.as_file().and_then(FileVersion::settled);
                let bytes = self.settings().store.read(source);
                self.record(source, || Stamp::content(version, bytes.as_deref().map_err(drop)));
                self.trace_file(source, bytes.is_ok());
                bytes
            }
        }
    }

    pub(crate) fn fresh_tree(&self, source: &SourceUri) -> Result<Tree> {
        self.exert(usize::from(matches!(source, SourceUri::Pipeline(_))))?;
        match source {
            SourceUri::Pipeline(target) => {
                let tree = run::tree(&self.inner(target)?)?;
                self.exert(0).map(|()| tree)
            }
            _ if let Some((scheme, address)) = self.registry().scheme_of(source) => {
                scheme.document(address, self).map(Arc::new)
            }
            _ => {
                let bytes = self.xml_bytes(source)?;
                let document = self.parse_content(&bytes, source)?;
                self.validate(&document, &bytes, source);
                Ok(Arc::new(document))
            }
        }
    }

    /// What is in the program or in memory cannot change.
    fn record(&self, source: &SourceUri, stamp: impl FnOnce() -> Stamp) {
        match source.outermost() {
            SourceUri::Builtin(_) | SourceUri::Pipeline(_) => {}
            SourceUri::File(_) if self.settings().store.generated.contains_key(source) => {}
            SourceUri::File(_) => self.visit.recorder.saw(source, stamp()),
            _ => self.visit.recorder.saw(source, Stamp::Unknown),
        }
    }
}
