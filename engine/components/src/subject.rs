//! The parts of a request that matchers and selectors look at.

use std::borrow::Cow;
use sylvan_sitemap::{Config, Request, Result, Values};

/// The parameter in which the locationmap hands its matchers the name that is looked up.
pub const HINT: &str = "#lm:hint";

#[derive(Clone, Copy)]
pub enum Subject {
    Uri,
    Host,
    Method,
    Header,
    Cookie,
    RequestParameter,
    /// A `map:parameter`, chosen by name.
    Parameter,
    /// The `map:parameter` of this name.
    Given(&'static str),
    Module,
    /// The locationmap's hint, then the URI.
    HintAndUri,
}

impl Subject {
    /// The value, for a component whose declaration or parameters say which header or the like.
    pub fn value<'a>(
        self,
        config: &Config,
        parameters: &'a Values,
        request: &'a Request,
    ) -> Result<Option<Cow<'a, str>>> {
        let setting = |name| parameters.get(name).or_else(|| config.value(name));
        let name = match self {
            Self::Uri => return Ok(Some(request.uri().into())),
            Self::Host | Self::Method | Self::Given(_) | Self::HintAndUri => Some(""),
            Self::Header => setting("header-name").or_else(|| setting("parameter-name")),
            Self::Cookie => setting("cookie-name"),
            Self::RequestParameter | Self::Parameter => setting("parameter-name"),
            Self::Module => {
                let inner = config.child("input-module");
                let module = parameters
                    .get("input-module")
                    .or(inner.and_then(|inner| inner.attribute("name")));
                let Some(name) = setting("parameter-name") else { return Ok(None) };
                let own = inner.filter(|inner| !inner.children.is_empty());
                return Ok(request
                    .module(module.unwrap_or("request-param"))?
                    .value(name, own, request)?
                    .map(Cow::from));
            }
        };
        Ok(name.and_then(|name| self.named(name, parameters, request)))
    }

    /// The value of the header, parameter or cookie of that name.
    pub fn named<'a>(
        self,
        name: &str,
        parameters: &'a Values,
        request: &'a Request,
    ) -> Option<Cow<'a, str>> {
        match self {
            Self::Uri => Some(request.uri().into()),
            Self::Host => request.header("Host").map(Cow::from),
            Self::Method => Some(request.method().into()),
            Self::Header => request.header(name).map(Cow::from),
            Self::Cookie => {
                let all = request.header("Cookie")?;
                all.split(';').find_map(|cookie| {
                    let value = cookie.trim().strip_prefix(name)?.strip_prefix('=')?;
                    Some(value.trim_matches('"').to_owned().into())
                })
            }
            Self::RequestParameter | Self::Module => request.parameter(name).map(Cow::from),
            Self::Parameter => parameters.get(name).map(Cow::from),
            Self::Given(name) => parameters.get(name).map(Cow::from),
            Self::HintAndUri => Some(
                format!("{}/{}", parameters.get(HINT)?.trim_matches('/'), request.uri()).into(),
            ),
        }
    }
}
