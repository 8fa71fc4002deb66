//! `sylvan serve`.

mod client;
mod diagram;
mod reload;

pub use client::Server;

use crate::sandbox::{Sandbox, XDOCS, assert_has};
use client::{BROWSER, body, header};

/// A bare sitemap with these matches.
fn bare(matches: &str) -> Sandbox {
    let site = Sandbox::new();
    site.write("sitemap.xmap", sitemap(matches));
    site
}

fn sitemap(matches: &str) -> String {
    format!(
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0">
<map:pipelines><map:pipeline>{matches}</map:pipeline></map:pipelines></map:sitemap>"#
    )
}

fn stylesheet(templates: &str) -> String {
    let namespace = "http://www.w3.org/1999/XSL/Transform";
    format!(r#"<xsl:stylesheet version="1.0" xmlns:xsl="{namespace}">{templates}</xsl:stylesheet>"#)
}

#[test]
fn gives_statuses_media_types_and_redirects() {
    let project = Sandbox::project(&[]);
    project.xdoc("bad.xml", "<document>");
    let server = Server::start(&project, &[]);
    assert_has(&server.get("/index.html"), "200 OK\r\ncontent-type: text/html; charset=UTF-8");
    assert_has(&server.get("/skin/screen.css"), "content-type: text/css");
    assert_has(&server.get("/"), "302 Found\r\nlocation: index.html");
    assert_has(&server.get("/gone.html"), "404 Not Found");
    assert_has(&server.get("/bad.html"), "500 Internal Server Error\r\ncontent-type: text/plain");
    assert_has(&server.get("/%2e%2e/forrest.properties"), "400 Bad Request");
    assert_has(&server.ask("GET", "/index.html", &["Host: example.org"], ""), "403 Forbidden");
}

#[test]
fn a_changed_file_takes_effect_on_the_next_request() {
    let project = Sandbox::project(&[]);
    // An old file is trusted by its time stamp, which a young one is not.
    let age = || {
        std::fs::File::open(project.path(XDOCS).join("index.xml"))
            .unwrap()
            .set_modified(std::time::UNIX_EPOCH)
            .unwrap()
    };
    age();
    let server = Server::start(&project, &[]);
    assert_has(&server.get("/index.html"), "Welcome.");
    project.page("index.xml", "Home", "<p>Changed!</p>");
    age();
    assert_has(&server.get("/index.html"), "Changed!");

    project.xdoc(
        "site.xml",
        r#"<site><about label="About"><new label="Newer" href="new.html"/></about></site>"#,
    );
    assert_has(&server.get("/index.html"), "Newer");
    assert_has(&server.get("/new.html"), "404 Not Found");
    project.page("new.xml", "New", "<p>Added.</p>");
    assert_has(&server.get("/new.html"), "Added.");
    std::fs::remove_file(project.path(XDOCS).join("new.xml")).unwrap();
    assert_has(&server.get("/new.html"), "404 Not Found");

    project.xdoc("new.md", "# From Markdown").write(
        "forrest.properties",
        "project.required.plugins=org.apache.forrest.plugin.input.Markdown",
    );
    assert_has(&server.get("/new.html"), "From Markdown");
}

#[test]
fn a_taken_port_is_a_clear_error() {
    let taken = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    Sandbox::project(&[])
        .run(&["serve", "--port", &port])
        .exits(2)
        .says(&format!("cannot listen on 127.0.0.1:{port}: the port is taken"))
        .says("`--port`");
}

#[test]
fn a_feed_on_a_server_is_read_only_with_allow_network() {
    let remote = Sandbox::project(&[]);
    remote.write(
        "src/documentation/content/news.rss",
        "<rss><channel><title>Far</title><item><title>Acorns</title></item></channel></rss>",
    );
    let (server, project) = (Server::start(&remote, &[]), Sandbox::project(&["input.feeder"]));
    let feed = format!(
        "<feedDescriptor><feed id='far'><url>http://{}/news.rss</url></feed></feedDescriptor>",
        server.address
    );
    let refused =
        project.xdoc("far.xml", feed).run(&["get", "far.rss"]).exits(0).says("--allow-network");
    assert!(!refused.text().contains("Acorns"));

    let mut command = project.command(&["get", "far.rss", "--allow-network"]);
    for proxy in ["http_proxy", "https_proxy", "all_proxy"] {
        command.env_remove(proxy).env_remove(proxy.to_uppercase());
    }
    assert_has(
        &String::from_utf8_lossy(&command.output().unwrap().stdout),
        "<title>Acorns</title>",
    );
}

#[test]
fn head_etag_and_range_work() {
    let project = Sandbox::project(&[]);
    project.write("src/documentation/content/digits.txt", "0123456789");
    let server = Server::start(&project, &[]);
    let ask = |headers: &[&str]| server.ask("GET", "/digits.txt", headers, "");
    let tag = header(&ask(&[]), "etag").to_owned();
    let head = server.ask("HEAD", "/digits.txt", &[], "");
    assert_eq!((header(&head, "content-length"), header(&head, "etag")), ("10", &*tag));
    assert_eq!((header(&head, "accept-ranges"), body(&head)), ("bytes", ""));
    let [head, whole] = ["HEAD", "GET"].map(|it| server.ask(it, "/index.html", &[BROWSER], ""));
    assert_eq!(header(&head, "content-length"), body(&whole).len().to_string());

    let (unless_same, if_same) =
        (format!("If-None-Match: \"x\", {tag}"), format!("If-Range: {tag}"));
    assert_has(&ask(&[&unless_same]), "304 Not Modified");
    for (range, given, digits) in [("2-4", "2-4", "234"), ("8-", "8-9", "89"), ("-1", "9-9", "9")] {
        let part = ask(&[&format!("Range: bytes={range}"), &if_same]);
        assert_has(&part, "206 Partial Content");
        assert_eq!(header(&part, "content-range"), format!("bytes {given}/10"));
        assert_eq!(body(&part), digits);
    }
    let beyond = ask(&["Range: bytes=10-"]);
    assert_has(&beyond, "416 Range Not Satisfiable");
    assert_eq!(header(&beyond, "content-range"), "bytes */10");
    assert_has(&server.ask("GET", "/gone.txt", &["Range: bytes=0-1"], ""), "404 Not Found");

    project.write("src/documentation/content/digits.txt", "9876543210");
    assert_eq!(body(&ask(&[&unless_same])), "9876543210");
    assert_eq!(body(&ask(&["Range: bytes=2-4", &if_same])), "9876543210");
}

#[test]
fn each_language_has_its_folder() {
    let project = Sandbox::project(&[]);
    project.page("index.de.xml", "Start", "<p>Willkommen.</p>");
    let both = ["-D", "project.locales=en,de", "-D", "project.mountpoint=docs"];
    let server = Server::start(&project, &both);
    assert_has(&server.get("/docs/en/index.html"), "Welcome.");
    assert_has(&server.get("/docs/de/index.html"), "Willkommen.");
    for (from, to) in [
        ("/docs/", "/docs/en/"),
        ("/docs/de?a=b", "/docs/de/?a=b"),
        ("/docs/de/", "index.html"),
        ("/docs/den/a.html", "/docs/en/den/a.html"),
    ] {
        assert_eq!(header(&server.get(from), "location"), to);
    }
    let got = project.run(&[&["get", "de/index.html"], &both[..]].concat()).exits(0);
    assert_eq!(got.text(), body(&server.get("/docs/de/index.html")));
    let first = project.run(&["get", "index.html", "-D", "project.locales=de,en"]).exits(0);
    assert_has(&first.text(), "Willkommen.");
}

#[test]
fn a_browser_is_shown_a_fault_with_its_line_as_text() {
    let project = Sandbox::project(&[]);
    project.page("index.xml", "Home", "<p><script>alert(1)</p>");
    let server = Server::start(&project, &[]);
    let page = server.browse("/index.html");
    assert_has(&page, "500 Internal Server Error\r\ncontent-type: text/html");
    assert_has(&page, "xdocs/index.xml:3");
    assert_has(&page, "&lt;p&gt;&lt;script&gt;alert(1)");
    let missing = server.browse("/%3Cb%3Ebold.html?%3Cb%3E");
    assert_has(&missing, "404 Not Found");
    assert_has(&missing, "&lt;b&gt;bold.html");
    assert!(!page.contains("<script>") && !missing.contains("<b>"));
    assert_eq!(header(&server.get("/%3Cb%3E.html"), "x-content-type-options"), "nosniff");
}

#[test]
fn a_parameter_cannot_add_a_header() {
    let site = bare(
        r#"<map:match pattern="go"><map:redirect-to uri="a{request-param:x}"/></map:match>
        <map:match pattern="as"><map:read src="sitemap.xmap" mime-type="a{request-param:x}"/></map:match>"#,
    );
    let server = Server::start(&site, &["--sitemap", "sitemap.xmap"]);
    let [moved, typed] = ["go", "as"].map(|it| server.get(&format!("/{it}?x=%0D%0ASet-Cookie:+a")));
    assert_eq!(header(&moved, "location"), "a%0D%0ASet-Cookie:%20a");
    assert_eq!(header(&typed, "content-type"), "application/octet-stream");
}

#[test]
fn only_this_machines_names_are_answered() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &[]);
    let ask =
        |host: &str, target| server.ask("GET", target, &[&format!("Host: {host}"), BROWSER], "");
    for host in ["localhost:1", "LOCALHOST", "a.localhost", "127.0.0.2", "[::1]", "[::1]:1"] {
        assert_has(&ask(host, "/index.html"), "200 OK");
    }
    for host in ["example.org", "localhost.example.org", "127.0.0.1.example.org:1", "<b>"] {
        for target in ["/index.html", "/_sylvan/", "/_sylvan/wait", "/_sylvan/live.js"] {
            assert_has(&ask(host, target), "403 Forbidden\r\ncontent-type: text/plain");
        }
    }
}

#[test]
fn goes_on_answering_after_a_limit_is_hit() {
    let site = bare(
        r#"<map:match pattern="cycle*"><map:generate src="cocoon:/cycle{1}x"/><map:serialize/></map:match>
        <map:match pattern="deep"><map:generate src="a.xml"/><map:transform src="deep.xsl"/><map:serialize/></map:match>
        <map:match pattern="*.xml"><map:generate src="{0}"/><map:serialize type="xml"/></map:match>"#,
    );
    let entities =
        (1..12).map(|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(9)));
    let entities: String = entities.collect();
    site.write("a.xml", "<well/>")
        .write("nested.xml", "<a>".repeat(100_000))
        .write("swollen.xml", format!("<!DOCTYPE a [<!ENTITY e0 'ha'>{entities}]><a>&e11;</a>"))
        .write(
            "deep.xsl",
            stylesheet(
                r#"<xsl:template match="/"><xsl:apply-templates select="/"/></xsl:template>"#,
            ),
        );
    let server = Server::start(&site, &["--sitemap", "sitemap.xmap"]);
    // More at once than there are threads, so that none may be lost to a limit.
    let clients = 2 * std::thread::available_parallelism().unwrap().get() + 1;
    std::thread::scope(|scope| {
        for _ in 0..clients {
            scope.spawn(|| {
                for target in ["/cycle", "/deep", "/nested.xml", "/swollen.xml"] {
                    assert_has(&server.get(target), "500 Internal Server Error");
                    assert_has(&server.get("/a.xml"), "<well/>");
                }
            });
        }
    });
    assert_has(&server.get(&format!("/{}", "a".repeat(3000))), "400 Bad Request");
    assert_has(&server.get("/a.xml"), "<well/>");
}

#[cfg(target_os = "linux")]
#[test]
fn open_gives_the_address_to_the_desktop() {
    use std::os::unix::fs::PermissionsExt;
    let project = Sandbox::project(&[]);
    let start = || {
        let mut command = project.command(&["serve", "--port", "0", "--open"]);
        command.env("PATH", project.path("bin")).env_remove("BROWSER");
        Server::of(command)
    };
    let server = start();
    server.until_said("cannot open a browser");
    assert_has(&server.get("/index.html"), "200 OK");

    project.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" > opened\n");
    std::fs::set_permissions(project.path("bin/xdg-open"), PermissionsExt::from_mode(0o755))
        .unwrap();
    let server = start();
    let opened = client::eventually(|| {
        std::fs::read_to_string(project.path("opened")).ok().filter(|text| text.ends_with('\n'))
    });
    assert_eq!(opened, format!("http://{}/\n", server.address));
}
