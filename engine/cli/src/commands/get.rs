//! `sylvan get`.

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::{self, Terminal};
use std::sync::Arc;
use sylvan_site::{Options, Site};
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
    let (site, uri) = edition(&arguments.site.options(home)?, uri, terminal)?;
    let (response, store) = (follow(&site, uri), &site.engine().settings().store);
    terminal.warnings(&site.engine().take_warnings(), store);
    let fault = match response {
        Ok(response) => {
            terminal::output(&response.body)?;
            response.fault()
        }
        Err(error) => Some(error),
    };
    fault.iter().for_each(|fault| {
        terminal.error(fault, &[format!("while getting {}", arguments.uri)], Some(store))
    });
    Ok(if fault.is_some() { Outcome::SomeFailed } else { Outcome::AllWell })
}

/// The site to ask and the URI in it: `de/index.html` is `index.html` in German, if that is one of
/// `project.locales`. A URI that names none of them is in the first.
pub fn edition(options: &Options, uri: SiteUri, terminal: Terminal) -> Result<(Site, SiteUri)> {
    let site = super::open(options, terminal)?;
    let query = uri.query().map_or(String::new(), |query| format!("?{query}"));
    let (locales, path) = (site.locales()?, uri.encoded_path());
    let named = path.split_once('/').filter(|(folder, _)| locales.iter().any(|it| it == folder));
    let Some((locale, rest)) = named.or(locales.first().map(|first| (&**first, &*path))) else {
        return Ok((site, uri));
    };
    Ok((Site::open(&options.in_locale(locale))?, SiteUri::parse(&format!("{rest}{query}"))?))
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
