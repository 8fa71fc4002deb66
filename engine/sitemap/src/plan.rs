//! What a sitemap says to do for a URI, as plain data.

use crate::language::Wrapper;
use crate::{Declaration, Place, Request, Step};
use std::sync::Arc;

pub(crate) struct Plan {
    /// The request as the answering sitemap sees it.
    pub request: Request,
    pub work: Work,
    pub status: u16,
}

pub(crate) enum Work {
    Pipeline {
        start: Start,
        transformers: Vec<Stage>,
        serializer: Stage,
    },
    Read(Stage),
    /// To a `cocoon:` source it is internal: the client never sees it.
    Redirect {
        to: String,
        place: Place,
    },
}

pub(crate) enum Start {
    Generate(Stage),
    Aggregate { wrapper: Wrapper<String>, parts: Vec<Part>, place: Place },
}

pub(crate) struct Stage {
    pub declaration: Arc<Declaration>,
    pub step: Step,
}

pub(crate) struct Part {
    pub src: String,
    pub wrapper: Wrapper<String>,
    pub strip_root: bool,
    pub place: Place,
}
