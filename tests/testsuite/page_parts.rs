//! `?forrest-part=` and nuggets.

use crate::sandbox::{Sandbox, assert_has};

fn project(plugins: &[&str]) -> Sandbox {
    let project = Sandbox::project(plugins);
    project.xdoc(
        "site.xml",
        r#"<site label="T"><index label="Home" href="index.html"/>
           <guide label="Guide" href="guide/" tab="g"><a label="A" href="a.html"/></guide></site>"#,
    );
    project.xdoc(
        "tabs.xml",
        r#"<tabs><tab id="h" label="Home" dir=""/><tab id="g" label="Guide" dir="guide"/></tabs>"#,
    );
    project.page(
        "guide/a.xml",
        "A",
        r#"<section><title>One</title><p><a href="site:index">up</a></p></section>"#,
    );
    project
}

/// Gives the project a plugin that answers `pattern` with this XML, in which `$page` is the page.
fn add_plugin(project: &Sandbox, pattern: &str, xml: &str) {
    project.write(
        "forrest.properties",
        "project.required.plugins=mine\nproject.required.plugins.src=plugins\n",
    );
    project.write(
        "plugins/mine/internal.xmap",
        format!(
            r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline internal-only="true">
                 <map:match pattern="{pattern}/**">
                   <map:generate src="cocoon://{{1}}.xml"/>
                   <map:transform src="answer.xsl"><map:parameter name="page" value="{{1}}"/></map:transform>
                   <map:serialize type="xml"/>
                 </map:match>
               </map:pipeline></map:pipelines></map:sitemap>"#
        ),
    );
    project.write(
        "plugins/mine/answer.xsl",
        format!(
            r#"<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
                 <xsl:param name="page"/><xsl:template match="/">{xml}</xsl:template>
               </xsl:stylesheet>"#
        ),
    );
}

#[test]
fn each_part_is_xml_with_the_page_selected() {
    let project = project(&[]);
    let part = |name| project.get(&format!("guide/a.html?forrest-part={name}"));
    let tabs = part("tabs.xml");
    assert_has(&tabs, r#"href="../guide/index.html" selected="true"/></tabs>"#);
    assert_eq!(tabs.matches("selected").count(), 1);
    let site = part("site.xml");
    assert_has(&site, r#"<a label="A" href="../guide/a.html" tab="g" selected="true"/>"#);
    assert_eq!(site.matches("selected").count(), 2);
    assert_has(
        &part("body.xml"),
        r#"<section id="One"><title>One</title><p><link href="../index.html">"#,
    );
}

#[test]
fn an_unknown_part_or_page_is_not_found() {
    let project = project(&[]);
    project.run(&["get", "index.html?forrest-part=legs.xml"]).exits(1).says("_part.legs.xml/index");
    project
        .run(&["get", "lost.html?forrest-part=tabs.xml"])
        .exits(1)
        .says("lost.xml` does not exist");
}

#[test]
fn a_plugin_adds_a_part() {
    let project = project(&[]);
    add_plugin(
        &project,
        "_part.count.xml",
        r#"<count page="{$page}" sections="{count(//section)}"/>"#,
    );
    assert_has(
        &project.get("guide/a.html?forrest-part=count.xml"),
        r#"<count page="guide/a" sections="1"/>"#,
    );
}

#[test]
fn a_plugin_fills_the_nuggets_of_each_page() {
    let project = project(&[]);
    assert!(!project.get("index.html").contains("nugget"));
    let nugget = r#"<nugget title="{$page}"><xsl:if test="//section"><a href="site:index">Home</a></xsl:if></nugget>"#;
    add_plugin(&project, "_nugget.mine", nugget);
    project.write(
        "plugins/mine/default.plugin.properties.xml",
        r#"<properties><property name="page.nuggets.mine" value="mine"/></properties>"#,
    );
    assert_has(
        &project.get("guide/a.html"),
        r#"<aside id="nuggets"><section class="nugget"><h2>guide/a</h2><a href="../index.html">Home</a>"#,
    );
    assert!(!project.get("index.html").contains("nugget"));
}

#[test]
fn recent_changes_come_from_the_status_file() {
    let project = project(&["internal.recentChanges"]);
    project.write(
        "status.xml",
        r#"<status><changes><release version="2"><action>Prune.</action></release>
           <release version="1" date="2020"><action>Graft.</action><action>Sow.</action></release></changes></status>"#,
    );
    assert_has(
        &project.run(&["get", "guide/a.html", "-D", "recentChanges.count=2"]).exits(0).text(),
        "<h2>Recent changes</h2><p><strong>2</strong></p><ul><li>Prune.</li></ul>\
         <p><strong>1</strong> (2020)</p><ul><li>Graft.</li></ul></section>",
    );
    project
        .run(&["get", "index.html", "-D", "recentChanges.count=few"])
        .exits(1)
        .says("must be a number");
}
