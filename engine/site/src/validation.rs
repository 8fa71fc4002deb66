//! Which of a project's documents are validated: the `forrest.validate` properties.

use crate::project::Project;
use sylvan_sitemap::{Result, Validation, is_true};

impl Project {
    pub(crate) fn validation(&self) -> Result<Validation> {
        let value = |name: &str, default: &str| match self.properties.has(name) {
            true => self.properties.get(name),
            false => Ok(default.to_owned()),
        };
        let (is_on, is_strict) =
            (value("forrest.validate", "true")?, value("forrest.validate.failonerror", "true")?);
        let skinconf = self.path("project.skinconf")?;
        let mut validation = Validation::default();
        for (kind, folder, includes, excludes) in [
            ("skinconf", skinconf.parent(), skinconf.name(), ""),
            ("xdocs", self.path("project.xdocs-dir")?, "**/*.xml", "site.xml"),
        ] {
            let setting = |end: &str, default: &str| {
                // A seeded project has lines such as `…xdocs=${forrest.validate}`, which rely on defaults.
                let given = value(&format!("forrest.validate.{kind}{end}"), default);
                given.map(|it| if it.starts_with("${") { default.to_owned() } else { it })
            };
            if is_true(&setting("", &is_on)?) {
                let (includes, excludes) =
                    (setting(".includes", includes)?, setting(".excludes", excludes)?);
                validation.add(
                    folder,
                    &includes,
                    &excludes,
                    is_true(&setting(".failonerror", &is_strict)?),
                );
            }
        }
        Ok(validation)
    }
}
