//! `sylvan serve`.

use crate::sandbox::{Sandbox, XDOCS, assert_has};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

pub struct Server {
    child: Child,
    address: String,
}

impl Server {
    pub fn start(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        let mut child = sandbox
            .command(&["serve", "--port", "0"])
            .args(arguments)
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut lines = BufReader::new(child.stderr.as_mut().unwrap()).lines().map(Result::unwrap);
        let address = lines.find_map(|line| {
            Some(line.strip_prefix("Serving at http://")?.split('/').next()?.to_owned())
        });
        Self { child, address: address.expect("the server did not start") }
    }

    /// The whole response, headers and all.
    pub fn get(&self, target: &str) -> String {
        self.get_as(&self.address, target)
    }

    fn get_as(&self, host: &str, target: &str) -> String {
        let (mut stream, mut response) = (TcpStream::connect(&self.address).unwrap(), Vec::new());
        write!(stream, "GET {target} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n")
            .unwrap();
        stream.read_to_end(&mut response).unwrap();
        String::from_utf8_lossy(&response).into_owned()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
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
    assert_has(&server.get_as("example.org", "/index.html"), "403 Forbidden");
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
        .says("cannot listen on 127.0.0.1:")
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
