//! `request`, `request-param`, `raw-request-param` and `baselink`.

use crate::locale::Locale;
use sylvan_sitemap::{Config, InputModule, Request, Result};
use sylvan_xml::java::url_decode;

pub struct Parameters;

impl InputModule for Parameters {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        Ok(request.parameter(name))
    }

    fn names(&self, request: &Request) -> Result<Vec<String>> {
        Ok(request.parameters().iter().map(|(name, _)| name.to_owned()).collect())
    }
}

/// The path that the client asked for, encoded. A `cocoon:` request does not change it.
pub fn request_uri(request: &Request) -> String {
    format!("/{}", request.client_path())
}

/// The properties of Cocoon's `Request` object.
pub fn property(name: &str, request: &Request) -> Option<String> {
    let host = || request.header("Host").unwrap_or_else(|| "localhost".to_owned());
    let port = |host: &str| {
        host.rsplit_once(':')
            .filter(|(_, port)| port.parse::<u16>().is_ok())
            .map(|(name, port)| (name.to_owned(), port.to_owned()))
    };
    Some(match name.trim_start_matches('/') {
        "sitemapURI" => request.uri().to_owned(),
        "sitemapURIPrefix" => request.prefix().to_owned(),
        "requestURI" => request_uri(request),
        "servletPath" => url_decode(&request_uri(request).replace('+', "%2B")),
        "queryString" => request.query()?,
        "method" => request.method(),
        "contextPath" => String::new(),
        "scheme" => "http".to_owned(),
        "protocol" => "HTTP/1.1".to_owned(),
        "secure" => "false".to_owned(),
        "serverName" => port(&host()).map_or_else(host, |(name, _)| name),
        "serverPort" => port(&host()).map_or("80".to_owned(), |(_, port)| port),
        "contentType" => request.header("Content-Type")?,
        other => {
            let part = other.strip_prefix("locale/").or((other == "locale").then_some(other))?;
            Locale::accepted(request)[0].values().get(part)?.to_owned()
        }
    })
}

/// The `../` that lead from the request to the sitemap's top, or to the site's.
pub fn base_link(name: &str, request: &Request) -> Option<String> {
    let levels = match name {
        "SitemapBaseLink" => request.uri().matches('/').count(),
        "RequestBaseLink" => request.client_path().matches('/').count(),
        _ => return None,
    };
    Some("../".repeat(levels))
}
