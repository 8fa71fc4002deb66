//! The search index that a build writes.

use crate::sandbox::{Sandbox, files_in};
use serde_json::{Value, json};

fn index(script: &str) -> Value {
    let call = script.trim_end().strip_prefix("searchIndex(").and_then(|it| it.strip_suffix(");"));
    serde_json::from_str(call.unwrap()).unwrap()
}

#[test]
fn holds_each_pages_text_by_section_and_nothing_of_the_skin() {
    let project = Sandbox::project(&[]);
    project.page(
        "index.xml",
        "Home",
        r#"<p>An <em>un</em>broken "word" &lt;/script></p>
<section id="trees"><title>Trees</title><ul><li>oak</li><li>森林</li></ul></section>"#,
    );
    project.run(&["build"]).exits(0);
    let written = project.read("build/site/skin/search-index.js");
    let pages = index(&written)["pages"].take();
    let home = pages.as_array().unwrap().iter().find(|page| page["uri"] == "index.html");
    assert_eq!(
        home.unwrap(),
        &json!({"uri": "index.html", "title": "Home", "sections": [
            {"id": "", "title": "", "text": "An unbroken \"word\" </script>"},
            {"id": "trees", "title": "Trees", "text": "oak 森林"},
        ]})
    );
    assert_eq!(project.get("skin/search-index.js"), written);
}

#[test]
fn a_large_site_has_each_page_in_one_of_several_files() {
    let project = Sandbox::project(&[]);
    let links: String = (0..70).map(|page| format!(r#"<a href="p{page}.html">p</a>"#)).collect();
    project.page("index.xml", "Home", &format!("<p>{links}</p>"));
    (0..70).for_each(|page| _ = project.page(&format!("p{page}.xml"), "Page", "<p>Text.</p>"));
    project.run(&["build"]).exits(0);
    let part = |name: &str| index(&project.read(&format!("build/site/skin/{name}")));
    assert_eq!(part("search-index.js")["more"], json!(["search-index-1.js"]));
    let count = |name| {
        let pages = part(name)["pages"].take();
        pages.as_array().unwrap().iter().filter(|page| page["title"] == "Page").count()
    };
    assert_eq!(count("search-index.js") + count("search-index-1.js"), 70);
}

#[test]
fn an_empty_property_turns_it_off() {
    let project = Sandbox::project(&[]);
    project.run(&["build"]).exits(0);
    assert!(project.path("build/site/skin/search-index.js").exists());
    project.run(&["build", "-Dproject.search-index="]).exits(0);
    assert!(files_in(&project.path("build/site")).keys().all(|it| !it.contains("search-index")));
}
