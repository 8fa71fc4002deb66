//! What a project and a request may read and write.

use crate::sandbox::{Run, Sandbox, XDOCS, assert_has, files_in};
use std::io::{BufRead, BufReader, Cursor, Write};
use std::net::TcpListener;
use std::sync::mpsc;

/// A sitemap that answers any URI with these steps, and then as XML.
pub fn sitemap(steps: &str) -> String {
    format!(
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="**">{steps}<map:serialize type="xml"/></map:match></map:pipeline></map:pipelines></map:sitemap>"#
    )
}

pub fn stylesheet(templates: &str) -> String {
    format!(
        r#"<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">{templates}</x:stylesheet>"#
    )
}

/// A stylesheet in which the prefix `e` is that of the extensions in `namespace`.
pub fn extended(namespace: &str, templates: &str) -> String {
    let declared = format!(r#"xmlns:e="{namespace}" extension-element-prefixes="e" version"#);
    stylesheet(templates).replacen("version", &declared, 1)
}

/// An archive of one file.
pub fn zipped(name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

/// A document that is also a stylesheet, and that has `hidden` in it either way.
fn secret() -> String {
    stylesheet(r#"<x:template match="/"><r>hidden</r></x:template>"#)
}

/// A bare sitemap in `site/`, and `out/secret.xml` beside that folder.
fn site(steps: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("out/secret.xml", secret())
        .write("site/sitemap.xmap", sitemap(steps))
        .write("site/a.xml", "<a/>");
    sandbox
}

fn ask(site: &Sandbox, uri: &str, flags: &[&str]) -> Run {
    let mut command =
        site.command(&[&["get", uri, "--sitemap", "site/sitemap.xmap"], flags].concat());
    for proxy in ["http_proxy", "https_proxy", "all_proxy"] {
        command.env_remove(proxy).env_remove(proxy.to_uppercase());
    }
    let output = command.output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    Run { status: output.status.code(), stdout: output.stdout, stderr }
}

#[track_caller]
fn keeps_the_secret(run: Run) -> Run {
    assert!(!run.text().contains("hidden") && !run.stderr.contains("hidden"), "{}", run.text());
    run
}

/// Each way to read `@`: the steps, and the file `f` that they use.
fn ways_to_read() -> Vec<(&'static str, String)> {
    let (parsed, transformed) =
        (r#"<map:generate src="f"/>"#, r#"<map:generate src="a.xml"/><map:transform src="f"/>"#);
    let included = r#"<map:generate src="f"/><map:transform type="xinclude"/><map:transform type="cinclude"/>"#;
    let xinclude = |more| {
        format!(r#"<a><include xmlns="http://www.w3.org/2001/XInclude" href="@" {more}/></a>"#)
    };
    vec![
        (r#"<map:generate src="@"/>"#, String::new()),
        (r#"<map:generate type="text" src="@"/>"#, String::new()),
        (r#"<map:read src="@"/>"#, String::new()),
        (r#"<map:aggregate element="a"><map:part src="@"/></map:aggregate>"#, String::new()),
        (r#"<map:generate src="a.xml"/><map:transform src="@"/>"#, String::new()),
        (parsed, r#"<!DOCTYPE a [<!ENTITY e SYSTEM "@">]><a>&e;</a>"#.to_owned()),
        (included, xinclude("")),
        (included, xinclude("parse='text'")),
        (
            included,
            r#"<a><include xmlns="http://apache.org/cocoon/include/1.0" src="@"/></a>"#.to_owned(),
        ),
        (transformed, stylesheet(r#"<x:import href="@"/>"#)),
        (
            transformed,
            stylesheet(
                r#"<x:template match="/"><r><x:copy-of select="document('@')"/></r></x:template>"#,
            ),
        ),
    ]
}

/// Tries each way to read the source that `prepare` names, without `flags` and then with them.
fn is_read_only_with(flags: &[&str], refusal: &str, prepare: impl Fn(&Sandbox) -> String) {
    for (steps, file) in ways_to_read() {
        let site = site("");
        let source = prepare(&site);
        site.write("site/sitemap.xmap", sitemap(&steps.replace('@', &source)))
            .write("site/f", file.replace('@', &source));
        keeps_the_secret(ask(&site, "a", &[])).says(refusal);
        match flags {
            [] => _ = keeps_the_secret(ask(&site, "a", &["--allow-read", "."])).says(refusal),
            _ => assert_has(&ask(&site, "a", flags).exits(0).text(), "hidden"),
        }
    }
}

#[test]
fn a_file_outside_the_repository_needs_the_flag() {
    let (flags, refusal) =
        (["--allow-read", "out"], "secret.xml` is outside the project's repository");
    is_read_only_with(&flags, refusal, |_| "../out/secret.xml".into());
    is_read_only_with(&flags, "--allow-read", |site| {
        format!("file://{}", site.path("out/secret.xml").display())
    });
    is_read_only_with(&flags, "a.zip` is outside", |site| {
        site.write("out/a.zip", zipped("s.xml", secret().as_bytes()));
        format!("zip:file://{}!/s.xml", site.path("out/a.zip").display())
    });
}

#[test]
#[cfg(unix)]
fn a_symbolic_link_counts_by_where_it_leads() {
    is_read_only_with(&["--allow-read", "out"], "secret.xml` is outside", |site| {
        std::os::unix::fs::symlink("../out", site.path("site/link")).unwrap();
        "link/secret.xml".into()
    });

    let (project, elsewhere) = (Sandbox::project(&[]), Sandbox::new());
    elsewhere.write("secret.txt", "hidden");
    for (target, link) in [("secret.txt", "file.txt"), ("", "folder")] {
        let link = project.path(&format!("src/documentation/content/{link}"));
        std::os::unix::fs::symlink(elsewhere.path(target), link).unwrap();
    }
    // To name the link on the command line is not to name where it leads.
    project
        .run(&["build", "-Dx.dir=src/documentation/content/folder"])
        .exits(1)
        .says("--allow-read");
    assert!(files_in(&project.path("build")).values().all(|bytes| bytes != b"hidden"));
}

#[test]
fn the_repository_is_open_but_not_its_version_control_folder() {
    for marker in [".git", ".svn", ".hg"] {
        let site = site(r#"<map:generate src="../out/secret.xml"/>"#);
        assert_has(&ask(site.write(&format!("{marker}/x"), ""), "a", &[]).text(), "hidden");
    }
    is_read_only_with(&[], "version-control folder", |site| {
        site.write("site/.git/config", secret());
        ".git/config".into()
    });
}

#[test]
fn a_dtd_outside_the_repository_needs_the_flag() {
    for doctype in [r#"SYSTEM "../out/a.dtd""#, r#"[<!ENTITY % d SYSTEM "../out/a.dtd">%d;]"#] {
        let site = site(r#"<map:generate src="a.xml"/>"#);
        site.write("out/a.dtd", "<!ENTITY e 'hidden'>")
            .write("site/a.xml", format!("<!DOCTYPE a {doctype}><a>&e;</a>"));
        keeps_the_secret(ask(&site, "a", &[])).says("a.dtd` is outside");
        assert_has(&ask(&site, "a", &["--allow-read", "out"]).text(), "hidden");
    }
}

#[test]
fn a_zip_entry_cannot_climb_out() {
    let site = site(r#"<map:read src="zip:a.zip!/../../out/secret.xml"/>"#);
    site.write("site/a.zip", zipped("a", b""));
    keeps_the_secret(ask(&site, "a", &["--allow-read", "out"])).exits(1).says("does not exist");
}

#[test]
fn a_property_opens_a_folder_only_from_the_command_line() {
    let (project, elsewhere) = (Sandbox::project(&[]), Sandbox::new());
    let folder = elsewhere.write("my docs/p.html", "<p>hidden").path("my docs");
    let (path, url) = (folder.display().to_string(), format!("file://{}", folder.display()));
    for value in [&path, &url.replace(' ', "%20")] {
        let property = format!("project.xdocs-dir={value}");
        project.write("forrest.properties", &property);
        keeps_the_secret(project.run(&["get", "p.xml"])).exits(2).says("--allow-read");
        assert_has(&project.run(&["get", "p.xml", "-D", &property]).exits(0).text(), "hidden");
    }
    for uri in ["project.start-uri", "project.mountpoint", "raw.mount.m.uri", "x.url"] {
        let run = project.run(&[
            "get",
            "p.xml",
            "-Draw.mount.m.dir=m",
            "-Draw.mount.m.uri=m",
            &format!("-D{uri}={path}"),
        ]);
        keeps_the_secret(run).says("--allow-read");
    }
}

/// A server on this machine that gives `body` to all. Returns its address, and the requests it gets.
pub fn mock(body: String) -> (String, mpsc::Receiver<String>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let (address, (log, requests)) = (listener.local_addr().unwrap(), mpsc::channel());
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let lines = BufReader::new(&stream).lines().map_while(Result::ok);
            _ = log.send(lines.take_while(|line| !line.is_empty()).collect());
            let length = body.len();
            _ = write!(
                stream,
                "HTTP/1.1 200 OK\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n{body}"
            );
        }
    });
    (format!("http://{address}"), requests)
}

#[test]
fn the_network_needs_the_flag() {
    let dtd = (r#"<map:generate src="f"/>"#, r#"<!DOCTYPE a SYSTEM "@"><a>&e;</a>"#.to_owned());
    let ways = ways_to_read().into_iter().map(|way| (way, secret()));
    for ((steps, file), body) in ways.chain([(dtd, "<!ENTITY e 'hidden'>".to_owned())]) {
        let (address, requests) = mock(body);
        let url = format!("{address}/a.dtd");
        let site = site(&steps.replace('@', &url));
        site.write("site/f", file.replace('@', &url));
        keeps_the_secret(ask(&site, "a", &[])).says("--allow-network");
        assert_eq!(requests.try_recv().ok(), None);
        assert_has(&ask(&site, "a", &["--allow-network"]).exits(0).text(), "hidden");
        assert_has(&requests.try_recv().unwrap(), "GET /a.dtd");
    }
}

#[test]
fn a_request_cannot_leave_the_site_or_choose_a_kind_of_source() {
    let (site, (address, requests)) = (site(r#"<map:read src="{1}"/>"#), mock(secret()));
    site.write("site/a.zip", zipped("s", b"hidden"));
    let path = site.path("out/secret.xml").display().to_string();
    for uri in [
        "../out/secret.xml",
        "%2e%2e/out/secret.xml",
        "..%2fout%2Fsecret.xml",
        "%252e%252e/out/secret.xml",
        "..%252fout%252fsecret.xml",
        "..%5cout%5csecret.xml",
        &format!("/{path}"),
        &path.replace('/', "%2f"),
        &path.replace('/', "%252f"),
        &format!("file:{path}"),
        &format!("file%3a{path}"),
        &format!("FILE:{path}"),
        "context:/../out/secret.xml",
        "zip:a.zip!/s",
        &format!("{address}/a"),
    ] {
        let run = ask(&site, uri, &["--allow-read", "out", "--allow-network"]);
        assert!(matches!(keeps_the_secret(run).status, Some(1 | 2)), "{uri}");
    }
    ask(&site, "javadoc:a", &[]).says("names a source");
    assert_eq!(requests.try_recv().ok(), None);
}

#[test]
fn a_request_parameter_is_text_and_overrides_no_property() {
    let site = site(
        r#"<map:generate src="a.xml"/><map:transform src="t.xsl"><map:parameter name="p" value="{system-property:p}|{request-param:q}"/></map:transform>"#,
    );
    site.write("site/t.xsl", stylesheet(r#"<x:param name="p"/><x:template match="/"><r><x:value-of select="$p"/></r></x:template>"#));
    let run = ask(&site, "a?p=theirs&q=%27%22%3Cb%3E{1}", &["-Dp=ours"]);
    assert_has(&run.text(), r#"<r>ours|'"&lt;b&gt;{1}</r>"#);

    let project = Sandbox::project(&[]);
    let query = "project.skin=none&project.xdocs-dir=none&project.required.plugins=x&path=x";
    assert_eq!(project.get(&format!("index.html?{query}")), project.get("index.html"));
}

#[test]
fn markup_in_a_users_text_stays_text() {
    let (project, text) = (Sandbox::project(&[]), "&lt;script&gt;x()&lt;/script&gt; &quot;a");
    project
        .page("index.xml", text, &format!("<section><title>{text}</title><p><a href='{text}' title='{text}'>{text}</a></p></section>"))
        .xdoc("site.xml", format!("<site><a label='{text}'><i label='{text}' href='index.html'/></a></site>"));
    let page = project.get("index.html");
    assert!(page.matches("&lt;script&gt;x()").count() >= 4, "{page}");
    // Within an attribute's quotes, HTML needs no escape for it.
    let outside_quotes: String =
        page.split("=\"").map(|part| part.split_once('"').map_or(part, |it| it.1)).collect();
    assert!(!outside_quotes.contains("<script>x()"), "{page}");
}

#[test]
fn a_stylesheet_writes_no_file_and_sends_nothing() {
    let (address, requests) = mock(String::new());
    for (element, namespace, attribute) in [
        ("e:document", "http://exslt.org/common", "href"),
        ("e:write", "org.apache.xalan.xslt.extensions.Redirect", "file"),
        ("e:output", "http://icl.com/saxon", "file"),
        ("x:document", "urn:unused", "href"),
    ] {
        let site = site(r#"<map:generate src="a.xml"/><map:transform src="t.xsl"/>"#);
        for target in
            ["made.xml", site.path("new/made.xml").to_str().unwrap(), &format!("{address}/a")]
        {
            site.write("site/t.xsl", extended(namespace, &format!(
                r#"<x:template match="/"><r><{element} {attribute}="{target}"><r/></{element}></r></x:template>"#
            )));
            let before = files_in(&site.path(""));
            ask(&site, "a", &["--allow-network"]).exits(1).says("t.xsl:1");
            assert!(files_in(&site.path("")) == before && !site.path("new").exists());
        }
    }
    assert_eq!(requests.try_recv().ok(), None);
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

    ask(&site(r#"<map:generate src="../out/secret.xml"/>"#), "a", &["-Dx=/"])
        .exits(1)
        .says("--allow-read");
}
