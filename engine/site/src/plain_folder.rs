//! What the built-in home assumes of a project that is no more than a folder of documents.

use crate::project::Project;
use crate::setup::Setup;
use sylvan_sitemap::{Result, SourceUri, Store};

impl Project {
    /// Runs once the defaults are defined. `names_plugins` is whether the project had a list before.
    pub(crate) fn suit_plain_folder(
        &mut self,
        names_plugins: bool,
        setup: &mut Setup,
    ) -> Result<()> {
        let is_laid_out = setup.exists(&self.path("project.content-dir")?)?
            || setup.exists(&self.path("project.sitemap")?)?
            || self.properties.get("project.xdocs-dir")? != "src/documentation/content/xdocs";
        if !is_laid_out && holds_documents(&self.root, &setup.store) {
            self.properties.redefine("project.xdocs-dir", ".");
        }
        // A locationmap may keep `site.xml` anywhere.
        let may_have_menus = setup.exists(&self.path("project.xdocs-dir")?.child("site.xml"))?
            || setup.exists(&self.path("project.raw-content-dir")?.child("locationmap.xml"))?;
        if !names_plugins && !may_have_menus {
            let plugins = [
                self.properties.get("project.default-input-plugins")?,
                self.properties.get("project.required.plugins")?,
            ];
            self.properties.redefine("project.required.plugins", &plugins.join(","));
        }
        Ok(())
    }
}

/// The top of a program's repository, with its `README.md` and `pom.xml`, does not count.
fn holds_documents(folder: &SourceUri, store: &Store) -> bool {
    store.list(folder).unwrap_or_default().iter().any(|entry| match entry.name.rsplit_once('.') {
        _ if entry.metadata.is_folder => false,
        Some(("index" | "site-index", "xml")) => true,
        Some((stem, "md" | "html")) => !stem.chars().all(|c| c.is_ascii_uppercase() || c == '_'),
        Some((_, "xml")) => store.read(&folder.child(&entry.name)).is_ok_and(|bytes| {
            sylvan_xml::decode_or_guess(&bytes, None)
                .is_ok_and(|(text, _)| text.contains("</document>"))
        }),
        _ => false,
    })
}
