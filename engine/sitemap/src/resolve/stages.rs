//! The statements that put a pipeline together, and the views that branch off it.

use super::{Outcome, Walk};
use crate::language::{self, Ending, Statement, ViewStart, Wrapper};
use crate::plan::{Part, Plan, Stage, Start, Work};
use crate::trace::Kind;
use crate::{Error, Result, Template, is_true};

impl Walk<'_> {
    pub(super) fn generate(&mut self, statement: &Statement) -> Outcome {
        let stage = self.stage("generator", statement)?;
        let labelled = self.view_starts_at(&statement.labels, Some(&stage));
        self.begin(Start::Generate(stage), labelled)
    }

    pub(super) fn aggregate(
        &mut self,
        statement: &Statement,
        wrapper: &Wrapper<Template>,
        parts: &[language::Part],
    ) -> Outcome {
        // A view that starts at some parts gets only those.
        let of_parts = parts.iter().any(|part| self.view_starts_at(&part.labels, None));
        let parts = parts
            .iter()
            .filter(|part| !of_parts || self.view_starts_at(&part.labels, None))
            .map(|part| {
                let strip_root = is_true(&self.expand(&part.strip_root)?);
                Ok(Part {
                    src: self.expand(&part.src)?,
                    wrapper: self.wrapper(&part.wrapper)?,
                    strip_root,
                    place: part.place.clone(),
                })
            });
        let start = Start::Aggregate {
            wrapper: self.wrapper(wrapper)?,
            parts: parts.collect::<Result<_>>()?,
            place: statement.place.clone(),
        };
        self.request.trace_lead();
        self.begin(start, of_parts || self.view_starts_at(&statement.labels, None))
    }

    pub(super) fn transform(&mut self, statement: &Statement) -> Outcome {
        self.start.as_ref().ok_or_else(|| no_generator("transformer"))?;
        let stage = self.stage("transformer", statement)?;
        let labelled = self.view_starts_at(&statement.labels, Some(&stage));
        self.transformers.push(stage);
        if labelled { self.enter_view() } else { Ok(None) }
    }

    pub(super) fn serialize(&mut self, statement: &Statement, ending: &Ending) -> Outcome {
        let serializer = self.last_stage("serializer", statement, ending)?;
        if self.view_start() == Some(&ViewStart::Last)
            || self.view_starts_at(&statement.labels, Some(&serializer))
        {
            return self.enter_view();
        }
        let start = self.start.take().ok_or_else(|| no_generator("serializer"))?;
        let transformers = std::mem::take(&mut self.transformers);
        self.finish(Work::Pipeline { start, transformers, serializer }, self.status(ending)?)
    }

    pub(super) fn read(&mut self, statement: &Statement, ending: &Ending) -> Outcome {
        if self.start.is_some() {
            return Err(Error::new("a reader cannot follow a generator")
                .with_help("end the pipeline with `map:serialize`"));
        }
        self.finish(Work::Read(self.last_stage("reader", statement, ending)?), self.status(ending)?)
    }

    pub(super) fn redirect(
        &mut self,
        statement: &Statement,
        uri: &Template,
        permanent: bool,
    ) -> Outcome {
        let to = self.expand(uri)?;
        let _span = self.request.span(Kind::Redirect, &to).at(&statement.place);
        self.request.trace_lead();
        self.finish(
            Work::Redirect { to, place: statement.place.clone() },
            if permanent { 301 } else { 302 },
        )
    }

    fn begin(&mut self, start: Start, labelled: bool) -> Outcome {
        // In Cocoon, an aggregate is not the generator that `from-position="first"` means.
        let is_first =
            matches!(start, Start::Generate(_)) && self.view_start() == Some(&ViewStart::First);
        if self.start.replace(start).is_some() {
            return Err(Error::new("this pipeline already has a generator").with_help(
                "end the earlier match with `map:serialize`, or join sources with `map:aggregate`",
            ));
        }
        if labelled || is_first { self.enter_view() } else { Ok(None) }
    }

    fn finish(&self, work: Work, status: u16) -> Outcome {
        Ok(Some(Plan { request: self.request.clone(), work, status }))
    }

    fn stage(&self, role: &str, statement: &Statement) -> Result<Stage> {
        self.request.trace_lead();
        let declaration =
            self.request.mount.declaration(role, statement.component.as_deref())?.clone();
        Ok(Stage { declaration, step: self.step(statement)? })
    }

    fn last_stage(&self, role: &str, statement: &Statement, ending: &Ending) -> Result<Stage> {
        let mut stage = self.stage(role, statement)?;
        let declared = || stage.declaration.config.attribute("mime-type").map(str::to_owned);
        stage.step.media_type = Some(self.expand(&ending.media_type)?)
            .filter(|given| !given.is_empty())
            .or_else(declared);
        Ok(stage)
    }

    fn status(&self, ending: &Ending) -> Result<u16> {
        Ok(self
            .expand(&ending.status)?
            .trim()
            .parse()
            .ok()
            .filter(|status| (200..1000).contains(status))
            .unwrap_or(200))
    }

    fn wrapper(&self, wrapper: &Wrapper<Template>) -> Result<Wrapper<String>> {
        Ok(Wrapper {
            element: self.expand(&wrapper.element)?,
            namespace: self.expand(&wrapper.namespace)?,
            prefix: self.expand(&wrapper.prefix)?,
        })
    }

    fn view_start(&self) -> Option<&ViewStart> {
        Some(&self.request.mount.sitemap.views.get(self.view.as_ref()?)?.from)
    }

    /// A label may stand on a statement, or on the declaration of its component.
    fn view_starts_at(&self, labels: &[String], stage: Option<&Stage>) -> bool {
        let Some(ViewStart::Label(label)) = self.view_start() else { return false };
        labels.contains(label)
            || stage
                .is_some_and(|stage| language::labels(&stage.declaration.config).contains(label))
    }

    fn enter_view(&mut self) -> Outcome {
        let views = &self.request.mount.sitemap.views;
        self.view
            .take()
            .and_then(|name| views.get(&name))
            .map_or(Ok(None), |view| self.body(&view.body))
    }
}

fn no_generator(role: &str) -> Error {
    Error::new(format!("this {role} has no generator before it"))
        .with_help("begin the pipeline with `map:generate` or `map:aggregate`")
}
