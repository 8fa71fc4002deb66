//! A project's properties. As in Ant, the first definition of a name wins.

use crate::java_properties::is_path;
use indexmap::IndexMap;
use std::collections::HashMap;
use sylvan_sitemap::{Error, Place, Result, SourceUri};

/// References to references can double a value at every step.
const MAX_LENGTH: usize = 1 << 16;
const MAX_STEPS: usize = 10_000;

/// The path that a value stands for, if it is written with backslashes or as a `file:` URI.
pub fn path_of(value: &str) -> String {
    let value = value.replace('\\', "/");
    match value.trim_start().strip_prefix("file:") {
        Some(path) if path.starts_with('/') => SourceUri::from_url(value.trim()).to_string(),
        Some(path) => path.to_owned(),
        None => value,
    }
}

/// A property as a file has it.
pub struct Definition {
    pub name: String,
    pub value: String,
    pub place: Place,
}

#[derive(Default)]
pub struct Properties {
    values: IndexMap<String, String>,
    places: HashMap<String, Place>,
}

impl Properties {
    pub fn define(&mut self, name: impl Into<String>, value: impl Into<String>) {
        let (name, mut value) = (name.into(), value.into());
        if is_path(&name) {
            value = value.trim().split(',').map(path_of).collect::<Vec<_>>().join(",");
        }
        self.values.entry(name).or_insert(value);
    }

    /// Within one file, the last definition wins.
    pub fn define_all(&mut self, file: Vec<Definition>) {
        let last = IndexMap::<_, _>::from_iter(file.iter().map(|each| (&each.name, each)));
        for Definition { name, value, place } in last.into_values() {
            if !self.has(name) {
                self.places.insert(name.clone(), place.clone());
                self.define(name, value);
            }
        }
    }

    /// Puts a fault at the line that defines a property, if one of the user's files has that.
    pub fn blame(&self, name: &str, fault: Error) -> Error {
        match self.places.get(name).filter(|place| place.source.as_file().is_some()) {
            Some(place) => fault.at(place),
            None => fault,
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.values.contains_key(name)
    }

    pub fn redefine(&mut self, name: &str, value: &str) {
        self.values.insert(name.to_owned(), value.to_owned());
    }

    /// The value with each `${name}` filled in; empty if there is none.
    pub fn get(&self, name: &str) -> Result<String> {
        self.values
            .get_key_value(name)
            .map_or(Ok(String::new()), |(name, value)| self.expand(value, &mut vec![name], &mut 0))
    }

    /// The items of a value, between commas.
    pub fn list(&self, name: &str) -> Result<Vec<String>> {
        Ok(self
            .get(name)?
            .split(',')
            .map(str::trim)
            .filter(|item| !item.is_empty())
            .map(str::to_owned)
            .collect())
    }

    /// The names of a family of properties.
    pub fn starting_with(&self, prefix: &str) -> impl Iterator<Item = &str> {
        self.values.keys().map(String::as_str).filter(move |name| name.starts_with(prefix))
    }

    pub fn expanded(&self) -> Result<IndexMap<String, String>> {
        self.values.keys().map(|name| Ok((name.clone(), self.get(name)?))).collect()
    }

    /// A reference to a name that has no value stays as it is.
    fn expand<'a>(
        &'a self,
        mut rest: &'a str,
        open: &mut Vec<&'a str>,
        steps: &mut usize,
    ) -> Result<String> {
        let mut out = String::new();
        while let Some((before, (name, after))) =
            rest.split_once("${").and_then(|(before, inner)| Some((before, inner.split_once('}')?)))
        {
            *steps += 1;
            if open.contains(&name) {
                let chain = open.join(" -> ");
                let message =
                    format!("the property `{name}` is defined by itself: {chain} -> {name}");
                return Err(self.blame(name, Error::new(message)));
            }
            if *steps > MAX_STEPS || out.len() > MAX_LENGTH || open.len() > 64 {
                let message = format!(
                    "the property `{}` expands past the limit of {MAX_LENGTH} bytes or {MAX_STEPS} references",
                    open[0]
                );
                return Err(self.blame(open[0], Error::new(message)));
            }
            open.push(name);
            out += before;
            out += &self
                .values
                .get(name)
                .map_or(Ok(format!("${{{name}}}")), |value| self.expand(value, open, steps))?;
            open.pop();
            rest = after;
        }
        Ok(out + rest)
    }
}
