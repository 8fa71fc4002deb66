//! The files that Forrest's Ant build wrote to `build/tmp`, and that a home's sitemaps mount.
//! Here they exist only in memory.

use crate::plugins::{KINDS, Plugin};
use crate::setup::Setup;
use std::sync::Arc;
use sylvan_sitemap::{Result, Template};
use sylvan_xml::{Builder, Name, write};

pub const fn map(local: &str) -> Name<'_> {
    Name::new("http://apache.org/cocoon/sitemap/1.0", "map", local)
}

/// Each file's name and content.
pub fn files(
    plugins: &[Plugin],
    skin: &str,
    version: &str,
    setup: &mut Setup,
) -> Result<Vec<(String, Arc<[u8]>)>> {
    let mut having = |file: &str| {
        let sources = plugins.iter().map(|plugin| plugin.folder.child(file));
        let found = sources.filter_map(|source| {
            setup
                .exists(&source)
                .map(|exists| exists.then(|| Template::literal(&source.to_string())))
                .transpose()
        });
        found.collect::<Result<Vec<_>>>()
    };
    let mut files = Vec::new();
    for name in KINDS.map(|kind| format!("{kind}.xmap")) {
        let mut sitemap = Builder::new();
        sitemap.start(map("sitemap")).start(map("pipelines")).start(map("pipeline"));
        for src in having(&name)? {
            sitemap
                .start(map("mount"))
                .attribute("uri-prefix", "")
                .attribute("src", &src)
                .attribute("pass-through", "true")
                .end();
        }
        files.push((name, sitemap));
    }

    let mut locationmap = Builder::new();
    locationmap.start("locationmap").start("locator");
    for src in having("locationmap.xml")? {
        locationmap.start("select").start("mount").attribute("src", &src).end().end();
    }
    files.push(("locationmap.xml".to_owned(), locationmap));

    let mut info = Builder::new();
    info.start("info").leaf("project-skin", skin).leaf("forrest-version", version);
    files.push(("build-info.xml".to_owned(), info));
    Ok(files
        .into_iter()
        .map(|(name, builder)| {
            (name, write::to_string(builder.finish().node()).into_bytes().into())
        })
        .collect())
}
