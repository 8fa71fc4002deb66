//! `javadoc:NAME`: a class or a package as XML; with no name, the list of packages.

use crate::describe::{Description, Detail};
use crate::index::Index;
use crate::names::{Names, Target};
use sylvan_sitemap::{Error, Request, Result, Scheme, nearest};
use sylvan_xml::Document;
use sylvan_xml::java::url_decode;

pub struct Javadoc;

/// The name, and how much of a class the query asks for.
fn split(address: &str) -> Result<(String, Detail)> {
    let (name, query) = address.split_once('?').unwrap_or((address, ""));
    let detail = match query {
        "" => Detail::Whole,
        "signatures" => Detail::Signatures,
        "header" => Detail::Header,
        "source" => Detail::Source,
        _ => {
            return Err(Error::new(format!("`javadoc:{address}` has an unknown query"))
                .suggest(query, ["signatures", "header", "source"]));
        }
    };
    Ok((url_decode(name.trim_start_matches('/')), detail))
}

impl Scheme for Javadoc {
    fn exists(&self, address: &str, request: &Request) -> Result<bool> {
        let (index, (name, _)) = (Index::of(request)?, split(address)?);
        Ok(name.is_empty() || Names::new(&index, request).absolute(&name).is_some())
    }

    fn document(&self, address: &str, request: &Request) -> Result<Document> {
        let (index, (name, detail)) = (Index::of(request)?, split(address)?);
        let names = Names::new(&index, request);
        let description = Description::new(&names);
        match names.absolute(&name) {
            None if name.is_empty() => Ok(description.of_packages()),
            Some(Target::Package(name)) => Ok(description.of_package(name)),
            Some(Target::Class(class) | Target::Member(class, _)) => {
                Ok(description.of_class(class, detail))
            }
            None => {
                let (package, class) = name.rsplit_once('.').unwrap_or(("", &name));
                let files = index.packages.get(package).into_iter().flat_map(|p| p.files.keys());
                let help = nearest(class, files.map(String::as_str)).map_or_else(
                    || "write its full name, and see that `javadoc.source-roots` has it".into(),
                    |near| format!("did you mean `{near}`?"),
                );
                Err(Error::not_found(format!("there is no Java class or package `{name}`"))
                    .with_help(help))
            }
        }
    }
}
