//! Documents that are well-formed but break their DTDs.

use crate::check::{findings, with_body};
use crate::sandbox::{Sandbox, XDOCS, assert_has};

#[test]
fn a_build_warns_and_publishes_and_warns_again_when_it_keeps_the_page() {
    let project = with_body(r#"<p clas="wide">Published.</p>"#);
    for _ in 0..2 {
        project.run(&["build"]).exits(0).says(&format!(
            r#"warning: `clas` is no attribute of `p`
  ┌─ {XDOCS}/index.xml:3:4
 3│ <p clas="wide">Published.</p>
  │    ^^^^
  = help: did you mean `class`?
"#
        ));
    }
    assert_has(&project.read("build/site/index.html"), "Published.");
}

#[test]
fn each_fault_is_told_once_at_its_element() {
    let project = with_body(
        r#"<section id="a">
<p>No title.</p></section>
<p id="a"/>
<p id="1st"/>
<ul spacing="tight"><li/></ul>
<ol></ol>
<ul>Loose <li/></ul>
<p><br>text</br></p>
<fixme>Whose?</fixme>"#,
    );
    let expected = [
        "4 `p` cannot stand here in `section`",
        "5 the id `a` is taken",
        "6 `1st` is no value for `id`",
        "7 `tight` is no value for `spacing`",
        "8 `ol` ends too soon",
        "9 `ul` cannot hold text of its own",
        "10 `br` must be empty",
        "11 `fixme` needs the attribute `author`",
    ];
    let whole = |it: &str| format!("index.xml:{}", it.replacen(' ', " error invalid: ", 1));
    assert_eq!(findings(&project, &[]), expected.map(whole));
}

#[test]
fn the_properties_say_what_is_validated_and_whether_a_check_fails() {
    let project = with_body("<p><blink/></p>");
    let found = |property| findings(&project, &["-D", property]);
    for off in [
        "forrest.validate=false",
        "forrest.validate.xdocs=no",
        "forrest.validate.xdocs=${forrest.validate}",
        "forrest.validate.xdocs.excludes=a.xml, **/ind*",
        "forrest.validate.xdocs.includes=guide/",
    ] {
        assert_eq!(found(off), [""; 0], "{off}");
        assert_eq!(project.run(&["build", "-D", off]).exits(0).stderr.lines().count(), 1, "{off}");
    }
    assert_eq!(
        found("forrest.validate.skinconf=false"),
        ["index.xml:3 error invalid: the DTD has no element `blink`"]
    );
    assert_eq!(
        found("forrest.validate.failonerror=false"),
        ["index.xml:3 warning invalid: the DTD has no element `blink`"]
    );
}

#[test]
fn a_document_is_held_to_the_rules_that_it_names() {
    let project = Sandbox::project(&[]);
    let v20 = r#"PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd""#;
    let page = "<document><header><title/></header><body><p><key/></p></body></document>";
    for doctype in [
        String::new(),
        "<!DOCTYPE document [<!ENTITY a 'b'>]>".to_owned(),
        format!("<!DOCTYPE document {v20} [<!ENTITY % local.inline '|key'><!ELEMENT key EMPTY>]>"),
    ] {
        project.xdoc("index.xml", format!("{doctype}{page}"));
        assert_eq!(findings(&project, &[]), [""; 0], "{doctype}");
    }
    for (folder, model) in [("a", "EMPTY"), ("b", "(tree)")] {
        project.xdoc(&format!("{folder}/own.dtd"), format!("<!ELEMENT trees {model}>"));
        project
            .xdoc(&format!("{folder}/{folder}.xml"), "<!DOCTYPE trees SYSTEM 'own.dtd'><trees/>");
    }
    assert_eq!(findings(&project, &[]), ["b.xml:1 error invalid: `trees` ends too soon"]);
}

#[test]
fn the_skins_settings_are_validated() {
    let project = Sandbox::project(&[]);
    project.write(
        "src/documentation/skinconf.xml",
        r#"<!DOCTYPE skinconfig PUBLIC "-//APACHE//DTD Skin Configuration V0.8-1//EN" "skinconfig-v08-1.dtd">
<skinconfig><disable-pdf-link>true</disable-pdf-link><projectname/></skinconfig>"#,
    );
    assert_eq!(
        findings(&project, &[]),
        ["skinconf.xml:2 error invalid: the DTD has no element `projectname`"]
    );
}
