//! Each way in which libxml2 and libxslt call back into this crate, sound and failing.
//! `.ci/valgrind` runs these too.

use jiff::Timestamp;
use std::sync::Arc;
use sylvan_xml::{Document, Entity, Error, Loader, Stylesheet, XPath, bytes_held, parse, write};

const NAMESPACES: &str = r#"version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform"
 xmlns:s="http://exslt.org/strings" xmlns:d="http://exslt.org/dynamic" xmlns:m="http://exslt.org/math"
 xmlns:a="http://xml.apache.org/xalan" xmlns:j="http://xml.apache.org/xalan/java""#;

struct Files;

impl Loader for Files {
    fn entity(&self, _: Option<&str>, url: &str) -> Result<Entity, String> {
        let bytes = match url {
            "file:///a.dtd" => "<!ENTITY e SYSTEM 'e.ent'><!ATTLIST r d CDATA 'default'>",
            "file:///e.ent" => "<p:i p:a='1'>&eacute;</p:i>",
            _ => return Err(format!("no {url}")),
        };
        Ok(Entity { url: url.to_owned(), bytes: bytes.as_bytes().into() })
    }

    fn stylesheet(&self, url: &str) -> Result<Arc<Document>, String> {
        let imported = r#"<x:template name="imported">imported</x:template>"#;
        (url == "file:///i.xsl").then(|| module(imported).into()).ok_or(format!("no {url}"))
    }

    fn document(&self, url: &str) -> Result<Option<Arc<Document>>, String> {
        Ok((url == "file:///b%20c.xml").then(|| document("<r>loaded</r>").unwrap().into()))
    }

    fn supplies_html_entities(&self) -> bool {
        true
    }
}

fn document(text: &str) -> Result<Document, Error> {
    parse(text.as_bytes(), "file:///a.xml", &Files)
}

fn module(content: &str) -> Document {
    document(&format!("<x:stylesheet {NAMESPACES}>{content}</x:stylesheet>")).unwrap()
}

fn transform(top: &str, template: &str, input: &str) -> Result<String, Error> {
    let source = module(&format!(r#"{top}<x:template match="/">{template}</x:template>"#));
    let stylesheet = Stylesheet::compile(&source, &Files)?;
    let result = stylesheet.apply(document(input)?, [], &Files, Timestamp::UNIX_EPOCH)?;
    Ok(result.document.node().text().into_owned())
}

fn value(expression: &str, input: &str) -> Result<String, Error> {
    transform("", &format!(r#"<x:value-of select="{expression}"/>"#), input)
}

#[test]
fn entities() {
    let parsed = document("<!DOCTYPE r SYSTEM 'a.dtd'><r xmlns:p='urn:p'>&e;&e;</r>").unwrap();
    let copy = parsed.clone();
    drop(parsed);
    assert_eq!(copy.node().text(), "éé");
    assert!(write::to_string(copy.node()).contains(r#"d="default""#));
    assert!(document("<!DOCTYPE r SYSTEM 'b.dtd'><r/>").unwrap_err().message.contains("b.dtd"));
    assert_eq!(document("<r>\n</s>").unwrap_err().line, Some(2));
}

#[test]
fn functions() {
    for (expression, expected) in [
        ("concat(1 div 4, 'a', 10000000000)", "0.25a10000000000"),
        ("format-number(0.125, '0.00')", "0.12"),
        ("concat(document('b c.xml'), count(document('no.xml')))", "loaded0"),
        ("count(a:tokenize('a b c'))", "3"),
        ("j:format(j:java.text.SimpleDateFormat.new('yyyy'), j:java.util.Date.new())", "1970"),
        ("m:random() != m:random()", "true"),
    ] {
        assert_eq!(value(expression, "<r/>").unwrap(), expected, "{expression}");
    }
    for wrong in ["nothing()", "concat(1)", "j:format(1)", "$none", "1 +"] {
        assert!(value(wrong, "<r/>").is_err(), "{wrong}");
    }
}

#[test]
fn imports_sorting_and_patterns_with_variables() {
    let top = r#"<x:import href="i.xsl"/><x:variable name="v" select="'c'"/>
<x:template match="e[. = $v]"><x:call-template name="imported"/></x:template>"#;
    let sorted = r#"<x:apply-templates select="//e"><x:sort select="."/></x:apply-templates>"#;
    assert_eq!(transform(top, sorted, "<r><e>c</e><e>B</e><e>a</e></r>").unwrap(), "aBimported");
    let missing = transform(r#"<x:import href="no.xsl"/>"#, "", "<r/>").unwrap_err();
    assert!(missing.message.contains("no.xsl"));
}

/// Under valgrind, it is the time that runs out first.
#[test]
fn a_call_that_is_stopped_frees_what_it_held() {
    let long = format!("<r>{}</r>", "a".repeat(100_000));
    let wide = format!("<r>{}</r>", "<e/>".repeat(500));
    let defaults = format!("<!DOCTYPE r [<!ATTLIST e a CDATA '{}'>]>{wide}", "a".repeat(1 << 20));
    let before = bytes_held();
    for error in [
        value("s:replace(., 'a', string(.))", &long).unwrap_err(),
        document(&defaults).unwrap_err(),
        XPath::new()
            .select("//*[//*[//*[//*[//*[@no]]]]]", document(&wide).unwrap().node())
            .err()
            .unwrap(),
    ] {
        assert!(error.message.contains("stopped at the limit"), "{}", error.message);
    }
    assert!(value("d:evaluate(.)", "<r>d:evaluate(.)</r>").is_err());
    assert!(bytes_held() - before < 1 << 20);
}
