//! `properties`: the declared `values`, in which `@name@` is a property, and the properties themselves.

use indexmap::IndexMap;
use std::collections::BTreeSet;
use sylvan_sitemap::{Config, InputModule, Request, Result};

pub struct Properties(IndexMap<String, String>);

impl Properties {
    pub fn new(config: &Config) -> Self {
        Self(
            config
                .all("values")
                .flat_map(|values| &values.children)
                .map(|value| (value.name.clone(), value.text.clone()))
                .collect(),
        )
    }
}

impl InputModule for Properties {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        let properties = &request.settings().properties;
        Ok(self
            .0
            .get(name)
            .map(|declared| fill(declared, properties))
            .or_else(|| properties.get(name).cloned()))
    }

    fn names(&self, request: &Request) -> Result<Vec<String>> {
        Ok(BTreeSet::from_iter(self.0.keys().chain(request.settings().properties.keys()).cloned())
            .into_iter()
            .collect())
    }
}

fn fill(text: &str, properties: &IndexMap<String, String>) -> String {
    let mut out = String::new();
    for (index, piece) in text.split('@').enumerate() {
        match properties.get(piece) {
            _ if index % 2 == 0 => out += piece,
            // `@project.home@/@project.xdocs-dir@`, where the folder is given as an absolute path.
            Some(value)
                if value.starts_with('/')
                    && out.ends_with('/')
                    && piece.starts_with("project.") =>
            {
                out.clone_from(value)
            }
            Some(value) => out += value,
            None => out.extend(["@", piece, "@"]),
        }
    }
    out
}
