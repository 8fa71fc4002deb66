//! An action that goes between Java names and the paths of their pages.

use crate::index::Index;
use crate::names::{Names, Target};
use sylvan_sitemap::{Action, Request, Result, Step, Values};

pub struct Locate;

impl Action for Locate {
    /// Looks up the name in `src`, or else the parameter `path`, or else the parameter `file`.
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        let index = Index::of(request)?;
        let names = Names::new(&index, request);
        if let Some(path) = step.parameters.get("file") {
            let found = names.doc_file(path);
            return Ok(found.map(|source| Values::from_iter([("source", source.to_string())])));
        }
        let target = match step.parameters.get("path") {
            Some(path) => names.page(path),
            None => names.absolute(&step.src),
        };
        Ok(target.map(|target| {
            let fragment = match target {
                Target::Member(_, member) => format!("#{}", member.anchor),
                _ => String::new(),
            };
            let (name, path) = (target.name(), target.path());
            Values::from_iter([("name", name), ("path", path), ("fragment", fragment)])
        }))
    }
}
