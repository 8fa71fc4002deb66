//! `sylvan explain`.

mod json;
pub mod outline;
pub mod search;
mod text;

use super::get::edition;
use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::{self, Terminal, count};
use std::num::NonZeroUsize;
use std::sync::Arc;
use sylvan_site::Site;
use sylvan_sitemap::trace::{Product, Trace};
use sylvan_sitemap::{Client, Dependencies, Embedded, Error, Response, Result, SiteUri, Store};
use sylvan_xml::write;

#[derive(clap::Args)]
pub struct Arguments {
    /// From the site's root, such as guide/index.html
    uri: String,
    #[command(flatten)]
    site: SiteArguments,
    /// Print the whole walk as JSON
    #[arg(long)]
    json: bool,
    /// Print what the step with this number makes, in place of the walk
    #[arg(long, value_name = "N", conflicts_with = "json")]
    step: Option<NonZeroUsize>,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let uri = SiteUri::parse(&arguments.uri)?;
    let (site, uri) = edition(&arguments.site.options(home)?, uri, terminal)?;
    let explanation = Explanation::of(site, Client::get(uri), arguments.step.map(usize::from));
    let store = explanation.store();
    terminal.warnings(&explanation.site.engine().take_warnings(), store);
    let fault = match arguments.step {
        Some(number) => match explanation.product(number.get()) {
            Ok(Product::Tree(tree)) => terminal::output(&indented(tree)).map(|()| None)?,
            Ok(Product::Bytes(output)) => terminal::output(&output.bytes).map(|()| None)?,
            Err(error) => Some(error),
        },
        None if arguments.json => {
            terminal::output(json::write(&explanation).as_bytes())?;
            return Ok(explanation.fault().map_or(Outcome::AllWell, |_| Outcome::SomeFailed));
        }
        None => {
            terminal::output(text::write(&explanation, terminal.verbose).as_bytes())?;
            explanation.fault()
        }
    };
    fault.iter().for_each(|fault| terminal.error(fault, &[], Some(store)));
    Ok(fault.map_or(Outcome::AllWell, |_| Outcome::SomeFailed))
}

/// A request that has been answered, with all that it did.
pub struct Explanation {
    site: Site,
    pub uri: SiteUri,
    pub answer: Result<Response>,
    pub dependencies: Dependencies,
    pub trace: Trace,
}

impl Explanation {
    /// `site` has answered nothing yet, so that no part of the walk is spared by its cache.
    pub fn of(site: Site, client: Client, step: Option<usize>) -> Self {
        let uri = client.uri.clone();
        let (answer, dependencies, trace) = site.respond_traced(client, step);
        Self { site, uri, answer, dependencies, trace }
    }

    pub fn store(&self) -> &Store {
        &self.site.engine().settings().store
    }

    pub fn status(&self) -> u16 {
        self.answer.as_ref().map_or_else(Error::status, |response| response.status)
    }

    /// What went wrong, even if an error handler has answered it.
    pub fn fault(&self) -> Option<Error> {
        self.answer.as_ref().map_or_else(|error| Some(error.clone()), Response::fault)
    }

    /// Such as `200, text/html, 4210 bytes`.
    pub fn summary(&self) -> String {
        match &self.answer {
            Ok(Response { status, location: Some(to), .. }) => format!("{status}, go to {to}"),
            Ok(Response { status, media_type, body, .. }) => {
                let kind = media_type.as_deref().unwrap_or("no media type");
                format!("{status}, {kind}, {}", count(body.len(), "byte"))
            }
            Err(error) => format!("{}, no answer", error.status()),
        }
    }

    /// What the step made whose number was given to [`Explanation::of`].
    pub fn product(&self, number: usize) -> Result<&Product> {
        self.trace.product.as_ref().ok_or_else(|| {
            let step = self.trace.all().find(|event| event.number == Some(number));
            step.and_then(|step| step.fault().cloned()).unwrap_or_else(|| {
                let steps = self.trace.all().filter_map(|event| event.number).max().unwrap_or(0);
                Error::new(format!("there is no step {number}")).with_help(format!(
                    "`{}` takes {}",
                    self.uri,
                    count(steps, "step")
                ))
            })
        })
    }
}

pub fn indented(tree: &sylvan_xml::Document) -> Vec<u8> {
    let options = write::Options { indent: true, omit_declaration: true, ..Default::default() };
    let mut bytes = write::to_bytes(tree.node(), &options);
    bytes.push(b'\n');
    bytes
}
