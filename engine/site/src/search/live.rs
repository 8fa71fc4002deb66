//! The search index of a site that is served. It is made when it is asked for, from the pages that
//! have changed since the last time.

use crate::Site;
use crate::crawl::{Crawl, threads};
use crate::publish::Links;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};
use sylvan_sitemap::{Dependencies, Response, Result, SiteUri};

#[derive(Default)]
pub struct LiveIndex(Mutex<BTreeMap<String, Arc<Page>>>);

struct Page {
    entry: Option<String>,
    links: Links<'static>,
    dependencies: Dependencies,
}

impl Site {
    /// The file of the index that has this path, if there is one.
    pub(crate) fn live_search_index(&self, path: &str) -> Result<Option<Response>> {
        let Some(first) = self.search_index().filter(|first| path.starts_with(super::stem(first)))
        else {
            return Ok(None);
        };
        let mut pages = self.live_index.0.lock().unwrap_or_else(PoisonError::into_inner);
        // The other files are asked for just after the first, and must agree with it.
        if path == first || pages.is_empty() {
            *pages = self.searchable_pages(&pages)?;
        }
        let entries = pages.iter().filter_map(|(file, page)| Some((&**file, page.entry.as_ref()?)));
        let parts = super::parts(&first, entries.collect::<Vec<_>>().into_iter());
        Ok(parts.iter().find(|part| part.path == path).map(|part| Response {
            status: 200,
            media_type: Some("text/javascript".to_owned()),
            charset: Some("UTF-8".to_owned()),
            body: part.script(part.pages.iter().map(|(_, entry)| entry)).into(),
            ..Response::default()
        }))
    }

    fn searchable_pages(
        &self,
        earlier: &BTreeMap<String, Arc<Page>>,
    ) -> Result<BTreeMap<String, Arc<Page>>> {
        let found = Mutex::new(BTreeMap::new());
        let visitor = |uri: &SiteUri, file: &str| {
            if !super::may_be_page(file) || self.is_copied_from_mount(file) {
                return Ok((false, Links::default()));
            }
            // `folder/` may be no more than a redirect to the file that it stands for.
            let is_file = uri.path() == file;
            let page = match earlier.get(file) {
                Some(page) if is_file && page.dependencies.are_current(&self.engine) => {
                    page.clone()
                }
                _ => {
                    let (publication, dependencies) = self.publish(uri, file);
                    let publication = publication?;
                    let entry = publication.tree.and_then(|tree| super::entry(file, &tree));
                    Arc::new(Page { entry, links: Links::of(&publication.links), dependencies })
                }
            };
            let links = page.links.clone();
            if is_file || page.entry.is_some() {
                found.lock().unwrap_or_else(PoisonError::into_inner).insert(file.to_owned(), page);
            }
            Ok((false, links))
        };
        let (unlinked, _) = self.unlinked.all(&self.engine.settings().store);
        let crawl = Crawl::new(self, &visitor, &unlinked, &|_| {});
        threads(None)?.install(|| crawl.run(&self.start_uris(&[], &unlinked)));
        Ok(found.into_inner().unwrap_or_else(PoisonError::into_inner))
    }
}
