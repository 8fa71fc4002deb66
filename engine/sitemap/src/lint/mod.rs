//! Finds faults in sitemaps without a request that reaches them.
//!
//! It says only what is sure: a value that depends on the request is taken to be right.

mod hidden;
mod unfinished;

use crate::language::{MatchPattern, Statement, Verb, no_flowscript};
use crate::{
    Action, Error, ErrorKind, Generator, Matcher, Reader, Request, Result, Role, Selector,
    Serializer, SourceUri, Template, Transformer, Variables,
};
use std::collections::BTreeSet;

/// The input modules whose values are the same for every request.
const SETTLED_MODULES: [&str; 7] =
    ["properties", "project", "forrest", "defaults", "global", "realpath", "lm"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    UnknownComponent,
    MissingStylesheet,
    HiddenMatch,
    UnfinishedMatch,
    /// Any other fault in a sitemap or in a stylesheet that it names.
    Other,
}

#[derive(Default)]
pub struct Lint {
    pub faults: Vec<(Fault, Error)>,
    /// The sitemaps that were reached.
    pub sitemaps: BTreeSet<SourceUri>,
}

/// Follows the mounts from the sitemap that `request` is at, and looks into those that are `wanted`.
pub fn sitemaps(request: &Request, wanted: &dyn Fn(&SourceUri) -> bool) -> Lint {
    let mut lint = Lint::default();
    lint.sitemaps.insert(request.mount.base.clone());
    Walk::sitemap(request, wanted, &mut lint);
    lint
}

struct Walk<'a> {
    request: &'a Request,
    wanted: &'a dyn Fn(&SourceUri) -> bool,
    lint: &'a mut Lint,
    /// What the selectors and actions around a statement have tested for.
    guards: Vec<String>,
}

impl Walk<'_> {
    fn sitemap(request: &Request, wanted: &dyn Fn(&SourceUri) -> bool, lint: &mut Lint) {
        let sitemap = &request.mount.sitemap;
        if wanted(&request.mount.base) {
            let hidden = hidden::matches(request).into_iter();
            lint.faults.extend(hidden.map(|error| (Fault::HiddenMatch, error)));
            lint.faults.extend(unfinished::matches(sitemap).map(|it| (Fault::UnfinishedMatch, it)));
        }
        let mut walk = Walk { request, wanted, lint, guards: Vec::new() };
        let handlers =
            sitemap.pipelines.iter().flat_map(|it| &it.handlers).chain(&sitemap.handlers);
        let bodies = (sitemap.pipelines.iter().map(|pipeline| &pipeline.body))
            .chain(handlers.map(|handler| &handler.body))
            .chain(sitemap.views.values().map(|view| &view.body))
            .chain(sitemap.resources.values())
            .chain(sitemap.action_sets.values());
        bodies.for_each(|body| walk.body(body));
    }

    fn body(&mut self, statements: &[Statement]) {
        let outside = self.guards.len();
        for statement in statements {
            self.guards.truncate(outside);
            self.statement(statement);
        }
        self.guards.truncate(outside);
    }

    fn statement(&mut self, statement: &Statement) {
        let sitemap = &self.request.mount.sitemap;
        match &statement.verb {
            Verb::Match { pattern, body } => {
                let class = self.component::<dyn Matcher>(statement);
                if let MatchPattern::Fixed(pattern) = pattern
                    && class.is_some_and(|class| class.contains("Regexp"))
                    && let Err(error) = pattern.regexp()
                {
                    self.report(Fault::Other, error, statement);
                }
                self.body(body);
            }
            Verb::Select { branches } => {
                self.component::<dyn Selector>(statement);
                for (test, body) in branches {
                    self.guards.extend(test.as_ref().and_then(|test| self.settled(test)));
                    self.body(body);
                }
            }
            Verb::Act { set, body, .. } => {
                match set {
                    Some(set) => self.expect(sitemap.action_set(set), statement),
                    None => _ = self.component::<dyn Action>(statement),
                }
                let tests = statement.parameters.iter().map(|(_, value)| value);
                let tests = tests.chain([&statement.src]).filter_map(|test| self.settled(test));
                self.guards.extend(Vec::from_iter(tests.filter(|test| !test.is_empty())));
                self.body(body);
            }
            Verb::Call { resource } => {
                if let Some(name) = resource.constant() {
                    self.expect(sitemap.resource(name), statement);
                }
            }
            Verb::Flowscript => self.report(Fault::UnknownComponent, no_flowscript(), statement),
            Verb::Mount { .. } => self.mount(statement),
            Verb::Generate => _ = self.component::<dyn Generator>(statement),
            Verb::Transform => {
                let class = self.component::<dyn Transformer>(statement);
                if class.is_some_and(|class| class.ends_with(".TraxTransformer")) {
                    self.stylesheet(statement);
                }
            }
            Verb::Serialize(_) => _ = self.component::<dyn Serializer>(statement),
            Verb::Read(_) => _ = self.component::<dyn Reader>(statement),
            Verb::Aggregate { .. } | Verb::Redirect { .. } => {}
        }
    }

    fn is_wanted(&self, statement: &Statement) -> bool {
        (self.wanted)(&statement.place.source)
    }

    fn report(&mut self, fault: Fault, error: Error, statement: &Statement) {
        let error = error.at(&statement.place);
        if error.place().is_some_and(|place| (self.wanted)(&place.source)) {
            self.lint.faults.push((fault, error));
        }
    }

    /// The class of the statement's component, if that can be had.
    fn component<R: Role + ?Sized>(&mut self, statement: &Statement) -> Option<String> {
        self.is_wanted(statement).then_some(())?;
        let (request, name) = (self.request, statement.component.as_deref());
        let class = request.mount.declaration(R::NAME, name).and_then(|declaration| {
            declaration.component::<R>(request.registry()).map(|_| declaration.class().to_owned())
        });
        class.map_err(|error| self.report(Fault::UnknownComponent, error, statement)).ok()
    }

    fn expect(&mut self, body: Result<&[Statement]>, statement: &Statement) {
        if let Err(error) = body {
            self.report(Fault::Other, error, statement);
        }
    }

    /// A template's value, if no request can change it.
    fn settled(&self, template: &Template) -> Option<String> {
        let module = |module: &str, name: &str| match SETTLED_MODULES.contains(&module) {
            true => self.request.module_value(module, name),
            false => Err(Error::new("it depends on the request")),
        };
        template.expand_with(&Variables::default(), &module).ok()
    }

    fn stylesheet(&mut self, statement: &Statement) {
        // With no `src`, the component may have a stylesheet of its own.
        let src = self.settled(&statement.src).filter(|_| statement.src.constant() != Some(""));
        let Some(src) = src.filter(|src| !self.guards.contains(src)) else { return };
        let read = |source: SourceUri| match source {
            SourceUri::File(_) | SourceUri::Builtin(_) => {
                self.request.stylesheet(&source).map(drop).map_err(|error| match error.kind() {
                    ErrorKind::NotFound => {
                        error.suggest_file(&source, &self.request.settings().store)
                    }
                    _ => error,
                })
            }
            _ => Ok(()),
        };
        if let Err(error) = self.request.resolve(&src).and_then(read) {
            let is_missing = error.kind() == ErrorKind::NotFound;
            self.report(
                if is_missing { Fault::MissingStylesheet } else { Fault::Other },
                error,
                statement,
            );
        }
    }

    fn mount(&mut self, statement: &Statement) {
        let Some(src) = self.settled(&statement.src) else { return };
        match self.mounted(&src) {
            Ok(Some(request)) => Self::sitemap(&request, self.wanted, self.lint),
            Ok(None) => {}
            Err(error) if error.kind() == ErrorKind::NotFound && self.guards.contains(&src) => {}
            Err(error) => self.report(Fault::Other, error, statement),
        }
    }

    /// The request at a mounted sitemap, unless that has been seen or is made by a pipeline.
    fn mounted(&mut self, src: &str) -> Result<Option<Request>> {
        if matches!(self.request.resolve(src)?, SourceUri::Pipeline(_)) {
            return Ok(None);
        }
        let request = self.request.mounted(src, "")?;
        Ok(self.lint.sitemaps.insert(request.mount.base.clone()).then_some(request))
    }
}
