//! Where a site is published, its start pages, and its media types.

use crate::sandbox::{Sandbox, assert_has};
use crate::serve::Server;

const PLACED: [&str; 4] = ["-D", "project.host=example.org", "-D", "project.mountpoint=my docs"];

#[test]
fn the_server_answers_under_the_mountpoint() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &PLACED);
    assert_has(&server.get("/my%20docs/index.html?a=b"), "Welcome.");
    assert_has(&server.get("/my%20docs/"), "302 Found\r\nlocation: index.html");
    assert_has(&server.get("/"), "location: /my%20docs/");
    assert_has(&server.get("/my%20docs"), "location: /my%20docs/");
    assert_has(&server.get("/index.html"), "404 Not Found");
    assert_has(&server.get("/my%20docs2/index.html"), "outside the site");
}

#[test]
fn with_a_host_a_build_writes_canonical_links_and_a_sitemap() {
    let project = Sandbox::project(&[]);
    let links = ["guide/", "empty/", "/my%20docs/café.html", "/other.html"];
    project.page(
        "index.xml",
        "Home",
        &links.map(|to| format!(r#"<p><a href="{to}">x</a></p>"#)).concat(),
    );
    for page in ["guide/index.xml", "café.xml", "other.xml"] {
        project.page(page, "Page", "<p/>");
    }
    project.run(&[&["build"], &PLACED[..]].concat()).exits(0);
    let pages = ["caf%C3%A9.html", "guide/index.html", "index.html", "linkmap.html"];
    let expected = pages.map(|page| format!("https://example.org/my%20docs/{page}"));
    let sitemap = project.read("build/site/sitemap.xml");
    let listed = sitemap.split("<loc>").skip(1).filter_map(|rest| rest.split('<').next());
    assert_eq!(listed.collect::<Vec<_>>(), expected);
    let canonical = format!(r#"<link rel="canonical" href="{}"></head>"#, expected[0]);
    assert_has(&project.read("build/site/café.html"), &canonical);

    project.write("src/documentation/content/sitemap.xml", "<mine/>");
    project.run(&["build", "-D", "project.host=http://example.org:81/"]).exits(0);
    assert_eq!(project.read("build/site/sitemap.xml"), "<mine/>");
    assert_has(
        &project.read("build/site/index.html"),
        r#"href="http://example.org:81/index.html""#,
    );
}

#[test]
fn without_a_host_there_are_none() {
    let project = Sandbox::project(&[]);
    project.run(&["build", "-D", "project.mountpoint=/docs/"]).exits(0);
    assert!(!project.path("build/site/sitemap.xml").exists());
    assert!(!project.read("build/site/index.html").contains("canonical"));
    project
        .run(&["build", "-D", "project.host=example.org/docs"])
        .exits(2)
        .says("which is no host");
    project.run(&["build", "-D", "project.mountpoint=../a"]).exits(2).says("no path of a folder");
}

#[test]
fn a_folder_gives_the_same_start_page_live_and_static() {
    let project = Sandbox::project(&[]);
    project.write(
        "forrest.properties",
        "project.configfile=cli.xconf\nproject.start-uri=/\nproject.required.plugins=\n",
    );
    project.write("cli.xconf", "<cocoon><default-filename>start.html</default-filename></cocoon>");
    project.page("start.xml", "Top", r#"<p><a href="guide/">on</a></p>"#);
    project.page("guide/start.xml", "Guide", "<p/>");
    project.run(&["build"]).exits(0);
    for (folder, title) in [("", "<h1>Top"), ("guide/", "<h1>Guide")] {
        assert_has(&project.get(folder), title);
        assert_eq!(project.get(folder), project.read(&format!("build/site/{folder}start.html")));
    }
}

#[test]
fn downloads_have_their_media_types_and_are_never_altered() {
    let types = [
        ("html", "text/html"),
        ("pdf", "application/pdf"),
        ("png", "image/png"),
        ("gif", "image/gif"),
        ("jpg", "image/jpeg"),
        ("svg", "image/svg+xml"),
        ("txt", "text/plain"),
        ("zip", "application/zip"),
        ("tar", "application/x-tar"),
        ("tar.gz", "application/gzip"),
        ("tar.bz2", "application/x-bzip2"),
        ("jar", "application/java-archive"),
        ("war", "application/java-archive"),
        ("ear", "application/java-archive"),
    ];
    let (project, mut links) = (Sandbox::project(&["output.pdf", "output.Text"]), String::new());
    let (bytes, mut files) = (b"\x1f\x8b\0<a>\r\n\xff", Vec::new());
    for (number, (extension, kind)) in types.into_iter().enumerate() {
        // Beside the documents, an HTML file is the source of a page.
        for folder in ["", "xdocs/"].into_iter().take(if extension == "html" { 1 } else { 2 }) {
            let name = format!("get/f{number}-{}.{extension}", folder.len());
            project.write(&format!("src/documentation/content/{folder}{name}"), bytes);
            links += &format!(r#"<a href="{name}">x</a>"#);
            files.push((name, kind));
        }
    }
    project.page("index.xml", "Home", &format!("<p>{links}</p>"));
    project.run(&["build"]).exits(0);
    let server = Server::start(&project, &[]);
    for (name, kind) in files {
        assert_eq!(std::fs::read(project.path("build/site").join(&name)).unwrap(), bytes, "{name}");
        let response = server.get(&format!("/{name}"));
        assert_has(&response, &format!("content-type: {kind}\r\n"));
        assert!(response.ends_with(&*String::from_utf8_lossy(bytes)), "{name}");
        assert!(!response.contains("content-encoding"), "{name}");
    }
}
