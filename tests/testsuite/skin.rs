//! The built-in skin. What takes a browser to see is in `tests/browser`.

use crate::sandbox::{Sandbox, assert_has, files_in};
use std::collections::BTreeSet;
use std::path::Path;

const LISTING: &str = r#"&lt;oak age="9"/&gt;"#;

#[test]
fn a_listing_that_names_its_language_is_highlighted() {
    let project = Sandbox::project(&["input.Markdown", "input.simplifiedDocbook"]);
    let doctype = r#"<!DOCTYPE article PUBLIC "-//OASIS//DTD Simplified DocBook XML V1.0//EN" "sdocbook.dtd">"#;
    project
        .page("a.xml", "A", &format!(r#"<source class="language-xml">{LISTING}</source>"#))
        .xdoc("b.md", "```XML,ignore\n<oak age=\"9\"/>\n```")
        .xdoc("c.xml", format!(r#"{doctype}<article><title>C</title><programlisting language="xml">{LISTING}</programlisting></article>"#))
        .xdoc("d.html", format!(r#"<title>D</title><pre><code class="language-xml">{LISTING}</code></pre>"#));
    for page in ["a.html", "b.html", "c.html", "d.html"] {
        assert_has(
            &project.get(page),
            r#"&lt;<span class="hl-keyword">oak</span> <span class="hl-name">age</span>=<span class="hl-string">"9"</span>/&gt;"#,
        );
    }
    assert_has(&project.run(&["get", "a.html", "-D", "project.highlight=false"]).text(), LISTING);
}

#[test]
fn other_listings_stay_as_they_are() {
    let project = Sandbox::project(&[]);
    let body = format!(
        r#"<source>{LISTING}</source><source class="language-elvish">{LISTING}</source>
        <source class="language-xml">{LISTING}<strong>!</strong></source>"#
    );
    let page = project.page("a.xml", "A", &body).get("a.html");
    assert_eq!(page.matches(LISTING).count(), 3, "{page}");
    assert_has(&page, "<strong>!</strong>");
}

#[test]
fn the_index_has_a_pages_content_once() {
    let project = Sandbox::project(&[]);
    let body = r#"<section><title>Roots</title><p>Deep.</p></section><section><title>Bark</title>
        <p><a href="index.print.html">Print</a> <a href="wholesite.html">all</a></p></section>"#;
    project.page("index.xml", "Oak", body).run(&["build"]).exits(0);
    let index = project.read("build/site/skin/search-index.js");
    assert_eq!(index.matches(r#""uri":"#).count(), 1, "{index}");
    assert_eq!(index.matches(r#""title":"Roots""#).count(), 1, "{index}");
    assert!(!index.contains("On this page"), "{index}");
}

#[test]
fn with_no_index_only_a_web_search_gets_a_box() {
    let project = Sandbox::project(&[]);
    let page = || project.run(&["get", "index.html", "-D", "project.search-index="]).text();
    assert!(!page().contains("<form") && !page().contains("<script"), "{}", page());
    let skinconf = r#"<skinconfig><search domain="example.org"/></skinconfig>"#;
    project.write("src/documentation/skinconf.xml", skinconf);
    assert_has(&page(), r#"name="sitesearch" value="example.org""#);
    assert!(!page().contains("data-search-index"), "{}", page());
}

#[test]
fn every_catalogue_has_every_word() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("skins/common/translations");
    let keys = |catalogue: &[u8]| -> BTreeSet<String> {
        let text = String::from_utf8_lossy(catalogue);
        text.split("key=\"").skip(1).map(|rest| rest.split('"').next().unwrap().into()).collect()
    };
    let files = files_in(&folder);
    let english = keys(&files["CommonMessages.xml"]);
    assert!(english.contains("No results"));
    for (name, catalogue) in files.iter().filter(|(name, _)| name.starts_with("CommonMessages_")) {
        assert_eq!(keys(catalogue), english, "{name}");
    }
}
