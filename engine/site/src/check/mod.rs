//! Finds the faults in a site's sitemaps, documents and links, and writes nothing.

mod anchors;
mod documents;
mod finding;

pub use finding::{Code, Finding, Severity};

use crate::{Failure, Site, Survey};
use anchors::Anchors;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};
use sylvan_sitemap::lint::{self, Fault, Lint};
use sylvan_sitemap::{Client, Dependencies, Error, ErrorKind, Place, Result, SiteUri};

pub struct Checked {
    /// By file and line.
    pub findings: Vec<Finding>,
    /// The number of HTML pages that a build would make.
    pub pages: usize,
}

impl Checked {
    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|it| it.severity == severity).count()
    }
}

impl Site {
    /// Makes all that a build would, in each language. Fails only if a build could not start.
    pub fn check(&self) -> Result<Checked> {
        let notice = |it: &Error| Finding::warning(Code::Notice, it.clone());
        let mut findings: Vec<_> = self.notices().iter().map(notice).collect();
        let mut sitemaps = match self.lint() {
            Ok(Lint { faults, sitemaps }) => {
                findings.extend(faults.into_iter().map(in_sitemap));
                sitemaps
            }
            // The root sitemap does not load, so nothing else can be asked for.
            Err(error) if error.place().is_some() => {
                findings.push(Finding::error(Code::of(&error), error));
                return Ok(Checked { findings, pages: 0 });
            }
            Err(error) => return Err(error),
        };
        let translated = self.translations(&self.locales()?)?;
        let (mut files, mut records, mut pages) = (BTreeSet::new(), Vec::new(), 0);
        for site in translated.iter().chain(translated.is_empty().then_some(self)) {
            let (survey, more) = site.check_pages(&mut findings)?;
            pages += survey.made.iter().filter(|file| file.ends_with(".html")).count();
            files.extend(survey.made.into_iter().chain(survey.copied.into_keys()));
            files.extend(survey.failures.into_iter().map(|failure| failure.uri));
            records.extend(more);
        }
        let mut read = Dependencies::sources_of_all(&records);
        read.append(&mut sitemaps);
        // Where a page has failed, its links are not known, and any document may be among them.
        let is_whole =
            pages > 0 && findings.iter().all(|it| it.pages.is_empty() || it.code.is_in_link());
        findings.extend(self.check_unread_documents(&read, is_whole.then_some(&files)));
        findings.extend(self.engine.take_warnings().into_iter().map(|it| self.warned(it)));
        Ok(Checked { findings: finding::merged(findings), pages })
    }

    fn lint(&self) -> Result<Lint> {
        self.engine.with_request(Client::get(SiteUri::parse("")?), |request| {
            Ok(lint::sitemaps(request, &|source| self.is_projects(source)))
        })
    }

    /// Crawls, and returns what that found with each answer's record.
    fn check_pages(&self, findings: &mut Vec<Finding>) -> Result<(Survey, Vec<Dependencies>)> {
        let (anchors, records) = (Anchors::default(), Mutex::new(Vec::new()));
        let survey = self.survey(&|_| true, &|uri, publication, dependencies| {
            publication.iter().for_each(|it| anchors.note(self, uri, it));
            records.lock().unwrap_or_else(PoisonError::into_inner).push(dependencies.clone());
        })?;
        for failure in &survey.failures {
            findings.extend(self.failed(failure));
        }
        findings.extend(anchors.missing(self, &survey.copied));
        findings.extend(self.engine.take_warnings().into_iter().map(|it| self.warned(it)));
        Ok((survey, records.into_inner().unwrap_or_else(PoisonError::into_inner)))
    }

    fn failed(&self, failure: &Failure) -> Vec<Finding> {
        let Failure { uri, error, linked_from, written } = failure;
        match &written.broken {
            Some(broken) => {
                let code = if failure.is_image() { Code::MissingImage } else { Code::BrokenLink };
                at_each(Finding::error(code, broken.clone()), &written.places, linked_from)
            }
            // A bare sitemap need have no start page.
            None if !self.is_project() && linked_from.is_empty() && error.place().is_none() => {
                Vec::new()
            }
            None => vec![Finding {
                pages: vec![uri.clone()],
                ..Finding::error(Code::of(error), error.clone())
            }],
        }
    }

    fn warned(&self, warning: Error) -> Finding {
        let is_strict =
            |place: &Place| self.engine.settings().validation.is_strict_on(&place.source);
        match warning.kind() {
            ErrorKind::Invalid if warning.place().is_some_and(is_strict) => {
                Finding::error(Code::Invalid, warning)
            }
            ErrorKind::Invalid | ErrorKind::Malformed | ErrorKind::Refused => {
                Finding::warning(Code::of(&warning), warning)
            }
            _ => Finding::warning(Code::Notice, warning),
        }
    }
}

fn in_sitemap((fault, error): (Fault, Error)) -> Finding {
    match fault {
        Fault::UnknownComponent => Finding::error(Code::UnknownComponent, error),
        Fault::MissingStylesheet => Finding::error(Code::MissingStylesheet, error),
        Fault::HiddenMatch => Finding::warning(Code::HiddenMatch, error),
        Fault::UnfinishedMatch => Finding::warning(Code::UnfinishedMatch, error),
        Fault::Other => Finding::error(Code::of(&error), error),
    }
}

/// A finding about a link on `pages`, once for each place where that is written.
fn at_each(finding: Finding, places: &[Place], pages: &[String]) -> Vec<Finding> {
    let finding = Finding { pages: pages.to_vec(), ..finding };
    let at = |place| Finding { fault: finding.fault.clone().at(place), ..finding.clone() };
    if places.is_empty() { vec![finding] } else { places.iter().map(at).collect() }
}
