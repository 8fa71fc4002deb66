//! `request`, `request-param`, `raw-request-param` and `baselink`.

use crate::locale::Locale;
use sylvan_sitemap::{Config, InputModule, Request, Result};

pub struct Parameters;

impl InputModule for Parameters {
    fn value(&self, name: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        Ok(request.parameter(name))
    }

    fn names(&self, request: &Request) -> Result<Vec<String>> {
        Ok(request.parameters().iter().map(|(name, _)| name.to_owned()).collect())
    }
}

pub fn raw_parameter(name: &str, request: &Request) -> Option<String> {
    request.parameter(name).map(sylvan_xml::java::url_encode)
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
        "sitemapURIPrefix" | "sitemapPath" => request.prefix().to_owned(),
        "requestURI" => format!("/{}{}", request.prefix(), request.uri()),
        "servletPath" => format!("/{}", request.client_path()),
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
    let above = match name {
        "SitemapBaseLink" => "",
        "RequestBaseLink" => request.prefix(),
        _ => return None,
    };
    Some("../".repeat(above.matches('/').count() + request.uri().matches('/').count()))
}
