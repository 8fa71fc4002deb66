//! What a request did, step by step. The walk and the run report it themselves, so it cannot drift
//! from what happens.

mod nearest;
mod span;
mod timings;

pub use nearest::NearMiss;
pub use span::Span;
pub(crate) use span::Tracer;
pub use timings::{Timing, Timings};

use crate::{Error, Output, Place, SourceUri, Tree, Values};
use std::time::Duration;

pub struct Trace {
    pub events: Vec<Event>,
    /// What the step that was asked for made.
    pub product: Option<Product>,
    /// Whether there were so many events that some in nested requests are left out.
    pub is_cut: bool,
}

pub enum Product {
    Tree(Tree),
    Bytes(Output),
}

pub struct Event {
    pub kind: Kind,
    /// A URI, pattern, test, hint, name or `src`, with its variables expanded.
    pub subject: String,
    /// The component's name in the sitemap.
    pub component: Option<String>,
    pub place: Option<Place>,
    /// A step's or call's parameters, or the variables that a match or action set.
    pub values: Values,
    pub outcome: Outcome,
    /// Steps are numbered from 1, in the order that they begin.
    pub number: Option<usize>,
    /// Whether the pipeline, or the fault that stood in its way, was found inside this statement.
    pub leads: bool,
    /// With that of the children.
    pub time: Duration,
    pub children: Vec<Event>,
    /// Whether the step applied a stylesheet.
    is_xslt: bool,
    /// For a pattern that a URI did not match.
    miss: Option<nearest::Miss>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    Request,
    Mount,
    Match,
    Select,
    When,
    Otherwise,
    Act,
    Call,
    HandleErrors,
    Redirect,
    /// A question to the locationmap.
    Lookup,
    Location,
    /// A file that was read or looked for.
    File,
    Generate,
    Aggregate,
    Part,
    Transform,
    Serialize,
    Read,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It was done, matched or found.
    Yes,
    No,
    /// A pattern that was not tried, since its pipeline is closed to clients.
    InternalOnly,
    /// The source that a look-up or a step's `src` came to.
    Found(String),
    Failed(Error),
}

impl Kind {
    /// Whether it is a stage of a pipeline, which makes a tree or bytes.
    pub fn is_step(self) -> bool {
        use Kind::*;
        matches!(self, Generate | Aggregate | Part | Transform | Serialize | Read)
    }

    /// For a statement, the name of its element.
    pub fn name(self) -> &'static str {
        match self {
            Self::Request => "request",
            Self::Mount => "mount",
            Self::Match => "match",
            Self::Select => "select",
            Self::When => "when",
            Self::Otherwise => "otherwise",
            Self::Act => "act",
            Self::Call => "call",
            Self::HandleErrors => "handle-errors",
            Self::Redirect => "redirect-to",
            Self::Lookup => "lm",
            Self::Location => "location",
            Self::File => "file",
            Self::Generate => "generate",
            Self::Aggregate => "aggregate",
            Self::Part => "part",
            Self::Transform => "transform",
            Self::Serialize => "serialize",
            Self::Read => "read",
        }
    }
}

impl Event {
    pub fn fault(&self) -> Option<&Error> {
        if let Outcome::Failed(error) = &self.outcome { Some(error) } else { None }
    }
}

impl Trace {
    /// Every event, each before its children.
    pub fn all(&self) -> impl Iterator<Item = &Event> {
        self.descend(|_| true)
    }

    /// The files that were missing where a request went wrong, each once. What a step or request
    /// that succeeded did without is left out.
    pub fn missing_files(&self) -> Vec<SourceUri> {
        let missing =
            self.on_failed_way().filter(|it| it.kind == Kind::File && it.outcome == Outcome::No);
        let names: indexmap::IndexSet<_> = missing.map(|it| &it.subject).collect();
        names.into_iter().filter(|name| name.starts_with('/')).map(SourceUri::file).collect()
    }

    fn on_failed_way(&self) -> impl Iterator<Item = &Event> {
        self.descend(|it| it.fault().is_some() || !(it.kind.is_step() || it.kind == Kind::Request))
    }

    fn descend(&self, enters: fn(&Event) -> bool) -> impl Iterator<Item = &Event> {
        let mut pending: Vec<_> = self.events.iter().rev().collect();
        std::iter::from_fn(move || {
            let event = pending.pop()?;
            if enters(event) {
                pending.extend(event.children.iter().rev());
            }
            Some(event)
        })
    }
}
