//! The `validate` transformer: what it reads, and what it leaves on the terminal.

use crate::sandbox::Sandbox;

const SITEMAP: &str = r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0">
<map:pipelines><map:pipeline>
<map:generate src="a.xml"/><map:transform type="validate" src="a.rng"/><map:serialize type="xml"/>
</map:pipeline></map:pipelines></map:sitemap>"#;
const GET: [&str; 4] = ["get", "a", "--sitemap", "site/sitemap.xmap"];

/// A site whose schema takes the content of `a` from the file `part`.
fn site(part: &str) -> Sandbox {
    let grammar = |body: &str| {
        format!("<grammar xmlns='http://relaxng.org/ns/structure/1.0'>{body}</grammar>")
    };
    let start =
        "<start><element name='a'><choice><empty/><ref name='more'/></choice></element></start>";
    let sandbox = Sandbox::new();
    sandbox
        .write("site/sitemap.xmap", SITEMAP)
        .write("site/a.xml", "<a/>")
        .write("site/a.rng", grammar(&format!("<include href='{part}'/>{start}")))
        .write(&format!("site/{part}"), grammar("<define name='more'><notAllowed/></define>"));
    sandbox
}

#[test]
fn a_valid_document_passes_in_silence() {
    assert_eq!(site("part.rng").run(&GET).exits(0).stderr, "");
}

#[test]
fn a_fault_has_its_line() {
    let sandbox = site("part.rng");
    sandbox.write("site/a.xml", "<a>\n<more/></a>");
    sandbox.run(&GET).exits(1).says("not valid by `a.rng`").says("a.xml:2");
}

#[test]
fn a_schema_cannot_include_a_file_outside_the_project() {
    site("../part.rng").run(&GET).exits(1).says("--allow-read");
}
