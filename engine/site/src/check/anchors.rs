//! Links whose page is there, but has no anchor of that name.

use super::{Code, Finding, at_each};
use crate::link_sources::{LinkSources, decoded};
use crate::{Publication, Site};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::{Mutex, PoisonError};
use sylvan_sitemap::{Error, Place, SiteUri, SourceUri, nearest, text_as_shown};
use sylvan_xml::{Document, Node};

#[derive(Default)]
pub(super) struct Anchors(Mutex<Seen>);

#[derive(Default)]
struct Seen {
    /// By file. `None` for a page that only leads on to another.
    anchors: HashMap<String, Option<BTreeSet<String>>>,
    /// The pages that link each file and fragment.
    links: BTreeMap<(String, String), Vec<String>>,
}

impl Anchors {
    pub fn note(&self, site: &Site, uri: &SiteUri, publication: &Publication) {
        let file = site.rules.file_for(uri.path());
        let Some(body) = publication.body.as_ref().filter(|_| is_html(&file)) else { return };
        // Text that was not escaped holds markup which the tree does not show.
        let tree = publication.tree.as_deref();
        let whole = tree.filter(|tree| !tree.node().descendants().any(Node::is_unescaped));
        let anchors = whole.map_or_else(|| anchors_in(&parsed(body)?), anchors_in);
        // As in a build, the links in a file that is only copied are its own affair.
        let links = tree.iter().flat_map(|tree| tree.node().descendants());
        let links = links.filter(|it| matches!(it.local(), "a" | "area"));
        let links = links.filter_map(|it| target(site, uri, it.attribute("href")?.trim()));
        let links = BTreeSet::from_iter(links);
        let mut seen = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        seen.anchors.insert(file, anchors);
        for link in links {
            seen.links.entry(link).or_default().push(uri.path().to_owned());
        }
    }

    /// `copied` are the site's files that no pipeline made.
    pub fn missing(self, site: &Site, copied: &BTreeMap<String, SourceUri>) -> Vec<Finding> {
        let Seen { mut anchors, links } =
            self.0.into_inner().unwrap_or_else(PoisonError::into_inner);
        let (mut sources, mut findings) = (LinkSources::new(site), Vec::new());
        for ((file, fragment), mut pages) in links {
            let read = || {
                let source = copied.get(&file).filter(|_| is_html(&file))?;
                anchors_in(&parsed(&site.engine.settings().store.read(source).ok()?)?)
            };
            let known = anchors.entry(file.clone()).or_insert_with(read);
            let Some(known) = known.as_ref().filter(|it| !it.contains(&fragment)) else { continue };
            let help = match nearest(&fragment, known.iter().map(String::as_str)) {
                Some(name) => format!("did you mean `#{name}`?"),
                None => "give that `id` to the section that is meant".to_owned(),
            };
            let fault = Error::new(format!("`{file}` has no anchor `#{fragment}`")).with_help(help);
            pages.sort_unstable();
            let mut places = sources.places(&pages, &file, Some(&fragment));
            if places.is_empty() {
                let own = sources.own_sources(&pages[0]);
                places.extend(own.first().map(|source| Place::new(source, None)));
            }
            findings.extend(at_each(Finding::warning(Code::MissingAnchor, fault), &places, &pages));
        }
        findings
    }
}

fn is_html(file: &str) -> bool {
    [".html", ".htm", ".xhtml", ".php"].iter().any(|end| file.ends_with(end))
}

fn parsed(html: &[u8]) -> Option<Document> {
    sylvan_xml::parse_html(&text_as_shown(html), "").ok()
}

fn anchors_in(page: &Document) -> Option<BTreeSet<String>> {
    let mut anchors = BTreeSet::new();
    for element in page.node().descendants().filter(|node| node.is_element()) {
        if element.attribute("http-equiv").is_some_and(|it| it.eq_ignore_ascii_case("refresh")) {
            return None;
        }
        let name = element.attribute("name").filter(|_| element.local().eq_ignore_ascii_case("a"));
        anchors.extend(element.attribute("id").into_iter().chain(name).map(|it| decoded(&it)));
    }
    Some(anchors)
}

/// The file and the decoded fragment of a link, if it names an anchor in the site.
fn target(site: &Site, page: &SiteUri, link: &str) -> Option<(String, String)> {
    let (path, fragment) = link.split_once('#')?;
    // Browsers know `#top` and `#:~:text`, and `#!` and `#/` are for scripts.
    let is_anchor = !fragment.is_empty()
        && !fragment.eq_ignore_ascii_case("top")
        && !fragment.starts_with([':', '!', '/']);
    let is_outside = path.starts_with("//") || path.split(['/', '?']).next()?.contains(':');
    let path = match path.starts_with('/') {
        true => site.address().within(path).filter(|_| site.address().is_given())?,
        false => path,
    };
    let uri = page.join(path).ok().filter(|_| is_anchor && !is_outside)?;
    Some((site.rules.file_for(uri.path()), decoded(fragment)))
}
