//! The built-in plugins, all loaded at once by the project in `project/`.

use crate::sandbox::{Sandbox, XDOCS, assert_has, files_in};
use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

const HERE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/testsuite/plugins");

/// The files in a folder of this module and below, by their path from it.
fn files(folder: &str) -> BTreeMap<String, Vec<u8>> {
    files_in(&Path::new(HERE).join(folder))
}

/// A copy of the project, with each folder in `office/` zipped into it.
fn project() -> Sandbox {
    let project = Sandbox::new();
    for (name, content) in files("project") {
        project.write(&name, content);
    }
    for file in ["letter.sxw", "report.odt", "slides.odp"] {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in files(&format!("office/{file}")) {
            zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(&content).unwrap();
        }
        project.xdoc(&format!("office/{file}"), zip.finish().unwrap().into_inner());
    }
    project
}

/// Asserts that the answer to `uri` has each part, white space aside.
#[track_caller]
fn shows(project: &Sandbox, uri: &str, parts: &[&str]) {
    let answer = project.get(uri).split_whitespace().collect::<Vec<_>>().join(" ");
    parts.iter().for_each(|part| assert_has(&answer, part));
}

/// Builds the site from a home page that links to `uri`, and gives its folder.
#[track_caller]
fn build_with_link(project: &Sandbox, uri: &str) -> PathBuf {
    project.page("index.xml", "Home", &format!(r#"<p><a href="{uri}">There</a></p>"#));
    project.run(&["build"]).exits(0);
    project.path("build/site")
}

#[test]
fn markdown_is_read() {
    shows(
        &project(),
        "guide/notes.xml",
        &[
            r#"<title>Notes</title><authors><person name="Ann" email=""/><person name="Bo""#,
            r#"<link href="../index.html#top">up</link>"#,
            r#"<section id="deep"><title>Deep</title> <warning>Mind the roots.</warning> </section></section>"#,
            "<table><tr><th>a</th></tr><tr><td>b</td></tr></table>",
            r#"<source class="language-rust">"#,
            r#"<title>Footnotes</title><p id="why">1) Because.</p>"#,
        ],
    );
    shows(&project(), "guide/notes.html", &[r#"<a href="../index.html">home</a>"#]);
}

#[test]
fn markdown_takes_its_title_from_an_opening_heading_or_its_name() {
    let project = project();
    project.xdoc("one.md", "# Oak\n\nText\n\n## Bark").xdoc("two.md", "Text\n\n# Bark");
    shows(&project, "one.xml", &["<title>Oak</title></header>", r#"</p> <section id="bark">"#]);
    shows(&project, "two.xml", &["<title>two</title></header>", r#"</p> <section id="bark">"#]);
}

#[test]
fn faulty_front_matter_is_reported_with_its_line() {
    let project = project();
    project.xdoc("bad.md", "---\nlang: en\ntitle: a: b\n---\n");
    project.run(&["get", "bad.html"]).exits(1).says("not YAML").says("bad.md:3");
}

#[test]
fn each_wiki_syntax_is_read() {
    let project = project();
    shows(
        &project,
        "wiki/TreeList.xml",
        &[
            "<title>Tree List</title>",
            r#"<ul><li><strong>oak</strong> <link href="../index.html">home</link></li></ul>"#,
        ],
    );
    shows(&project, "wiki/moin.xml", &["<title>Trees</title><ul><li><strong>oak</strong>"]);
    shows(
        &project,
        "wiki/google.xml",
        &["<abstract>Short</abstract>", "<ol><li><strong>oak</strong>"],
    );
}

#[test]
fn text_in_a_legacy_encoding_is_read_with_a_warning() {
    let project = project();
    for (name, extension) in [("a", "md"), ("b", "jspwiki")] {
        project.xdoc(&format!("{name}.{extension}"), b"Tea\n\nCaf\xe9");
        let run = project.run(&["get", &format!("{name}.xml")]).exits(0);
        let run = run.says("read as windows-1252").says(&format!("{name}.{extension}:3"));
        assert_has(&run.text(), "<p>Café</p>");
    }
}

#[test]
fn docbook_is_read() {
    shows(
        &project(),
        "article.xml",
        &[
            r#"<title>Oaks</title><authors><person name="Ann Ash""#,
            r##"<p>Run</p><source><![CDATA[water]]></source><p>daily—see <link href="#sizes">Sizes</link>"##,
            r#"<table id="sizes"><caption>Sizes</caption><tr><td colspan="3">all</td>"#,
            "prune</code> [<em>twig</em>...]",
            "1</link>) Or not.",
        ],
    );
}

#[test]
fn the_status_file_gives_changes_notes_a_feed_and_a_todo_list() {
    let project = project();
    shows(
        &project,
        "changes.xml",
        &[
            r#"<section id="code_2.0-dev"><title>The code</title><ul><li><icon src="images/add.jpg""#,
            r#"Thanks to Bo. See Issue <link href="https://issues.example/A-1">A-1</link>, <link"#,
            "<li>Sprout. Committed by ann.</li>",
        ],
    );
    assert!(!project.get("old/changes_1.0.xml").contains("2.0-dev"));
    let notes = project.get("releaseNotes_current.xml");
    assert!(
        notes.contains("Taller.") && notes.contains("Grow a branch.") && !notes.contains("twig")
    );
    shows(
        &project,
        "changes.rss",
        &["<link>https://acorn.example/changes.html#version_2.0-dev</link>"],
    );
    shows(
        &project,
        "todo.xml",
        &["<title>high</title><ul><li><strong>[docs]</strong> Write. → ann"],
    );
    project.run(&["get", "changes_9.xml"]).exits(0).says("no release with version `9`");
    assert!(build_with_link(&project, "changes.html").join("changes.rss").is_file());
}

#[test]
fn a_project_translates_the_changes() {
    let project = project();
    let catalogue = r#"<catalogue><message key="title">Chronicle</message></catalogue>"#;
    project.write("src/documentation/translations/ProjectInfoMessages.xml", catalogue);
    shows(&project, "changes.xml", &["<title>Chronicle</title>"]);
}

#[test]
fn other_project_files_become_pages() {
    let project = project();
    shows(&project, "history.xml", &["<title>History</title>", "Seed. Committed by bo."]);
    shows(&project, "docs/developer/useCases/all.xml", &["Not Implemented", "No spade yet."]);
    assert!(!project.get("docs/user/useCases/planting.xml").contains("No spade yet."));
    shows(&project, "log.svn.xml", &[r#"<section id="Trunk_2020-03">"#, "Add a leaf. (r10)"]);
    shows(&project, "log.svn-sh.xml", &["-r 9:10 &gt; src/"]);
}

#[test]
fn a_name_that_a_plugin_answers_stays_the_projects_own() {
    let project = project();
    shows(&project, "api-changes.xml", &["Our own page."]);
    shows(&project, "time-table.xml", &["Not a workbook."]);
    assert_eq!(project.get("robots.txt"), "User-agent: *\n");
}

#[test]
fn office_files_are_read_with_their_pictures() {
    let project = project();
    shows(&project, "office/letter.xml", &["<title>A letter</title>", "<warning>Frost.</warning>"]);
    shows(&project, "office/slides.xml", &["<title>Why oaks</title><p>They are tall.</p>"]);
    shows(
        &project,
        "office/report.xml",
        &[
            r#"<link href="../index.html"><strong>home</strong></link>"#,
            "</source><section><title>Leaves</title><ol><li>green</li></ol>",
        ],
    );
    assert_has(&project.get("office/report.xml"), "if wet:\n  grow");
    let picture = "office/openOfficeEmbeddedImage/zip-report.odt/file-Pictures/leaf.png";
    assert!(
        fs::read(build_with_link(&project, "office/report.html").join(picture))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
}

#[test]
fn a_damaged_office_file_is_named() {
    let project = project();
    project.xdoc("torn.odt", "not a zip");
    project.run(&["get", "torn.html"]).exits(1).says("torn.odt");
}

#[test]
fn a_workbook_keeps_its_gaps_and_merged_cells() {
    shows(
        &project(),
        "sizes-table.xml",
        &[
            r#"<p>In metres.</p><table><tr><th colspan="2">Tree</th>"#,
            r#"<td rowspan="2">Oak</td><td/><td style="background-color: #204000; color: #fff">"#,
            "<tr><td>red</td><td>No. #2</td></tr></table>",
        ],
    );
}

#[test]
fn locations_are_listed() {
    shows(
        &project(),
        "groves.xml",
        &[r#"<link href="https://grove.example/">Old grove</link> at the hill"#],
    );
}

#[test]
fn the_projects_dtds_and_ours_are_documented() {
    let project = project();
    shows(
        &project,
        "tree.dtdx.xml",
        &[
            r##"<ul><li><link href="#tree">tree</link></li></ul>"##,
            r##"(<link href="#branch">branch</link>+, <link href="#tree">tree</link>?)"##,
            "default value: <code>left</code>",
        ],
    );
    shows(
        &project,
        "reference/faq-v20.dtdx.xml",
        &[r#"<section id="faqsection">"#, r#"<section id="xi:include">"#],
    );
}

#[test]
fn a_projects_dtd_extends_the_document_modules() {
    let project = project();
    let dtd = r#"<!ENTITY % local.blocks "|leaf">
        <!ENTITY % document PUBLIC "-//APACHE//ENTITIES Documentation V1.3//EN" "document-v13.mod">
        %document;
        <!ELEMENT leaf (%content.mix;)*> <!ATTLIST leaf %common.att;>"#;
    project.write("src/documentation/resources/schema/leaf.dtd", dtd);
    shows(&project, "leaf.dtdx.xml", &[r##"anchor</link> | <link href="#leaf">leaf</link>)+"##]);
}

#[test]
fn feeds_are_joined_and_their_markup_is_disarmed() {
    let project = project();
    shows(
        &project,
        "feeds/news.rss.xml",
        &[
            r#"<p class="itemTitle">Buds</p><p class="itemDescription">Buds &amp; leaves</p>"#,
            r#"<title>Ash news</title><p class="itemTitle"><link href="https://ash.example/keys">"#,
        ],
    );
    project.run(&["get", "feeds/lost.rss"]).exits(0).says("the feed `gone` gave no RSS or Atom");
    project.run(&["get", "oak.tagFeed.rss"]).exits(0).says("map `feeder.tag-*.sources`");
}

#[test]
fn a_gallery_is_built_with_scaled_pictures() {
    let project = project();
    let album = build_with_link(&project, "gallery/index.html").join("gallery/trips/alps");
    for name in
        ["index.html", "pic_2.html", "fullPic_1.html", "a.1.png", "b c.small.jpg", "button/b c"]
    {
        assert!(album.join(name).is_file(), "{name}");
    }
    // A JPEG's frame header, for 150 by 10 pixels.
    let thumbnail = fs::read(album.join("a.1.thumb.jpg")).unwrap();
    assert!(thumbnail.windows(8).any(|bytes| bytes == b"\xc0\0\x11\x08\0\x0a\0\x96"));
    project.run(&["get", "gallery/trips/alps/pic_7.html"]).exits(1).says("has no picture 7");
}

#[test]
fn a_large_album_has_several_pages() {
    let project = project();
    let picture =
        fs::read(project.path(&format!("{XDOCS}/images/gallery/trips/alps/a.1.png"))).unwrap();
    for number in 10..31 {
        project.xdoc(&format!("images/gallery/many/{number}.png"), &picture);
    }
    shows(
        &project,
        "gallery/many/index.xml",
        &["<title>many</title>", "pic_20.html", "index_2.html"],
    );
    shows(
        &project,
        "gallery/many/index_2.xml",
        &[r#"<tr><td><link href="pic_21.html"><img src="30.thumb.jpg""#],
    );
    shows(&project, "gallery/many/pic_21.xml", &["index_2.html"]);
}

#[test]
fn a_page_is_written_as_text_pod_and_markdown() {
    let project = project();
    for name in ["index.txt", "index.pod", "index.md"] {
        assert_eq!(
            project.get(name),
            fs::read_to_string(format!("{HERE}/expected/{name}")).unwrap()
        );
    }
}

#[test]
fn markdown_that_was_written_reads_back_the_same() {
    let project = project();
    project.xdoc("again.md", project.get("index.md"));
    assert_eq!(project.get("again.txt"), project.get("index.txt"));
}

#[test]
fn one_link_exports_the_site_as_markdown() {
    let project = project();
    assert!(build_with_link(&project, "linkmap.md").join("guide/notes.md").is_file());
    assert_has(&project.read("build/site/guide/notes.md"), "[home](../index.md)");
    project.page("manual.xml", "Manual", r#"<p><a href="ext:api">API</a></p>"#);
    shows(&project, "manual.md", &["[API](api/index.html)"]);
}

#[test]
fn every_dtd_in_the_catalogs_loads_offline() {
    let project = Sandbox::project(&[]);
    let catalogs = [
        include_str!("../../../schemas/catalog.xcat"),
        include_str!("../../../schemas/stand-in/catalog.xcat"),
    ];
    let ids =
        catalogs.iter().flat_map(|catalog| catalog.split('"')).filter(|id| id.contains("//DTD "));
    let mut links = String::new();
    for (number, id) in ids.enumerate() {
        let doctype = format!(r#"<!DOCTYPE x PUBLIC "{id}" "absent.dtd">"#);
        project.xdoc(&format!("{number}.xml"), format!("{doctype}<x>&hellip;</x>"));
        links += &format!(r#"<a href="{number}.xml">{id}</a>"#);
    }
    project.page("index.xml", "Home", &links);
    let run = project.run(&["build", "-D", "forrest.validate=false"]).exits(0);
    assert_eq!(run.stderr.lines().count(), 1, "{}", run.stderr);
    assert_has(&project.read("build/site/60.xml"), "…");
}
