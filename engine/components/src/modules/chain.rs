//! Asks a list of modules in turn, and gives the first value.

use sylvan_sitemap::{Config, InputModule, Request, Result};

pub struct Chain(pub Config);

impl Chain {
    /// Forrest chains `request-param` before its properties, which lets any client move the home.
    fn links(config: &Config) -> impl Iterator<Item = (&str, &Config)> {
        let named =
            || config.all("input-module").filter_map(|link| Some((link.attribute("name")?, link)));
        let has_properties =
            named().any(|(name, _)| matches!(name, "properties" | "defaults" | "project"));
        named().filter(move |(name, _)| !(has_properties && *name == "request-param"))
    }
}

impl InputModule for Chain {
    fn value(
        &self,
        name: &str,
        config: Option<&Config>,
        request: &Request,
    ) -> Result<Option<String>> {
        let request = &request.deeper()?;
        let ask = |(module, link): (&str, &Config)| {
            request.module(module)?.value(
                name,
                Some(link).filter(|link| !link.children.is_empty() || !link.text.is_empty()),
                request,
            )
        };
        Self::links(config.unwrap_or(&self.0)).map(ask).find_map(Result::transpose).transpose()
    }

    fn names(&self, request: &Request) -> Result<Vec<String>> {
        let request = &request.deeper()?;
        Ok(Self::links(&self.0)
            .map(|(module, _)| request.module(module)?.names(request))
            .collect::<Result<Vec<_>>>()?
            .concat())
    }
}
