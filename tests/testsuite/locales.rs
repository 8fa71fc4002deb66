//! A site in several languages.

use crate::sandbox::{Sandbox, assert_has, files_in};

fn document(title: &str) -> String {
    format!("<document><header><title>{title}</title></header><body><p>…</p></body></document>")
}

fn build(sandbox: &Sandbox, locales: &str) {
    let run = sandbox.run(&["build", "-D", &format!("project.locales={locales}")]).exits(0);
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
}

fn page(sandbox: &Sandbox, path: &str) -> String {
    sandbox.read(&format!("build/site/{path}.html"))
}

#[test]
fn each_edition_takes_its_own_sources_in_any_format() {
    let site = Sandbox::new();
    site.write("index.md", "# Trees").write("index.de.md", "# Bäume");
    site.write("kinds/oak.xml", document("Oak")).write("kinds/oak.de.md", "# Eiche");
    site.write("kinds/ash.md", "# Ash").write("kinds/ash.de.xml", document("Esche"));
    site.write("kinds/elm.en.md", "# Elm").write("kinds/elm.de.html", "<title>Ulme</title>");
    build(&site, "en,de");
    for (path, english, german) in [
        ("index", "Trees", "Bäume"),
        ("kinds/oak", "Oak", "Eiche"),
        ("kinds/ash", "Ash", "Esche"),
        ("kinds/elm", "Elm", "Ulme"),
    ] {
        assert_has(&page(&site, &format!("en/{path}")), &format!("<h1>{english}</h1>"));
        assert_has(&page(&site, &format!("de/{path}")), &format!("<h1>{german}</h1>"));
    }
    let files = files_in(&site.path("build/site/de"));
    let pages: Vec<_> = files.keys().filter(|name| name.ends_with(".html")).collect();
    assert_eq!(
        pages,
        ["index.html", "kinds/ash.html", "kinds/elm.html", "kinds/oak.html", "linkmap.html"]
    );

    let oak = page(&site, "de/kinds/oak");
    for part in [r#"<html lang="de">"#, ">Esche</a>", ">Start</a>", r#"placeholder="Suchen""#] {
        assert_has(&oak, part);
    }
    assert_has(&oak, r#"<a href="../../en/kinds/oak.html" hreflang="en" lang="en">English</a>"#);
    assert_has(&oak, r#"lang="de" aria-current="true">Deutsch</a>"#);
    assert_has(&page(&site, "de/linkmap"), "<h1>Übersicht der Website</h1>");
    let index = site.read("build/site/de/skin/search-index.js");
    assert!(index.contains("Eiche") && !index.contains("Oak"), "{index}");
}

#[test]
fn an_untranslated_page_is_shown_and_marked_with_its_language() {
    let site = Sandbox::new();
    site.write("index.md", "# Bäume").write("index.en.md", "# Trees");
    site.write("yew.en.md", "# Yew").write("oak.md", "# Eiche").write("oak.pt.md", "# Carvalho");
    build(&site, "de,en,pt_BR");
    for (path, language, title) in [
        ("de/index", "de", "Bäume"),
        ("de/yew", "en", "Yew"),
        ("en/oak", "de", "Eiche"),
        ("pt_BR/index", "de", "Bäume"),
        ("pt_BR/oak", "pt-BR", "Carvalho"),
    ] {
        assert_has(&page(&site, path), &format!(r#"data-search-body="" lang="{language}""#));
        assert_has(&page(&site, path), &format!("<h1>{title}</h1>"));
    }
    assert_has(&page(&site, "pt_BR/index"), r#"<html lang="pt-BR">"#);
    assert_has(&page(&site, "en/index"), ">Português (BR)</a>");
}

#[test]
fn catalogues_translate_the_labels_of_site_xml() {
    let project = Sandbox::project(&[]);
    let catalogue =
        |key, text| format!(r#"<catalogue><message key="{key}">{text}</message></catalogue>"#);
    project
        .page("index.de.xml", "Willkommen", "<note>Hallo.</note>")
        .write("src/documentation/translations/menu_de.xml", catalogue("About", "Über uns"))
        .write("src/documentation/translations/tabs_de.xml", catalogue("Home", "Anfang"));
    build(&project, "en,de");
    for part in ["<h1>Willkommen</h1>", ">Über uns<", ">Anfang<", ">Hinweis<"] {
        assert_has(&page(&project, "de/index"), part);
    }
    assert_has(&page(&project, "en/index"), ">About<");
}

#[test]
fn a_source_may_have_the_code_as_it_is_listed() {
    let site = Sandbox::new();
    site.write("index.md", "# Trees").write("index.zh-Hant.md", "# 樹");
    build(&site, "en,zh-Hant");
    assert_has(&page(&site, "zh-Hant/index"), r#"lang="zh-Hant"><h1>樹</h1>"#);
    assert!(!site.path("build/site/en/index.zh-Hant.html").exists());
}

#[cfg(feature = "pdf")]
#[test]
fn a_pdf_has_its_editions_words() {
    let project = Sandbox::project(&["output.pdf"]);
    project.page("index.xml", "Oak", "<warning>Acorns.</warning>");
    let get = |uri| project.run(&["get", uri, "-D", "project.locales=en,de"]).exits(0).text();
    assert_has(&get("de/index.fo"), "Warnung");
    assert_has(&get("en/index.fo"), "Warning");
}

#[test]
fn a_path_is_no_language() {
    let project = Sandbox::project(&[]);
    let run = project.write("forrest.properties", "project.locales=en,../de").run(&["build"]);
    run.exits(2).says("`../de` in `project.locales` is no language").says("forrest.properties:1");
}
