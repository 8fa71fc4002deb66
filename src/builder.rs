//! The choices that are made before a project is opened.

use crate::component::Custom;
use crate::error::utf8;
use crate::{Error, Fault, Project, Step, home};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use sylvan_site::Options;
use sylvan_sitemap::{Generator, Registry, Role, Serializer, Transformer};

/// Opens a project with properties, permissions or components of the program's own.
///
/// A component is registered under a class name, which sitemaps give as the `src` of its
/// declaration. It takes the place of a built-in one of that name. It is called from many threads,
/// and its result is kept, so that must follow from its input and its [`Step`] alone.
#[must_use]
pub struct Builder {
    folder: PathBuf,
    forrest_home: Option<PathBuf>,
    allow_read: Vec<PathBuf>,
    options: Options,
    registry: Option<Registry>,
}

impl Builder {
    pub(crate) fn new(folder: &Path) -> Self {
        Self {
            folder: folder.to_owned(),
            forrest_home: None,
            allow_read: Vec::new(),
            options: Options::default(),
            registry: None,
        }
    }

    /// Sets a property, as `-D` does.
    pub fn define(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.options.defines.push((name.into(), value.into()));
        self
    }

    /// Uses an Apache Forrest installation in place of the built-in home.
    pub fn forrest_home(mut self, folder: impl AsRef<Path>) -> Self {
        self.forrest_home = Some(folder.as_ref().to_owned());
        self
    }

    /// Allows reading a folder outside the project's repository.
    pub fn allow_read(mut self, folder: impl AsRef<Path>) -> Self {
        self.allow_read.push(folder.as_ref().to_owned());
        self
    }

    /// Allows `http:` and `https:` sources.
    pub fn allow_network(mut self) -> Self {
        self.options.allow_network = true;
        self
    }

    /// Registers a generator, which returns an XML document.
    pub fn generator(
        self,
        class: &'static str,
        function: impl Fn(&Step<'_>) -> Result<String, Fault> + Send + Sync + 'static,
    ) -> Self {
        self.register::<dyn Generator>(class, Arc::new(Custom { class, function }))
    }

    /// Registers a transformer, which takes an XML document and returns one.
    pub fn transformer(
        self,
        class: &'static str,
        function: impl Fn(&str, &Step<'_>) -> Result<String, Fault> + Send + Sync + 'static,
    ) -> Self {
        self.register::<dyn Transformer>(class, Arc::new(Custom { class, function }))
    }

    /// Registers a serializer, which takes an XML document and returns the answer's bytes. The
    /// sitemap gives their `mime-type`.
    pub fn serializer(
        self,
        class: &'static str,
        function: impl Fn(&str, &Step<'_>) -> Result<Vec<u8>, Fault> + Send + Sync + 'static,
    ) -> Self {
        self.register::<dyn Serializer>(class, Arc::new(Custom { class, function }))
    }

    fn register<R: Role + ?Sized>(mut self, class: &'static str, component: Arc<R>) -> Self {
        let registry = self.registry.get_or_insert_with(sylvan_components::registry);
        registry.add::<R>(class, move |_| Ok(component.clone()));
        self
    }

    /// Reads the project's properties and finds its plugins.
    pub fn open(self) -> Result<Project, Error> {
        let absolute = |path: &Path| utf8(&std::path::absolute(path).unwrap_or(path.to_owned()));
        Project::with(Options {
            project: absolute(&self.folder)?,
            forrest_home: self.forrest_home.as_deref().map(absolute).transpose()?,
            allow_read: self.allow_read.iter().map(|it| absolute(it)).collect::<Result<_, _>>()?,
            registry: self.registry.map(Arc::new),
            built_in: Arc::new(home::built_in()),
            now: sylvan_site::source_date_epoch().map_err(Error)?,
            ..self.options
        })
    }
}
