//! `xslt`: applies a stylesheet, with the step's parameters.

use sylvan_sitemap::{Config, ErrorKind, Request, Result, Step, Transformer, Tree};

pub struct Xslt {
    request_parameters: bool,
    default_src: String,
}

impl Xslt {
    pub fn new(config: &Config) -> Self {
        Self {
            request_parameters: config.flag("use-request-parameters", false),
            default_src: config.owned("default-src").unwrap_or_default(),
        }
    }

    fn apply(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let stylesheet =
            request.resolve(if step.src.is_empty() { &self.default_src } else { &step.src })?;
        if !step.parameters.flag("use-request-parameters", self.request_parameters) {
            return request.transform(&stylesheet, input, &step.parameters);
        }
        let mut parameters = step.parameters.clone();
        parameters.set_all(&request.parameters());
        request.transform(&stylesheet, input, &parameters)
    }
}

impl Transformer for Xslt {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        request.trace_xslt();
        self.apply(input, step, request).map_err(|error| match error.kind() {
            // The page exists, even if its stylesheet does not.
            ErrorKind::NotFound => error.with_kind(ErrorKind::Other),
            ErrorKind::Malformed => error.with_kind(ErrorKind::Transform),
            _ => error,
        })
    }
}
