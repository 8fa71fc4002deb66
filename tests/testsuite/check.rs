//! `sylvan check`.

use crate::sandbox::{Sandbox, XDOCS, files_in};
use serde_json::{Value, json};

const SITEMAP: &str = "src/documentation/sitemap.xmap";

/// Each finding as `FILE:LINE SEVERITY CODE: MESSAGE`, with the file by its last name.
#[track_caller]
pub fn findings(project: &Sandbox, flags: &[&str]) -> Vec<String> {
    let run = project.run(&[&["check", "--json"], flags].concat());
    let report: Value = serde_json::from_slice(&run.stdout).expect(&run.stderr);
    assert_eq!(run.exits(i32::from(report["errors"] != 0)).stderr, "");
    let line = |finding: &Value| {
        let [file, severity, code, message] =
            ["file", "severity", "code", "message"].map(|key| finding[key].as_str().unwrap_or(""));
        format!(
            "{}:{} {severity} {code}: {message}",
            file.rsplit('/').next().unwrap(),
            finding["line"]
        )
    };
    report["findings"].as_array().unwrap().iter().map(line).collect()
}

/// A project whose start page has this body, from line 3.
pub fn with_body(body: &str) -> Sandbox {
    let project = Sandbox::project(&[]);
    project.page("index.xml", "Home", body);
    project
}

/// A sitemap whose pipeline has these statements, from line 2.
pub fn sitemap(statements: &str) -> String {
    format!(
        "<map:sitemap xmlns:map='http://apache.org/cocoon/sitemap/1.0'><map:pipelines><map:pipeline>
{statements}
</map:pipeline></map:pipelines></map:sitemap>"
    )
}

#[test]
fn a_sound_project_passes_and_nothing_is_written() {
    let project = Sandbox::project(&[]);
    let before = files_in(&project.path(""));
    for verb in ["check", "validate"] {
        assert_eq!(
            project.run(&[verb]).exits(0).stderr,
            "Checked 2 pages: 0 errors, 0 warnings.\n"
        );
    }
    assert!(files_in(&project.path("")) == before);
}

#[test]
fn a_finding_reads_alike_for_people_and_tools() {
    let project = with_body(r#"<p><a href="indx.html">back</a></p>"#);
    assert_eq!(
        project.run(&["check"]).exits(1).stderr,
        format!(
            r#"error[broken-link]: broken link to `indx.html`
  ┌─ {XDOCS}/index.xml:3:13
 3│ <p><a href="indx.html">back</a></p>
  │             ^^^^^^^^^
  = linked from index.html
  = help: did you mean `index.html`?

Checked 2 pages: 1 error, 0 warnings.
"#
        )
    );
    let report: Value = serde_json::from_slice(&project.run(&["check", "--json"]).stdout).unwrap();
    let finding = json!({
        "code": "broken-link", "severity": "error", "message": "broken link to `indx.html`",
        "help": "did you mean `index.html`?", "file": format!("{XDOCS}/index.xml"), "line": 3,
        "column": 13, "pages": ["index.html"],
    });
    assert_eq!(report, json!({"pages": 2, "errors": 1, "warnings": 0, "findings": [finding]}));
}

#[test]
fn each_kind_of_broken_link_has_its_line() {
    let project = with_body(
        r#"<p><a href="site:indx">a</a> <a href="guide/notes.html">b</a>
<a href="ext:nowhere">c</a> <!-- <a href="gone.html"/> --> gone.html
<a
   href="gone.html#part">d</a>
<img src="images/lost.png" alt="e"/></p>"#,
    );
    project.page("guide/notes.xml", "Notes", "<p>\n<a href='../gone.html'>f</a></p>");
    assert_eq!(
        findings(&project, &[]),
        [
            "notes.xml:4 error broken-link: broken link to `gone.html`",
            "index.xml:3 error broken-link: broken link to `site:indx`",
            "index.xml:4 error broken-link: broken link to `ext:nowhere`",
            "index.xml:6 error broken-link: broken link to `gone.html`",
            "index.xml:7 error missing-image: missing image `images/lost.png`",
        ]
    );
    project.run(&["check"]).says("did you mean `site:index`?");
}

#[test]
fn a_link_is_found_in_markdown_in_the_menu_and_in_the_skins_settings() {
    let project = Sandbox::project(&["input.Markdown"]);
    project
        .xdoc("site.xml", "<site href='' tab=''><a label='A' href='guide/'>\n<b label='B' href='notes.html'/>\n<c label='C' href='gone.html'/></a><d label='D'><index label='Home' href='index.html'/></d></site>")
        .xdoc("guide/notes.md", "# Notes\n\n`[not](lost.html)`\n\n[this](lost.html)\n")
        .write("src/documentation/skinconf.xml", "<skinconfig><disable-pdf-link>true</disable-pdf-link><project-name>T</project-name>\n<project-logo>images/logo.png</project-logo></skinconfig>");
    assert_eq!(
        findings(&project, &[]),
        [
            "notes.md:5 error broken-link: broken link to `guide/lost.html`",
            "site.xml:3 error broken-link: broken link to `guide/gone.html`",
            "skinconf.xml:2 error missing-image: missing image `images/logo.png`",
        ]
    );
}

#[test]
fn a_build_says_when_a_link_differs_only_in_case_or_slashes() {
    let project = with_body(
        r#"<p><a href="Guide/notes.html">a</a>
<a href="guide\notes.html">b</a>
<a href="loud.html">c</a>
<a href="index.XML">d</a>
<img src="images/Dot.png" alt="e"/></p>"#,
    );
    project.page("guide/notes.xml", "Notes", "<p/>").page("loud.XML", "Loud", "<p/>");
    project.xdoc("images/dot.png", "");
    let said = project.run(&["build"]).exits(1).stderr;
    for (line, help) in [
        (
            3,
            format!(
                "`Guide/notes.xml`, which differs from the file `{XDOCS}/guide/notes.xml` only in letter case"
            ),
        ),
        (4, "it has a backslash".to_owned()),
        (
            5,
            format!(
                "`loud.xml`, which differs from the file `{XDOCS}/loud.XML` only in letter case"
            ),
        ),
        (6, "differs from `index.xml` only in letter case".to_owned()),
        (7, "images/dot.png` only in letter case".to_owned()),
    ] {
        let place = format!("{XDOCS}/index.xml:{line}:");
        assert!(
            said.split("\n\n").any(|it| it.contains(&place) && it.contains(&help)),
            "{help}:\n{said}"
        );
    }
}

#[test]
fn a_missing_anchor_is_a_warning() {
    let project = with_body(
        r##"<section id="own"><title>Two words</title><p><a href="#own">a</a> <a href="#top">b</a>
<a href="other.html#there">c</a> <a href="raw.html#name">d</a> <a href="https://example.org/#e">e</a>
<a href="other.html#their">f</a>
<a href="#nowhere">g</a>
<a href="raw.html#none">h</a>
<a href="site:index#lost">i</a></p></section>"##,
    );
    project.page("other.xml", "Other", r#"<anchor id="there"/>"#);
    project.write("src/documentation/content/raw.html", "<A NAME=name>here</A>");
    assert_eq!(
        findings(&project, &[]),
        [
            "index.xml:5 warning missing-anchor: `other.html` has no anchor `#their`",
            "index.xml:6 warning missing-anchor: `index.html` has no anchor `#nowhere`",
            "index.xml:7 warning missing-anchor: `raw.html` has no anchor `#none`",
            "index.xml:8 warning missing-anchor: `index.html` has no anchor `#lost`",
        ]
    );
    assert_eq!(project.run(&["check", "--quiet"]).exits(0).stderr, "");
}

#[test]
fn documents_that_nothing_links_are_checked_too() {
    let project = Sandbox::project(&[]);
    project
        .page("alone.xml", "Alone", "<p>Sound.</p>")
        .page("bad.xml", "Bad", "<p>Open.")
        .page("odd.xml", "Odd", "<p><blink/></p>")
        .xdoc("data.xml", "<trees/>");
    assert_eq!(
        findings(&project, &[]),
        [
            "alone.xml:1 warning unlinked-page: nothing links `alone.html`, so a build leaves it out",
            "bad.xml:4 error malformed: `</body>` does not close the `<p>` of line 3",
            "odd.xml:1 warning unlinked-page: nothing links `odd.html`, so a build leaves it out",
            "odd.xml:3 error invalid: the DTD has no element `blink`",
        ]
    );
}

#[test]
fn a_part_of_another_page_is_not_called_unlinked() {
    let project = with_body(r#"<xi:include href="part.xml" xpointer="xpointer(//p)"/>"#);
    project.page("part.xml", "Part", "<p>Shared.</p>");
    assert_eq!(findings(&project, &[]), [""; 0]);
}

#[test]
fn a_sitemap_is_checked_where_no_link_leads() {
    let project = Sandbox::project(&[]);
    project.write(
        SITEMAP,
        sitemap(
            r#"<map:match pattern="notes/**.note"><map:generate type="fiel" src="a.xml"/>
  <map:transform src="{properties:resources.stylesheets}/gone.xsl"/>
  <map:transform src="bad.xsl"/><map:transform src="{1}.xsl"/><map:serialize/></map:match>
<map:match pattern="notes/old/*.note"><map:read src="a"/></map:match>
<map:match pattern="more/**"><map:mount uri-prefix="more" src="more.xmap"/></map:match>"#,
        ),
    );
    project.write("src/documentation/more.xmap", sitemap("<map:call resource='none'/>"));
    project.write("src/documentation/bad.xsl", crate::errors::stylesheet("<xsl:if test='a ='/>"));
    assert_eq!(
        findings(&project, &[]),
        [
            "bad.xsl:2 error stylesheet-fault: `a =` is not XPath 1.0",
            "more.xmap:2 error fault: no resource is named `none`",
            "sitemap.xmap:2 error unknown-component: no generator is named `fiel`",
            "sitemap.xmap:3 error missing-stylesheet: `src/documentation/resources/stylesheets/gone.xsl` does not exist",
            "sitemap.xmap:5 warning hidden-match: the match `notes/old/*.note` is never reached: `notes/**.note` on line 2 answers first",
        ]
    );
}

#[test]
fn a_match_that_may_pass_a_request_on_hides_nothing() {
    let bare = Sandbox::new();
    let statements = r#"<map:match pattern="**"><map:select type="exists"><map:when test="a.xsl">
  <map:generate src="{1}"/><map:transform src="a.xsl"/><map:serialize/>
</map:when></map:select></map:match>
<map:match pattern="a"><map:read src="sitemap.xmap"/></map:match>"#;
    bare.write("sitemap.xmap", sitemap(statements));
    assert_eq!(findings(&bare, &["--sitemap", "sitemap.xmap"]), [""; 0]);
}

#[test]
fn a_malformed_sitemap_is_one_finding() {
    let project = Sandbox::project(&[]);
    project.write(SITEMAP, sitemap("<map:match pattern=a/>"));
    assert_eq!(
        findings(&project, &[]),
        ["sitemap.xmap:2 error malformed: an attribute's value is not in quotes"]
    );
}

#[test]
fn each_language_is_checked() {
    let project = Sandbox::project(&[]);
    project.page("index.de.xml", "Start", r#"<p><a href="fort.html">fort</a></p>"#);
    assert_eq!(
        findings(&project, &["-D", "project.locales=en,de"]),
        ["index.de.xml:3 error broken-link: broken link to `fort.html`"]
    );
}

#[test]
fn a_check_that_cannot_start_says_so_in_json_too() {
    let project = Sandbox::project(&[]);
    let run = project.write("forrest.properties", "a=${a}\n").run(&["check", "--json"]).exits(2);
    let report: Value = serde_json::from_slice(&run.stdout).unwrap();
    assert_eq!(report["findings"][0]["file"], "forrest.properties");
}

#[test]
fn the_example_has_no_finding() {
    assert_eq!(
        findings(&Sandbox::new(), &[concat!(env!("CARGO_MANIFEST_DIR"), "/example")]),
        [""; 0]
    );
}

#[test]
fn a_link_to_a_folder_with_no_start_page_has_its_line() {
    let project = with_body("<p>\n<a href='guide/'>on</a></p>");
    project.write("cli.xconf", "<cocoon/>");
    assert_eq!(
        findings(&project, &["-D", "project.configfile=cli.xconf"]),
        ["index.xml:4 error broken-link: broken link to `guide/index.html`"]
    );
}

#[test]
fn a_link_that_the_skin_makes_is_one_finding_and_no_line_is_blamed() {
    let project = with_body("<p>Edit index.xml # now, and see <a href='index.html'>this</a>.</p>");
    project.write(
        "src/documentation/skinconf.xml",
        "<skinconfig><disable-pdf-link>false</disable-pdf-link></skinconfig>",
    );
    let fault = "pages link their `.pdf` files, but nothing makes those";
    assert_eq!(findings(&project, &[]), [format!(":null error broken-link: {fault}")]);
    project
        .run(&["build"])
        .exits(1)
        .says(&format!("{fault}\n  = linked from index.html, linkmap.html\n"));
}

#[test]
fn a_wiki_link_has_its_line() {
    let project = Sandbox::project(&["input.wiki"]);
    project.page("index.xml", "Home", "<p><a href='notes.html'/></p>");
    project.xdoc("notes.jspwiki", "!!!Notes\n\nSee [the rest|OtherPage].\n");
    assert_eq!(
        findings(&project, &[]),
        ["notes.jspwiki:3 error broken-link: broken link to `OtherPage.html`"]
    );
}

#[test]
fn a_match_with_no_serializer_is_a_warning_unless_a_later_one_may_finish_it() {
    let bare = Sandbox::new();
    let start = "<map:match pattern='a'><map:generate src='sitemap.xmap'/></map:match>";
    let found = |later: &str| {
        bare.write(
            "sitemap.xmap",
            sitemap(&format!("{start}<map:match pattern='a'>{later}</map:match>")),
        );
        findings(&bare, &["--sitemap", "sitemap.xmap"])
    };
    assert_eq!(found("<map:serialize/>"), [""; 0]);
    assert_eq!(
        found("<map:generate src='sitemap.xmap'/><map:serialize/>"),
        ["sitemap.xmap:2 warning unfinished-match: this match has a generator, but no serializer"]
    );
}
