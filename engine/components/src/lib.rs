//! The components that sitemaps name: a file for each, in a folder for its kind.
//!
//! Internal to sylvan: nothing here is a stable interface.
//!
//! Each folder's `mod.rs` is the table of class names for that kind.

mod actions;
mod generators;
mod installed_fonts;
mod locale;
mod matchers;
mod modules;
mod readers;
mod selection;
mod selectors;
mod serializers;
mod subject;
mod transformers;

pub use installed_fonts::installed_fonts;

use std::sync::Arc;
use sylvan_sitemap::{Config, Registry, Result, Settings, SourceUri, Store};

/// Parts of class names that cannot be supplied, with what to use instead.
const ADVICE: [(&str, &str); 10] = [
    (
        "ServerPages",
        "XSP pages are Java: make that XML with XSLT, or write it to a file before the build",
    ),
    (
        "Script",
        "scripts cannot run: make that XML with XSLT, or write it to a file before the build",
    ),
    ("SQL", "export the data as XML before the build, and read that file"),
    ("Lucene", "set the `search` provider in skinconf.xml to a search engine"),
    ("SearchGenerator", "set the `search` provider in skinconf.xml to a search engine"),
    ("dispatcher", "the dispatcher is not supplied: use a skin"),
    ("SourceWriting", "a build writes only its site: give the content a URI, and link to it"),
    ("ExtendedParser", "write a lexicon and a grammar, for the `lexer` and `parser` transformers"),
    ("RTF", "make a PDF with the `fo2pdf` serializer"),
    ("Session", "there are no sessions: use request parameters"),
];

pub fn registry() -> Registry {
    let mut registry = Registry::default();
    generators::register(&mut registry);
    transformers::register(&mut registry);
    serializers::register(&mut registry);
    readers::register(&mut registry);
    matchers::register(&mut registry);
    selectors::register(&mut registry);
    actions::register(&mut registry);
    modules::register(&mut registry);
    registry.add_scheme("javadoc", sylvan_java::Javadoc);
    ADVICE.iter().for_each(|(part, advice)| registry.advise(part, advice));
    registry
}

/// The settings for a bare sitemap: all components, and the usual names for them.
pub fn settings(root: SourceUri, store: Store) -> Result<Settings> {
    let read = |name, text: &str| {
        let source = SourceUri::builtin(name);
        Config::read(
            &sylvan_xml::parse(text.as_bytes(), &source.to_url(), &sylvan_xml::NoLoader)?,
            &source,
        )
    };
    Ok(Settings {
        root,
        store,
        registry: Arc::new(registry()),
        defaults: read("defaults.xmap", include_str!("defaults.xmap"))?,
        modules: read("defaults.xconf", include_str!("defaults.xconf"))?.children,
        properties: Default::default(),
        catalogs: Vec::new(),
        aliases: Vec::new(),
        fallbacks: Vec::new(),
        lenient_entities: false,
        validation: Default::default(),
        now: None,
    })
}
