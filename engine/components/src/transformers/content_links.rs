//! `content-links`: makes a link that names a page, or has a scheme of the site's own, lead to a file.
//!
//! Where pages are and what a scheme means is for the settings to say, which are templates.

use super::relative_links::from_page;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::collections::HashMap;
use std::sync::Arc;
use sylvan_sitemap::{
    Config, Error, ErrorKind, Request, Result, SiteUri, Step, Template, Transformer, Tree, Values,
    Variables, is_true, media_type,
};
use sylvan_xml::{Builder, Document, Edit, Node};

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub struct ContentLinks(HashMap<String, Template>);

impl ContentLinks {
    pub fn new(config: &Config) -> Result<Self> {
        let template = |setting: &Config| {
            let template = Template::parse(&setting.text).map_err(|error| error.at(&setting.place));
            Ok((setting.name.clone(), template?))
        };
        config.children.iter().map(template).collect::<Result<_>>().map(Self)
    }
}

impl Transformer for ContentLinks {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let page = step.parameters.required("relative-to", "transformer")?;
        let format = step.parameters.get("format").unwrap_or("html");
        let mut links = Links { settings: &self.0, request, page, format, sources: String::new() };
        if is_true(&links.setting("link-sources", &[])?) {
            links.sources = links.setting("source-extensions", &[])?;
        }
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| links.edit(element))?;
        Ok(Arc::new(document))
    }
}

struct Links<'a> {
    settings: &'a HashMap<String, Template>,
    request: &'a Request,
    page: &'a str,
    /// The extension of the rendition that is being made.
    format: &'a str,
    /// The extensions of the sources that stand for their pages.
    sources: String,
}

impl Links<'_> {
    fn setting(&self, name: &str, values: &[(&'static str, &str)]) -> Result<String> {
        let mut variables = Variables::default();
        variables.push(None, Values::from_iter(values.iter().copied()));
        let template = self.settings.get(name);
        template.map_or(Ok(String::new()), |template| template.expand(&variables, self.request))
    }

    fn lists(&self, setting: &str, word: &str) -> Result<bool> {
        Ok(has_word(&self.setting(setting, &[])?, word))
    }

    fn edit(&self, element: Node<'_>) -> Result<Edit> {
        let Some(href) = element.attribute("href") else { return Ok(Edit::Keep) };
        let by_scheme = match split_scheme(&href) {
            Some((scheme, rest)) => self.scheme(scheme, rest)?,
            None => None,
        };
        let link = by_scheme.as_deref().unwrap_or(&href);
        if let Some(kind) = element.attribute("content-type") {
            let link = self.rendition(link, &kind)?;
            return Ok(Edit::Replace(with_type(element, &link, &kind)));
        }
        let Some(link) = self.to_page(link, self.format, &self.sources)? else {
            return Ok(by_scheme.map_or(Edit::Keep, |link| Edit::Set(vec![("href".into(), link)])));
        };
        let kind =
            media_type::of_name(&format!(".{}", self.format)).filter(|_| self.format != "html");
        let kind = kind.map(|kind| ("type".to_owned(), kind.to_owned()));
        Ok(Edit::Set([("href".to_owned(), link)].into_iter().chain(kind).collect()))
    }

    /// Where `scheme:rest` leads, if the site gives that scheme a meaning.
    fn scheme(&self, scheme: &str, rest: &str) -> Result<Option<String>> {
        if self.lists("exclude-schemes", scheme)? {
            return Ok(None);
        }
        let pattern = self.setting("scheme-pattern", &[("scheme", scheme)])?;
        if !pattern.is_empty() {
            return Ok(Some(from_page(self.page, &pattern.trim().replace("{0}", &escape(rest)))));
        }
        let (name, fragment) = rest.split_at(rest.find('#').unwrap_or(rest.len()));
        let look_up = |rest| {
            let rest = percent_decode_str(rest).decode_utf8_lossy();
            self.setting("scheme-target", &[("scheme", scheme), ("rest", &rest)])
        };
        let target = look_up(name)?;
        if !target.is_empty() {
            // A scheme may have its own anchor for a fragment, as for a method of a class.
            let whole = if fragment.is_empty() { String::new() } else { look_up(rest)? };
            let own = whole.strip_prefix(&target).filter(|own| own.starts_with('#'));
            return Ok(Some(from_page(self.page, &target) + own.unwrap_or(fragment)));
        }
        let help = self.setting(&format!("{scheme}-help"), &[])?;
        if !help.is_empty() {
            let message = format!("in `{}`, the link `{scheme}:{rest}` leads nowhere", self.page);
            self.request.warn(Error::new(message).with_help(help));
        }
        Ok(None)
    }

    /// The link to the rendition of media type `kind`, if it is a link to a page.
    fn rendition(&self, link: &str, kind: &str) -> Result<String> {
        let kind = kind.split(';').next().unwrap_or(kind).trim().to_ascii_lowercase();
        let sources = format!("html {}", self.setting("source-extensions", &[])?);
        let format = self.setting("rendition", &[("type", &kind)])?;
        let known = if format.is_empty() { self.format } else { &format };
        let Some(new) = self.to_page(link, known, &sources)? else { return Ok(link.to_owned()) };
        if format.is_empty() {
            let message = format!("in `{}`, `{link}` has no rendition of type `{kind}`", self.page);
            let help = self.setting("rendition-help", &[("type", &kind)])?;
            self.request.warn(Error::new(message).with_help(help));
        }
        Ok(new)
    }

    /// The link with the extension `format`, if it names a page with none or with one of `sources`.
    fn to_page(&self, link: &str, format: &str, sources: &str) -> Result<Option<String>> {
        let Some((path, extension, rest)) = split_path(link) else { return Ok(None) };
        let is_source = has_word(sources, extension);
        if !is_source && !extension.is_empty() && media_type::of_name(path).is_some() {
            return Ok(None);
        }
        let page = SiteUri::parse(&utf8_percent_encode(self.page, RESERVED).to_string());
        let Ok(uri) = page.and_then(|page| page.join(path)) else { return Ok(None) };
        let cut = if is_source { extension.len() + 1 } else { 0 };
        let Some(name) = uri.path().strip_suffix(&path[path.len() - cut..]) else {
            return Ok(None);
        };
        let exists = |setting, path: &str| {
            self.request.src_exists(&self.setting(setting, &[("path", path)])?)
        };
        let is_page = if is_source {
            (extension == "html" || exists("file", uri.path())?) && self.is_document(name)?
        } else {
            // A dot in a name is more often a file's extension, and is not worth a pipeline.
            !self.is_file(name)?
                && (exists("source", name)? || (extension.is_empty() && self.is_document(name)?))
        };
        Ok(is_page.then(|| format!("{}.{format}{rest}", &path[..path.len() - cut])))
    }

    /// Whether a file, such as `LICENSE`, has that very name.
    fn is_file(&self, path: &str) -> Result<bool> {
        let src = self.setting("file", &[("path", path)])?;
        if !self.request.src_exists(&src)? {
            return Ok(false);
        }
        Ok(self
            .request
            .metadata(&self.request.resolve(&src)?)?
            .is_some_and(|found| !found.is_folder))
    }

    fn is_document(&self, path: &str) -> Result<bool> {
        let src = self.setting("document", &[("path", path)])?;
        Ok(match self.request.resolve(&src).and_then(|source| self.request.tree(&source)) {
            Ok(tree) => tree.root().is_some_and(|root| root.local() == "document"),
            // A page with a fault is still a page, and reports the fault itself.
            Err(error) => !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::Refused),
        })
    }
}

fn has_word(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|each| each == word)
}

fn split_scheme(link: &str) -> Option<(&str, &str)> {
    link.split_once(':')
        .filter(|(scheme, _)| !scheme.is_empty() && !scheme.contains(['/', '?', '#']))
}

/// The path, its extension, and the query and fragment, of a link that may name a page of the site.
fn split_path(link: &str) -> Option<(&str, &str, &str)> {
    let (path, rest) = link.split_at(link.find(['?', '#']).unwrap_or(link.len()));
    let name = path.rsplit('/').next().filter(|name| !matches!(*name, "" | "." | ".."))?;
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    (!link.starts_with("//") && split_scheme(link).is_none()).then_some((path, extension, rest))
}

/// Text that is safe in any part of a URL. What is escaped already is not escaped twice.
fn escape(text: &str) -> String {
    percent_encoding::percent_encode(&Vec::from_iter(percent_decode_str(text)), RESERVED)
        .to_string()
}

/// A copy of a link, with HTML's `type` in place of `content-type`.
fn with_type(element: Node<'_>, href: &str, kind: &str) -> Document {
    let mut builder = Builder::new();
    builder.start_like(element);
    for attribute in element.attributes().filter(|each| each.local() != "content-type") {
        builder.copy(attribute);
    }
    builder.attribute("href", href).attribute("type", kind).copy_children(element);
    builder.finish()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn escaping_keeps_the_text_and_happens_once(text in "[^%]{0,16}") {
            let escaped = escape(&text);
            prop_assert!(escaped.chars().all(|c| c.is_ascii_alphanumeric() || "%-._~".contains(c)));
            prop_assert_eq!(percent_decode_str(&escaped).decode_utf8().unwrap(), text);
            prop_assert_eq!(&escape(&escaped), &escaped);
        }

        #[test]
        fn a_link_is_split_without_loss(link in "[aé./:?#]{0,10}") {
            if let Some((path, extension, rest)) = split_path(&link) {
                prop_assert_eq!(&format!("{path}{rest}"), &link);
                prop_assert!(!path.contains(['?', '#']) && !extension.contains(['.', '/']));
                let suffix = format!(".{extension}");
                prop_assert!(extension.is_empty() || path.ends_with(&suffix));
            }
        }
    }
}
