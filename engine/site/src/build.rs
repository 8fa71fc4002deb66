//! Writes a whole site: each language's edition, then the lists that are about them all.

use crate::crawl::threads;
use crate::edition::Edition;
use crate::output::Output;
use crate::publish::redirect_page;
use crate::raw_mounts::RawMount;
use crate::{Site, Written};
use camino::Utf8PathBuf;
use std::collections::BTreeSet;
use sylvan_sitemap::{Client, Digest, Error, Result, SiteUri};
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
    /// Whether to make every file anew.
    pub no_cache: bool,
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
    pub written: Written,
}

impl Failure {
    pub(crate) fn of(uri: impl Into<String>, error: Error) -> Self {
        Self { uri: uri.into(), error, linked_from: Vec::new(), written: Written::default() }
    }
}

#[derive(Default)]
pub struct Report {
    pub folder: Utf8PathBuf,
    /// The files that the sitemaps made, by their paths in the site.
    pub made: BTreeSet<String>,
    /// The site's other files: those that were copied, and the lists.
    pub others: BTreeSet<String>,
    /// How many of all those were not made again, since nothing that they come from had changed.
    pub up_to_date: usize,
    /// How many files of an earlier build are no longer in the site.
    pub removed: usize,
    /// By URI.
    pub failures: Vec<Failure>,
    pub warnings: BTreeSet<Error>,
}

impl Report {
    /// The number of HTML pages.
    pub fn pages(&self) -> usize {
        self.made.iter().filter(|path| path.ends_with(".html")).count()
    }

    pub fn other_files(&self) -> usize {
        self.made.len() + self.others.len() - self.pages()
    }

    /// Adds a file that is about the others.
    fn add(&mut self, path: String, bytes: &[u8], output: &Output) {
        match output.write(&path, bytes) {
            Ok(_) => _ = self.others.insert(path),
            Err(error) => self.failures.push(Failure::of(path, error)),
        }
    }
}

impl Site {
    /// Fails only if the build cannot start. A URI that fails is in the report, and the rest is written.
    pub fn build(
        &self,
        options: &BuildOptions,
        progress: &(dyn Fn(Progress<'_>) + Sync),
    ) -> Result<Report> {
        self.engine.with_request(Client::get(SiteUri::parse("")?), |_| Ok(()))?;
        let locales = self.locales()?;
        let translated = self.translations(&locales)?;
        let (threads, mut warnings) = (threads(options.jobs)?, Vec::new());
        let failures = self.prepare_mounts(options.allow_exec, &mut warnings);
        let output = Output::create(self, options.out.as_deref(), self.scope(options))?;
        let folder = output.folder.clone();
        let mut report = Report {
            folder,
            failures,
            warnings: warnings.into_iter().collect(),
            ..Report::default()
        };
        let mut editions: Vec<_> = translated.iter().zip(locales.iter().map(|it| &**it)).collect();
        editions.extend(locales.is_empty().then_some((self, "")));
        for (site, locale) in editions {
            threads.install(|| {
                Edition::new(site, locale, &output).write(options, progress, &mut report)
            });
        }
        // A fault that stops the crawl at its start is no reason to take a whole site down.
        let prune = !report.made.is_empty();
        if let Some(locale) = locales.first() {
            let start = self.rules.file_for("");
            report.add(start.clone(), &redirect_page(&format!("{locale}/{start}")), &output);
        }
        if !self.is_partial(options) {
            self.list_pages(&mut report, &output);
        }
        report.failures.sort_by(|a, b| a.uri.cmp(&b.uri));
        if self.is_project() {
            let list = self.broken_links(&report.failures);
            report.warnings.extend(output.write("broken-links.xml", &list).err());
        }
        match output.finish(prune) {
            Ok(removed) => report.removed = removed,
            Err(error) => _ = report.warnings.insert(error),
        }
        Ok(report)
    }

    /// Whether only a few named pages are made. A list of those is not to replace the whole site's.
    pub(crate) fn is_partial(&self, options: &BuildOptions) -> bool {
        !self.rules.follow_links && !options.start.is_empty()
    }

    /// What the command line says of where to start and how far to go.
    fn scope(&self, options: &BuildOptions) -> Digest {
        let narrows = |name: &str| {
            ["project.start-uri", "project.followLinks", "project.urifile"]
                .iter()
                .any(|it| name.starts_with(it))
        };
        let defines = self.options.defines.iter().filter(|(name, _)| narrows(name));
        let words = defines.flat_map(|(name, value)| [name, value]).chain(&options.start);
        Digest::of_bytes(words.flat_map(|word| [word, "\n"]).collect::<String>().as_bytes())
    }

    /// Writes `sitemap.xml`, unless the site has its own.
    fn list_pages(&self, report: &mut Report, output: &Output) {
        let files: BTreeSet<_> = report.made.union(&report.others).map(|path| &**path).collect();
        if !files.contains("sitemap.xml") {
            let pages: Vec<_> = files.into_iter().filter(|path| path.ends_with(".html")).collect();
            for (path, list) in self.address().sitemaps(&pages) {
                report.add(path, &list, output);
            }
        }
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
                Err(error) => failures.push(Failure::of(format!("/{uri}"), error)),
            }
        }
        failures
    }

    /// The list in Cocoon's format. It is published, so it does not say where the project is.
    fn broken_links(&self, failures: &[Failure]) -> Vec<u8> {
        let mut list = Builder::new();
        list.start("broken-links");
        for Failure { uri, error, linked_from, .. } in failures {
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
