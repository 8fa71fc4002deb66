//! `sylvan explain` and `sylvan build --timings`.

use crate::sandbox::{Sandbox, XDOCS, assert_has};
use serde_json::{Value, json};

const ROOT: &str = r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines>
<map:pipeline internal-only="true"><map:match pattern="data/*.xml">
  <map:select type="exists">
    <map:when test="drafts/{1}.xml"><map:generate src="drafts/{1}.xml"/></map:when>
    <map:when test="{1}.xml"><map:generate src="{1}.xml"/></map:when>
    <map:otherwise><map:generate src="old/{1}.xml"/></map:otherwise>
  </map:select>
  <map:serialize type="xml"/>
</map:match></map:pipeline>
<map:pipeline>
  <map:match pattern="old.html"><map:redirect-to uri="trees/oak.html"/></map:match>
  <map:match pattern="trees/**"><map:mount uri-prefix="trees" src="trees.xmap"/></map:match>
</map:pipeline></map:pipelines></map:sitemap>"#;

const TREES: &str = r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines>
<map:pipeline><map:match pattern="*.html">
  <map:aggregate element="both">
    <map:part src="cocoon://data/{1}.xml"/>
    <map:part src="cocoon://data/{1}.xml"/>
  </map:aggregate>
  <map:transform src="page.xsl"><map:parameter name="title" value="{1}"/></map:transform>
  <map:serialize type="xml"/>
</map:match></map:pipeline></map:pipelines></map:sitemap>"#;

const PAGE: &str = r#"<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:template match="/"><p><xsl:value-of select="count(//tree)"/></p></xsl:template>
</xsl:stylesheet>"#;

fn trees() -> Sandbox {
    let site = Sandbox::new();
    site.write("sitemap.xmap", ROOT).write("trees.xmap", TREES).write("page.xsl", PAGE);
    site.write("oak.xml", "<tree>oak</tree>");
    site
}

/// What the command prints, with each time as `T`.
#[track_caller]
fn explain(site: &Sandbox, arguments: &[&str], status: i32) -> String {
    let run = site.run(&[&["explain", "--sitemap", "sitemap.xmap"], arguments].concat());
    let text = run.exits(status).text();
    let mut parts: Vec<_> = text.split(" ms").collect();
    let last = parts.pop().unwrap();
    let is_time = |c: char| c.is_ascii_digit() || c == '.';
    parts.iter().flat_map(|part| [part.trim_end_matches(is_time), "T"]).chain([last]).collect()
}

#[test]
fn shows_the_way_to_the_answer() {
    assert_eq!(
        explain(&trees(), &["trees/oak.html"], 0),
        "\
request trees/oak.html  T
  match trees/**  {1}=oak.html  (sitemap.xmap:12)
  mount trees.xmap  uri-prefix=trees  (sitemap.xmap:12)
  match *.html  {1}=oak  (trees.xmap:2)
  [1] aggregate both  T  (trees.xmap:3)
    [2] part cocoon://data/oak.xml  T  (trees.xmap:4)
      match data/*.xml  {1}=oak  (sitemap.xmap:2)
      select exists  (sitemap.xmap:3)
        when drafts/oak.xml  no
        when oak.xml  yes
      [3] generate file oak.xml  T  (sitemap.xmap:5)
    [4] part cocoon://data/oak.xml  as above  T  (trees.xmap:5)
  [5] transform xslt page.xsl  T  (trees.xmap:7)
  [6] serialize xml  T  (trees.xmap:8)

Answer: 200, text/xml, 46 bytes
"
    );
    let redirect = explain(&trees(), &["old.html"], 0);
    assert_has(&redirect, "redirect-to trees/oak.html  (sitemap.xmap:11)");
    assert_has(&redirect, "Answer: 302, go to trees/oak.html");
}

#[test]
fn the_full_walk_has_what_did_not_match_and_parameters() {
    let walk = explain(&trees(), &["trees/oak.html", "-v"], 0);
    assert_has(&walk, "\n  match data/*.xml  internal-only  (sitemap.xmap:2)\n");
    assert_has(&walk, "\n  match old.html  no  (sitemap.xmap:11)\n");
    assert_has(&walk, "file drafts/oak.xml  missing\n");
    assert_has(&walk, "transform xslt page.xsl  title=oak  T");
}

#[test]
fn prints_what_a_step_makes() {
    let site = trees();
    let step = |number, status| explain(&site, &["trees/oak.html", "--step", number], status);
    assert_eq!(step("3", 0), "<tree>oak</tree>\n");
    assert_eq!(step("1", 0).matches("<tree>oak</tree>").count(), 2);
    assert_eq!(step("5", 0), "<p>2</p>\n");
    assert_eq!(step("6", 0), r#"<?xml version="1.0" encoding="UTF-8"?><p>2</p>"#);
    site.run(&["explain", "trees/oak.html", "--sitemap", "sitemap.xmap", "--step", "7"])
        .exits(1)
        .says("there is no step 7")
        .says("takes 6 steps");
}

#[test]
fn a_404_shows_the_nearest_patterns_and_the_files_looked_for() {
    let site = trees();
    assert_has(
        &explain(&site, &["tree/oak.html"], 1),
        "Nearest patterns:\n  trees/**  does not match `tree/oak.html`  sitemap.xmap:12\n\n",
    );
    assert_has(&explain(&site, &["data/oak.xml"], 1), "data/*.xml  is internal-only");
    assert_has(
        &explain(&site, &["trees/oka.html"], 1),
        "Files looked for:\n  drafts/oka.xml\n  oka.xml\n  old/oka.xml\n\n\
         Files with a similar name:\n  oak.xml\n\nAnswer: 404",
    );
    assert!(!explain(&site, &["zzz"], 1).contains("Nearest"));
}

#[test]
fn a_fault_is_shown_at_its_step() {
    let site = trees();
    site.write("oak.xml", "<tree>");
    let walk = explain(&site, &["trees/oak.html"], 1);
    assert_has(&walk, "[3] generate file oak.xml  failed: ");
    assert_has(&walk, "[1] aggregate both  failed  T");
    assert_has(&walk, "Answer: 500");
}

#[test]
fn json_has_the_whole_walk() {
    let read = |uri, status| -> Value {
        serde_json::from_str(&explain(&trees(), &[uri, "--json"], status)).unwrap()
    };
    let found = read("trees/oak.html", 0);
    assert_eq!((&found["status"], &found["media_type"]), (&json!(200), &json!("text/xml")));
    let request = found["events"].as_array().unwrap().last().unwrap();
    let events = request["children"].as_array().unwrap();
    let outline: Vec<_> = events.iter().map(|it| json!([it["kind"], it["outcome"]])).collect();
    assert_eq!(
        json!(outline),
        json!([
            ["match", "internal-only"],
            ["match", "no"],
            ["match", "yes"],
            ["aggregate", "yes"],
            ["transform", "yes"],
            ["serialize", "yes"]
        ])
    );
    assert_eq!(events[2]["values"]["1"], "oak.html");
    assert_eq!((&events[4]["step"], &events[4]["place"]["line"]), (&json!(5), &json!(7)));

    let missing = read("tree/oak.html", 1);
    assert_eq!(missing["nearest_patterns"][0]["pattern"], "trees/**");
    assert_eq!(missing["error"]["message"], "no pipeline answers `tree/oak.html`");
}

#[test]
fn a_project_shows_look_ups_and_nested_requests() {
    let project = Sandbox::project(&[]);
    let walk = project.run(&["explain", "index.html"]).exits(0).text();
    assert_has(&walk, "part cocoon://body-index.html");
    assert_has(&walk, &format!("generate file {XDOCS}/index.xml"));
    assert_has(&walk, &format!("lm project.xml.site  → {XDOCS}/site.xml"));

    let missing = project.run(&["explain", "indx.html"]).exits(1).text();
    let (_, looked_for) = missing.split_once("Files looked for:").unwrap();
    assert_has(looked_for, &format!("{XDOCS}/indx.xml\n"));
    assert_has(looked_for, &format!("Files with a similar name:\n  {XDOCS}/index.xml\n"));
    assert!(!looked_for.contains("sitemap.xmap"));
}

#[test]
fn timings_count_each_stylesheet_and_step() {
    let site = trees();
    site.write("ash.xml", "<tree>ash</tree>");
    let build = "build --sitemap sitemap.xmap --start trees/oak.html --start trees/ash.html";
    let build: Vec<_> = build.split(' ').collect();
    let timed = [&build[..], &["--timings"]].concat();
    let report = site.run(&timed).exits(0).text();
    let (sheets, steps) = report.split_once("  Step\n").unwrap();
    let column = |table: &str, name: &str, at: usize| -> f64 {
        let row = table.lines().find(|row| row.contains(name)).expect(name);
        row.split_whitespace().nth(at).unwrap().trim_end_matches('%').parse().unwrap()
    };
    assert_eq!(column(sheets, "  page.xsl; longest for /trees/", 2), 2.0);
    assert_eq!(column(steps, "transform xslt page.xsl (trees.xmap:7)", 2), 2.0);
    assert_eq!(column(steps, "generate file (sitemap.xmap:5)", 2), 2.0);
    // Nested time is counted once, so the shares make a whole.
    let shares: f64 = steps.lines().map(|row| column(row, "", 1)).sum();
    assert!((shares - 100.0).abs() < 1.0, "{report}");

    assert_has(&site.run(&timed).exits(0).text(), "add `--no-cache`");
    assert_eq!(site.run(&build).exits(0).text(), "");
}
