//! `translation`: which of a page's sources this edition of the site shows.
//!
//! `suffix.PATH` is what that source has after the page's name, such as `.de`, and `language.PATH`
//! is the language that it is taken to be in. A site in one language has neither.

use crate::locale::Edition;
use sylvan_sitemap::{Config, Error, InputModule, Request, Result, Template, Variables};

pub struct Translation {
    folder: Template,
    extensions: Template,
}

struct Choice<'a> {
    suffix: String,
    language: Edition<'a>,
}

impl Translation {
    pub fn new(config: &Config) -> Result<Self> {
        let setting = |name| {
            let missing = || config.error(format!("this module needs `<{name}>`"));
            Template::parse(config.value(name).ok_or_else(missing)?)
        };
        Ok(Self { folder: setting("folder")?, extensions: setting("extensions")? })
    }

    /// The edition's own translation, else the original, else any other edition's.
    fn choose<'a>(
        &self,
        page: &str,
        edition: Edition<'a>,
        request: &'a Request,
    ) -> Result<Option<Choice<'a>>> {
        let folder = request.resolve(&self.folder.expand(&Variables::default(), request)?)?;
        let extensions = self.extensions.expand(&Variables::default(), request)?;
        let exists = |suffix: &str| -> Result<bool> {
            for extension in extensions.split_whitespace() {
                if request.exists(&folder.child(&format!("{page}{suffix}.{extension}")))? {
                    return Ok(true);
                }
            }
            Ok(false)
        };
        let translation = |language: Edition<'a>| -> Result<Option<Choice<'a>>> {
            for suffix in language.names().iter().map(|each| format!(".{each}")) {
                if exists(&suffix)? {
                    return Ok(Some(Choice { suffix, language }));
                }
            }
            Ok(None)
        };
        if let Some(own) = translation(edition)? {
            return Ok(Some(own));
        }
        let has_original = exists("")?;
        for language in Edition::all(request) {
            match translation(language)? {
                // Nobody translates a page into the language that it is in.
                None if has_original => {
                    return Ok(Some(Choice { suffix: String::new(), language }));
                }
                Some(other) if !has_original => return Ok(Some(other)),
                _ => {}
            }
        }
        Ok(None)
    }
}

impl InputModule for Translation {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        let Some((wanted @ ("suffix" | "language"), page)) = name.split_once('.') else {
            return Err(Error::new(format!("a translation has no `{name}`"))
                .with_help("write `suffix.PATH` or `language.PATH`"));
        };
        let Some(edition) = Edition::current(request) else { return Ok(None) };
        Ok(self.choose(page, edition, request)?.map(|choice| match wanted {
            "suffix" => choice.suffix,
            _ => choice.language.0.to_owned(),
        }))
    }
}
