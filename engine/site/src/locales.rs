//! A site in several languages: one whole site for each, in a folder of its name.

use crate::{Options, Site};
use sylvan_sitemap::{Error, Result};

impl Site {
    /// The languages in `project.locales`. The first is for readers who have not chosen.
    pub fn locales(&self) -> Result<Vec<String>> {
        let Some(project) = &self.project else { return Ok(Vec::new()) };
        let mut locales: Vec<String> = Vec::new();
        for locale in project.properties.get("project.locales")?.split([',', ' ', '\t']) {
            if !locale.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-')) {
                let fault = Error::new(format!("`{locale}` in `project.locales` is no language"))
                    .with_help("list codes such as `en,de,pt_BR`");
                return Err(project.properties.blame("project.locales", fault));
            }
            if !locale.is_empty() && !locales.iter().any(|known| known == locale) {
                locales.push(locale.to_owned());
            }
        }
        Ok(locales)
    }

    /// The site in each of `locales`.
    pub(crate) fn translations(&self, locales: &[String]) -> Result<Vec<Self>> {
        locales.iter().map(|locale| Self::open(&self.options.in_locale(locale))).collect()
    }
}

impl Options {
    /// The options for one of [`Site::locales`]. Its pages find their language in `project.locale`.
    pub fn in_locale(&self, locale: &str) -> Self {
        let (language, country) = locale.split_once(['_', '-']).unwrap_or((locale, ""));
        let own = [
            ("project.i18n", "true"),
            ("project.locale", locale),
            ("user.language", language),
            ("user.country", country),
        ];
        let mut options = self.clone();
        options.defines.retain(|(name, _)| own.iter().all(|(each, _)| each != name));
        options.defines.extend(own.map(|(name, value)| (name.to_owned(), value.to_owned())));
        options
    }
}
