//! A project's properties. As in Ant, the first definition of a name wins.

use crate::java_properties::is_path;
use indexmap::IndexMap;
use sylvan_sitemap::{Error, Result, SourceUri};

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

#[derive(Default)]
pub struct Properties(IndexMap<String, String>);

impl Properties {
    pub fn define(&mut self, name: impl Into<String>, value: impl Into<String>) {
        let (name, mut value) = (name.into(), value.into());
        if is_path(&name) {
            value = value.trim().split(',').map(path_of).collect::<Vec<_>>().join(",");
        }
        self.0.entry(name).or_insert(value);
    }

    /// Within one file, the last definition wins.
    pub fn define_all(&mut self, file: impl IntoIterator<Item = (String, String)>) {
        IndexMap::<_, _>::from_iter(file)
            .into_iter()
            .for_each(|(name, value)| self.define(name, value));
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn redefine(&mut self, name: &str, value: &str) {
        self.0.insert(name.to_owned(), value.to_owned());
    }

    /// The value with each `${name}` filled in; empty if there is none.
    pub fn get(&self, name: &str) -> Result<String> {
        self.0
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
        self.0.keys().map(String::as_str).filter(move |name| name.starts_with(prefix))
    }

    pub fn expanded(&self) -> Result<IndexMap<String, String>> {
        self.0.keys().map(|name| Ok((name.clone(), self.get(name)?))).collect()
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
                return Err(Error::new(format!(
                    "the property `{name}` is defined by itself: {} -> {name}",
                    open.join(" -> ")
                )));
            }
            if *steps > MAX_STEPS || out.len() > MAX_LENGTH || open.len() > 64 {
                return Err(Error::new(format!(
                    "the property `{}` expands past the limit of {MAX_LENGTH} bytes or {MAX_STEPS} references",
                    open[0]
                )));
            }
            open.push(name);
            out += before;
            out += &self
                .0
                .get(name)
                .map_or(Ok(format!("${{{name}}}")), |value| self.expand(value, open, steps))?;
            open.pop();
            rest = after;
        }
        Ok(out + rest)
    }
}
