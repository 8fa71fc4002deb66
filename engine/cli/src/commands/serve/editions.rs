//! The site in each of its languages, opened again whenever its properties change.

use crate::answer::Answer;
use crate::terminal::Terminal;
use std::sync::{Arc, Mutex, PoisonError};
use sylvan_site::{Options, Site};
use sylvan_sitemap::{Dependencies, Error, Result, Store};

pub struct Sites {
    pub options: Options,
    terminal: Terminal,
    current: Mutex<Arc<Editions>>,
}

pub struct Editions {
    /// Counts the times that the site has been opened.
    pub generation: u64,
    /// One for each of `project.locales`, or else one with no locale.
    all: Vec<Edition>,
}

pub struct Edition {
    locale: Option<String>,
    pub options: Options,
    pub site: Site,
}

impl Sites {
    pub fn open(options: Options, terminal: Terminal) -> Result<Self> {
        let current = Mutex::new(Arc::new(Editions::open(&options, 0, terminal)?));
        Ok(Self { options, terminal, current })
    }

    /// The site as the files are now.
    pub fn current(&self) -> Result<Arc<Editions>> {
        let lock = || self.current.lock().unwrap_or_else(PoisonError::into_inner);
        let mut editions = lock().clone();
        if editions.is_stale() {
            let mut current = lock();
            if current.is_stale() {
                let next = current.generation + 1;
                *current = Arc::new(Editions::open(&self.options, next, self.terminal)?);
            }
            editions = current.clone();
        }
        editions.all.iter().for_each(|edition| edition.site.engine().refresh());
        Ok(editions)
    }
}

impl Editions {
    fn open(options: &Options, generation: u64, terminal: Terminal) -> Result<Self> {
        let site = crate::commands::open(options, terminal)?;
        let translated = site.locales()?.into_iter().map(|locale| {
            let options = options.in_locale(&locale);
            Ok(Edition { site: Site::open(&options)?, locale: Some(locale), options })
        });
        let mut all = translated.collect::<Result<Vec<_>>>()?;
        if all.is_empty() {
            all.push(Edition { locale: None, options: options.clone(), site });
        }
        Ok(Self { generation, all })
    }

    fn is_stale(&self) -> bool {
        self.all.iter().any(|edition| edition.site.is_stale())
    }

    pub fn is_project(&self) -> bool {
        self.all[0].site.is_project()
    }

    pub fn store(&self) -> &Store {
        &self.all[0].site.engine().settings().store
    }

    pub fn mountpoint(&self) -> String {
        self.all[0].site.address().mountpoint()
    }

    /// Whether what `target` was answered from is unchanged.
    pub fn are_current(&self, target: &str, dependencies: &Dependencies) -> bool {
        let edition = self.locate(target).map_or(&self.all[0], |(edition, _)| edition);
        dependencies.are_current(edition.site.engine())
    }

    /// The edition that a path from the host's root is in, and the path from that one's root; or
    /// else the answer that says where to go.
    pub fn locate<'t>(&self, target: &'t str) -> Result<(&Edition, &'t str), Box<Answer>> {
        let first = &self.all[0];
        let Some(target) = first.site.address().within(target) else {
            return Err(self.outside(target.split('?').next().unwrap_or(target)).into());
        };
        let Some(usual) = &first.locale else { return Ok((first, target)) };
        let path = target.trim_start_matches('/');
        let (folder, rest) = path.split_at(path.find(['/', '?']).unwrap_or(path.len()));
        let to = match self.all.iter().find(|edition| edition.locale.as_deref() == Some(folder)) {
            Some(edition) if rest.starts_with('/') => return Ok((edition, rest)),
            Some(_) => format!("{folder}/{rest}"),
            None => format!("{usual}/{path}"),
        };
        Err(Answer::redirect(&format!("{}{to}", self.mountpoint())).into())
    }

    /// The answer for a path that is not under the mountpoint.
    fn outside(&self, path: &str) -> Answer {
        let mountpoint = self.mountpoint();
        if path == "/" || self.all[0].site.address().within(&format!("{path}/")).is_some() {
            return Answer::redirect(&mountpoint);
        }
        let message = format!("`{path}` is outside the site, which is at `{mountpoint}`");
        let error = Error::not_found(message).with_help("`project.mountpoint` puts it there");
        Answer::failure(error, None)
    }
}
