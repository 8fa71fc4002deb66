//! A project's folder with its properties, and the engine settings that follow from them.

use crate::address::Address;
use crate::home::Home;
use crate::plugins::{self, Plugin};
use crate::properties::Properties;
use crate::raw_mounts::{self, RawMount};
use crate::setup::Setup;
use crate::{Options, layering};
use camino::Utf8Path;
use sylvan_sitemap::{Error, Place, Result, Settings, SourceUri, is_true};

pub struct Project {
    pub root: SourceUri,
    pub home: Home,
    pub properties: Properties,
    pub plugins: Vec<Plugin>,
    pub address: Address,
    pub mounts: Vec<RawMount>,
}

impl Project {
    pub fn open(
        folder: &Utf8Path,
        home: Home,
        options: &Options,
        setup: &mut Setup,
    ) -> Result<Self> {
        let mut project = Self {
            root: SourceUri::file(folder),
            home,
            properties: Properties::default(),
            plugins: Vec::new(),
            address: Address::default(),
            mounts: Vec::new(),
        };
        let file = Place::new(&project.root.child("forrest.properties"), None);
        project.read_properties(options, setup).map_err(|error| error.at(&file))?;
        Ok(project)
    }

    fn read_properties(&mut self, options: &Options, setup: &mut Setup) -> Result<()> {
        let (root, home, properties) = (&self.root, &self.home, &mut self.properties);
        options.defines.iter().rev().for_each(|(name, value)| properties.define(name, value));
        for (name, place) in [
            ("project.home", root),
            ("basedir", root),
            ("forrest.home", &home.0),
            ("context.home", &home.file("")),
        ] {
            properties.redefine(name, place.to_string().trim_end_matches('/'));
        }
        properties.define("forrest.version", home.version(setup)?);
        properties.define_all(setup.java_properties(&root.child("forrest.properties"))?);
        for file in [
            root.child("local.forrest.properties.xml"),
            root.child("forrest.properties.xml"),
            home.file("default.forrest.properties.xml"),
        ] {
            properties.define_all(setup.xml_properties(&file)?);
        }
        let names_plugins = properties.has("project.required.plugins");
        properties.define_all(setup.java_properties(&home.file("default-forrest.properties"))?);
        properties.define("user.language", "en");
        properties.define("project.configfile", home.file("WEB-INF/cli.xconf").to_string());
        // With `project.locales`, the folder holds one for each language.
        let is_translation = is_true(&properties.get("project.i18n")?)
            && properties.get("project.locales")?.trim().is_empty();
        let language = if is_translation { "/${user.language}" } else { "" };
        properties.define(
            "project.site-dir",
            format!("${{project.build-dir}}/${{project.site}}{language}"),
        );
        // Sitemaps use this one without putting the project's folder before it.
        self.properties.redefine("project.temp-dir", &self.path("project.temp-dir")?.to_string());
        let skin = self.properties.get("project.skin")?;
        if let Some(later) = Home::renamed_skin(&skin).filter(|_| !self.home.is_built_in()) {
            self.properties.redefine("project.skin", later);
        }
        if self.home.is_built_in() {
            self.suit_plain_folder(names_plugins, setup)?;
        }
        self.plugins = plugins::required(self, setup)?;
        for plugin in &self.plugins {
            self.properties.define_all(
                setup.xml_properties(&plugin.folder.child("default.plugin.properties.xml"))?,
            );
        }
        self.address = Address::of(&self.properties)?;
        let edition = self.properties.get("project.locale")?;
        let url = self
            .address
            .url()
            .map(|top| if edition.is_empty() { top } else { top + &edition + "/" });
        self.properties.redefine("project.site-url", &url.unwrap_or_default());
        self.mounts = RawMount::all(self)?;
        self.properties.expanded().map(drop)
    }

    /// The place that a property's value names. A relative one starts from the project.
    pub fn locate(&self, value: &str) -> SourceUri {
        match value.strip_prefix("builtin:") {
            Some(path) => SourceUri::builtin(path),
            None if value.starts_with('/') => SourceUri::file(value),
            None => self.root.child(value),
        }
    }

    pub fn path(&self, property: &str) -> Result<SourceUri> {
        Ok(self.locate(&self.properties.get(property)?))
    }

    /// Fails if the folder holds nothing that a site could be made from.
    pub fn expect_content(&self, setup: &Setup) -> Result<()> {
        let documents = self.path("project.xdocs-dir")?;
        let exists = |property| {
            let found = setup.store.exists(&self.path(property)?);
            found.map_err(|refusal| self.properties.blame(property, refusal))
        };
        if exists("project.xdocs-dir")? || exists("project.sitemap")? {
            return Ok(());
        }
        let message =
            format!("`{}` is not a Forrest project: there is no `{documents}`", self.root);
        Err(self.properties.blame("project.xdocs-dir", Error::new(message)).with_help(
            "name the folder that holds forrest.properties, or set `project.xdocs-dir` there",
        ))
    }

    /// A notice for a skin of the project's that is passed over, as Forrest has done since 0.8.
    pub fn unused_skin(&self, setup: &mut Setup) -> Result<Option<Error>> {
        let skin = self.properties.get("project.skin")?;
        let folder = self.path("project.skins-dir")?.child(&skin).child("xslt/html");
        let mut has = |file| setup.exists(&folder.child(file)) == Ok(true);
        let unused = self.home.is_built_in()
            && self.properties.get("project.skin-infix")? != "2"
            && has("site2xhtml.xsl")
            && !has("site-to-xhtml.xsl");
        Ok(unused.then(|| {
            Error::new(format!("the skin `{skin}` has the file names of Forrest 0.7, so its stylesheets are not used"))
                .with_help("to use them, set `project.skin-infix=2` in forrest.properties")
        }))
    }

    pub fn settings(&self, live: bool, setup: &mut Setup) -> Result<Settings> {
        let (home, temp) = (&self.home, self.path("project.temp-dir")?);
        let (skin, version) =
            (self.properties.get("project.skin")?, self.properties.get("forrest.version")?);
        let mut generated = layering::files(&self.plugins, &skin, &version, setup)?;
        let mounts = raw_mounts::sitemap(&self.mounts, live, self, setup)?;
        generated.push((raw_mounts::SITEMAP.to_owned(), mounts.into()));
        let mut settings = sylvan_components::settings(home.sitemap(), setup.store.clone())?;
        settings
            .store
            .generated
            .extend(generated.into_iter().map(|(name, bytes)| (temp.child(&name), bytes)));
        settings.modules.extend(home.modules(setup)?);
        settings.properties = self.properties.expanded()?;
        settings.catalogs = self.catalogs(setup)?;
        // Forrest copied each plugin to this folder, and plugins look for their own files there.
        let deployed = home.0.child("build/plugins");
        settings.aliases = self
            .plugins
            .iter()
            .map(|plugin| (deployed.child(&plugin.name), plugin.folder.clone()))
            .collect();
        // Forrest once copied skins into one folder too, so they import `../common` from anywhere.
        settings.fallbacks = vec![(self.path("project.skins-dir")?, home.file("skins"))];
        settings.lenient_entities = true;
        settings.validation = self.validation()?;
        Ok(settings)
    }

    /// The project's catalogs, then those of its plugins, then the home's.
    fn catalogs(&self, setup: &mut Setup) -> Result<Vec<SourceUri>> {
        let classes = self.path("project.classes-dir")?;
        let manager = setup.java_properties(&classes.child("CatalogManager.properties"))?;
        let listed = manager
            .iter()
            .filter(|each| each.name == "catalogs")
            .flat_map(|each| each.value.split(';'))
            .map(str::trim);
        let mut catalogs = vec![self.path("project.catalog")?];
        catalogs.extend(listed.filter(|file| !file.is_empty()).map(|file| {
            if file.starts_with('/') { SourceUri::file(file) } else { classes.child(file) }
        }));
        catalogs.extend(
            self.plugins.iter().map(|plugin| plugin.folder.child("resources/schema/catalog.xcat")),
        );
        catalogs.extend(
            [&self.home, &Home::built_in()].map(|home| home.file("resources/schema/catalog.xcat")),
        );
        Ok(catalogs)
    }
}
