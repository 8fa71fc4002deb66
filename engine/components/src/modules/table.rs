//! `table`: `{table:SOURCE#KEY}` is the `value` of the `entry` with that `key`, or the root's `default`.
//!
//! A stylesheet can so work out something for all pages once, and each page look up its own.

use std::collections::HashMap;
use sylvan_sitemap::{Config, Error, InputModule, Request, Result};

pub struct Table;

struct Entries {
    values: HashMap<String, String>,
    default: Option<String>,
}

impl InputModule for Table {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        let (src, key) = name.split_once('#').ok_or_else(|| {
            Error::new(format!("`{name}` has no key")).with_help("write `{table:SOURCE#KEY}`")
        })?;
        let source = request.resolve(src)?;
        let entries = request.cached(&request.key_of(&source), |request| {
            let (tree, mut values) = (request.tree(&source)?, HashMap::new());
            let root = tree.root().unwrap_or(tree.node());
            for entry in root.elements() {
                values
                    .entry(entry.attribute("key").unwrap_or_default().into())
                    .or_insert_with(|| entry.attribute("value").unwrap_or_default().into());
            }
            Ok(Entries { values, default: root.attribute("default").map(String::from) })
        })?;
        Ok(entries.values.get(key).or(entries.default.as_ref()).cloned())
    }
}
