//! `linkrewriter`: replaces a link such as `site:faq` with what the module of that name gives.

use super::relative_links::from_page;
use std::collections::HashMap;
use std::sync::Arc;
use sylvan_sitemap::{Config, ErrorKind, Regexp, Request, Result, Step, Transformer, Tree};
use sylvan_xml::Edit;

pub struct LinkRewriter {
    config: Config,
    /// Attributes in which the groups of a pattern are the links.
    patterns: Vec<(String, Option<Regexp>)>,
}

impl LinkRewriter {
    pub fn new(config: &Config) -> Result<Self> {
        let pattern = |entry: &Config| {
            Ok((
                entry.required("name")?.to_owned(),
                entry.attribute("pattern").map(Regexp::new).transpose()?,
            ))
        };
        Ok(Self {
            config: config.clone(),
            patterns: config.all("link-attr").map(pattern).collect::<Result<_>>()?,
        })
    }
}

impl Transformer for LinkRewriter {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let mut rewrite = Rewrite { config: &self.config, step, request, modules: HashMap::new() };
        let plain = rewrite.setting("link-attrs").unwrap_or(if self.patterns.is_empty() {
            "href"
        } else {
            ""
        });
        let mut attributes: Vec<_> =
            self.patterns.iter().map(|(name, pattern)| (name.as_str(), pattern.as_ref())).collect();
        attributes.extend(plain.split_whitespace().map(|name| (name, None)));
        let namespace = rewrite.setting("namespace-uri").unwrap_or("");
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| -> Result<Edit> {
            let mut changes = Vec::new();
            for attribute in element.attributes().filter(|_| element.is_in(namespace)) {
                let is_named = |name: &str| match attribute.prefix() {
                    "" => name == attribute.local(),
                    prefix => name.split_once(':') == Some((prefix, attribute.local())),
                };
                if let Some((name, pattern)) = attributes.iter().find(|(name, _)| is_named(name)) {
                    changes.extend(
                        rewrite
                            .attribute(&attribute.text(), *pattern)?
                            .map(|new| ((*name).to_owned(), new)),
                    );
                }
            }
            Ok(Edit::Set(changes))
        })?;
        Ok(Arc::new(document))
    }
}

struct Rewrite<'a> {
    config: &'a Config,
    step: &'a Step,
    request: &'a Request,
    /// The settings for each scheme met so far, with `{src}` filled in.
    modules: HashMap<String, Option<Config>>,
}

impl<'a> Rewrite<'a> {
    fn setting(&self, name: &str) -> Option<&'a str> {
        self.step.parameters.get(name).or_else(|| self.config.value(name))
    }

    fn attribute(&mut self, value: &str, pattern: Option<&Regexp>) -> Result<Option<String>> {
        let Some(pattern) = pattern else { return self.link(value) };
        let (mut new, mut copied) = (String::new(), 0);
        for group in pattern.find(value)?.into_iter().flatten().skip(1).flatten() {
            if let Some(link) = self.link(&value[group.clone()])?.filter(|_| group.start >= copied)
            {
                new.extend([&value[copied..group.start], &link]);
                copied = group.end;
            }
        }
        Ok(Some(new + &value[copied..]))
    }

    fn link(&mut self, link: &str) -> Result<Option<String>> {
        let Some((scheme, address)) = link.split_once(':') else { return Ok(None) };
        let lists = |schemes: &str| schemes.split_whitespace().any(|each| each == scheme);
        let excluded =
            lists(self.setting("exclude-schemes").unwrap_or("http https ftp news mailto"));
        if excluded
            || !self.setting("schemes").is_none_or(lists)
            || !self.request.has_module(scheme)
        {
            return Ok(None);
        }
        let (address, fragment) = address
            .split_once('#')
            .filter(|(address, _)| !address.contains('['))
            .map_or((address, None), |(address, fragment)| (address, Some(fragment)));
        let Some(mut target) = self.look_up(scheme, address)? else {
            let marked = self.setting("broken-prefix").map(|prefix| format!("{prefix}{link}"));
            return Ok(self.setting("bad-link-str").map(str::to_owned).or(marked));
        };
        if let Some(fragment) = fragment {
            target = format!("{}#{fragment}", target.split('#').next().unwrap_or(""));
        }
        let from_linkmap = self.modules.get(scheme).is_some_and(|module| {
            module.as_ref().is_some_and(|module| !module.children.is_empty())
        });
        Ok(Some(match self.setting("relative-to") {
            Some(page) if from_linkmap => from_page(page, &target),
            _ => target,
        }))
    }

    fn look_up(&mut self, scheme: &str, address: &str) -> Result<Option<String>> {
        if !self.modules.contains_key(scheme) {
            let config = self
                .config
                .all("input-module")
                .find(|module| module.attribute("name") == Some(scheme));
            self.modules
                .insert(scheme.to_owned(), config.map(|config| self.filled(config.clone())));
        }
        let config = self.modules[scheme].as_ref().filter(|config| !config.children.is_empty());
        match self.request.module(scheme)?.value(address, config, self.request) {
            // A link that is no XPath is a broken link, not a broken page.
            Err(error) if error.kind() == ErrorKind::Other && error.place().is_none() => Ok(None),
            other => other,
        }
    }

    /// Fills `{src}` and the step's parameters into a module's settings.
    fn filled(&self, mut config: Config) -> Config {
        for text in config
            .attributes
            .values_mut()
            .chain([&mut config.text])
            .filter(|text| text.contains('{'))
        {
            for (name, value) in
                self.step.parameters.iter().chain([("src", self.step.src.as_str())])
            {
                *text = text.replace(&format!("{{{name}}}"), value);
            }
        }
        config.children = config.children.into_iter().map(|child| self.filled(child)).collect();
        config
    }
}
