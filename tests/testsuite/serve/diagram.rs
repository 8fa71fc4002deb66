//! The explain diagram under `/_sylvan/`.

use super::bare;
use super::client::{Server, header};
use crate::sandbox::{Sandbox, assert_has};

#[test]
fn shows_steps_and_what_one_makes_as_text() {
    let site = bare(
        r#"<map:match pattern="*.html"><map:generate src="{1}.xml"/><map:serialize/></map:match>"#,
    );
    site.write("oak.xml", "<script>alert(1)</script>");
    let server = Server::start(&site, &["--sitemap", "sitemap.xmap"]);
    // What the server has cached is explained all the same.
    assert_has(&server.get("/oak.html"), "200 OK");
    let page = server.browse("/_sylvan/?uri=oak.html&step=1");
    assert_has(&page, "2. serialize html");
    assert_has(&page, "After step 1: generate file");
    assert_has(&page, "&lt;script&gt;alert(1)&lt;/script&gt;");
    assert_has(&server.browse("/_sylvan/?uri=oak.html&step=9"), "there is no step 9");

    let missing = server.browse("/_sylvan/?uri=%22%3E%3Cb%3E.html");
    assert_has(&missing, "Files looked for");
    assert!(!missing.contains("\"><b>"), "{missing}");
    assert_has(&server.browse("/_sylvan/?uri=../a.html"), "leads out of the site");

    let foreign = |target| server.ask("GET", target, &["Host: example.org"], "");
    assert_has(&foreign("/oak.html"), "200 OK");
    assert_has(&foreign("/_sylvan/?uri=oak.html"), "403 Forbidden");
}

#[test]
fn knows_the_mountpoint_and_the_languages() {
    let project = Sandbox::project(&[]);
    project.page("index.de.xml", "Start", "<p>Willkommen.</p>");
    let server =
        Server::start(&project, &["-D", "project.locales=en,de", "-D", "project.mountpoint=docs"]);
    assert_eq!(
        header(&server.get("/_sylvan/"), "location"),
        "/_sylvan/?uri=%2Fdocs%2Fen%2Findex.html"
    );
    assert_has(&server.get("/_sylvan/?uri=de/index.html&step=1"), "Willkommen.");
}

#[test]
fn is_off_where_others_can_reach_it_unless_asked_for() {
    let project = Sandbox::project(&[]);
    let server = Server::start(&project, &["--host", "0.0.0.0"]);
    let refusal = server.get("/_sylvan/");
    assert_has(&refusal, "403 Forbidden");
    assert_has(&refusal, "`--explain`");
    assert!(!server.browse("/gone.html").contains("?uri="));
    assert_has(&server.get("/_sylvan/live.js"), "200 OK");
    let server = Server::start(&project, &["--host", "0.0.0.0", "--explain"]);
    assert_has(&server.get("/_sylvan/"), "Answer: 200");
}
