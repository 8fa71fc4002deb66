//! The manual, built as a site.

use crate::sandbox::{Sandbox, assert_has, files_in};
use std::path::Path;

const DOCS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs");

/// Each page's path and text.
fn pages() -> Vec<(String, String)> {
    let is_page = |(path, _): &(String, _)| path.ends_with(".md") && !path.starts_with("build/");
    let files = files_in(Path::new(DOCS)).into_iter().filter(is_page);
    files.map(|(path, bytes)| (path, String::from_utf8(bytes).unwrap())).collect()
}

#[test]
fn every_page_builds_with_no_warning() {
    let sandbox = Sandbox::new();
    let temp = format!("project.temp-dir={}", sandbox.path("tmp").display());
    let run = sandbox.run(&["build", DOCS, "--out", "out", "-D", &temp]).exits(0);
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    let index = sandbox.read("out/skin/search-index.js");
    for (path, _) in pages() {
        assert_has(&index, &format!(r#""uri":"{}""#, path.replace(".md", ".html")));
    }
    let page = sandbox.read("out/languages.html");
    assert_has(
        &page,
        r#"(<code class="codefrag">skins/common/translations/LanguageNames.xml</code>)"#,
    );
}

#[test]
fn every_link_and_anchor_leads_somewhere() {
    let check = Sandbox::new().run(&["check", DOCS]).exits(0);
    assert!(!(check.text() + &check.stderr).contains("warning:"), "{}", check.stderr);
}

/// The site has no links to these, so no build notices when one moves.
#[test]
fn links_to_the_rest_of_the_repository_lead_somewhere() {
    let mut followed = 0;
    for (path, text) in pages() {
        for rest in text.split("](../").skip(1) {
            let link = rest.split([')', '#']).next().unwrap();
            let target = Path::new(DOCS).join(&path).with_file_name("..").join(link);
            assert!(target.exists(), "{path} links ../{link}");
            followed += 1;
        }
    }
    assert!(followed > 0);
}
