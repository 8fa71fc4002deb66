//! `sylvan build` and `sylvan get` on projects.

use crate::sandbox::{Sandbox, XDOCS, assert_has, files_in};

#[test]
fn the_example_builds_with_no_warning_and_alike_on_any_number_of_threads() {
    let (sandbox, example) = (Sandbox::new(), concat!(env!("CARGO_MANIFEST_DIR"), "/example"));
    for jobs in ["1", "4"] {
        let run =
            sandbox.run(&["build", example, "--out", jobs, "--jobs", jobs]).exits(0).says("Wrote ");
        assert_eq!(run.stderr.lines().count(), 1, "{}", run.stderr);
    }
    assert_has(&sandbox.read("1/index.html"), r#"id="content""#);
    assert!(files_in(&sandbox.path("1")) == files_in(&sandbox.path("4")));
}

#[test]
fn follows_links_and_copies_raw_content() {
    let project = Sandbox::project(&[]);
    project.page(
        "index.xml",
        "Home",
        r#"<p><a href="deep/my%20café.html?x=1#top">on</a> <a href="raw.html">raw</a></p>"#,
    );
    project.page(
        "deep/my café.xml",
        "Deep",
        r#"<p><a href="site:index">back</a> <a href="/elsewhere.html">host</a></p>"#,
    );
    project
        .write("src/documentation/content/raw.html", "<p>as it is")
        .write("src/documentation/content/files/unlinked.bin", "\0");
    project.run(&["build"]).exits(0);
    assert_has(
        &project.read("build/site/deep/my café.html"),
        r#"<a href="../index.html">back</a>"#,
    );
    assert_eq!(project.read("build/site/raw.html"), "<p>as it is");
    assert_eq!(project.read("build/site/files/unlinked.bin"), "\0");
}

#[test]
fn names_each_broken_link_with_its_page() {
    let project = Sandbox::project(&[]);
    project.page(
        "index.xml",
        "Home",
        r#"<p><a href="gone.html">a</a> <a href="site:nowhere">b</a></p>"#,
    );
    project
        .run(&["build"])
        .exits(1)
        .says(&format!("error: broken link to `gone.html`\n  ┌─ {XDOCS}/index.xml:3:13\n"))
        .says(&format!("error: broken link to `site:nowhere`\n  ┌─ {XDOCS}/index.xml:3:39\n"))
        .says("  = linked from index.html\n")
        .says("; 2 broken links.");
    assert_has(&project.read("build/site/broken-links.xml"), r#"<referrer uri="index.html"/>"#);
}

#[test]
fn reports_a_bad_page_and_writes_the_rest() {
    let project = Sandbox::project(&[]);
    project.page("index.xml", "Home", r#"<p><a href="bad.html">bad</a></p>"#).page(
        "bad.xml",
        "Bad",
        "<p>open</b>",
    );
    project.run(&["build"]).exits(1).says(&format!(
        "error: `</b>` does not close the `<p>` of line 3
  ┌─ {XDOCS}/bad.xml:3:8
 3│ <p>open</b>
  │        ^^^^
  = while building bad.html, linked from {XDOCS}/index.xml:3
"
    ));
    assert_has(&project.read("build/site/index.html"), "bad.html");
    assert!(!project.path("build/site/bad.html").exists());
}

#[test]
fn shows_a_fault_that_pages_share_once() {
    let project = Sandbox::project(&[]);
    project.page("index.xml", "Home", r#"<p><a href="a.note">a</a><a href="b.note">b</a></p>"#);
    project.write(
        "src/documentation/sitemap.xmap",
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="*.note"><map:generate src="skinconf.xml"/>
  <map:transform type="xlst" src="notes.xsl"/>
</map:match></map:pipeline></map:pipelines></map:sitemap>"#,
    );
    project.run(&["build"]).exits(1).says(
        r#"error: no transformer is named `xlst`
  ┌─ src/documentation/sitemap.xmap:3:24
 3│   <map:transform type="xlst" src="notes.xsl"/>
  │                        ^^^^
  = while building a.note, b.note
  = help: did you mean `xslt`?
"#,
    );
}

#[test]
fn honours_cli_xconf_and_moved_folders() {
    let project = Sandbox::project(&[]);
    project.page("index.xml", "Home", r#"<p><a href="api/index.html">left out</a></p>"#).page(
        "extra.xml",
        "Extra",
        "<p>Unlinked.</p>",
    );
    std::fs::rename(project.path(XDOCS), project.path("pages")).unwrap();
    project.write(
        "cli.xconf",
        r#"<cocoon><exclude pattern="api/**"/><uri src="extra.html"/></cocoon>"#,
    );
    project.write("forrest.properties", "project.required.plugins=\nproject.xdocs-dir=${place} \nplace=pages\nproject.configfile=${project.home}/cli.xconf\n");
    project.run(&["build", "-Dproject.site=www"]).exits(0);
    assert_has(&project.read("build/www/extra.html"), "Unlinked.");
}

#[test]
fn named_characters_and_entities_keep_their_content() {
    let project = Sandbox::project(&[]);
    project.xdoc("part.ent", "<p>from a part</p>").xdoc(
        "index.xml",
        r#"<!DOCTYPE document [<!ENTITY part SYSTEM "part.ent">]><document><header><title>Caf&eacute;</title></header><body>&part;</body></document>"#,
    );
    let source = project.get("index.xml");
    assert_has(&source, "<title>Café</title>");
    assert_has(&source, "<p>from a part</p>");
}

#[test]
fn cannot_start_without_a_project_or_with_a_property_cycle() {
    Sandbox::new().run(&["build"]).exits(2).says("is not a Forrest project");
    let project = Sandbox::project(&[]);
    project
        .write("forrest.properties", "a=${b}\nb=${a}\n")
        .run(&["build"])
        .exits(2)
        .says("the property `a` is defined by itself: a -> b -> a");
}

#[test]
fn get_fails_on_a_uri_that_nothing_answers() {
    let project = Sandbox::project(&[]);
    assert_has(&project.get(""), "Welcome.");
    let run =
        project.run(&["get", "nothing.here"]).exits(1).says("no pipeline answers `nothing.here`");
    assert!(run.stdout.is_empty());
}
