//! A sitemap at its place in the URI space, with the sitemaps that it inherits from.

use crate::language::{Section, Sitemap};
use crate::{Declaration, Error, Result, SourceUri};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter::successors;
use std::sync::Arc;

pub(crate) struct Mount {
    pub sitemap: Arc<Sitemap>,
    /// What relative sources start from.
    pub base: SourceUri,
    /// The part of the URI that mounts have taken off so far.
    pub prefix: String,
    pub parent: Option<Arc<Mount>>,
    /// The same for the same chain of sitemaps and prefixes; it stands for them in cache keys.
    pub id: u64,
}

impl Mount {
    pub fn new(
        parent: Option<Arc<Self>>,
        sitemap: Arc<Sitemap>,
        source: SourceUri,
        prefix: &str,
    ) -> Self {
        let mut hasher = DefaultHasher::new();
        (parent.as_ref().map(|parent| parent.id), &source, prefix).hash(&mut hasher);
        let base = match (&source, &parent) {
            (SourceUri::Pipeline(_), Some(parent)) => parent.base.clone(),
            _ => source,
        };
        let prefix = format!("{}{prefix}", parent.as_ref().map_or("", |parent| &parent.prefix));
        Self { sitemap, base, prefix, parent, id: hasher.finish() }
    }

    /// This mount, then each that it inherits from.
    pub fn chain(&self) -> impl Iterator<Item = &Self> {
        successors(Some(self), |mount| mount.parent.as_deref())
    }

    fn sections<'a>(&'a self, role: &str) -> impl Iterator<Item = &'a Section> {
        self.chain().filter_map(move |mount| mount.sitemap.sections.get(role))
    }

    /// The component of that name, or with `None` the default one.
    pub fn declaration(&self, role: &str, name: Option<&str>) -> Result<&Arc<Declaration>> {
        let default = || self.sections(role).find_map(|section| section.default.as_deref());
        let name = name.or_else(default).ok_or_else(|| {
            Error::new(format!("there is no default {role}")).with_help("name one with `type`")
        })?;
        self.sections(role).find_map(|section| section.declarations.get(name)).ok_or_else(|| {
            let known = self.sections(role).flat_map(|section| section.declarations.keys());
            Error::new(format!("no {role} is named `{name}`"))
                .suggest(name, known.map(String::as_str))
        })
    }
}
