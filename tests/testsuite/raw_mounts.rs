//! `raw.mount.*`: folders at any URI, and the commands that make them.

use crate::sandbox::{Sandbox, assert_has};
use crate::serve::Server;

const PAGE: &str =
    "<HTML><title>Report</title><BODY class=x><p>Odd <b>markup <a href=b.html>on</a>";

fn project(properties: &str) -> Sandbox {
    let project = Sandbox::project(&[]);
    project.write("forrest.properties", format!("project.required.plugins=\n{properties}"));
    project
}

#[test]
fn a_folder_is_published_byte_for_byte_ahead_of_every_other_match() {
    let project = project("raw.mount.r.uri=/api/v1\nraw.mount.r.dir=out\n");
    let files = [
        ("index.html", PAGE),
        ("data.xml", "<not well-formed"),
        ("deep/a b.css", "@import 'gone.css';"),
        ("x.xslt", "x"),
        ("skin/basic.css", "mine"),
    ];
    files.iter().for_each(|(name, text)| _ = project.write(&format!("out/{name}"), text));
    project.page("api/v1/index.xml", "Hidden", "<p/>").page("api/v1/other.xml", "Other", "<p/>");
    project.run(&["build", "--start", "api/v1/deep/a b.css"]).exits(0);
    let server = Server::start(&project, &[]);
    for (name, text) in files {
        assert_eq!(project.read(&format!("build/site/api/v1/{name}")), text);
        let response = server.get(&format!("/api/v1/{}", name.replace(' ', "%20")));
        assert!(response.ends_with(&format!("\r\n\r\n{text}")), "{response}");
    }
    assert_eq!(project.get("api/v1/"), PAGE);
    assert_has(&project.get("api/v1/other.html"), "<h1>Other</h1>");
}

#[test]
fn the_innermost_mount_wins() {
    let project =
        project("raw.mount.a.uri=/\nraw.mount.a.dir=a\nraw.mount.b.uri=in\nraw.mount.b.dir=b\n");
    project.write("a/in/x.txt", "outer").write("a/in/y.txt", "only").write("b/x.txt", "inner");
    project.run(&["build"]).exits(0);
    for (uri, text) in [("in/x.txt", "inner"), ("in/y.txt", "only")] {
        assert_eq!(project.get(uri), text);
        assert_eq!(project.read(&format!("build/site/{uri}")), text);
    }
}

#[test]
fn html_can_be_skinned() {
    let project = project("raw.mount.r.uri=api\nraw.mount.r.dir=out\nraw.mount.r.skin=true\n");
    project.write("out/a.html", PAGE).write("out/b.html", "<p>Bee").write("out/a.xml", "<raw");
    project.run(&["build"]).exits(0);
    let page = project.read("build/site/api/a.html");
    assert_has(&page, r#"id="menu""#);
    assert_has(&page, "Odd <strong>markup");
    assert_eq!(page, project.get("api/a.html"));
    assert_has(&project.read("build/site/api/b.html"), "../skin/basic.css");
    assert_eq!(project.read("build/site/api/a.xml"), "<raw");
    assert_eq!(project.get("api/a.xml"), "<raw");
}

/// A plugin declares the mount, as a plugin for a report tool would.
#[cfg(unix)]
fn generated() -> Sandbox {
    let project = project("project.required.plugins=report\n");
    project.write(
        "plugins/report/default.plugin.properties.xml",
        r#"<properties><property name="raw.mount.report.uri" value="report"/>
<property name="raw.mount.report.dir" value="${project.build-dir}/report"/>
<property name="raw.mount.report.preprocess" value="mkdir -p build/report; { echo '&lt;body>fresh'; } > build/report/index.html"/></properties>"#,
    );
    project
}

#[cfg(unix)]
#[test]
fn the_command_runs_only_on_a_build_that_allows_it() {
    let project = generated();
    project.run(&["build"]).exits(0).says("was not run").says("--allow-exec").says("is empty");
    project.run(&["get", "report/index.html", "--allow-exec"]).exits(1);
    assert!(!project.path("build/report").exists());

    project.write("build/report/index.html", "old");
    project.run(&["build"]).exits(0).says("was not run");
    assert_eq!(project.read("build/site/report/index.html"), "old");
    project.run(&["build", "--allow-exec"]).exits(0);
    assert_eq!(project.read("build/site/report/index.html"), "<body>fresh\n");

    let failing = ["build", "--allow-exec", "-D", "raw.mount.report.preprocess=echo oops; exit 3"];
    let run = project.run(&failing).exits(1).says("oops").says("failed (exit status: 3)");
    assert_eq!(run.text(), "");
}

#[cfg(unix)]
#[test]
fn the_server_shows_a_placeholder_and_then_a_notice() {
    let project = generated();
    let server = Server::start(&project, &["--allow-exec"]);
    assert_has(&server.get("/report/index.html"), "<h1>Not generated yet</h1>");
    assert_has(&server.get("/report/deep/a.html"), "{ echo");
    assert!(!project.path("build/report").exists());

    project.write("build/report/index.html", PAGE).write("build/report/a.txt", "<body>");
    let page = server.get("/report/index.html");
    assert_has(&page, r#"<BODY class=x><p role="note""#);
    assert_has(&page, "may be stale");
    assert!(server.get("/report/a.txt").ends_with("\r\n\r\n<body>"));
    assert_has(&server.get("/report/gone.html"), "404 Not Found");
}

#[test]
fn a_faulty_mount_is_explained() {
    project("raw.mount.r.uri=r\n").run(&["build"]).exits(2).says("lacks `raw.mount.r.dir`");
    project("raw.mount.r.url=r\n").run(&["build"]).exits(2).says("did you mean `uri`?");
    project("raw.mount.r.uri=../r\nraw.mount.r.dir=r\n").run(&["build"]).exits(2).says("no path");
    let outside = Sandbox::new();
    outside.write("a.txt", "private");
    let project =
        project(&format!("raw.mount.r.uri=r\nraw.mount.r.dir={}\n", outside.path("").display()));
    project.run(&["build"]).exits(1).says("--allow-read");
    assert!(!project.path("build/site/r").exists());
}
