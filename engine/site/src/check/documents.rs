//! The documents that no page has read: they may be malformed, invalid, or pages that nothing links.

use super::{Code, Finding};
use crate::Site;
use crate::link_sources::without_extension;
use rayon::prelude::*;
use std::collections::BTreeSet;
use sylvan_sitemap::{Client, Error, Place, SiteUri, SourceUri, media_type};

/// Symbolic links can make a folder hold itself.
const MAX_DEPTH: usize = 32;

impl Site {
    /// `files` are all that the site has or links, if that is known.
    pub(super) fn check_unread_documents(
        &self,
        read: &BTreeSet<SourceUri>,
        files: Option<&BTreeSet<String>>,
    ) -> Vec<Finding> {
        let mut unread = self.documents();
        unread.retain(|(_, source)| !read.contains(source));
        let check = |(path, source): &(String, SourceUri)| {
            self.malformed(source).or_else(|| self.unlinked_page(path, source, files?))
        };
        let found = crate::crawl::threads(None)
            .map(|threads| threads.install(|| unread.par_iter().filter_map(check).collect()));
        found.unwrap_or_else(|error| vec![Finding::error(Code::Fault, error)])
    }

    /// The files in the documents' folder, with their paths from there.
    pub(crate) fn documents(&self) -> Vec<(String, SourceUri)> {
        let folder = |property| self.project.as_ref()?.path(property).ok();
        let outputs = ["project.build-dir", "project.site-dir", "project.temp-dir"].map(folder);
        let mut folders = Vec::from_iter(folder("project.xdocs-dir").map(|it| (String::new(), it)));
        let (mut files, mut seen) = (Vec::new(), BTreeSet::new());
        while let Some((path, folder)) = folders.pop() {
            let real = folder.as_file().and_then(|it| it.canonicalize_utf8().ok());
            if path.matches('/').count() > MAX_DEPTH || !seen.insert(real) {
                continue;
            }
            for entry in self.engine.settings().store.list(&folder).unwrap_or_default() {
                let (path, source) = (format!("{path}{}", entry.name), folder.child(&entry.name));
                if entry.name.starts_with('.') || outputs.iter().flatten().any(|it| *it == source) {
                } else if entry.metadata.is_folder {
                    folders.push((path + "/", source));
                } else {
                    files.push((path, source));
                }
            }
        }
        files
    }

    /// Reading a document also has the engine warn of what is invalid in it.
    fn malformed(&self, source: &SourceUri) -> Option<Finding> {
        let is_xml = media_type::of_name(source.name()).is_some_and(|kind| kind.ends_with("xml"));
        (is_xml && self.engine.settings().validation.covers(source)).then_some(())?;
        let client = Client::get(SiteUri::parse("").ok()?);
        let error = self.engine.with_request(client, |request| request.tree(source)).err()?;
        Some(Finding::error(Code::of(&error), error.at(&Place::new(source, None))))
    }

    fn unlinked_page(
        &self,
        path: &str,
        source: &SourceUri,
        files: &BTreeSet<String>,
    ) -> Option<Finding> {
        let name = without_extension(path);
        let page = format!("{name}.html");
        // `a.de.xml` is a translation of `a.xml`.
        let has_original = name != without_extension(name)
            && files.contains(&format!("{}.html", without_extension(name)));
        // A text file would make a page too, but is more often a note.
        let is_linked = files.contains(path) || files.contains(&page) || has_original;
        if is_linked
            || path.ends_with(".txt")
            || !self.rules.follow_links
            || !self.rules.allows(&page)
        {
            return None;
        }
        let client = Client::get(SiteUri::parse(&SiteUri::encode(&format!("{name}.xml"))).ok()?);
        let (response, record) = self.engine.with_recorded_request(client, |it| it.respond());
        let is_page = response.ok()?.tree?.root()?.local() == "document";
        (is_page && record.sources().contains(source)).then(|| {
            let fault = Error::new(format!("nothing links `{page}`, so a build leaves it out"))
                .with_help("add it to site.xml, or link it from a page");
            Finding::warning(Code::UnlinkedPage, fault.at(&Place::new(source, Some(1))))
        })
    }
}
