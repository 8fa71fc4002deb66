//! Writing a trace. With no tracer, a span is a `None` and each call on it is one test of that.

use super::nearest::Miss;
use super::{Event, Kind, Outcome, Product, Trace};
use crate::{Error, Place, Request, Result, SourceUri, Values};
use std::cell::RefCell;
use std::fmt::Display;
use std::time::{Duration, Instant};

/// A page that draws on a whole site could otherwise fill the memory with its trace.
const MAX_EVENTS: usize = 200_000;

pub(crate) struct Tracer {
    /// Whether to leave out all but requests and steps.
    steps_only: bool,
    /// The step whose product to keep.
    wanted: Option<usize>,
    state: RefCell<State>,
}

struct State {
    trace: Trace,
    /// The events that have begun and not ended, innermost last.
    open: Vec<(Event, Instant)>,
    steps: usize,
    events: usize,
    is_paused: bool,
}

impl Tracer {
    pub fn of_all(wanted: Option<usize>) -> Self {
        let trace = Trace { events: Vec::new(), product: None, is_cut: false };
        let state = State { trace, open: Vec::new(), steps: 0, events: 0, is_paused: false };
        Self { steps_only: false, wanted, state: state.into() }
    }

    pub fn of_steps() -> Self {
        Self { steps_only: true, ..Self::of_all(None) }
    }

    pub fn take(&self) -> Trace {
        let trace = &mut self.state.borrow_mut().trace;
        Trace { events: std::mem::take(&mut trace.events), product: trace.product.take(), ..*trace }
    }

    /// `false` if the event is left out.
    #[cold]
    fn begin(&self, kind: Kind, subject: &dyn Display) -> bool {
        let state = &mut *self.state.borrow_mut();
        if state.is_paused || (self.steps_only && !kind.is_step() && kind != Kind::Request) {
            return false;
        }
        state.steps += usize::from(kind.is_step());
        let event = Event {
            kind,
            subject: subject.to_string(),
            component: None,
            place: None,
            values: Values::default(),
            outcome: Outcome::Yes,
            number: kind.is_step().then_some(state.steps),
            leads: false,
            time: Duration::ZERO,
            children: Vec::new(),
            is_xslt: false,
            miss: None,
        };
        state.open.push((event, Instant::now()));
        true
    }

    #[cold]
    fn end(&self) {
        let state = &mut *self.state.borrow_mut();
        let Some((mut event, began)) = state.open.pop() else { return };
        event.time = began.elapsed();
        state.events += 1;
        let mut requests = state.open.iter().filter(|(outer, _)| outer.kind == Kind::Request);
        if state.events > MAX_EVENTS && requests.nth(1).is_some() {
            state.trace.is_cut = true;
            return;
        }
        match state.open.last_mut() {
            Some((outer, _)) => outer.children.push(event),
            None => state.trace.events.push(event),
        }
    }
}

/// An event that ends when this is dropped. Describe it only while no span inside it is open.
pub struct Span<'a>(Option<&'a Tracer>);

impl Drop for Span<'_> {
    #[inline]
    fn drop(&mut self) {
        if let Some(tracer) = self.0 {
            tracer.end();
        }
    }
}

impl Span<'_> {
    #[inline]
    fn edit(&self, change: impl FnOnce(&mut Event)) -> &Self {
        if let Some(tracer) = self.0
            && let Some((event, _)) = tracer.state.borrow_mut().open.last_mut()
        {
            change(event);
        }
        self
    }

    #[inline]
    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    #[inline]
    pub fn at(self, place: &Place) -> Self {
        self.edit(|event| event.place = Some(place.clone()));
        self
    }

    #[inline]
    pub fn component(self, name: Option<&str>) -> Self {
        self.edit(|event| event.component = name.map(str::to_owned));
        self
    }

    #[inline]
    pub fn subject(&self, subject: impl Display) -> &Self {
        self.edit(|event| event.subject = subject.to_string())
    }

    #[inline]
    pub fn values(&self, values: &Values) -> &Self {
        self.edit(|event| event.values = values.clone())
    }

    #[inline]
    pub fn outcome(&self, outcome: impl FnOnce() -> Outcome) -> &Self {
        self.edit(|event| event.outcome = outcome())
    }

    /// Notes whether a test held, and passes that on.
    #[inline]
    pub fn held(&self, held: bool) -> bool {
        self.outcome(|| if held { Outcome::Yes } else { Outcome::No });
        held
    }

    /// Notes what a matcher or action gave.
    #[inline]
    pub fn matched(&self, values: Option<&Values>) {
        match values {
            Some(values) => self.values(values),
            None => self.outcome(|| Outcome::No),
        };
    }

    #[inline]
    pub fn found(&self, location: Option<&str>) {
        self.outcome(|| location.map_or(Outcome::No, |it| Outcome::Found(it.to_owned())));
    }

    /// Notes a fault, and passes the result on.
    #[inline]
    pub fn result<T>(&self, result: Result<T>) -> Result<T> {
        if let Err(error) = &result {
            self.failed(error);
        }
        result
    }

    #[inline]
    pub(crate) fn failed(&self, error: &Error) {
        self.outcome(|| Outcome::Failed(error.clone()));
    }

    /// Notes that `uri` did not get past this pattern, which is for a matcher of that `class`.
    pub(crate) fn missed(&self, uri: &str, class: &str) {
        self.edit(|event| event.miss = Miss::of(uri, class));
    }

    /// Keeps what a step made, if it is the step that was asked for.
    #[inline]
    pub(crate) fn made(&self, product: impl FnOnce() -> Product) {
        if let Some(tracer) = self.0.filter(|tracer| tracer.wanted.is_some()) {
            let state = &mut *tracer.state.borrow_mut();
            if state.open.last().is_some_and(|(event, _)| event.number == tracer.wanted) {
                state.trace.product = Some(product());
            }
        }
    }

    /// Notes the source that a step's `src` names, if it names one. This comes after the step, so
    /// that a look-up on the way is traced as the step's own.
    pub(crate) fn source(&self, src: &str, request: &Request) {
        let Some(tracer) = self.0.filter(|_| !src.is_empty()) else { return };
        tracer.state.borrow_mut().is_paused = true;
        let source = request.resolve(src).ok().filter(|source| match source.outermost() {
            SourceUri::Remote(_) | SourceUri::Pipeline(_) => false,
            stored => request.settings().store.exists(stored) == Ok(true),
        });
        tracer.state.borrow_mut().is_paused = false;
        if let Some(source) = source {
            self.outcome(|| Outcome::Found(source.to_string()));
        }
    }
}

impl Request {
    /// Begins an event, if the request is traced. Those that begin before it ends are its children.
    #[inline]
    pub fn span(&self, kind: Kind, subject: impl Display) -> Span<'_> {
        Span(self.visit.tracer.as_deref().filter(|tracer| tracer.begin(kind, &subject)))
    }

    #[inline]
    pub(crate) fn is_explained(&self) -> bool {
        self.visit.tracer.as_ref().is_some_and(|tracer| !tracer.steps_only)
    }

    #[inline]
    pub fn trace_file(&self, source: &SourceUri, found: bool) {
        self.span(Kind::File, source).held(found);
    }

    /// Marks the step under way as one that applies a stylesheet.
    #[inline]
    pub fn trace_xslt(&self) {
        if let Some(tracer) = &self.visit.tracer
            && let Some((step, _)) = tracer.state.borrow_mut().open.last_mut()
        {
            step.is_xslt = true;
        }
    }

    /// Marks the statements that this request's walk is inside as those that lead to its answer.
    #[inline]
    pub(crate) fn trace_lead(&self) {
        if let Some(tracer) = &self.visit.tracer {
            let open = &mut tracer.state.borrow_mut().open;
            let walk = open.iter_mut().rev().take_while(|(event, _)| event.kind != Kind::Request);
            walk.for_each(|(event, _)| event.leads = true);
        }
    }
}
