//! Parsing and XSLT, with DTDs, entities, imports and `document()` read through the request.

use super::SourceUri;
use crate::{Error, ErrorKind, Place, Request, Result, Tree, Values};
use std::cell::RefCell;
use std::sync::Arc;
use sylvan_xml::{Catalog, Document, Entity, Loader, NoLoader, Outline, Stylesheet};

impl Request {
    /// Parses bytes as if they were the file `source`.
    pub fn parse(&self, bytes: &[u8], source: &SourceUri) -> Result<Document> {
        RequestLoader::new(self, source).parse(bytes)
    }

    /// As [`Request::parse`], but quicker: the tree may lack declarations that it does not use.
    pub(super) fn parse_content(&self, bytes: &[u8], source: &SourceUri) -> Result<Document> {
        RequestLoader { gives_outlines: true, ..RequestLoader::new(self, source) }.parse(bytes)
    }

    /// The stylesheet at `source`, which is compiled once.
    pub(crate) fn stylesheet(&self, source: &SourceUri) -> Result<Arc<Stylesheet>> {
        // An import from `cocoon:/` depends on the sitemap that asks, so the key holds the mount.
        let plain = self.without_own_query();
        let request = if matches!(source, SourceUri::Pipeline(_)) { self } else { &plain };
        request.cached(&request.local_key(source), |request| {
            let loader = RequestLoader::new(request, source);
            Stylesheet::compile(&*loader.module(source)?, &loader)
                .map_err(|error| loader.explain(ErrorKind::Transform, error))
        })
    }

    /// Applies the stylesheet at `source`.
    pub fn transform(&self, source: &SourceUri, input: Tree, parameters: &Values) -> Result<Tree> {
        let stylesheet = self.stylesheet(source)?;
        let loader = RequestLoader::new(self, source);
        let result =
            stylesheet.apply(Arc::unwrap_or_clone(input), parameters.iter(), &loader, self.now());
        let transformed = result.map_err(|error| loader.explain(ErrorKind::Transform, error))?;
        for message in transformed.messages {
            self.warn(Error::new(format!("xsl:message: {message}")).at(&Place::new(source, None)));
        }
        Ok(Arc::new(transformed.document))
    }

    /// Where the catalogs say that a DTD or entity is.
    pub fn catalog_entry(
        &self,
        public_id: Option<&str>,
        system_id: &str,
    ) -> Result<Option<SourceUri>> {
        let catalogs = self.cached("catalogs", Self::read_catalogs)?;
        let found = catalogs
            .iter()
            .find_map(|(file, catalog)| Some((file, catalog.locate(public_id, system_id)?)));
        found.map(|(file, location)| self.resolve_from(file, &location)).transpose()
    }

    fn read_catalogs(&self) -> Result<Vec<(SourceUri, Catalog)>> {
        let mut pending: Vec<_> = self.settings().catalogs.iter().rev().cloned().collect();
        let mut catalogs: Vec<(SourceUri, Catalog)> = Vec::new();
        while let Some(file) = pending.pop() {
            if catalogs.iter().any(|(seen, _)| *seen == file)
                || matches!(file, SourceUri::Remote(_))
                || !self.exists(&file)?
            {
                continue;
            }
            let (bytes, malformed) =
                (self.xml_bytes(&file)?, |error| Error::malformed(&file, error));
            let text = sylvan_xml::decode_xml(&bytes).map_err(malformed)?;
            let catalog = match text.trim_start().starts_with('<') {
                true => Catalog::read(
                    &sylvan_xml::parse(&bytes, &file.to_url(), &NoLoader).map_err(malformed)?,
                ),
                false => Catalog::read_text(&text),
            };
            pending.extend(
                catalog.next().iter().rev().filter_map(|next| self.resolve_from(&file, next).ok()),
            );
            catalogs.push((file, catalog));
        }
        Ok(catalogs)
    }
}

struct RequestLoader<'a> {
    request: &'a Request,
    /// The document or stylesheet that is being worked on.
    subject: &'a SourceUri,
    /// libxml2 can carry only a string, so the whole error waits here.
    failure: RefCell<Option<Error>>,
    gives_outlines: bool,
}

impl<'a> RequestLoader<'a> {
    fn new(request: &'a Request, subject: &'a SourceUri) -> Self {
        Self { request, subject, failure: RefCell::default(), gives_outlines: false }
    }

    fn parse(&self, bytes: &[u8]) -> Result<Document> {
        sylvan_xml::parse(bytes, &self.subject.to_url(), self)
            .map_err(|error| self.explain(ErrorKind::Malformed, error))
    }

    fn keep<T>(&self, result: Result<T>) -> Result<T, String> {
        result.map_err(|error| self.failure.borrow_mut().get_or_insert(error).message().to_owned())
    }

    /// What is missing here is a fault of the subject, not a sign that the page does not exist.
    fn explain(&self, kind: ErrorKind, reported: sylvan_xml::Error) -> Error {
        let reported = Error::from_xml(kind, reported);
        let place = reported.place().cloned().unwrap_or_else(|| Place::new(self.subject, None));
        let error = self.failure.take().unwrap_or(reported).at(&place);
        if error.kind() == ErrorKind::NotFound { error.with_kind(kind) } else { error }
    }

    /// The source of a URL that libxml2 has resolved.
    fn locate(&self, url: &str) -> Result<SourceUri> {
        let request = self.request;
        let source = match SourceUri::from_url(url) {
            SourceUri::Remote(_) => return request.resolve(url),
            _ if !url.contains(":/") && !url.starts_with('/') => return request.resolve(url),
            // An absolute path in a built-in stylesheet has been given that stylesheet's scheme.
            SourceUri::Builtin(path) if !self.is_embedded_area(&path) => SourceUri::File(path),
            source => source,
        };
        Ok(request.actual(source))
    }

    fn is_embedded_area(&self, path: &str) -> bool {
        let top = SourceUri::builtin(path.split('/').nth(1).unwrap_or(""));
        let settings = self.request.settings();
        settings.store.exists(&top) == Ok(true)
            || settings
                .aliases
                .iter()
                .any(|(alias, _)| SourceUri::builtin(path).relative_to(alias).is_some())
    }

    /// A stylesheet, or one of its imports.
    fn module(&self, source: &SourceUri) -> Result<Tree> {
        let request = self.request;
        let mut fallbacks = request
            .settings()
            .fallbacks
            .iter()
            .filter_map(|(first, second)| Some(second.child(source.relative_to(first)?)));
        let tree =
            match (request.tree(source), fallbacks.find(|other| request.exists(other) == Ok(true)))
            {
                (Err(error), Some(other)) if error.kind() == ErrorKind::NotFound => {
                    request.tree(&other)?
                }
                (result, _) => result?,
            };
        if !tree.url().is_empty() {
            return Ok(tree);
        }
        let mut named = Arc::unwrap_or_clone(tree);
        named.set_url(&source.to_url());
        Ok(Arc::new(named))
    }

    fn locate_entity(&self, public_id: Option<&str>, url: &str) -> Result<SourceUri> {
        self.request.catalog_entry(public_id, url)?.map_or_else(|| self.locate(url), Ok)
    }

    fn find_entity(&self, public_id: Option<&str>, url: &str) -> Result<Entity> {
        let source = self.locate_entity(public_id, url)?;
        let bytes = match self.request.xml_bytes(&source) {
            // A document seldom needs its DTD, and what it does need is then reported as undefined.
            Err(error)
                if matches!(source, SourceUri::Remote(_))
                    && error.kind() == ErrorKind::Refused
                    && source.name().ends_with(".dtd") =>
            {
                self.request.warn(
                    Error::new(format!("the DTD `{source}` is in no catalog, and was left out"))
                        .with_help(
                            "list a copy in the project's catalog, or add `--allow-network`",
                        ),
                );
                Arc::default()
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {
                return Err(match public_id {
                    Some(id) => error.with_help(format!("no catalog has the public id `{id}`: check its spelling, or add it to the project's catalog")),
                    None => error,
                });
            }
            other => other?,
        };
        Ok(Entity { url: source.to_url(), bytes })
    }
}

impl Loader for RequestLoader<'_> {
    fn entity(&self, public_id: Option<&str>, url: &str) -> Result<Entity, String> {
        self.keep(self.find_entity(public_id, url))
    }

    /// With a fault in the DTD there is none, and reading the whole DTD reports that fault.
    fn outline(&self, public_id: Option<&str>, url: &str) -> Option<Arc<Outline>> {
        let dtd = self.gives_outlines.then(|| self.locate_entity(public_id, url).ok())??;
        let outline = self.request.cached(&self.request.key_of(&dtd), |request| {
            let kind = public_id.map_or("SYSTEM".to_owned(), |id| format!(r#"PUBLIC "{id}""#));
            let stub = format!(r#"<!DOCTYPE stub {kind} "{url}"><stub/>"#);
            Ok(Outline::of(&request.parse(stub.as_bytes(), &dtd)?.declarations()).map(Arc::new))
        });
        (*outline.ok()?).clone()
    }

    fn stylesheet(&self, url: &str) -> Result<Tree, String> {
        self.keep(self.locate(url).and_then(|source| self.module(&source)))
    }

    /// As with Xalan, a document that cannot be had gives no nodes. Stylesheets use that to test
    /// for a file, so only other faults are worth a warning.
    fn document(&self, url: &str) -> Result<Option<Tree>, String> {
        match self.locate(url).and_then(|source| self.request.tree(&source)) {
            Ok(tree) => return Ok(Some(tree)),
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            // To go on would be to try each branch of a recursion that has no end.
            Err(error) if error.kind() == ErrorKind::Cycle => return self.keep(Err(error)),
            Err(error) => self.request.warn(error.at(&Place::new(self.subject, None))),
        }
        Ok(None)
    }

    fn passed_over(&self, entity: sylvan_xml::Error) {
        // Forrest's root sitemap has such entities on purpose, for projects to define.
        if *self.subject != self.request.settings().root {
            let help = "it was left out: declare it, or write the character itself";
            self.request.warn(Error::malformed(self.subject, entity).with_help(help));
        }
    }

    fn cut_short(&self) {
        self.request.visit.recorder.spoil_from(0);
    }

    fn supplies_html_entities(&self) -> bool {
        self.request.settings().lenient_entities
    }
}
