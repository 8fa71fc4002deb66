//! Writes a whole site: the crawl, then the files that nothing links, then the list of broken links.

use crate::Site;
use crate::crawl::{Crawl, threads};
use crate::output::Output;
use crate::raw_mounts::RawMount;
use camino::Utf8PathBuf;
use rayon::prelude::*;
use std::collections::BTreeSet;
use sylvan_sitemap::{Client, Error, Result, SiteUri};
use sylvan_xml::{Builder, write};

#[derive(Clone, Default)]
pub struct BuildOptions {
    pub out: Option<Utf8PathBuf>,
    /// With `None`, one for each core.
    pub jobs: Option<usize>,
    /// In place of the site's own start URIs.
    pub start: Vec<String>,
    /// Whether the commands that make mounted folders may run.
    pub allow_exec: bool,
}

pub struct Progress<'a> {
    /// The URI that was just finished.
    pub uri: &'a str,
    pub done: usize,
    pub found: usize,
}

pub struct Failure {
    pub uri: String,
    pub error: Error,
    pub linked_from: Vec<String>,
}

pub struct Report {
    pub folder: Utf8PathBuf,
    pub pages: usize,
    /// The files that are not HTML pages.
    pub other_files: usize,
    /// By URI.
    pub failures: Vec<Failure>,
    pub warnings: Vec<Error>,
}

impl Site {
    /// Fails only if the build cannot start. A URI that fails is in the report, and the rest is written.
    pub fn build(
        &self,
        options: &BuildOptions,
        progress: &(dyn Fn(Progress<'_>) + Sync),
    ) -> Result<Report> {
        self.engine.with_request(Client::get(SiteUri::parse("")?), |_| Ok(()))?;
        let mut warnings = Vec::new();
        let unprepared = self.prepare_mounts(options.allow_exec, &mut warnings);
        let output = Output::create(self, options.out.as_deref())?;
        let threads = threads(options.jobs)?;
        let store = &self.engine.settings().store;
        let (mut unlinked, faults) = self.unlinked.all(store);
        warnings.extend(faults);
        let start = self.start_uris(&options.start, &unlinked);
        let visitor = |uri: &SiteUri, file: &str| {
            if self.is_copied_from_mount(file) {
                return Ok((false, Vec::new()));
            }
            let publication = self.publish(uri, file).0?;
            publication.body.as_ref().map(|body| output.write(file, body)).transpose()?;
            Ok((publication.body.is_some(), publication.links))
        };
        let (written, mut failures) =
            threads.install(|| Crawl::new(self, &visitor, &unlinked, progress).run(&start));

        unlinked.retain(|path, _| !written.contains(path));
        let copy = |(path, source): (&String, _)| {
            let error = store.read(source).and_then(|bytes| output.write(path, &bytes)).err()?;
            Some(Failure { uri: path.clone(), error, linked_from: Vec::new() })
        };
        let not_copied: Vec<_> = threads.install(|| unlinked.par_iter().filter_map(copy).collect());
        let pages = written.iter().filter(|path| path.ends_with(".html")).count();
        let mut other_files = written.len() - pages + unlinked.len() - not_copied.len();
        let files: BTreeSet<_> =
            written.iter().chain(unlinked.keys()).map(|path| &**path).collect();
        if !files.contains("sitemap.xml") {
            let pages = files.into_iter().filter(|path| path.ends_with(".html"));
            for (uri, list) in self.address().sitemaps(&pages.collect::<Vec<_>>()) {
                match output.write(&uri, &list) {
                    Ok(()) => other_files += 1,
                    Err(error) => failures.push(Failure { uri, error, linked_from: Vec::new() }),
                }
            }
        }
        failures.extend(not_copied.into_iter().chain(unprepared));
        failures.sort_by(|a, b| a.uri.cmp(&b.uri));
        if self.is_project() {
            warnings.extend(output.write("broken-links.xml", &self.broken_links(&failures)).err());
        }
        warnings.extend(self.engine.take_warnings());
        Ok(Report { folder: output.folder, pages, other_files, failures, warnings })
    }

    /// Runs the mounts' commands, and reports each folder that is not there after that.
    fn prepare_mounts(&self, allow_exec: bool, warnings: &mut Vec<Error>) -> Vec<Failure> {
        let mut failures = Vec::new();
        for mount in self.mounts() {
            let RawMount { name, uri, folder, .. } = mount;
            let found = mount.preprocess(&self.folder, allow_exec, warnings);
            match found.and_then(|()| self.engine.settings().store.exists(folder)) {
                Ok(true) => {}
                Ok(false) => warnings.push(
                    Error::new(format!("the mount `{name}` is empty: there is no `{folder}`"))
                        .with_help(format!("the property `raw.mount.{name}.dir` names it")),
                ),
                Err(error) => {
                    failures.push(Failure {
                        uri: format!("/{uri}"),
                        error,
                        linked_from: Vec::new(),
                    });
                }
            }
        }
        failures
    }

    /// The list in Cocoon's format. It is published, so it does not say where the project is.
    fn broken_links(&self, failures: &[Failure]) -> Vec<u8> {
        let mut list = Builder::new();
        list.start("broken-links");
        for Failure { uri, error, linked_from } in failures {
            list.start("link")
                .attribute("message", &error.message().replace(&format!("{}/", self.folder), ""))
                .attribute("uri", uri);
            linked_from
                .iter()
                .for_each(|page| _ = list.start("referrer").attribute("uri", page).end());
            list.end();
        }
        write::to_bytes(
            list.finish().node(),
            &write::Options { indent: true, ..Default::default() },
        )
    }
}
