//! What the targets share.

use std::fs;
use std::sync::{Arc, LazyLock};
use sylvan_sitemap::{Client, Engine, Result, SiteUri, SourceUri, Store};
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

/// One engine answers for all inputs, since it takes longer to make than most take to read.
fn read(uri: &str, input: &str) -> Result<Arc<[u8]>> {
    static SITE: LazyLock<(String, Engine)> = LazyLock::new(|| {
        let folder = std::env::temp_dir().join(format!("sylvan-fuzz-{}", std::process::id()));
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("sitemap.xmap"), include_str!("sitemap.xmap")).unwrap();
        let (folder, mut store) = (folder.to_str().unwrap(), Store::default());
        store.access.allow(folder.into());
        let root = SourceUri::file(folder).child("sitemap.xmap");
        let mut settings = sylvan_components::settings(root, store).unwrap();
        settings.properties.insert("javadoc.source-roots".to_owned(), "src".to_owned());
        (format!("{folder}/src/A.java"), Engine::new(settings).unwrap())
    });
    let (file, engine) = &*SITE;
    fs::write(file, input).unwrap();
    engine.refresh();
    engine.take_warnings();
    Ok(engine.respond(Client::get(SiteUri::parse(uri)?))?.body)
}
