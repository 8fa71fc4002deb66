//! Links that name content, link schemes, variants, and two sources for one page.

use crate::sandbox::{Sandbox, assert_has};

/// A project whose page `guide/from` has these links, each given as its attributes.
fn linking(plugins: &[&str], links: &[&str]) -> Sandbox {
    let project = Sandbox::project(plugins);
    let body: String = links.iter().map(|link| format!("<p><a {link}>link</a></p>")).collect();
    project.page("guide/from.xml", "From", &body).page("guide/setup.xml", "Setup", "<p>Dig.</p>");
    project
}

/// Where those links lead.
fn targets(project: &Sandbox, options: &[&str]) -> Vec<String> {
    let page = project.run(&[&["get", "guide/from.html"], options].concat()).exits(0).text();
    let tags = page.split('<').filter(|tag| tag.ends_with(">link"));
    tags.filter_map(|tag| {
        Some(tag.split_once("href=\"")?.1.split_once('"')?.0.replace("&amp;", "&"))
    })
    .collect()
}

fn locationmap(matches: &str) -> String {
    format!(
        r#"<locationmap xmlns="http://apache.org/forrest/locationmap/1.0"><locator>{matches}</locator></locationmap>"#
    )
}

#[test]
fn a_name_leads_to_its_page_and_all_else_stays() {
    let hrefs = [
        "setup",
        "setup?a=1#b",
        "../index",
        "v1.2",
        "../linkmap",
        "LICENSE",
        "lost",
        "../guide",
        "setup.xml",
        "setup.png",
    ];
    let links = hrefs.map(|href| format!("href='{href}'"));
    let project = linking(&[], &links.each_ref().map(String::as_str));
    project
        .page("guide/v1.2.xml", "Old", "")
        .xdoc("guide/LICENSE", "")
        .xdoc("guide/LICENSE.txt", "");
    let found = targets(&project, &[]);
    assert_eq!(
        found[..5],
        ["setup.html", "setup.html?a=1#b", "../index.html", "v1.2.html", "../linkmap.html"]
    );
    assert_eq!(found[5..], hrefs[5..]);
}

#[test]
fn a_name_keeps_to_the_format_being_rendered() {
    let project = linking(&["output.Markdown", "output.pdf"], &["href='setup'"]);
    assert_has(&project.get("guide/from.md"), "(setup.md)");
    assert_has(&project.get("guide/from.fo"), r#"external-destination="setup.pdf""#);
    project.page("index.xml", "Home", "<p><a href='index#top'>up</a></p>");
    assert_has(&project.get("wholesite.html"), r##"href="#index.html#top""##);
}

#[cfg(feature = "pdf")]
#[test]
fn a_build_writes_the_pdf_that_a_pdf_names() {
    let project = linking(&["output.pdf"], &["href='setup'"]);
    project.page(
        "index.xml",
        "Home",
        "<p><a href='guide/from' content-type='application/pdf'>PDF</a></p>",
    );
    project.run(&["build"]).exits(0);
    assert!(project.path("build/site/guide/setup.pdf").exists());
}

#[test]
fn content_type_picks_a_rendition() {
    let project = linking(
        &[],
        &[
            "href='setup#a' content-type='application/pdf'",
            "href='site:index' content-type='text/plain'",
            "href='https://example.org/a.html' content-type='application/pdf'",
            "href='setup' content-type='application/epub+zip'",
        ],
    );
    assert_eq!(
        targets(&project, &[]),
        ["setup.pdf#a", "../index.txt", "https://example.org/a.html", "setup.html"]
    );
    let run = project
        .run(&["get", "guide/from.html"])
        .says("has no rendition of type `application/epub+zip`");
    assert!(!run.text().contains("content-type="));
    assert_eq!(
        targets(&project, &["-D", "links.rendition.application/epub+zip=epub"])[3],
        "setup.epub"
    );
}

#[test]
fn sources_stand_for_their_pages_on_request() {
    let project =
        linking(&["input.Markdown"], &["href='setup.xml#a'", "href='notes.md'", "href='data.xml'"]);
    project.xdoc("guide/notes.md", "# Notes").xdoc("guide/data.xml", "<data/>");
    assert_eq!(targets(&project, &[]), ["setup.xml#a", "notes.md", "data.xml"]);
    assert_eq!(
        targets(&project, &["-D", "project.link-sources=true"]),
        ["setup.html#a", "notes.html", "data.xml"]
    );
}

#[test]
fn a_property_defines_a_scheme() {
    let project =
        linking(&[], &["href='mail:a/b@c d'", "href='person:Zo%C3%AB'", "href='irc:chat'"]);
    let schemes = [
        "-D",
        "links.scheme.mail=https://example.org/m?id={0}",
        "-D",
        "links.scheme.person=people/{0}.html",
    ];
    assert_eq!(
        targets(&project, &schemes),
        ["https://example.org/m?id=a%2Fb%40c%20d", "../people/Zo%C3%AB.html", "irc:chat"]
    );
}

#[test]
fn the_locationmap_defines_a_scheme() {
    let project = linking(&[], &["href='java:org.example.Foo#bar'"]);
    project
        .run(&["get", "guide/from.html"])
        .says("the link `java:org.example.Foo#bar` leads nowhere");
    project.write(
        "src/documentation/content/locationmap.xml",
        locationmap(r#"<match pattern="link.java.**"><location src="api/{1}.html"/></match>"#),
    );
    assert_eq!(targets(&project, &[]), ["../api/org.example.Foo.html#bar"]);
}

#[test]
fn a_plugin_defines_a_scheme() {
    let project = linking(&[], &["href='rfc:3986#2'", "href='irc:chat'"]);
    project.write(
        "forrest.properties",
        "project.required.plugins=mine\nproject.required.plugins.src=my {plugins}\n",
    );
    project.write(
        "my {plugins}/mine/locationmap.xml",
        locationmap(
            r#"<match pattern="link.rfc.*#*"><location src="https://example.org/rfc{1}#section-{2}"/></match>
               <match pattern="link.rfc.*"><location src="https://example.org/rfc{1}"/></match>"#,
        ),
    );
    assert_eq!(targets(&project, &[]), ["https://example.org/rfc3986#section-2", "irc:chat"]);
}

#[test]
fn search_goes_to_the_sites_search() {
    let project = linking(&[], &["href='search:oak &amp; ash'"]);
    project.run(&["get", "guide/from.html"]).says("give skinconf.xml a `search`");
    project.write(
        "src/documentation/skinconf.xml",
        r#"<skinconfig><search name="A" domain="example.org"/></skinconfig>"#,
    );
    assert_eq!(
        targets(&project, &[]),
        ["https://www.google.com/search?sitesearch=example.org&q=oak+%26+ash"]
    );
    assert_eq!(
        targets(&project, &["-D", "links.scheme.search=find.html?q={0}"]),
        ["../find.html?q=oak%20%26%20ash"]
    );
}

#[test]
fn a_hint_selects_a_variant_unless_it_is_part_of_a_pages_name() {
    let project = linking(&[], &[]);
    let page = project.get("guide/setup.print.html");
    assert!(page.contains("<p>Dig.</p>") && !page.contains("<nav"), "{page}");
    project.page("guide/setup.print.xml", "Printers", "");
    assert_has(&project.get("guide/setup.print.html"), "<h1>Printers</h1>");

    project.run(&["get", "guide/setup.bare.html"]).exits(1);
    project.write(
        "src/documentation/content/locationmap.xml",
        locationmap(r#"<match pattern="page.variant.bare"><location src="{properties:home}/bare.xsl"/></match>"#),
    );
    project.write(
        "bare.xsl",
        r#"<html xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:value-of select="//div/h1[text()][../@id]"/>!</html>"#,
    );
    assert_has(&project.get("guide/setup.bare.html"), "<html>Setup!</html>");
}

#[test]
fn two_sources_for_one_page_give_a_warning_that_names_the_winner() {
    let project = Sandbox::project(&[]);
    project.xdoc("index.md", "# Marked");
    assert_eq!(project.run(&["get", "index.html"]).stderr, "");
    project.xdoc("index.html", "<title>Other</title>");
    project
        .run(&["build"])
        .exits(0)
        .says("`index.html` has two sources, `index.xml` and `index.html`; `index.xml` wins");
    assert_has(&project.read("build/site/index.html"), "Welcome.");
    let markdown = "project.required.plugins=org.apache.forrest.plugin.input.Markdown";
    let run = project.run(&["get", "index.html", "-D", markdown]);
    assert_has(&run.says("`index.md` and `index.xml`; `index.md` wins").text(), "<h1>Marked</h1>");
}
