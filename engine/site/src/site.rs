//! A site that is ready to answer: a project on a home, or a bare sitemap.

use crate::address::{Address, NOWHERE};
use crate::crawl_rules::CrawlRules;
use crate::home::Home;
use crate::permissions;
use crate::plugins::{self, Plugin};
use crate::project::Project;
use crate::raw_mounts::RawMount;
use crate::search::LiveIndex;
use crate::setup::Setup;
use crate::unlinked::Unlinked;
use camino::{Utf8Path, Utf8PathBuf};
use jiff::Timestamp;
use std::sync::Arc;
use sylvan_sitemap::trace::{Timings, Trace};
use sylvan_sitemap::{
    Client, Dependencies, Embedded, Engine, Error, ErrorKind, Registry, Request, Response, Result,
    SourceUri, Store, media_type,
};

#[derive(Clone, Default)]
pub struct Options {
    pub project: Utf8PathBuf,
    /// A root sitemap to run with no home, in place of a project.
    pub sitemap: Option<Utf8PathBuf>,
    pub forrest_home: Option<Utf8PathBuf>,
    /// Properties that win over those in files.
    pub defines: Vec<(String, String)>,
    pub allow_read: Vec<Utf8PathBuf>,
    pub allow_network: bool,
    /// Whether the site is being served, and so says where generated content is missing or old.
    pub live: bool,
    /// The time to use in place of the clock's.
    pub now: Option<Timestamp>,
    pub built_in: Arc<Embedded>,
    /// The components, if they are not the usual ones.
    pub registry: Option<Arc<Registry>>,
    /// Where to add up the time that each step takes.
    pub timings: Option<Arc<Timings>>,
}

pub struct Site {
    pub(crate) engine: Engine,
    /// `None` for a bare sitemap.
    pub(crate) project: Option<Project>,
    pub(crate) rules: CrawlRules,
    pub(crate) unlinked: Unlinked,
    /// The project's folder, or the sitemap's.
    pub(crate) folder: Utf8PathBuf,
    /// The absolute paths in `-D` values, where a build may write.
    pub(crate) named: Vec<Utf8PathBuf>,
    pub(crate) options: Options,
    pub(crate) live_index: LiveIndex,
    setup: Setup,
}

impl Site {
    pub fn open(options: &Options) -> Result<Self> {
        let sitemap =
            options.sitemap.as_deref().map(|file| existing(file, "sitemap")).transpose()?;
        let folder = match &sitemap {
            Some(file) => file.parent().unwrap_or(file).to_owned(),
            None => existing(&options.project, "project folder")?,
        };
        let mut setup = Setup::new(permissions::store(&folder, options)?);
        setup.registry = options.registry.clone();
        let (project, mut settings, rules, unlinked) = match sitemap {
            Some(file) => {
                let mut settings =
                    sylvan_components::settings(SourceUri::file(file), setup.store.clone())?;
                settings.properties.extend(options.defines.iter().cloned());
                (None, settings, CrawlRules::default(), Unlinked::default())
            }
            None => {
                let project = Self::project(&folder, options, &mut setup)?;
                project.expect_content(&setup)?;
                let unused_skin = project.unused_skin(&mut setup)?;
                setup.warnings.extend(unused_skin);
                let (mut settings, rules, unlinked) = (
                    project.settings(options.live, &mut setup)?,
                    CrawlRules::of(&project, &mut setup)?,
                    Unlinked::of(&project)?,
                );
                let start_page = rules.default_filename.clone();
                settings.properties.insert("project.default-filename".to_owned(), start_page);
                (Some(project), settings, rules, unlinked)
            }
        };
        settings.now = options.now;
        settings.registry = options.registry.clone().unwrap_or(settings.registry);
        let engine = Engine::new(settings)?;
        if let Some(timings) = &options.timings {
            engine.time_into(timings.clone());
        }
        Ok(Self {
            engine,
            project,
            rules,
            unlinked,
            folder,
            named: permissions::writable(options),
            options: options.clone(),
            live_index: LiveIndex::default(),
            setup,
        })
    }

    /// Each plugin that a project in that folder could name, with the store that can read it.
    pub fn available_plugins(options: &Options) -> Result<(Vec<Plugin>, Store)> {
        let folder = existing(&options.project, "project folder")?;
        let mut setup = Setup::new(permissions::store(&folder, options)?);
        let project = Self::project(&folder, options, &mut setup)?;
        Ok((plugins::available(&project, &setup.store)?, setup.store))
    }

    fn project(folder: &Utf8Path, options: &Options, setup: &mut Setup) -> Result<Project> {
        let home = match &options.forrest_home {
            Some(home) => Home::forrest(&existing(home, "Forrest home")?, setup)?,
            None => Home::built_in(),
        };
        Project::open(folder, home, options, setup)
    }

    pub fn engine(&self) -> &Engine {
        &self.engine
    }

    pub fn is_project(&self) -> bool {
        self.project.is_some()
    }

    /// Where the site is published. A bare sitemap is at the root of an unknown host.
    pub fn address(&self) -> &Address {
        self.project.as_ref().map_or(&NOWHERE, |project| &project.address)
    }

    pub(crate) fn mounts(&self) -> &[RawMount] {
        self.project.as_ref().map_or(&[], |project| &project.mounts)
    }

    /// The mount that has a file for this path.
    pub(crate) fn mount_of(&self, path: &str) -> Option<&RawMount> {
        self.mounts().iter().find(|mount| mount.has(path, &self.engine.settings().store))
    }

    /// What opening the site had to say, such as a plugin that is lacking.
    pub fn notices(&self) -> &[Error] {
        &self.setup.warnings
    }

    /// Whether properties or plugins have changed, so that the site must be opened again.
    pub fn is_stale(&self) -> bool {
        self.setup.is_stale()
    }

    /// Asks the sitemaps, and then the other files that a build writes.
    pub fn respond(&self, client: Client) -> Result<Response> {
        self.respond_recorded(client).0
    }

    /// As [`Site::respond`], with what the answer depends on besides [`Site::is_stale`].
    pub fn respond_recorded(&self, client: Client) -> (Result<Response>, Dependencies) {
        let uri = client.uri.clone();
        self.engine.with_recorded_request(client, |request| self.answer(uri.path(), request))
    }

    /// As [`Site::respond_recorded`], with the trace and the product of the step `wanted`. Only a
    /// site that has answered nothing yet gives the whole trace.
    pub fn respond_traced(
        &self,
        client: Client,
        wanted: Option<usize>,
    ) -> (Result<Response>, Dependencies, Trace) {
        let uri = client.uri.clone();
        self.engine.with_traced_request(client, wanted, |request| self.answer(uri.path(), request))
    }

    fn answer(&self, path: &str, request: &Request) -> Result<Response> {
        match request.respond() {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                let Some(source) = self.unlinked.find(path, request) else {
                    return self.live_search_index(path)?.ok_or(error);
                };
                let media_type = media_type::of_name(source.name()).map(str::to_owned);
                let body = request.read(&source)?;
                Ok(Response { status: 200, media_type, body, ..Response::default() })
            }
            Ok(mut response) if self.options.live => {
                if let Some(mount) = self.mount_of(path) {
                    mount.mark_as_stale(&mut response);
                }
                Ok(response)
            }
            other => other,
        }
    }
}

pub(crate) fn existing(path: &Utf8Path, what: &str) -> Result<Utf8PathBuf> {
    path.canonicalize_utf8()
        .map_err(|error| Error::new(format!("cannot open the {what} `{path}`: {error}")))
}

/// The time that the environment gives in place of the clock's.
pub fn source_date_epoch() -> Result<Option<Timestamp>> {
    let parse = |text: String| {
        let time =
            text.trim().parse().ok().and_then(|seconds| Timestamp::from_second(seconds).ok());
        time.ok_or_else(|| {
            Error::new(format!("SOURCE_DATE_EPOCH is `{text}`, not a number of seconds since 1970"))
        })
    };
    std::env::var("SOURCE_DATE_EPOCH").ok().filter(|text| !text.is_empty()).map(parse).transpose()
}
