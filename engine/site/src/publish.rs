//! What one URI adds to a static site.

use crate::{Site, css};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::sync::Arc;
use sylvan_sitemap::{Client, Dependencies, Response, Result, SiteUri, Tree};
use sylvan_xml::{Builder, write};

#[derive(Default)]
pub struct Publication {
    /// `None` if the URI has no file of its own.
    pub body: Option<Arc<[u8]>>,
    /// What was serialized.
    pub tree: Option<Tree>,
    /// Those that may lead into the site, as they are written.
    pub links: Vec<String>,
}

/// A page's links in one string, which is quicker to keep than a hundred.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Links<'a>(#[serde(borrow)] Cow<'a, str>);

impl Links<'_> {
    pub fn of(links: &[String]) -> Self {
        Self(links.join("\0").into())
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.split('\0')
    }
}

impl Site {
    /// Asks the sitemaps for `uri`, whose place in the site is `file`.
    pub(crate) fn publish(&self, uri: &SiteUri, file: &str) -> (Result<Publication>, Dependencies) {
        let (response, dependencies) =
            self.engine.with_recorded_request(Client::get(uri.clone()), |it| it.respond());
        (response.and_then(|response| publication(response, uri, file)), dependencies)
    }

    /// Such a file is copied with the unlinked ones, and what it links to is its own affair.
    pub(crate) fn is_copied_from_mount(&self, file: &str) -> bool {
        self.mount_of(file).is_some_and(|mount| !mount.skin || !file.ends_with(".html"))
    }
}

fn publication(response: Response, uri: &SiteUri, file: &str) -> Result<Publication> {
    if let Some(error) = response.fault() {
        return Err(error);
    }
    let Response { media_type, location, body, tree, mut links, .. } = response;
    if let Some(to) = location {
        // Files cannot redirect, but a page can. `folder/` to `folder/index.html` needs none.
        let needs_page = file.ends_with(".html")
            && (to.contains("://") || uri.join(&to).is_ok_and(|to| to.path() != file));
        let body = needs_page.then(|| redirect_page(&to).into());
        return Ok(Publication { body, tree: None, links: vec![to] });
    }
    if media_type.is_some_and(|kind| kind.starts_with("text/css")) {
        links.extend(css::links(&String::from_utf8_lossy(&body)));
    }
    Ok(Publication { body: Some(body), tree, links })
}

pub fn redirect_page(to: &str) -> Vec<u8> {
    let mut page = Builder::new();
    page.start("html").start("head").leaf("title", to);
    page.start("meta")
        .attribute("http-equiv", "refresh")
        .attribute("content", &format!("0; url={to}"))
        .end()
        .end();
    page.start("body").start("a").attribute("href", to).text(to);
    write::to_bytes(page.finish().node(), &write::Options::html5())
}
