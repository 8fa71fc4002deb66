//! The same sources give the same bytes.

use crate::sandbox::{Sandbox, assert_has, files_in};
use crate::trust::stylesheet;
use std::collections::BTreeMap;

/// Whatever a stylesheet can ask that might differ from one run to the next.
const FACTS: &str = r#"<x:template match="/" xmlns:d="http://exslt.org/dates-and-times" xmlns:m="http://exslt.org/math"
 xmlns:j="http://xml.apache.org/xalan/java"><r><x:value-of select="concat(d:date-time(), ' ', d:hour-in-day(), ' ', m:random(),
 ' ', j:format(j:java.text.SimpleDateFormat.new('EEEE d MMMM yyyy HH:mm Z'), j:java.util.Date.new()), ' ', format-number(1234.5, '#,##0.00'))"/>
<x:for-each select="//*"><x:sort select="@name"/><i id="{generate-id()}"><x:copy-of select="@*"/></i></x:for-each></r></x:template>"#;

const SITEMAP: &str = r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="facts-*.xml"><map:generate type="directory" src="content/xdocs"/><map:transform src="facts.xsl"/><map:serialize type="xml"/></map:match>
</map:pipeline></map:pipelines></map:sitemap>"#;

fn sources() -> BTreeMap<String, Vec<u8>> {
    let plugins = ["input.Markdown", "output.pdf"];
    let project = Sandbox::project(&plugins[..1 + usize::from(cfg!(feature = "pdf"))]);
    let mut links =
        "<a href='notes.html'>Notes</a><a href='gone.html'>Gone</a><img src='logo.png' alt=''/>"
            .to_owned();
    for name in ["apple", "Äpfel", "zebra", "Zoo"] {
        let body =
            "<section><title>Über</title><p>Words <a href='gone.html'>and more</a>.</p></section>";
        project.page(&format!("{name}.xml"), name, &body.repeat(2));
        links += &format!("<a href='{name}.html'>a</a><a href='facts-{name}.xml'>b</a>");
    }
    if cfg!(feature = "pdf") {
        links += "<a href='apple.pdf'>a</a><a href='notes.pdf'>b</a>";
    }
    project
        .page("index.xml", "Home", &format!("<p>{links}</p>"))
        .xdoc("notes.md", "# Notes\n\n![Logo](logo.png)\n\n## More\n\n```java\nclass A {}\n```\n")
        .xdoc("logo.svg", "<svg width='40' height='20'><text y='15'>Oak</text></svg>")
        .write("src/documentation/facts.xsl", stylesheet(FACTS))
        .write("src/documentation/sitemap.xmap", SITEMAP);
    files_in(&project.path(""))
}

#[test]
fn jobs_cache_folder_time_zone_and_locale_change_no_byte() {
    let (outer, sources) = (Sandbox::new(), sources());
    let (plain, other) = ("a", "b/another földer");
    sources.iter().for_each(|(name, bytes)| _ = outer.write(&format!("{plain}/{name}"), bytes));
    sources
        .iter()
        .rev()
        .for_each(|(name, bytes)| _ = outer.write(&format!("{other}/{name}"), bytes));
    let build = |folder: &str, flags: &[&str], zone: &str, locale: &str| {
        let mut command = outer.command(&["build", folder, "-Dproject.host=example.org"]);
        command.args(flags).env("TZ", zone).env("LC_ALL", locale).env("LANG", locale);
        let output = command.output().unwrap();
        assert_eq!(output.status.code(), Some(1), "{}", String::from_utf8_lossy(&output.stderr));
        files_in(&outer.path(&format!("{folder}/build/site")))
    };
    let first = build(plain, &["--jobs", "1", "--no-cache"], "UTC0", "C");
    assert_has(&String::from_utf8_lossy(&first["facts-Zoo.xml"]), "2023-11-14T22:13:20");
    assert!(first.contains_key("logo.png") && first.contains_key("broken-links.xml"));
    assert_eq!(first.contains_key("notes.pdf"), cfg!(feature = "pdf"));

    let is_the_same = |again: BTreeMap<String, Vec<u8>>, when: &str| {
        assert_eq!(Vec::from_iter(again.keys()), Vec::from_iter(first.keys()), "{when}");
        for (name, bytes) in again {
            let text = String::from_utf8_lossy;
            assert!(
                bytes == first[&name],
                "{name} {when}:\n{}\n{}",
                text(&bytes),
                text(&first[&name])
            );
        }
    };
    is_the_same(build(other, &["--jobs", "4"], "LINT-14", "tr_TR.UTF-8"), "elsewhere");
    is_the_same(build(other, &["--jobs", "2"], "HST10", "de_DE.UTF-8"), "from the cache");
    let page = "src/documentation/content/xdocs/apple.xml";
    outer.write(
        &format!("{other}/{page}"),
        "<document><header><title>Other</title></header><body/></document>",
    );
    assert!(build(other, &[], "UTC0", "C") != first);
    outer.write(&format!("{other}/{page}"), &sources[page]);
    is_the_same(build(other, &[], "UTC0", "C"), "after a change was undone");
}
