//! Changes a name by `mapping`, `prefix` and `suffix`, and asks another module for it.

use sylvan_sitemap::{Config, InputModule, Request, Result};

pub struct Mapping(pub Config);

impl InputModule for Mapping {
    fn value(
        &self,
        name: &str,
        config: Option<&Config>,
        request: &Request,
    ) -> Result<Option<String>> {
        let config = config.unwrap_or(&self.0);
        let setting = |name| config.value(name).unwrap_or("");
        let name = name.strip_prefix(setting("rm-prefix")).unwrap_or(name);
        let name = name.strip_suffix(setting("rm-suffix")).unwrap_or(name);
        let mapped = config
            .all("mapping")
            .find(|mapping| mapping.attribute("in") == Some(name))
            .and_then(|mapping| mapping.attribute("out"));
        let name = format!("{}{}{}", setting("prefix"), mapped.unwrap_or(name), setting("suffix"));
        let inner = config.child("input-module").or(self.0.child("input-module"));
        let module = request
            .module(inner.and_then(|inner| inner.attribute("name")).unwrap_or("request-param"))?;
        module.value(
            &name,
            inner.filter(|inner| !inner.children.is_empty() || !inner.text.is_empty()),
            &request.deeper()?,
        )
    }
}
