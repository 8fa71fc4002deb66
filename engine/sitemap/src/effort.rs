//! Bounds the work for one client. Each step has its own limits, but pipelines that ask for each
//! other twice over can double the work at each level of a nesting that is well within those.

use crate::{Error, ErrorKind, Request, Result};
use std::cell::Cell;
use sylvan_xml::{LIMIT_FACTOR, bytes_held, raised, start_counting};

const MAX_PIPELINES: usize = 100_000;
const MAX_TREE_BYTES: usize = 320 << 20;

pub(crate) struct Effort {
    pipelines: Cell<usize>,
    held_before: isize,
}

impl Effort {
    pub fn new() -> Self {
        Self { pipelines: 0.into(), held_before: start_counting() }
    }
}

impl Request {
    /// Counts the `pipelines` that are about to run, and fails once the work is past a limit.
    pub(crate) fn exert(&self, pipelines: usize) -> Result<()> {
        let effort = &self.visit.effort;
        effort.pipelines.update(|count| count + pipelines);
        let limit = if effort.pipelines.get() > raised(MAX_PIPELINES) {
            format!("{} `cocoon:` requests", raised(MAX_PIPELINES))
        } else if bytes_held() - effort.held_before > raised(MAX_TREE_BYTES) as isize {
            format!("{} MB of documents in memory", raised(MAX_TREE_BYTES) >> 20)
        } else {
            return Ok(());
        };
        // Another client may ask for any of the parts with work to spare.
        self.visit.recorder.spoil_from(0);
        Err(Error::of(ErrorKind::Cycle, format!("one URI needs more than the limit of {limit}"))
            .with_help(format!(
                "look for pipelines that include one another many times over, or set {LIMIT_FACTOR}"
            )))
    }
}
