//! What the targets share.

use std::sync::Arc;
use sylvan_sitemap::{Client, Embedded, Engine, Result, SiteUri, SourceUri, Store};
use sylvan_xml::NoLoader;

/// Reads `input` as the format at `uri` in `sitemap.xmap`. Whatever is made of it must be XML.
///
/// `sample` is a sound input. An empty one stands for it, so that a run fails at its very start
/// if the format's reader is never reached.
pub fn check(uri: &str, input: &str, sample: &str) {
    match read(uri, if input.is_empty() { sample } else { input }) {
        Ok(xml) => assert_well_formed(&xml),
        Err(error) => assert!(!input.is_empty(), "{uri}: {error}"),
    }
}

pub fn assert_well_formed(xml: &[u8]) {
    match sylvan_xml::parse(xml, "file:///result.xml", &NoLoader) {
        // libxml2's limit for what it parses is not one for what is made.
        Err(error) if !error.message.contains("Excessive depth") => {
            panic!("{}: {}", error.message, String::from_utf8_lossy(xml))
        }
        _ => {}
    }
}

fn read(uri: &str, input: &str) -> Result<Arc<[u8]>> {
    let files = Embedded::from([
        ("/sitemap.xmap".to_owned(), include_bytes!("sitemap.xmap")[..].into()),
        ("/src/A.java".to_owned(), input.as_bytes().to_vec().into()),
    ]);
    let store = Store { embedded: Arc::new(files), ..Store::default() };
    let mut settings = sylvan_components::settings(SourceUri::builtin("sitemap.xmap"), store)?;
    settings.properties.insert("javadoc.source-roots".to_owned(), "builtin:/src".to_owned());
    Ok(Engine::new(settings)?.respond(Client::get(SiteUri::parse(uri)?))?.body)
}
