//! `log` and `encodeURL`, which have nothing to do: there is no SAX to log, and no session id.

use sylvan_sitemap::{Request, Result, Step, Transformer, Tree};

pub struct Unchanged;

impl Transformer for Unchanged {
    fn transform(&self, input: Tree, _: &Step, _: &Request) -> Result<Tree> {
        Ok(input)
    }
}
