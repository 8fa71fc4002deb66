//! The public API. It is a program of its own, since it links the whole engine.

use std::fs;
use sylvan::{Builder, Project};
use tempfile::TempDir;

const SITEMAP: &str = r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0">
  <map:components>
    <map:transformers default="xslt"><map:transformer name="own" src="test.Change"/></map:transformers>
    <map:serializers default="html">
      <map:serializer name="own" src="test.Write" mime-type="text/x-own"/>
    </map:serializers>
  </map:components>
  <map:pipelines><map:pipeline><map:match pattern="own.out">
    <map:generate src="own.xml"/>
    <map:transform type="own"><map:parameter name="to" value="{properties:project.name}"/></map:transform>
    <map:serialize type="own"/>
  </map:match></map:pipeline></map:pipelines>
</map:sitemap>"#;

fn write(folder: &TempDir, path: &str, text: &str) {
    let file = folder.path().join("src/documentation").join(path);
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(file, text).unwrap();
}

fn page(body: &str) -> String {
    format!("<document><header><title>T</title></header>\n<body><p>{body}</p></body></document>")
}

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("forrest.properties"), "project.name=first").unwrap();
    write(&folder, "sitemap.xmap", SITEMAP);
    write(&folder, "own.xml", "<a>é old</a>");
    write(&folder, "content/xdocs/index.xml", &page(r#"<a href="gone.html">one</a>"#));
    folder
}

fn with_components(folder: &TempDir) -> Builder {
    Project::builder(folder)
        .transformer("test.Change", |xml, step| {
            let changed = xml.replace("old", step.parameter("to").ok_or("no `to`")?);
            Ok(format!(r#"<?xml version="1.0" encoding="ISO-8859-1"?>{changed}"#))
        })
        .serializer("test.Write", |xml, _| Ok(xml.to_uppercase().into()))
}

fn text(project: &Project, uri: &str) -> String {
    String::from_utf8(project.get(uri).unwrap().body).unwrap()
}

#[test]
fn components_get_parameters_and_answers_follow_edits() {
    let folder = folder();
    let project = with_components(&folder).open().unwrap();
    assert_eq!(project.get("own.out").unwrap().media_type.as_deref(), Some("text/x-own"));
    assert_eq!(text(&project, "own.out"), "<A>É FIRST</A>");
    write(&folder, "own.xml", "<b>old</b>");
    assert_eq!(text(&project, "own.out"), "<B>FIRST</B>");
    fs::write(folder.path().join("forrest.properties"), "project.name=second").unwrap();
    assert_eq!(text(&project, "own.out"), "<B>SECOND</B>");
    let defined = with_components(&folder).define("project.name", "third").open().unwrap();
    assert_eq!(text(&defined, "own.out"), "<B>THIRD</B>");
}

#[test]
fn a_components_fault_names_its_step() {
    let folder = folder();
    for (made, expected) in [(Ok("<a>"), "gave bad XML"), (Err("no luck"), "failed: no luck")] {
        let project = with_components(&folder)
            .transformer("test.Change", move |_, _| Ok(made?.to_owned()))
            .open();
        let error = project.unwrap().get("own.out").unwrap_err();
        assert!(error.message().contains(expected), "{error}");
        assert!(error.file().unwrap().ends_with("sitemap.xmap"));
        assert_eq!(error.line(), Some(10));
    }
}

#[test]
fn a_component_reads_only_what_is_allowed() {
    let (folder, outside) = (folder(), tempfile::tempdir().unwrap());
    let file = outside.path().join("note.txt");
    fs::write(&file, "outside").unwrap();
    let builder = || {
        let file = file.to_str().unwrap().to_owned();
        with_components(&folder).serializer("test.Write", move |_, step| Ok(step.read(&file)?))
    };
    let error = builder().open().unwrap().get("own.out").unwrap_err();
    assert!(error.to_string().contains("--allow-read"), "{error}");
    assert_eq!(text(&builder().allow_read(&outside).open().unwrap(), "own.out"), "outside");
}

#[test]
fn a_build_reports_what_failed_and_writes_the_rest() {
    let folder = folder();
    let (project, out) = (Project::open(&folder).unwrap(), folder.path().join("out"));
    assert!(project.get("gone.html").unwrap_err().is_not_found());
    let report = project.build(&out).unwrap();
    assert_eq!(Vec::from_iter(report.failures.iter().map(|(uri, _)| uri)), ["gone.html"]);
    assert_eq!(fs::read(out.join("index.html")).unwrap(), project.get("index.html").unwrap().body);
    write(&folder, "content/xdocs/gone.xml", &page("two"));
    let report = project.build(&out).unwrap();
    assert!(report.failures.is_empty() && report.files.contains(&"gone.html".to_owned()));
}
