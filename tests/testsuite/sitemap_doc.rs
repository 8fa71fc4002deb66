//! `sitemap-doc.html`.

use crate::sandbox::{Sandbox, assert_has};

fn sitemap(statements: &str) -> String {
    format!(
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
        {statements}</map:pipeline></map:pipelines></map:sitemap>"#
    )
}

#[test]
fn lists_each_match_in_mount_order_with_its_comment_steps_and_line() {
    let project = Sandbox::project(&["input.Markdown", "output.Text"]);
    project.write(
        "src/documentation/sitemap.xmap",
        sitemap(
            r#"<!-- The price list. -->
               <map:match pattern="prices.csv"><map:read src="data/prices.csv"/></map:match>
               <map:match pattern="shop/**"><map:mount uri-prefix="shop" src="shop/"/></map:match>
               <map:match pattern="last"><map:read src="last"/></map:match>"#,
        ),
    );
    project
        .write("src/documentation/shop/sitemap.xmap", sitemap(r#"<map:match pattern="basket"/>"#));
    let page = project.get("sitemap-doc.html");
    let (diagram, mut rest) = page.split_once("Matches, in mount order<a").unwrap();
    assert_has(diagram, ">src/documentation/shop/sitemap.xmap</text>");
    for part in [
        ">prices.csv<",
        "The price list.",
        "src=data/prices.csv",
        "src/documentation/sitemap.xmap:3",
        ">basket<",
        "src/documentation/sitemap.xmap, continued",
        ">last<",
        ">skinconf.xml<",
        "input.Markdown/input.xmap:",
        "output.Text/output.xmap:",
        "builtin:/main/webapp/raw.xmap:",
    ] {
        assert_has(rest, part);
        rest = rest.split_once(part).unwrap().1;
    }
    assert!(!page.contains(project.path("").to_str().unwrap()));
}

#[test]
fn says_which_mounts_it_cannot_follow() {
    let project = Sandbox::project(&[]);
    let mounts = [
        ("a/*/**", "{1}/"),
        ("b/**", "sitemap.xmap"),
        ("c/**", "lost.xmap"),
        ("d/**", "torn.xmap"),
    ];
    let mounts = mounts.map(|(pattern, src)| {
        format!(
            r#"<map:match pattern="{pattern}"><map:mount uri-prefix="x" src="{src}"/></map:match>"#
        )
    });
    project.write("src/documentation/sitemap.xmap", sitemap(&mounts.concat()));
    project.write("src/documentation/torn.xmap", "<map");
    let page = project.run(&["get", "sitemap-doc.html"]).exits(0).says("torn.xmap").text();
    for reason in ["depends on the URI", "listed above", "there is no such file", "cannot be read"]
    {
        assert_has(&page, reason);
    }
}
