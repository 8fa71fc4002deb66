//! What a project may read and write, and the limits that stop one that runs away.

use crate::sandbox::{Run, Sandbox, XDOCS, assert_has};

/// Asks a bare sitemap in `site/` for `a`. `secret.xml` is outside that folder.
fn ask(steps: &str, files: &[(&str, &str)], flags: &[&str]) -> Run {
    let sandbox = Sandbox::new();
    let sitemap = format!(
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="**">{steps}<map:serialize type="xml"/></map:match></map:pipeline></map:pipelines></map:sitemap>"#
    );
    sandbox
        .write("secret.xml", "<secret>hidden</secret>")
        .write("site/sitemap.xmap", sitemap)
        .write("site/a.xml", "<a/>");
    files.iter().for_each(|(name, text)| _ = sandbox.write(&format!("site/{name}"), text));
    #[cfg(unix)]
    std::os::unix::fs::symlink("../secret.xml", sandbox.path("site/link.xml")).unwrap();
    sandbox.run(&[&["get", "a", "--sitemap", "site/sitemap.xmap"], flags].concat())
}

fn transform(templates: &str) -> Run {
    let stylesheet = format!(
        r#"<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">{templates}</x:stylesheet>"#
    );
    ask(
        r#"<map:generate src="a.xml"/><map:transform src="t.xsl"/>"#,
        &[("t.xsl", &stylesheet)],
        &[],
    )
}

#[test]
fn nothing_outside_the_repository_is_read_without_the_flag() {
    let entity = ("e.xml", r#"<!DOCTYPE a [<!ENTITY e SYSTEM "../secret.xml">]><a>&e;</a>"#);
    let include = (
        "i.xml",
        r#"<a><include xmlns="http://www.w3.org/2001/XInclude" href="../secret.xml"/></a>"#,
    );
    for src in ["../secret.xml", "link.xml", "e.xml", "i.xml"] {
        let steps = format!(r#"<map:generate src="{src}"/><map:transform type="xinclude"/>"#);
        let refused = ask(&steps, &[entity, include], &[])
            .says("secret.xml` is outside the project's repository")
            .says("--allow-read");
        assert!(!refused.text().contains("hidden"));
        assert_has(
            &ask(&steps, &[entity, include], &["--allow-read", "."]).exits(0).text(),
            "hidden",
        );
    }
    let run = transform(
        r#"<x:template match="/"><r><x:copy-of select="document('../secret.xml')"/></r></x:template>"#,
    );
    assert!(run.says("--allow-read").text().ends_with("<r/>"));
}

#[test]
fn version_control_folders_and_the_network_are_refused() {
    ask(r#"<map:generate src=".git/x.xml"/>"#, &[(".git/x.xml", "<x/>")], &[])
        .exits(1)
        .says("version-control folder");
    ask(r#"<map:generate src="http://127.0.0.1:1/x.xml"/>"#, &[], &[])
        .exits(1)
        .says("--allow-network");
}

#[test]
fn a_stylesheet_writes_no_file() {
    transform(
        r#"<x:template match="/"><x:document href="made.xml"><r/></x:document></x:template>"#,
    )
    .exits(1)
    .says("refused");
}

#[test]
fn what_runs_away_is_stopped_by_name() {
    ask(r#"<map:generate src="cocoon:/{1}"/>"#, &[], &[])
        .exits(1)
        .says("`cocoon:/a` is needed to make itself");
    ask(r#"<map:generate src="cocoon:/{1}x"/>"#, &[], &[]).exits(1).says("nest over 64 deep");
    ask(r#"<map:mount uri-prefix="" src="sitemap.xmap"/>"#, &[], &[])
        .exits(1)
        .says("nest over 64 deep");
    transform(r#"<x:template match="/" name="t"><x:call-template name="t"/></x:template>"#)
        .exits(1)
        .says("endless recursion");
    let levels: String = (1..12)
        .map(|n| format!(r#"<!ENTITY e{n} "{}">"#, format!("&e{};", n - 1).repeat(10)))
        .collect();
    let laughs = format!(r#"<!DOCTYPE a [<!ENTITY e0 "ha">{levels}]><a>&e11;</a>"#);
    ask(r#"<map:generate src="l.xml"/>"#, &[("l.xml", &laughs)], &[]).exits(1).says("entity");
}

#[test]
fn a_link_that_grows_for_ever_is_cut_off() {
    let project = Sandbox::project(&[]);
    project.write("src/documentation/more.xml", r#"<a href="more/index.html"/>"#).write(
        "src/documentation/sitemap.xmap",
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="**index.html"><map:generate src="more.xml"/><map:serialize/></map:match></map:pipeline></map:pipelines></map:sitemap>"#,
    );
    project.run(&["build"]).exits(1).says("at the limit of 5 folders of one name");
}

#[test]
fn a_build_writes_neither_over_sources_nor_outside_unasked() {
    let project = Sandbox::project(&[]);
    for out in [".", "src", XDOCS, &format!("{XDOCS}/out")] {
        project.run(&["build", "--out", out]).exits(2).says("could overwrite the sources");
    }
    let elsewhere = Sandbox::new();
    project.write(
        "forrest.properties",
        format!("project.site-dir={}", elsewhere.path("site").display()),
    );
    project.run(&["build"]).exits(2).says("is outside the project's repository");
    assert!(!elsewhere.path("site").exists());
}

#[test]
fn a_defined_value_opens_only_the_folder_that_it_names() {
    let (project, elsewhere) = (Sandbox::project(&[]), Sandbox::new());
    let site_dir = format!("project.site-dir={}", elsewhere.path("new/site").display());
    project.write("forrest.properties", &site_dir);
    for mountpoint in ["project.mountpoint=/", "project.mountpoint=/no-such-folder/"] {
        project
            .run(&["build", "-D", mountpoint])
            .exits(2)
            .says("is outside the project's repository");
    }
    project.run(&["build", "-D", &site_dir]).exits(0);
    assert_has(&elsewhere.read("new/site/index.html"), "Welcome.");

    ask(r#"<map:generate src="../secret.xml"/>"#, &[], &["-Duri=/"]).exits(1).says("--allow-read");
}
