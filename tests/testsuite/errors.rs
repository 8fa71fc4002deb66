//! How faults read: where, what, and what to do.

use crate::check::{sitemap, with_body};
use crate::sandbox::{Sandbox, XDOCS, assert_has};

/// A stylesheet whose one template has these instructions, on line 2.
pub fn stylesheet(instructions: &str) -> String {
    format!(
        "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'><xsl:template match='/'>
{instructions}
</xsl:template></xsl:stylesheet>"
    )
}

/// All that is said of a pipeline that has this `step` after reading `a.xml`, when `file` has `text`.
#[track_caller]
fn said(step: &str, file: &str, text: &str) -> String {
    let bare = Sandbox::new();
    bare.write(
        "sitemap.xmap",
        sitemap(&format!("<map:generate src='a.xml'/>\n{step}\n<map:serialize type='xml'/>")),
    );
    let run = bare.write("a.xml", "<a/>").write(file, text).run(&[
        "get",
        "a",
        "--sitemap",
        "sitemap.xmap",
    ]);
    assert!(run.status != Some(0) && run.stdout.is_empty(), "{text}: {}", run.text());
    run.stderr
}

/// The fault has the usual form, and libxml2 has added no line of its own.
#[track_caller]
fn assert_reads(said: &str, message: &str, place: &str) {
    let lines = Vec::from_iter(said.trim_end().lines());
    assert_eq!(lines[0], format!("error: {message}"), "{said}");
    assert!(lines[1].starts_with(&format!("  ┌─ {place}")), "{said}");
    assert!(lines[2].chars().nth(2) == Some('│'), "{said}");
    assert!(lines[3..].iter().all(|it| it.starts_with("  │") || it.starts_with("  = ")), "{said}");
    assert!(lines[lines.len() - 1].starts_with("  = help: "), "{said}");
}

#[test]
fn faults_in_xml() {
    for (text, message) in [
        ("<a><p></b></a>", "`</b>` does not close the `<p>` of line 2"),
        ("<a><b>", "the file ends inside the `<b>` of line 2"),
        ("<a>x & y</a>", "a bare `&` cannot stand in XML"),
        ("<a href='?a=1&b=2'/>", "an `&` starts a reference, but no `;` ends it"),
        ("<a>x < y</a>", "a `<` starts a tag, but no name follows"),
        ("<a b=“c”/>", "an attribute's value is not in quotes"),
        ("<a b/>", "the attribute `b` has no value"),
        ("<a b='1' b='2'/>", "the attribute `b` is given twice"),
        ("<a b='1'c='2'/>", "a start tag cannot go on like this"),
        ("<a <b/></a>", "a start tag cannot go on like this"),
        ("<a b='1/><c/>", "a `<` cannot stand in an attribute's value"),
        ("<a></a", "an end tag lacks its `>`"),
        ("<a/><b/>", "the root element has ended, but the file goes on"),
        ("words", "the file does not start with an element"),
        ("<a>&own;</a>", "the entity `&own;` is not declared"),
        ("<a><!-- a -- b --></a>", "`--` cannot stand in a comment"),
        ("<a><!-- a </a>", "the file ends inside a comment"),
        ("<a><![CDATA[ a </a>", "the file ends inside a CDATA section"),
        ("<a>]]></a>", "`]]>` cannot stand in text"),
        ("<a>\u{1}</a>", "XML has no character with the code 1"),
        ("<a>&#1;</a>", "XML has no character with the code 1"),
        ("<a>&#xZ;</a>", "a reference to a character has no number"),
        ("<a><x:b/></a>", "the prefix `x` is not declared"),
        ("<a x:b=''/>", "the prefix `x` is not declared"),
        (
            "<a><?xml version='1.0'?></a>",
            "an XML declaration can stand only at the start of the file",
        ),
        ("<!DOCTYPE a PUBLIC 'x'><a/>", "the DOCTYPE has a public id, but no file name"),
    ] {
        assert_reads(&said("", "a.xml", &format!("\n{text}")), message, "a.xml:2:");
    }
}

#[test]
fn faults_in_xslt_and_its_xpath() {
    let not_nodes = "an XPath needs nodes, but has a string, a number or a variable's content";
    for (instructions, message) in [
        ("<xsl:value-of select='$a + ('/>", "`$a + (` is not XPath 1.0"),
        ("<xsl:if test=\"a = 'b' c\"/>", "`a = 'b' c` is not XPath 1.0"),
        ("<xsl:variable name='v' select='a['/>", "`a[` is not XPath 1.0"),
        ("<a b='{a[}'/>", "`a[` is not XPath 1.0"),
        ("<a b='{a'/>", "a `{` in the attribute `b` is not closed"),
        ("<xsl:value-of select=\"'a\"/>", "a string is not closed in the XPath `'a`"),
        ("<xsl:value-of select='$x'/>", "the variable `$x` is not declared here"),
        ("<xsl:value-of select='lower-case(.)'/>", "no function is named `lower-case`"),
        ("<xsl:value-of select='x:f()'/>", "the prefix `x` of the function `f` is not declared"),
        ("<xsl:value-of select='x:a'/>", "an XPath has a prefix that is not declared"),
        (
            "<xsl:value-of select='concat(1)'/>",
            "an XPath gives a function too few or too many arguments",
        ),
        ("<xsl:for-each select='1'/>", not_nodes),
        ("<xsl:apply-templates select='1'/>", not_nodes),
        ("<xsl:if test='name()/a'/>", not_nodes),
        ("<xsl:value-of/>", "`xsl:value-of` needs a `select` attribute"),
        ("<xsl:if/>", "`xsl:if` needs a `test` attribute"),
        ("<xsl:for-each-group/>", "XSLT 1.0 has no instruction `xsl:for-each-group`"),
        ("<xsl:when test='a'/>", "`xsl:when` cannot stand here"),
        ("<xsl:call-template name='none'/>", "no template is named `none`"),
        (
            "</xsl:template><xsl:template match='ancestor::a'>",
            "the `match` is no pattern of XSLT 1.0",
        ),
        ("</xsl:template><xsl:template>", "`xsl:template` needs a `match` or `name` attribute"),
        (
            "</xsl:template><xsl:template name='a'/><xsl:template name='a'>",
            "two templates are named `a`",
        ),
    ] {
        assert_reads(
            &said("<map:transform src='a.xsl'/>", "a.xsl", &stylesheet(instructions)),
            message,
            "a.xsl:2",
        );
    }
}

#[test]
fn an_instruction_of_a_later_xslt_is_not_left_out_in_silence() {
    let later = |instructions| stylesheet(instructions).replace("1.0", "2.0");
    let said = said("<map:transform src='a.xsl'/>", "a.xsl", &later("<xsl:sequence/>"));
    assert_reads(&said, "XSLT 1.0 has no instruction `xsl:sequence`", "a.xsl:2");
}

#[test]
fn faults_in_a_sitemap_and_its_xpath() {
    let xpath = |it| {
        format!(
            "<map:transform type='xpath'><map:parameter name='include' value='{it}'/></map:transform>"
        )
    };
    for (step, message) in [
        ("<map:transfrom/>".to_owned(), "`transfrom` cannot stand here"),
        ("<map:match/>".to_owned(), "`match` needs a `pattern` attribute"),
        ("<map:transform src='{nome:a}'/>".to_owned(), "no input module is named `nome`"),
        (xpath("a["), "`a[` is not XPath 1.0"),
        (xpath("x:a"), "a prefix in the XPath `x:a` is not declared"),
    ] {
        assert_reads(&said(&step, "a.xml", "<a/>"), message, "sitemap.xmap:3");
    }
}

#[test]
fn the_marks_find_their_place_in_a_long_tag_and_after_wide_letters() {
    assert_has(
        &said("<map:transform\n\tlabel='樹木' type='xlst'\n src='a.xsl'/>", "a.xml", "<a/>"),
        "
  ┌─ sitemap.xmap:4:19
 4│  label='樹木' type='xlst'
  │                     ^^^^
",
    );
}

#[test]
fn what_a_hundred_pages_share_is_shown_once() {
    let links =
        String::from_iter((0..100).map(|n| format!("<a href='{n}.note'/><a href='{n}.txt'/>")));
    let project = with_body(&format!("<p>{links}</p>"));
    for n in 0..100 {
        project.page(&format!("{n}.xml"), "Note", "<p clas=''/>");
    }
    let answer = |end, step| {
        format!(
            "<map:match pattern='*.{end}'><map:generate src='content/xdocs/{{1}}.xml'/>{step}<map:serialize type='text'/></map:match>"
        )
    };
    let matches = answer("note", "<map:transform src='a.xsl'/>") + &answer("txt", "");
    project.write("src/documentation/sitemap.xmap", sitemap(&matches));
    project.write("src/documentation/a.xsl", stylesheet("<xsl:value-of select='$x'/>"));
    let run = project.run(&["build"]).exits(1);
    let said = run
        .says("  = while building 0.note, 1.note, 10.note and 97 more\n")
        .says(&format!("{XDOCS}/11.xml:3 and 96 more\n"))
        .stderr;
    assert_eq!(
        [said.matches("error:").count(), said.matches("warning:").count()],
        [1, 1],
        "{said}"
    );
}

#[test]
#[cfg(feature = "pdf")]
fn warnings_with_one_cause_are_shown_once() {
    let project = with_body("<p><a href='a.pdf'/><a href='b.pdf'/><a href='c.pdf'/></p>");
    project.write(
        "forrest.properties",
        "project.required.plugins=org.apache.forrest.plugin.output.pdf",
    );
    for name in ["a", "b", "c"] {
        project.page(&format!("{name}.xml"), "Odd", "<p>&#x50000;</p>");
    }
    for command in ["build", "check"] {
        let said = project.run(&[command]).exits(0).says("= and 2 more like it").stderr;
        assert_eq!(said.matches("no font has").count(), 1, "{said}");
        assert_eq!(project.run(&[command, "-v"]).stderr.matches("no font has").count(), 3);
    }
}

#[test]
fn a_missing_dtd_or_import_has_the_line_that_names_it() {
    let dtd = said("", "a.xml", "\n<!DOCTYPE a PUBLIC 'own' 'own.dtd'><a/>");
    assert_reads(&dtd, "`own.dtd` does not exist", "a.xml:2:27");
    let import =
        stylesheet("").replace("<xsl:template", "\n<xsl:import href='none.xsl'/><xsl:template");
    assert_has(
        &said("<map:transform src='a.xsl'/>", "a.xsl", &import),
        "`none.xsl` does not exist\n  ┌─ a.xsl:2:19",
    );
}

#[test]
fn faults_in_properties() {
    for (line, message) in [
        (
            "project.mountpoint=../up",
            "`project.mountpoint` is `../up`, which is no path of a folder",
        ),
        ("project.start-uri=none.html", "the site has no `none.html` to start from"),
    ] {
        let project = Sandbox::project(&[]);
        project.write("forrest.properties", format!("project.required.plugins=\n{line}\n"));
        let said = project.run(&["build", "--quiet"]).stderr;
        assert_reads(&said, message, "forrest.properties:2:");
    }
}

#[test]
fn a_file_that_a_sitemap_misnames_is_suggested() {
    let project = with_body("<p><a href='a.note'/></p>");
    let matches = "<map:match pattern='a.note'><map:generate src='Skinconf.xml'/><map:serialize/></map:match>
<map:match pattern='b.note'><map:generate src='b'/><map:transform src='note.xsl'/><map:serialize/></map:match>";
    project.write("src/documentation/sitemap.xmap", sitemap(matches));
    project.write("src/documentation/notes.xsl", stylesheet(""));
    project
        .run(&["build"])
        .exits(1)
        .says("help: it differs from `skinconf.xml` only in letter case");
    project.run(&["check"]).exits(1).says("help: did you mean `notes.xsl`?");
}

#[test]
fn a_file_that_is_no_stylesheet() {
    let said =
        said("<map:transform src='a.xsl'/>", "a.xsl", &stylesheet("").replace("/Transform", ""));
    assert_reads(&said, "the file is no XSLT stylesheet", "a.xsl:1");
}
