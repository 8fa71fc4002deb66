//! The tree of sitemaps, stylesheets and skins that a project runs on.

use crate::setup::Setup;
use camino::Utf8Path;
use sylvan_sitemap::{Config, Error, Result, SourceUri};

/// Skins that Forrest renamed, with their later names.
const RENAMED_SKINS: [(&str, &str); 4] = [
    ("forrest-css", "pelt"),
    ("avalon-tigris", "tigris"),
    ("tigris-style", "tigris"),
    ("crust", "krysalis-site"),
];

#[derive(Clone)]
pub struct Home(pub SourceUri);

impl Home {
    pub fn built_in() -> Self {
        Self(SourceUri::builtin("/"))
    }

    /// An Apache Forrest checkout or installation.
    pub fn forrest(folder: &Utf8Path, setup: &mut Setup) -> Result<Self> {
        setup.store.access.allow(folder);
        let home = Self(SourceUri::file(folder));
        if !setup.exists(&home.sitemap())? {
            return Err(Error::new(format!(
                "`{folder}` is not a Forrest home: it has no main/webapp/sitemap.xmap"
            ))
            .with_help(
                "name the top folder of Forrest 0.8 or later, or leave `--forrest-home` out",
            ));
        }
        Ok(home)
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self.0, SourceUri::Builtin(_))
    }

    /// A file in Cocoon's context, the web application.
    pub fn file(&self, relative: &str) -> SourceUri {
        self.0.child("main/webapp").child(relative)
    }

    pub fn sitemap(&self) -> SourceUri {
        self.file("sitemap.xmap")
    }

    /// What skins show as Forrest's version.
    pub fn version(&self, setup: &mut Setup) -> Result<String> {
        let build = setup.xml(&self.0.child("main/forrest.build.xml"))?;
        let version = build
            .iter()
            .flat_map(|build| build.all("property"))
            .find(|each| each.attribute("name") == Some("forrest.version"));
        Ok(version
            .and_then(|version| version.attribute("value"))
            .unwrap_or(env!("CARGO_PKG_VERSION"))
            .to_owned())
    }

    pub fn renamed_skin(name: &str) -> Option<&'static str> {
        RENAMED_SKINS.iter().find(|(old, _)| *old == name).map(|(_, new)| *new)
    }

    /// The input modules that `cocoon.xconf` and the files that it includes declare.
    pub fn modules(&self, setup: &mut Setup) -> Result<Vec<Config>> {
        let (mut modules, mut files, mut next) =
            (Vec::new(), vec![self.file("WEB-INF/cocoon.xconf")], 0);
        while let Some(file) = files.get(next).cloned() {
            next += 1;
            let Some(root) = setup.xml(&file)? else { continue };
            modules
                .extend(root.all("input-modules").flat_map(|list| list.children.iter().cloned()));
            for included in root
                .all("include")
                .filter_map(|include| include.attribute("src")?.strip_prefix("context://"))
            {
                files.extend(Some(self.file(included)).filter(|file| !files.contains(file)));
            }
        }
        Ok(modules)
    }
}
