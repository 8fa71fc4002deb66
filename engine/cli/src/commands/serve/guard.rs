//! Who is answered, and who may see sources.

use super::OWN;
use axum::http::header;
use axum::http::request::Parts;
use std::net::IpAddr;
use sylvan_sitemap::{Error, ErrorKind, Result};

#[derive(Clone, Copy)]
pub struct Guard {
    is_loopback: bool,
    pub is_project: bool,
    /// Whether the explain diagram is offered.
    pub explains: bool,
}

impl Guard {
    pub fn new(address: IpAddr, is_project: bool, explain: bool) -> Self {
        let is_loopback = address.to_canonical().is_loopback();
        Self { is_loopback, is_project, explains: is_loopback || explain }
    }

    /// On loopback only this machine's own names are answered, so that no web page can read the
    /// project by pointing its name there. A bare sitemap may match on any host, but not the diagram.
    pub fn admit(self, request: &Parts) -> Result<()> {
        if !self.is_loopback || !(self.is_project || request.uri.path().starts_with(OWN)) {
            return Ok(());
        }
        let hosts = request.headers.get_all(header::HOST).iter();
        let hosts = hosts.map(|host| String::from_utf8_lossy(host.as_bytes()));
        match hosts.chain(request.uri.host().map(Into::into)).find(|host| !is_local(host)) {
            None => Ok(()),
            Some(host) => {
                let message = format!("this server does not answer for the host `{host}`");
                Err(Error::of(ErrorKind::Refused, message)
                    .with_help("use localhost, or listen on another address with `--host`"))
            }
        }
    }
}

fn is_local(host: &str) -> bool {
    let name = host
        .rsplit_once(':')
        .filter(|(_, port)| !port.contains(']'))
        .map_or(host, |(name, _)| name)
        .to_lowercase();
    name == "localhost"
        || name.ends_with(".localhost")
        || name.trim_matches(['[', ']']).parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}
