//! `zip`: packs the entries that a `zip:archive` lists, each from a source or from its own content.

use std::io::{Cursor, Write};
use std::sync::Arc;
use sylvan_sitemap::{Error, Output, Request, Result, Serializer, Step};
use sylvan_xml::{Builder, Document, Node};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const NAMESPACE: &str = "http://apache.org/cocoon/zip-archive/1.0";

pub struct Zip;

impl Serializer for Zip {
    fn serialize(&self, input: &Document, step: &Step, request: &Request) -> Result<Output> {
        let not_archive = || {
            Error::new(format!(
                "the zip serializer needs an `archive` element in the namespace {NAMESPACE}"
            ))
        };
        let archive =
            input.root().filter(|root| root.is(NAMESPACE, "archive")).ok_or_else(not_archive)?;
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        for entry in archive.elements() {
            let name = entry
                .attribute("name")
                .ok_or_else(|| Error::new("each entry of an archive needs a `name`"))?;
            let stored = entry
                .attribute("method")
                .is_some_and(|method| method.eq_ignore_ascii_case("stored"));
            let method =
                if stored { CompressionMethod::Stored } else { CompressionMethod::Deflated };
            let options = SimpleFileOptions::default()
                .compression_method(method)
                .last_modified_time(zip::DateTime::default());
            let bytes = content(entry, step, request)?;
            let packed =
                writer.start_file(&*name, options).and_then(|()| Ok(writer.write_all(&bytes)?));
            packed.map_err(|error| Error::new(format!("cannot pack `{name}`: {error}")))?;
        }
        let packed = writer
            .finish()
            .map_err(|error| Error::new(format!("cannot finish the archive: {error}")))?;
        Ok(Output::new(packed.into_inner(), "application/zip"))
    }
}

fn content(entry: Node<'_>, step: &Step, request: &Request) -> Result<Arc<[u8]>> {
    match (entry.attribute("src"), entry.attribute("serializer")) {
        (Some(src), None) => request.read(&request.resolve(&src)?),
        (None, Some(serializer)) => {
            let mut builder = Builder::new();
            entry.elements().for_each(|element| _ = builder.copy(element));
            let step = Step { media_type: None, ..step.clone() };
            Ok(request
                .component::<dyn Serializer>(Some(&serializer))?
                .serialize(&builder.finish(), &step, request)?
                .bytes)
        }
        _ => Err(Error::new("each entry of an archive needs either `src` or `serializer`")),
    }
}
