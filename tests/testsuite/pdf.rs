//! The PDF plugin. PDFs are read back with Poppler's `pdftotext` and its kin.

use crate::sandbox::{Sandbox, XDOCS, assert_has};
use std::process::Command;

const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">drawn</text></svg>"#;

const SECTIONS: &str = "<section><title>First</title><p>One.</p></section>\
                        <section class='pageBreakBefore'><title>Second</title><p>Two.</p></section>";

fn project() -> Sandbox {
    Sandbox::project(&["output.pdf"])
}

fn skinconf(sandbox: &Sandbox, settings: &str) {
    sandbox.write(
        "src/documentation/skinconf.xml",
        format!("<skinconfig><project-name>Test</project-name>{settings}</skinconfig>"),
    );
}

fn locate(sandbox: &Sandbox, matches: &str) {
    sandbox.write(
        "src/documentation/content/locationmap.xml",
        format!(
            r#"<locationmap xmlns="http://apache.org/forrest/locationmap/1.0"><components><matchers default="lm">
            <matcher name="lm" src="org.apache.forrest.locationmap.WildcardLocationMapHintMatcher"/>
            </matchers></components><locator>{matches}</locator></locationmap>"#
        ),
    );
}

fn stylesheet(content: &str) -> String {
    format!(
        r#"<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
        xmlns:fo="http://www.w3.org/1999/XSL/Format">{content}</xsl:stylesheet>"#
    )
}

fn fo(content: &str) -> String {
    format!(
        r#"<root xmlns="http://www.w3.org/1999/XSL/Format"><layout-master-set><simple-page-master master-name="p"/>
        </layout-master-set><page-sequence master-reference="p"><flow><block>{content}</block></flow></page-sequence></root>"#
    )
}

/// What a Poppler command, in which the file is `got.pdf`, says about the PDF at `uri`.
#[track_caller]
fn poppler(sandbox: &Sandbox, uri: &str, command: &str) -> String {
    sandbox.write("got.pdf", sandbox.run(&["get", uri]).exits(0).stdout);
    let (program, arguments) = command.split_once(' ').unwrap();
    let output =
        Command::new(program).args(arguments.split(' ')).current_dir(sandbox.path("")).output();
    let output = output.expect("these tests need Poppler (the package poppler-utils)");
    String::from_utf8_lossy(&output.stdout).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn text(sandbox: &Sandbox, uri: &str) -> String {
    poppler(sandbox, uri, "pdftotext -raw got.pdf -")
}

#[test]
fn a_page_has_a_title_contents_and_numbered_sections() {
    let sandbox = project();
    skinconf(&sandbox, "<toc max-depth='2'/><year>2020</year><vendor>Us</vendor>");
    sandbox.page("guide.xml", "Guide", SECTIONS);
    assert_eq!(
        text(&sandbox, "guide.pdf"),
        "Guide Table of contents 1 First 1 2 Second 2 1 First One. Copyright © 2020 Us Page 1 2 Second Two. Guide Copyright © 2020 Us Page 2"
    );
    assert_has(
        &poppler(&sandbox, "guide.pdf", "pdftohtml -xml -stdout got.pdf"),
        r#"<item page="2">2 Second</item>"#,
    );
    assert_has(&sandbox.get("guide.fo"), "<fo:page-sequence");
}

#[test]
fn every_kind_of_element_keeps_its_words() {
    let sandbox = project();
    sandbox.page(
        "all.xml",
        "All",
        "<ol><li>first</li><ul><li>inner</li></ul><li>second<br/>line</li></ol><dl><dt>term</dt><dd>meaning</dd></dl>\
         <note>noted</note><warning label='Careful'>warned</warning><fixme author='me'>todo</fixme><source>a &lt; #b</source>\
         <table><caption>Sizes</caption><tr><th colspan='2'>head</th></tr><tr><td>left</td><td>right</td></tr></table>",
    );
    assert_has(
        &text(&sandbox, "all.pdf"),
        "1. first • inner 2. second line term meaning Note noted Careful warned Fixme (me) todo a < #b Table 1: Sizes head left right",
    );
}

#[test]
fn skinconf_sets_the_paper_the_footer_and_the_links() {
    let sandbox = project();
    skinconf(
        &sandbox,
        "<toc max-depth='2'/><pdf><page size='a5' orientation='landscape'/><page-numbering-format>Sheet 1 of 1</page-numbering-format>\
         <disable-toc>true</disable-toc><show-external-urls>true</show-external-urls><url-prefix>https://example.org</url-prefix></pdf>\
         <credits><credit role='pdf'><name>Printed by us</name></credit></credits>",
    );
    sandbox.page(
        "sub/guide.xml",
        "Guide",
        &format!("<p><a href='site:index'>home</a></p>{SECTIONS}"),
    );
    assert_has(
        &text(&sandbox, "sub/guide.pdf"),
        "Guide home (https://example.org/sub/../index.html) 1 First One. Printed by us Sheet 1 of 2",
    );
    assert_has(&poppler(&sandbox, "sub/guide.pdf", "pdfinfo got.pdf"), "595.276 x 419.528");
}

#[test]
fn properties_choose_the_fonts_and_a_catalogue_the_words() {
    let sandbox = project();
    sandbox.write("forrest.properties.xml", r#"<properties><property name="output.pdf.fontFamily.serif" value="monospace"/></properties>"#);
    sandbox.write(
        "src/documentation/translations/OutputPDFMessages.xml",
        r#"<catalogue><message key="Note:">Hinweis</message></catalogue>"#,
    );
    sandbox.page("index.xml", "Home", "<note>a</note><warning>b</warning>");
    let fonts = poppler(&sandbox, "index.pdf", "pdffonts got.pdf");
    assert!(fonts.contains("DejaVuSansMono") && !fonts.contains("Libertinus"), "{fonts}");
    assert_has(&text(&sandbox, "index.pdf"), "Hinweis a Warning b");
}

#[test]
fn pictures_come_through_the_sitemap_and_a_missing_one_is_a_warning() {
    let sandbox = project();
    sandbox.xdoc("images/a map.svg", SVG);
    sandbox.page(
        "sub/page.xml",
        "Page",
        "<figure src='../images/a%20map.svg' alt=''/><figure src='/images/a map.png' alt=''/><figure src='gone.png' alt='A plan'/>",
    );
    assert_has(&text(&sandbox, "sub/page.pdf"), "drawn A plan");
    assert_has(&poppler(&sandbox, "sub/page.pdf", "pdfimages -list got.pdf"), "image 90 30");
    sandbox
        .run(&["get", "sub/page.pdf"])
        .exits(0)
        .says("in sub/page.pdf, the image `cocoon://sub/gone.png` is left out");
}

#[test]
fn a_picture_outside_the_project_is_not_read() {
    let (sandbox, outside) = (project(), Sandbox::new());
    outside.write("private.svg", SVG);
    sandbox.xdoc(
        "own.fo",
        fo(&format!("a<external-graphic src='{}'/>", outside.path("private.svg").display())),
    );
    assert_eq!(text(&sandbox, "own.pdf"), "a");
    sandbox.run(&["get", "own.pdf"]).exits(0).says("--allow-read");
}

#[test]
fn the_projects_own_pdf_and_fo_files_win() {
    let sandbox = project();
    sandbox.xdoc("index.pdf", "%PDF as it is");
    sandbox
        .xdoc("sub/own.fo", fo("mine <external-graphic src='beside.svg'/>"))
        .xdoc("sub/beside.svg", SVG);
    assert_eq!(sandbox.get("index.pdf"), "%PDF as it is");
    assert_eq!(text(&sandbox, "sub/own.pdf"), "mine drawn");
}

#[test]
fn a_project_adds_to_the_stylesheet_or_replaces_a_part() {
    let sandbox = project();
    locate(
        &sandbox,
        r#"<match pattern="pdf.transform.document.fo"><location src="{properties:doc}mine.xsl"/></match>
        <match pattern="pdf.transform.helper.footerinfo"><location src="{properties:doc}footer.xsl"/></match>
        <match pattern="stock.fo"><location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.output.pdf/resources/stylesheets/document-to-fo.xsl"/></match>"#,
    );
    sandbox.write(
        "src/documentation/mine.xsl",
        stylesheet(r#"<xsl:include href="lm://stock.fo"/><xsl:template match="p[. = 'Welcome.']"><fo:block>Replaced</fo:block></xsl:template>"#),
    );
    sandbox.write(
        "src/documentation/footer.xsl",
        stylesheet(r#"<xsl:template name="info"><fo:block>Our footer</fo:block></xsl:template>"#),
    );
    assert_eq!(text(&sandbox, "index.pdf"), "Home Replaced Our footer Page 1");
}

#[test]
fn the_whole_site_or_one_tab_is_one_pdf() {
    let sandbox = project();
    sandbox.xdoc(
        "tabs.xml",
        r#"<tabs><tab id="a" label="A" dir=""/><tab id="b" label="B" dir="b"/></tabs>"#,
    );
    sandbox.xdoc(
        "site.xml",
        r#"<site><a label="A" tab="a"><index label="Home" href="index.html"/></a>
        <b label="B" tab="b" href="b/"><more label="More" href="more.html"/></b></site>"#,
    );
    sandbox
        .page("b/more.xml", "More", "<p>Further.</p><figure src='map.svg' alt=''/>")
        .xdoc("b/map.svg", SVG);
    let (whole, tab) = (text(&sandbox, "wholesite.pdf"), text(&sandbox, "wholesite-b.pdf"));
    assert!(whole.contains("Welcome.") && whole.contains("Further. drawn"), "{whole}");
    assert!(!tab.contains("Welcome.") && tab.contains("Further."), "{tab}");
}

#[test]
fn builds_give_the_same_bytes_in_any_folder_with_any_jobs() {
    let built = ["1", "4"].map(|jobs| {
        let sandbox = project();
        sandbox.page("index.xml", "Home", &format!("<p><a href='index.pdf'>PDF</a></p>{SECTIONS}"));
        sandbox.run(&["build", "--jobs", jobs]).exits(0);
        std::fs::read(sandbox.path("build/site/index.pdf")).unwrap()
    });
    assert!(built[0] == built[1]);
}

#[test]
fn faulty_fo_is_an_error_that_names_the_file() {
    let sandbox = project();
    sandbox.xdoc("own.fo", fo("a").replace(r#"master-reference="p""#, r#"master-reference="q""#));
    let run = sandbox.run(&["get", "own.pdf"]).exits(1);
    run.says("refers to the page master `q`, which does not exist")
        .says(&format!("{XDOCS}/own.fo"))
        .says("use one of `p`");
}
