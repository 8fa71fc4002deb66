//! `sylvan get`.

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::{self, Terminal};
use std::sync::Arc;
use sylvan_site::Site;
use sylvan_sitemap::{Client, Embedded, Error, Response, Result, SiteUri};

const MAX_REDIRECTS: usize = 10;

#[derive(clap::Args)]
pub struct Arguments {
    /// From the site's root, such as guide/index.html
    uri: String,
    #[command(flatten)]
    site: SiteArguments,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let uri = SiteUri::parse(&arguments.uri)?;
    let site = super::open(&arguments.site.options(home)?, terminal)?;
    let (response, store) = (follow(&site, uri), &site.engine().settings().store);
    terminal.warnings(&site.engine().take_warnings(), store);
    let fault = match response {
        Ok(Response { status, body, handled, .. }) => {
            terminal::output(&body)?;
            handled.or_else(|| {
                (status >= 400)
                    .then(|| Error::new(format!("the sitemap answers with the status {status}")))
            })
        }
        Err(error) => Some(error),
    };
    fault.iter().for_each(|fault| {
        terminal.error(fault, &[format!("while getting {}", arguments.uri)], Some(store))
    });
    Ok(if fault.is_some() { Outcome::SomeFailed } else { Outcome::AllWell })
}

/// Follows redirects within the site.
fn follow(site: &Site, mut uri: SiteUri) -> Result<Response> {
    for _ in 0..=MAX_REDIRECTS {
        let response = site.respond(Client::get(uri.clone()))?;
        match &response.location {
            None => return Ok(response),
            Some(to) if to.contains("://") => {
                return Err(Error::new(format!("`{uri}` redirects out of the site, to {to}")));
            }
            Some(to) => uri = uri.join(to)?,
        }
    }
    Err(Error::new(format!("over {MAX_REDIRECTS} redirects, the last to `{uri}`")))
}
