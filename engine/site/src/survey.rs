//! A crawl that writes nothing.

use crate::crawl::{Crawl, threads};
use crate::publish::{Links, Publication};
use crate::{Failure, Site};
use std::collections::{BTreeMap, BTreeSet};
use sylvan_sitemap::{Dependencies, Result, SiteUri, SourceUri};

pub struct Survey {
    /// The files that a build would make through the sitemaps.
    pub made: BTreeSet<String>,
    /// The files that it would copy, with their sources.
    pub copied: BTreeMap<String, SourceUri>,
    pub failures: Vec<Failure>,
}

impl Site {
    /// Follows the links that a build would, to the files that are `wanted`. Each answer or fault is
    /// shown to `inspect`, on any thread.
    pub fn survey(
        &self,
        wanted: &(dyn Fn(&str) -> bool + Sync),
        inspect: &(dyn Fn(&SiteUri, &Result<Publication>, &Dependencies) + Sync),
    ) -> Result<Survey> {
        let (mut copied, _) = self.unlinked.all(&self.engine.settings().store);
        let visitor = |uri: &SiteUri, file: &str| {
            if !wanted(file) || self.is_copied_from_mount(file) {
                return Ok((false, Links::default()));
            }
            let (publication, dependencies) = self.publish(uri, file);
            inspect(uri, &publication, &dependencies);
            publication
                .map(|publication| (publication.body.is_some(), Links::of(&publication.links)))
        };
        let crawl = Crawl::new(self, &visitor, &copied, &|_| {});
        let (made, mut failures) =
            threads(None)?.install(|| crawl.run(&self.start_uris(&[], &copied)));
        copied.retain(|path, _| !made.contains(path));
        failures.sort_by(|a, b| a.uri.cmp(&b.uri));
        Ok(Survey { made, copied, failures })
    }
}
