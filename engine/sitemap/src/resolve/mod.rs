//! Walks the sitemaps for a URI, and yields a plan.

mod control;
mod stages;

use crate::language::{Handler, Statement};
use crate::plan::{Plan, Stage, Start};
use crate::trace::Kind;
use crate::{Error, ErrorKind, Request, Result, Step, Values, Variables};
use std::sync::Arc;

/// The error handlers around the place that a walk has reached, outermost first.
pub(crate) type Handlers = Vec<(Arc<Handler>, Request)>;

/// `Ok(None)` is "go on with the next statement".
type Outcome = Result<Option<Plan>>;

/// The state of a walk through one sitemap.
struct Walk<'a> {
    request: &'a Request,
    handlers: &'a mut Handlers,
    variables: Variables,
    /// The pipeline so far. As in Cocoon, it outlives the match that began it.
    start: Option<Start>,
    transformers: Vec<Stage>,
    /// The view that was asked for, until it is entered.
    view: Option<String>,
    calls: usize,
}

pub(crate) fn plan(request: &Request, handlers: &mut Handlers) -> Result<Plan> {
    Walk::new(request, handlers).sitemap(false)?.ok_or_else(|| unanswered(request))
}

/// The plan of the innermost handler that takes `error`, or else the error.
pub(crate) fn recover(mut error: Error, handlers: &mut Handlers) -> Result<Plan> {
    while let Some((handler, request)) = handlers.pop() {
        let applies = if request.is_source() { handler.internal } else { handler.external };
        if applies && (handler.status != Some(404) || error.kind() == ErrorKind::NotFound) {
            let request = request.handling(error.clone());
            let span = request.span(Kind::HandleErrors, "").at(&handler.place);
            span.failed(&error);
            match Walk::new(&request, &mut Vec::new()).handler(&handler) {
                Ok(Some(plan)) => return Ok(plan),
                Ok(None) => {}
                Err(worse) => error = worse,
            }
        }
    }
    Err(error)
}

fn unanswered(request: &Request) -> Error {
    Error::not_found(format!("no pipeline answers `{}{}`", request.prefix(), request.uri()))
}

impl<'a> Walk<'a> {
    fn new(request: &'a Request, handlers: &'a mut Handlers) -> Self {
        let view = if request.mount.sitemap.views.is_empty() {
            None
        } else {
            request.parameter("cocoon-view")
        };
        Self {
            request,
            handlers,
            variables: Variables::default(),
            start: None,
            transformers: Vec::new(),
            view,
            calls: 0,
        }
    }

    /// Handlers stay on the list when the walk ends inside them, with a plan or with an error.
    fn sitemap(&mut self, pass_through: bool) -> Outcome {
        let (sitemap, outside) = (&self.request.mount.sitemap, self.handlers.len());
        self.enter(&sitemap.handlers);
        let around_pipelines = self.handlers.len();
        for pipeline in &sitemap.pipelines {
            self.handlers.truncate(around_pipelines);
            if !pipeline.internal_only || self.request.is_internal() {
                self.enter(&pipeline.handlers);
                if let Some(plan) = self.body(&pipeline.body)? {
                    return Ok(Some(plan));
                }
            } else if self.request.is_explained() {
                pipeline.body.iter().for_each(|statement| self.trace_closed(statement));
            }
        }
        if !pass_through {
            self.request.trace_lead();
            return Err(unanswered(self.request));
        }
        self.handlers.truncate(outside);
        Ok(None)
    }

    fn enter(&mut self, handlers: &[Arc<Handler>]) {
        self.handlers
            .extend(handlers.iter().rev().map(|handler| (handler.clone(), self.request.clone())));
    }

    fn handler(&mut self, handler: &Handler) -> Outcome {
        if handler.status.is_some() {
            let declaration =
                self.request.mount.declaration("generator", Some("notifier"))?.clone();
            let step = Step {
                src: String::new(),
                parameters: Values::default(),
                place: handler.place.clone(),
                media_type: None,
            };
            self.start = Some(Start::Generate(Stage { declaration, step }));
        }
        self.body(&handler.body)
    }

    fn body(&mut self, statements: &[Statement]) -> Outcome {
        for statement in statements {
            let outcome = self.statement(statement).inspect_err(|_| self.request.trace_lead());
            let outcome = outcome.map_err(|error| match error.kind() {
                // A URI that nothing answers is not the fault of the mount that it passed.
                ErrorKind::NotFound => error,
                _ => error.at(&statement.place),
            });
            if let Some(plan) = outcome? {
                return Ok(Some(plan));
            }
        }
        Ok(None)
    }

    /// Walks `body` with one more level of variables.
    fn nested(&mut self, anchor: Option<&str>, values: Values, body: &[Statement]) -> Outcome {
        self.variables.push(anchor, values);
        let outcome = self.body(body);
        self.variables.pop();
        outcome
    }

    fn expand(&self, template: &crate::Template) -> Result<String> {
        template.expand(&self.variables, self.request)
    }

    fn parameters(&self, statement: &Statement) -> Result<Values> {
        statement
            .parameters
            .iter()
            .map(|(name, value)| Ok((self.expand(name)?, self.expand(value)?)))
            .collect()
    }

    fn step(&self, statement: &Statement) -> Result<Step> {
        let (src, parameters) = (self.expand(&statement.src)?, self.parameters(statement)?);
        Ok(Step { src, parameters, place: statement.place.clone(), media_type: None })
    }
}
