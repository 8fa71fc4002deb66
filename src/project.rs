//! An open project, and what it answers.

use crate::error::utf8;
use crate::{Builder, Error};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use sylvan_site::{BuildOptions, Options, Site};
use sylvan_sitemap::{Client, SiteUri};

/// A Forrest project, or a plain folder of documents. Threads may share it.
pub struct Project {
    options: Options,
    site: Mutex<Arc<Site>>,
}

impl Project {
    /// Opens the project in `folder`, as `sylvan build FOLDER` does.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self, Error> {
        Self::builder(folder).open()
    }

    /// The way to open it with more choices.
    pub fn builder(folder: impl AsRef<Path>) -> Builder {
        Builder::new(folder.as_ref())
    }

    pub(crate) fn with(options: Options) -> Result<Self, Error> {
        let site = Mutex::new(Arc::new(Site::open(&options).map_err(Error)?));
        Ok(Self { options, site })
    }

    /// Answers a URI, such as `guide/index.html`, from the files as they are now. What has not
    /// changed since an earlier call is not computed again.
    pub fn get(&self, uri: &str) -> Result<Answer, Error> {
        let answer = || self.current()?.respond(Client::get(SiteUri::parse(uri)?));
        let response = answer().map_err(Error)?;
        Ok(Answer {
            status: response.status,
            media_type: response.media_type,
            redirect: response.location,
            body: response.body.to_vec(),
        })
    }

    fn current(&self) -> sylvan_sitemap::Result<Arc<Site>> {
        let mut site = self.site.lock().unwrap_or_else(PoisonError::into_inner);
        if site.is_stale() {
            *site = Arc::new(Site::open(&self.options)?);
        }
        site.engine().refresh();
        // Only a build reports warnings, and they are not to pile up.
        site.engine().take_warnings();
        Ok(site.clone())
    }

    /// Writes the site into the folder `out`, as `sylvan build --out` does. It fails only if it
    /// cannot start: a URI that fails is in the report, and the rest is written.
    pub fn build(&self, out: impl AsRef<Path>) -> Result<Report, Error> {
        let options = BuildOptions {
            out: Some(utf8(out.as_ref())?),
            // There is no telling whether a function gives what it gave in an earlier run.
            no_cache: self.options.registry.is_some(),
            ..BuildOptions::default()
        };
        let site = Site::open(&self.options).map_err(Error)?;
        let report = site.build(&options, &|_| {}).map_err(Error)?;
        Ok(Report {
            files: report.made.union(&report.others).cloned().collect(),
            failures: report.failures.into_iter().map(|it| (it.uri, Error(it.error))).collect(),
            warnings: site.notices().iter().cloned().chain(report.warnings).map(Error).collect(),
        })
    }
}

/// What the sitemaps answer to a URI.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer {
    /// As in HTTP. A sitemap's error handler may answer with 400 or more.
    pub status: u16,
    /// Such as `text/html`.
    pub media_type: Option<String>,
    /// Where a redirect leads. It is not followed.
    pub redirect: Option<String>,
    /// The bytes that a build would write.
    pub body: Vec<u8>,
}

/// What a build did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The site's files, sorted, by their paths from its root.
    pub files: Vec<String>,
    /// Each URI that could not be made, with the reason.
    pub failures: Vec<(String, Error)>,
    /// Faults that kept nothing from being written.
    pub warnings: Vec<Error>,
}
