//! Menus, tabs, breadcrumbs and names in a site that has no `site.xml`.

use crate::sandbox::{Sandbox, XDOCS, assert_has};

/// Documents of three kinds, in two levels of folders.
fn project() -> Sandbox {
    let project = Sandbox::new();
    project.page("index.xml", "Orchard", r#"<p><a href="site:guide/setup">how</a></p>"#);
    project.page("guide/index.xml", "The guide", "").page("guide/setup.xml", "Setting up", "");
    project.xdoc("guide/step10.md", "# Tenth").xdoc("guide/step2.html", "<title>Second</title>");
    project.page("guide/deep/roots.xml", "Roots", "").page("guide/setup.de.xml", "Aufbau", "");
    project.xdoc("guide/data.xml", "<data/>").xdoc("images/a.png", "").xdoc("robots.txt", "");
    project
}

/// Each label in the linkmap, in order.
fn labels(project: &Sandbox) -> String {
    let linkmap = project.get("abs-linkmap");
    let labels = linkmap.split(" label=\"").skip(3).filter_map(|rest| rest.split('"').next());
    labels.collect::<Vec<_>>().join(", ")
}

#[test]
fn the_tree_and_the_titles_give_menus_tabs_breadcrumbs_and_names() {
    let project = project();
    assert_eq!(
        labels(&project),
        "Orchard, The guide, The guide, Setting up, Second, Tenth, deep, Roots"
    );
    let start = project.get("index.html");
    assert_has(&start, r#"<a href="guide/setup.html">how</a>"#);
    assert!(!start.contains("Setting up"), "{start}");
    let page = project.get("guide/deep/roots.html");
    assert_has(&page, r#"aria-current="true" href="../../guide/index.html">The guide</a>"#);
    assert_has(&page, r#"<a href="../../guide/step10.html">Tenth</a>"#);
    let trail = page.split("page-trail").nth(1).unwrap().split("</nav>").next().unwrap();
    let words = trail.split('<').filter_map(|tag| Some(tag.split_once('>')?.1));
    assert_eq!(words.collect::<String>(), "Orchard › The guide › deep › Roots");
}

#[test]
fn a_plain_folder_is_a_site_and_its_output_is_no_part_of_it() {
    let folder = Sandbox::new();
    folder.write("50% of it.md", "# Half").write("notes/Old.jspwiki", "Words.");
    folder.write("skinconf.xml", "<skinconfig/>");
    for out in ["build/site", "build/again"] {
        folder.run(&["build", "--out", out]).exits(0).says("Wrote 4 pages");
    }
    assert_has(&folder.read("build/again/index.html"), r#"href="notes/Old.html""#);
    assert_has(&folder.read("build/again/50% of it.html"), "<h1>Half</h1>");
}

#[test]
fn the_top_of_a_programs_repository_is_no_site() {
    let folder = Sandbox::new();
    folder.write("README.md", "# A program").write("pom.xml", "<project/>");
    folder.run(&["build"]).exits(2).says("is not a Forrest project");
}

#[test]
fn the_plain_example_builds_with_no_warning() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/example/plain-folder");
    let run =
        Sandbox::new().run(&["build", example, "--out", "out"]).exits(0).says("Wrote 5 pages");
    assert_eq!(run.stderr.lines().count(), 1, "{}", run.stderr);
}

#[test]
fn an_index_file_orders_its_folder_and_the_rest_follow() {
    let project = project();
    project.xdoc(
        "guide/site-index.xml",
        r#"<site-index label="Manual">
             <node label="Below" uri="deep/"><external label="W3C" uri="https://www.w3.org/"/></node>
             <leaf label="Begin" uri="setup.html"/>
             <leaf uri="step10.md"/>
           </site-index>"#,
    );
    assert_eq!(
        labels(&project),
        "Orchard, Manual, Below, W3C, Roots, Begin, Tenth, The guide, Second"
    );
    assert_has(&project.get("guide/setup.html"), r#"<a href="https://www.w3.org/">W3C</a>"#);
}

#[test]
fn unnamed_documents_stand_at_an_insert_unless_it_excludes_them() {
    let project = project();
    project.page("index.xml", "Orchard", r#"<p><a href="site:step10">hidden</a></p>"#);
    project.xdoc(
        "guide/site-index.xml",
        r#"<site-index>
             <node label="Steps"><insert src="step*, setup.xml" exclude="*.md"/></node>
             <leaf uri="setup"/>
           </site-index>"#,
    );
    assert_eq!(
        labels(&project),
        "Orchard, The guide, Steps, Second, Setting up, The guide, deep, Roots"
    );
    assert_has(&project.get("index.html"), r#"<a href="guide/step10.html">hidden</a>"#);
}

#[test]
fn a_group_may_start_with_a_page_and_draw_on_another_folder() {
    let project = project();
    let group = r#"<node label="Group" uri="setup.html"><insert src="deep/*"/></node>"#;
    project.xdoc("guide/site-index.xml", format!("<site-index>{group}</site-index>"));
    assert_eq!(
        labels(&project),
        "Orchard, The guide, Group, Setting up, Roots, The guide, Second, Tenth"
    );
}

#[test]
fn an_index_imports_files_and_pipelines() {
    let project = project();
    project.write(
        "src/documentation/more.xml",
        r#"<site-index><leaf label="Piped" uri="step2"/></site-index>"#,
    );
    project.write(
        "src/documentation/sitemap.xmap",
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
             <map:match pattern="more"><map:generate src="more.xml"/><map:serialize type="xml"/></map:match>
           </map:pipeline></map:pipelines></map:sitemap>"#,
    );
    project
        .xdoc("guide/first.xml", r#"<site-index><leaf label="Filed" uri="step10"/></site-index>"#);
    for src in ["cocoon://more", "cocoon:/more"] {
        let imports = format!(r#"<import src="first.xml"/><import src="{src}"/>"#);
        project.xdoc("guide/site-index.xml", format!("<site-index>{imports}</site-index>"));
        assert_has(&labels(&project), "The guide, Filed, Piped, The guide, Setting up, deep");
    }
}

#[test]
fn a_fault_in_an_index_is_reported_with_its_line() {
    let project = project();
    for (entry, message) in [
        (r#"<leef uri="setup"/>"#, "did you mean `leaf`?"),
        (r#"<leaf label="No place"/>"#, "`leaf` needs a `uri` attribute"),
        (r#"<leaf uri="https://example.org/"/>"#, "is not a path in this site"),
        (r#"<leaf uri="../../out"/>"#, "leads out of the site"),
        (r#"<node uri=".."/>"#, "the folder `/` is in the index already"),
        (r#"<node uri="shallow"/>"#, "there is no folder `/guide/shallow/`"),
        (r#"<insert src="*/*.xml"/>"#, "has a wildcard in its folder"),
        (r#"<import src="site-index.xml"/>"#, "imports itself"),
        (r#"<import src="lost.xml"/>"#, "lost.xml` does not exist"),
    ] {
        project.xdoc("guide/site-index.xml", format!("<site-index>\n{entry}</site-index>"));
        let place = format!("{XDOCS}/guide/site-index.xml:2");
        project.run(&["get", "index.html"]).exits(1).says(message).says(&place);
    }
}

#[test]
fn a_broken_document_fails_alone() {
    let project = project();
    project.xdoc("guide/torn.xml", "<document>");
    project.run(&["build"]).exits(1).says("guide/torn.xml");
    assert_has(&project.read("build/site/guide/setup.html"), ">torn</a>");
}

#[test]
fn a_projects_own_tabs_are_kept() {
    let project = project();
    project.page("other/page.xml", "Elsewhere", "");
    project.xdoc(
        "tabs.xml",
        r#"<tabs><tab id="a" label="Top" dir=""/><tab id="b" label="Book" dir="guide"/></tabs>"#,
    );
    let (start, page) = (project.get("index.html"), project.get("guide/setup.html"));
    assert!(start.contains("Elsewhere") && !start.contains("Roots"), "{start}");
    assert!(page.contains("Roots") && !page.contains("Elsewhere"), "{page}");
    assert_has(&page, r#"aria-current="true" href="../guide/index.html">Book</a>"#);
}
