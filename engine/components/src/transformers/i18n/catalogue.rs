//! Message catalogues: `NAME.xml`, `NAME_de.xml` and `NAME_de_CH.xml` in one or more folders.

use crate::locale::Locale;
use std::collections::HashMap;
use std::sync::Arc;
use sylvan_sitemap::{Config, Request, Result, Template, Variables};
use sylvan_xml::{Builder, Document};

/// The content of each message, by key.
pub type Messages = HashMap<String, Document>;

pub struct Catalogue {
    pub id: String,
    name: Template,
    locations: Vec<Template>,
}

impl Catalogue {
    pub fn new(config: &Config) -> Result<Self> {
        let listed = config.all("location").map(|location| location.text.as_str());
        Self::at(
            config.required("id")?,
            config.required("name")?,
            config.attribute("location").into_iter().chain(listed),
        )
    }

    pub fn at<'a>(id: &str, name: &str, locations: impl Iterator<Item = &'a str>) -> Result<Self> {
        Ok(Self {
            id: id.to_owned(),
            name: Template::parse(name)?,
            locations: locations.map(Template::parse).collect::<Result<_>>()?,
        })
    }

    /// The most specific locale wins, and within one locale the first location.
    pub fn messages(&self, locale: &Locale, request: &Request) -> Result<Arc<Messages>> {
        let expand = |template: &Template| template.expand(&Variables::default(), request);
        let name = expand(&self.name)?;
        let mut folders = self.locations.iter().map(expand).collect::<Result<Vec<_>>>()?;
        folders.retain(|folder| !folder.is_empty());
        request.cached(&request.local_key(format_args!("{name} {locale} {folders:?}")), |request| {
            let mut messages = Messages::new();
            let suffixes = locale
                .with_parents()
                .into_iter()
                .map(|locale| format!("_{locale}"))
                .chain([String::new()]);
            for file in suffixes.flat_map(|suffix| {
                folders
                    .iter()
                    .map(|folder| format!("{folder}/{name}{suffix}.xml"))
                    .collect::<Vec<_>>()
            }) {
                let tree = match request.tree(&request.resolve(&file)?) {
                    Err(error) if error.kind() == sylvan_sitemap::ErrorKind::NotFound => continue,
                    tree => tree?,
                };
                for message in tree.root().into_iter().flat_map(|root| root.elements()) {
                    let mut content = Builder::new();
                    content.copy_children(message);
                    messages
                        .entry(message.attribute("key").unwrap_or_default().into())
                        .or_insert(content.finish());
                }
            }
            Ok(messages)
        })
    }
}
