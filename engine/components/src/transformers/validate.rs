//! `validate` and `validation-report`: check a document against a RELAX NG or XML Schema.

use std::sync::Arc;
use sylvan_sitemap::{Error, Place, Request, Result, SourceUri, Step, Transformer, Tree};
use sylvan_xml::{Builder, Entity, Loader, Name, NoLoader, Schema};

const NAMESPACE: &str = "http://apache.org/cocoon/validation/1.0";

/// Passes a valid document on, and fails at the first fault of any other.
pub struct Validate;

impl Transformer for Validate {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let Some(fault) = schema(step, request)?.faults(&input).into_iter().next() else {
            return Ok(input);
        };
        let error = Error::new(format!("not valid by `{}`: {}", step.src, fault.message))
            .with_help("the `validation-report` transformer lists all the faults");
        Err(match request.source_of(&input) {
            Some(source) => error.at(&Place::new(&source, fault.line)),
            None => error,
        })
    }
}

/// Gives the list of a document's faults in its place.
pub struct Report;

impl Transformer for Report {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        let mut out = Builder::new();
        out.start(Name::new(NAMESPACE, "", "report"));
        for fault in schema(step, request)?.faults(&input) {
            out.start(Name::new(NAMESPACE, "", "error"));
            if !input.url().is_empty() {
                out.attribute("system", input.url());
            }
            if let Some(line) = fault.line {
                out.attribute("line", &line.to_string());
            }
            out.text(&fault.message).end();
        }
        Ok(Arc::new(out.finish()))
    }
}

fn schema(step: &Step, request: &Request) -> Result<Arc<Schema>> {
    let source = request.resolve(&step.src)?;
    request.cached(&request.local_key(request.key_of(&source)), |request| {
        let mut document = Arc::unwrap_or_clone(request.tree(&source)?);
        if document.url().is_empty() {
            document.set_url(&source.to_url());
        }
        Ok(Schema::compile(&document, &Includes(request))?)
    })
}

/// Reads the parts of a schema under the rules of access.
struct Includes<'a>(&'a Request);

impl Loader for Includes<'_> {
    fn entity(&self, public_id: Option<&str>, url: &str) -> Result<Entity, String> {
        let read = || {
            let listed = self.0.catalog_entry(public_id, url)?;
            let source = listed.unwrap_or_else(|| SourceUri::from_url(url));
            Ok(Entity { url: source.to_url(), bytes: self.0.read(&source)? })
        };
        read().map_err(|error: Error| error.to_string())
    }

    fn stylesheet(&self, url: &str) -> Result<Tree, String> {
        NoLoader.stylesheet(url)
    }

    fn document(&self, url: &str) -> Result<Option<Tree>, String> {
        NoLoader.document(url)
    }
}
