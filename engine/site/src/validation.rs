//! Which of a project's documents are validated: the `forrest.validate` properties.

use crate::project::Project;
use sylvan_sitemap::{Error, Result, Validation, is_true};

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
            let setting =
                |end: &str, default: &str| value(&format!("forrest.validate.{kind}{end}"), default);
            // As in Ant, a switch that refers to a property with no value is off.
            if is_true(&setting("", &is_on)?) {
                let patterns = |end: &str, default: &str| {
                    let given = setting(end, default)?;
                    Ok::<_, Error>(if given.starts_with("${") { default.to_owned() } else { given })
                };
                validation.add(
                    folder,
                    &patterns(".includes", includes)?,
                    &patterns(".excludes", excludes)?,
                    is_true(&setting(".failonerror", &is_strict)?),
                );
            }
        }
        Ok(validation)
    }
}
