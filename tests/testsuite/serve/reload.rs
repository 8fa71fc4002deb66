//! Which edits reload which open page. These tests do what `live.js` does.

use super::client::{Server, body, eventually};
use super::{bare, sitemap, stylesheet};
use crate::sandbox::{Sandbox, XDOCS, assert_has, files_in};
use serde_json::json;

const OWN_SITEMAP: &str = "src/documentation/sitemap.xmap";

struct Tab<'a> {
    server: &'a Server,
    target: &'a str,
    resources: &'a [&'a str],
    page: String,
}

impl<'a> Tab<'a> {
    fn open(server: &'a Server, target: &'a str, resources: &'a [&'a str]) -> Self {
        let page = server.browse(target);
        resources.iter().for_each(|resource| _ = server.get(resource));
        Self { server, target, resources, page }
    }

    fn data(&self, name: &str) -> &str {
        self.page.split_once(&format!(" data-{name}=")).unwrap().1.split('"').nth(1).unwrap()
    }

    fn ask(&self, hold: bool) -> String {
        let (run, at) = (self.data("run"), self.data("at").parse::<u64>().unwrap());
        let Self { target, resources, .. } = self;
        let question =
            json!({"run": run, "at": at, "page": target, "resources": resources, "hold": hold});
        body(&self.server.ask("POST", "/_sylvan/wait", &[], &question.to_string())).to_owned()
    }

    #[track_caller]
    fn stays(&self) {
        assert_eq!(self.ask(false), "later", "{} was reloaded", self.target);
    }

    /// Waits for the word, and reloads. The page must then have `text`, and come to rest.
    #[track_caller]
    fn reloads_with(&mut self, text: &str) {
        assert_eq!(self.ask(true), "reload", "{} was not reloaded", self.target);
        *self = Self::open(self.server, self.target, self.resources);
        assert_has(&self.page, text);
        self.stays();
    }
}

#[test]
fn only_a_page_that_depends_on_the_edit_reloads() {
    let project = Sandbox::project(&[]);
    project.page("other.xml", "Other", "<p>Ash.</p>");
    let server = Server::start(&project, &[]);
    let [mut home, mut twin, mut other] =
        ["/index.html", "/index.html", "/other.html"].map(|it| Tab::open(&server, it, &[]));
    home.stays();

    project.page("index.xml", "Home", "<p>Oak.</p>");
    home.reloads_with("Oak.");
    twin.reloads_with("Oak.");
    home.stays();
    other.stays();

    project
        .xdoc("site.xml", r#"<site><a label="A"><b label="Birch" href="other.html"/></a></site>"#);
    home.reloads_with("Birch");
    other.reloads_with("Birch");
}

#[test]
fn new_and_deleted_files_stylesheets_sitemaps_and_properties_count() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &[]);
    let mut tab = Tab::open(&server, "/new/deep/page.html", &[]);
    assert_has(&tab.page, "404 Not Found");
    tab.stays();
    for text in ["Made.", "Made again."] {
        project.page("new/deep/page.xml", "New", &format!("<p>{text}</p>"));
        tab.reloads_with(text);
        std::fs::remove_dir_all(project.path(XDOCS).join("new")).unwrap();
        tab.reloads_with("404 Not Found");
    }

    let say = |word: &str| {
        let template = format!(
            "<xsl:param name='p'/><xsl:template match='/'><p>{word} <xsl:value-of select='$p'/></p></xsl:template>"
        );
        project.write("src/documentation/say.xsl", stylesheet(&template));
    };
    say("Oak");
    project.write(
        OWN_SITEMAP,
        sitemap(
            r#"<map:match pattern="new/**"><map:generate src="skinconf.xml"/><map:transform src="say.xsl">
            <map:parameter name="p" value="{properties:project.tree}"/></map:transform><map:serialize/></map:match>"#,
        ),
    );
    tab.reloads_with("Oak");
    say("Ash");
    tab.reloads_with("Ash");
    project.write("forrest.properties", "project.tree=elm");
    tab.reloads_with("Ash elm");
}

#[test]
fn a_fault_comes_and_clears() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &[]);
    let mut tab = Tab::open(&server, "/index.html", &[]);
    project.page("index.xml", "Home", "<p>Open");
    tab.reloads_with("index.xml:4");
    project.page("index.xml", "Home", "<p>Mended.</p>");
    tab.reloads_with("Mended.");

    // With this, the site cannot even be opened.
    project.write("forrest.properties.xml", "<properties>\n<oak></properties>");
    tab.reloads_with("&lt;oak&gt;&lt;/properties&gt;");
    std::fs::remove_file(project.path("forrest.properties.xml")).unwrap();
    tab.reloads_with("Mended.");
}

#[test]
fn a_file_that_the_page_has_loaded_counts() {
    let project = Sandbox::project(&[]);
    project.write("src/documentation/content/look.css", "p { color: red }");
    let server = Server::start(&project, &[]);
    let mut styled = Tab::open(&server, "/index.html", &["/look.css"]);
    let plain = Tab::open(&server, "/index.html", &[]);
    styled.stays();
    project.write("src/documentation/content/look.css", "p { color: tan }");
    styled.reloads_with("Welcome.");
    plain.stays();
}

#[test]
fn a_tab_hears_of_a_change_that_another_client_saw_first() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &[]);
    let mut tab = Tab::open(&server, "/index.html", &[]);
    project.page("index.xml", "Home", "<p>Oak.</p>");
    let newer = Tab::open(&server, "/index.html", &[]);
    tab.reloads_with("Oak.");
    newer.stays();
}

#[test]
fn a_page_that_is_never_the_same_or_has_a_busy_folder_does_not_loop() {
    let project = Sandbox::project(&[]);
    project.write(
        OWN_SITEMAP,
        sitemap(
            r#"<map:match pattern="clock.html"><map:generate src="skinconf.xml"/><map:transform src="clock.xsl">
              <map:parameter name="p" value="{request-header:x-time}"/></map:transform><map:serialize/></map:match>
            <map:match pattern="count.html"><map:generate type="directory" src="logs"/>
              <map:transform src="count.xsl"/><map:serialize/></map:match>"#,
        )
    );
    let show = |value| {
        stylesheet(&format!(
            "<xsl:param name='p'/><xsl:template match='/'><p>(<xsl:value-of select='{value}'/>)</p></xsl:template>"
        ))
    };
    project.write("src/documentation/clock.xsl", show("$p"));
    project.write("src/documentation/count.xsl", show("count(*/*)"));
    project.write("src/documentation/logs/a.log", "");
    let server = Server::start(&project, &[]);
    let [clock, count, mut home] =
        ["/clock.html", "/count.html", "/index.html"].map(|it| Tab::open(&server, it, &[]));
    assert_has(&count.page, "(1)");
    for round in ["one", "two"] {
        assert_has(&server.ask("GET", "/clock.html", &[&format!("X-Time: {round}")], ""), round);
        project.write("src/documentation/logs/a.log", round);
        // Once this has been noticed, so has the log.
        project.page("index.xml", "Home", &format!("<p>{round}</p>"));
        home.reloads_with(round);
        clock.stays();
        count.stays();
    }
}

#[test]
fn a_page_with_a_download_does_not_loop_between_tabs() {
    let (remote, project) = (Sandbox::project(&[]), Sandbox::project(&[]));
    let publish = |news: &str| _ = remote.write("src/documentation/content/news.rss", news);
    publish("<p>Oak.</p>");
    let far = Server::start(&remote, &[]);
    let generate = format!("<map:generate src='http://{}/news.rss'/>", far.address);
    let matches = format!("<map:match pattern='news.html'>{generate}<map:serialize/></map:match>");
    let mut command = project.write(OWN_SITEMAP, sitemap(&matches)).command(&["serve", "--port=0"]);
    for proxy in ["http_proxy", "https_proxy", "all_proxy"] {
        command.env_remove(proxy).env_remove(proxy.to_uppercase());
    }
    command.arg("--allow-network");
    let server = Server::of(command);
    let mut first = Tab::open(&server, "/news.html", &[]);
    first.stays();
    publish("<p>Ash.</p>");
    assert_has(&Tab::open(&server, "/news.html", &[]).page, "Ash.");
    first.stays();
    project.write(OWN_SITEMAP, sitemap(&matches.replace("news.html", "other.html")));
    first.reloads_with("404 Not Found");
}

/// The other tests would pass, slowly, on the look that is taken every two seconds.
#[test]
fn the_file_system_gives_notice() {
    let project = Sandbox::project(&[]);
    project.page("guide/page.xml", "Guide", "<p>Oak.</p>");
    let server = Server::start(&project, &[]);
    let tab = Tab::open(&server, "/guide/page.html", &[]);
    tab.stays();
    // No answer changes by this, so nothing else moves the server's clock.
    project.xdoc("guide/unused.txt", "");
    eventually(|| (Tab::open(&server, tab.target, &[]).data("at") != tab.data("at")).then_some(()));
    tab.stays();
}

#[test]
fn a_page_from_an_earlier_run_of_the_server_reloads() {
    let project = Sandbox::project(&[]);
    let (earlier, server) = (Server::start(&project, &[]), Server::start(&project, &[]));
    Tab { server: &server, ..Tab::open(&earlier, "/index.html", &[]) }.reloads_with("Welcome.");
    assert_has(&server.ask("POST", "/_sylvan/wait", &[], "{"), "400 Bad Request");
}

#[test]
fn many_tabs_do_not_take_all_of_a_browsers_connections() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &[]);
    let tab = Tab::open(&server, "/index.html", &[]);
    let mut words = std::thread::scope(|scope| {
        let asking: Vec<_> = (0..8).map(|_| scope.spawn(|| tab.ask(true))).collect();
        eventually(|| (asking.iter().filter(|it| it.is_finished()).count() >= 5).then_some(()));
        project.page("index.xml", "Home", "<p>Oak.</p>");
        asking.into_iter().map(|it| it.join().unwrap()).collect::<Vec<_>>()
    });
    words.sort();
    assert_eq!(words, [&["later"; 5][..], &["reload"; 3]].concat());
}

#[test]
fn the_script_is_only_in_what_a_browser_shows_of_a_project() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &[]);
    assert_has(&server.browse("/index.html"), "async=\"\"></script></body>");
    assert_eq!(body(&server.get("/index.html")), project.get("index.html"));
    assert_eq!(body(&server.browse("/index.xml")), project.get("index.xml"));
    project.run(&["build"]).exits(0);
    for (path, bytes) in files_in(&project.path("build/site")) {
        assert!(!String::from_utf8_lossy(&bytes).contains("/_sylvan/"), "{path}");
    }

    let site = bare(r#"<map:match pattern="*.html"><map:read src="{0}"/></map:match>"#);
    site.write("a.html", "<html><body></body></html>");
    let server = Server::start(&site, &["--sitemap", "sitemap.xmap"]);
    assert_eq!(body(&server.browse("/a.html")), site.read("a.html"));
    assert!(!server.browse("/b.html").contains("<script"));
}
