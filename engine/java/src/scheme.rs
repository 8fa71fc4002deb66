//! `javadoc:NAME`: a class or a package as XML; with no name, the list of packages.

use crate::describe::Description;
use crate::index::Index;
use crate::names::{Names, Target};
use sylvan_sitemap::{Error, Request, Result, Scheme, nearest};
use sylvan_xml::Document;
use sylvan_xml::java::url_decode;

pub struct Javadoc;

/// The name, and whether its source text is asked for.
fn split(address: &str) -> (String, bool) {
    let name = address.strip_suffix("?source");
    (url_decode(name.unwrap_or(address).trim_start_matches('/')), name.is_some())
}

impl Scheme for Javadoc {
    fn exists(&self, address: &str, request: &Request) -> Result<bool> {
        let (index, (name, as_source)) = (Index::of(request)?, split(address));
        Ok(match Names::new(&index, request).absolute(&name) {
            None => name.is_empty() && !as_source,
            Some(Target::Package(_)) => !as_source,
            Some(_) => true,
        })
    }

    fn document(&self, address: &str, request: &Request) -> Result<Document> {
        let (index, (name, as_source)) = (Index::of(request)?, split(address));
        let names = Names::new(&index, request);
        let description = Description::new(&names);
        match (names.absolute(&name), as_source) {
            (None, false) if name.is_empty() => Ok(description.of_packages()),
            (Some(Target::Package(name)), false) => Ok(description.of_package(name)),
            (Some(Target::Class(class) | Target::Member(class, _)), _) => Ok(if as_source {
                description.of_source(class)
            } else {
                description.of_class(class)
            }),
            _ => {
                let (package, class) = name.rsplit_once('.').unwrap_or(("", &name));
                let files = index.packages.get(package).into_iter().flat_map(|p| p.files.keys());
                let help = nearest(class, files.map(String::as_str)).map_or_else(
                    || "write its full name, and see that `javadoc.source-roots` has it".into(),
                    |near| format!("did you mean `{near}`?"),
                );
                let what = if as_source { "class" } else { "class or package" };
                Err(Error::not_found(format!("there is no Java {what} `{name}`")).with_help(help))
            }
        }
    }
}
