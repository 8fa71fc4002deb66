//! Reads the files that are needed before there is an engine, and remembers what they held.

use crate::java_properties;
use crate::properties::Definition;
use std::sync::Arc;
use sylvan_sitemap::{
    Config, Error, ErrorKind, Place, Registry, Result, SourceUri, Store, guess_text, legible_xml,
};

/// What was seen of a source.
#[derive(PartialEq)]
enum Seen {
    Content(Option<Arc<[u8]>>),
    Exists(bool),
    HasFiles(bool),
}

pub struct Setup {
    pub store: Store,
    pub warnings: Vec<Error>,
    /// The components, if they are not the usual ones.
    pub registry: Option<Arc<Registry>>,
    seen: Vec<(SourceUri, Seen)>,
}

impl Setup {
    pub fn new(store: Store) -> Self {
        Self { store, warnings: Vec::new(), registry: None, seen: Vec::new() }
    }

    /// Whether setting up again could give another result.
    pub fn is_stale(&self) -> bool {
        self.seen.iter().filter(|(source, _)| !matches!(source, SourceUri::Builtin(_))).any(
            |(source, seen)| match seen {
                Seen::Content(bytes) => self.store.read(source).ok() != *bytes,
                Seen::Exists(existed) => (self.store.exists(source) != Ok(false)) != *existed,
                Seen::HasFiles(had) => has_files(&self.store, source) != *had,
            },
        )
    }

    pub fn exists(&mut self, source: &SourceUri) -> Result<bool> {
        let exists = self.store.exists(source);
        self.seen.push((source.clone(), Seen::Exists(exists != Ok(false))));
        exists
    }

    /// Whether a folder exists and is not empty.
    pub fn has_files(&mut self, folder: &SourceUri) -> bool {
        let has_files = has_files(&self.store, folder);
        self.seen.push((folder.clone(), Seen::HasFiles(has_files)));
        has_files
    }

    /// `None` if there is no such file.
    fn read(&mut self, source: &SourceUri) -> Result<Option<Arc<[u8]>>> {
        let bytes = match self.store.read(source) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            other => Some(other?),
        };
        self.seen.push((source.clone(), Seen::Content(bytes.clone())));
        Ok(bytes)
    }

    pub fn text(&mut self, source: &SourceUri) -> Result<Option<String>> {
        let Some(bytes) = self.read(source)? else { return Ok(None) };
        let (text, doubt) = guess_text(&bytes, None, source)?;
        self.warnings.extend(doubt);
        Ok(Some(sylvan_xml::unix_lines(text)))
    }

    pub fn xml(&mut self, source: &SourceUri) -> Result<Option<Config>> {
        let Some(bytes) = self.read(source)? else { return Ok(None) };
        let (bytes, doubt) = legible_xml(bytes, source)?;
        self.warnings.extend(doubt);
        let document = sylvan_xml::parse(&bytes, &source.to_url(), &sylvan_xml::NoLoader)
            .map_err(|error| Error::malformed(source, error))?;
        Config::read(&document, source).map(Some)
    }

    pub fn java_properties(&mut self, source: &SourceUri) -> Result<Vec<Definition>> {
        let read = java_properties::parse(&self.text(source)?.unwrap_or_default()).into_iter();
        let placed =
            |(name, value, line)| Definition { name, value, place: Place::new(source, Some(line)) };
        Ok(read.map(placed).collect())
    }

    /// A file of `<property name value>`.
    pub fn xml_properties(&mut self, source: &SourceUri) -> Result<Vec<Definition>> {
        let Some(root) = self.xml(source)? else { return Ok(Vec::new()) };
        root.all("property")
            .map(|each| {
                Ok(Definition {
                    name: each.required("name")?.to_owned(),
                    value: each.attribute("value").unwrap_or(&each.text).to_owned(),
                    place: each.place.clone(),
                })
            })
            .collect()
    }
}

/// A folder that may not be read counts as having some, so that the refusal comes to light.
fn has_files(store: &Store, folder: &SourceUri) -> bool {
    match store.list(folder) {
        Ok(entries) => entries.iter().any(|entry| !entry.name.starts_with('.')),
        Err(error) => error.kind() != ErrorKind::NotFound,
    }
}
