//! Plugins from elsewhere: finding them, layering them, and `sylvan new --plugin`.

use crate::sandbox::{Sandbox, assert_has};
use std::io::Write;

fn answering(uri: &str, file: &str) -> String {
    format!(
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="{uri}"><map:read src="{file}"/></map:match></map:pipeline></map:pipelines></map:sitemap>"#
    )
}

#[test]
fn each_kind_of_new_plugin_passes_its_own_case() {
    let sandbox = Sandbox::new();
    for kind in ["input", "output", "internal"] {
        let folder = format!("org.example.{kind}");
        sandbox.run(&["new", "--plugin", kind, &folder]).exits(0);
        assert_eq!(sandbox.run(&["conformance", &folder]).exits(0).text(), "1 passed, 0 failed\n");
        sandbox.run(&["new", "--plugin", kind, &folder]).exits(2).says("nothing is overwritten");
    }
}

#[test]
fn a_new_plugin_works_in_a_project_which_can_change_its_property() {
    let project = Sandbox::project(&[]);
    project.run(&["new", "--plugin", "input", "plugins/notes"]).exits(0);
    project
        .write("forrest.properties", "project.required.plugins=notes-0.2\nnotes.label=Memo\n")
        .xdoc("a.note", "Milk\nTwo pints");
    assert_has(&project.get("a.html"), "Memo: Milk");
    assert_has(
        &project.run(&["available-plugins"]).exits(0).text(),
        "notes (input; project)\n    Say here",
    );
}

#[test]
fn the_first_plugin_that_answers_wins_and_the_project_overrides_all() {
    let project = Sandbox::project(&[]);
    for folder in ["plugins/one", "elsewhere/two"] {
        project
            .write(&format!("{folder}/output.xmap"), answering("who.txt", "name"))
            .write(&format!("{folder}/name"), folder);
    }
    let who = |order: &str| {
        project.write(
            "forrest.properties",
            format!("project.required.plugins={order}\nproject.required.plugins.src=elsewhere"),
        );
        project.get("who.txt")
    };
    assert_eq!([who("one, two"), who("two, one")], ["plugins/one", "elsewhere/two"]);
    project
        .write("src/documentation/sitemap.xmap", answering("who.txt", "name"))
        .write("src/documentation/name", "project");
    assert_eq!(who("one, two"), "project");
}

#[test]
fn a_zip_is_a_plugin_with_its_stylesheets_catalog_and_resources() {
    let project = Sandbox::project(&[]);
    let files = [
        ("resources.xmap", answering("extra.js", "{forrest:forrest.plugins}/packed/extra.js")),
        ("extra.js", "// from the plugin".to_owned()),
        ("input.xmap", answering("index.xml", "x").replace(r#"<map:read src="x"/>"#, r#"<map:generate src="{lm:project.index.xml}"/><map:transform src="xsl/a.xsl"/><map:serialize type="xml"/>"#)),
        ("xsl/a.xsl", r#"<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"><import href="../b.xsl"/></stylesheet>"#.to_owned()),
        ("b.xsl", r#"<document x:version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform"><body><p><link href="extra.js"><x:value-of select="."/></link></p></body></document>"#.to_owned()),
        ("resources/schema/catalog.xcat", r#"<catalog><public publicId="-//T//Memo" uri="memo.dtd"/></catalog>"#.to_owned()),
        ("resources/schema/memo.dtd", r#"<!ENTITY word "from the DTD">"#.to_owned()),
    ];
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in files {
        archive
            .start_file(format!("packed/{name}"), zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    project
        .write("plugins/packed-1.0.zip", archive.finish().unwrap().into_inner())
        .write("forrest.properties", "project.required.plugins=packed");
    project
        .xdoc("index.xml", r#"<!DOCTYPE memo PUBLIC "-//T//Memo" "memo.dtd"><memo>&word;</memo>"#)
        .run(&["build"])
        .exits(0);
    assert_has(&project.read("build/site/index.html"), "from the DTD");
    assert_eq!(project.read("build/site/extra.js"), "// from the plugin");
}

#[test]
fn an_unknown_plugin_is_a_warning_with_the_nearest_name() {
    Sandbox::project(&["input.wikki", "internal.dispatcher"])
        .run(&["build"])
        .exits(0)
        .says("warning: no plugin is named `org.apache.forrest.plugin.input.wikki`")
        .says("looked in plugins and among the built-in plugins; did you mean `org.apache.forrest.plugin.input.wiki`?")
        .says("belongs to the dispatcher, which sylvan does not supply");
}

#[test]
fn another_home_runs_untouched_and_lends_only_plugins_without_java() {
    let project = Sandbox::project(&["input.wiki"]);
    let wiki = "home/plugins/org.apache.forrest.plugin.input.wiki";
    project
        .write(&format!("{wiki}/output.xmap"), answering("a", "b"))
        .write(&format!("{wiki}/lib/own.jar"), "");
    project
        .write("home/main/webapp/sitemap.xmap", answering("linkmap.html", "page"))
        .write("home/main/webapp/page", "from that home");
    project.write("home/main/webapp/WEB-INF/cli.xconf", "<cocoon/>");
    project.write(
        "home/main/webapp/default-forrest.properties",
        include_str!("../../sitemaps/default-forrest.properties"),
    );
    project
        .run(&["build", "--forrest-home", "home"])
        .exits(0)
        .says("needs its own Java, so the built-in one of that name is used");
    assert_eq!(project.read("build/site/linkmap.html"), "from that home");
    assert!(!project.path("home/build").exists());
    project.run(&["build", "--forrest-home", "src"]).exits(2).says("is not a Forrest home");
}
