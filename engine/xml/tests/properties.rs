//! Properties of what this crate parses and writes.

use jiff::Timestamp;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sylvan_xml::java::{self, DateFormat};
use sylvan_xml::write::{self, Charset, Method, Options};
use sylvan_xml::{
    Builder, Catalog, Document, Name, NoLoader, Stylesheet, decode_or_guess, parse, parse_html,
};

const TEXT: &str = "[a <>&\"'\\]\r\n\té€𝒳\u{a0}]{0,12}";

/// Each step ends an element, starts one, or adds an attribute or text.
fn tree(steps: &[(usize, usize, String)]) -> Document {
    let names = [("", ""), ("urn:a", ""), ("urn:a", "p"), ("urn:b", "p")];
    let (mut builder, mut depth) = (Builder::new(), 0);
    builder.start("root");
    for (action, name, text) in steps {
        let (namespace, prefix) = names[*name];
        match action {
            0 if depth > 0 => (_, depth) = (builder.end(), depth - 1),
            1 => (_, depth) = (builder.start(Name::new(namespace, prefix, "e")), depth + 1),
            2 => _ = builder.attribute("a", text),
            _ => _ = builder.text(text),
        }
    }
    builder.finish()
}

fn facts(document: &Document) -> Vec<String> {
    let nodes = document
        .node()
        .descendants()
        .flat_map(|node| std::iter::once(node).chain(node.attributes()));
    nodes
        .map(|node| {
            format!("{:?} {} {} {}", node.kind(), node.namespace(), node.local(), node.text())
        })
        .collect()
}

fn stylesheet(template: &str) -> Stylesheet {
    let text = format!(
        r#"<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform"><x:param name="p"/><x:template match="/">{template}</x:template></x:stylesheet>"#
    );
    Stylesheet::compile(&parse(text.as_bytes(), "file:///t.xsl", &NoLoader).unwrap(), &NoLoader)
        .unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn written_xml_reads_back_in_any_encoding(
        steps in prop::collection::vec((0..4_usize, 0..4_usize, TEXT), 0..20),
        encoding in "UTF-8|UTF-16|ISO-8859-1|US-ASCII|Shift_JIS",
        cdata in any::<bool>(),
    ) {
        let cdata_elements = Vec::from_iter(cdata.then(|| "e".to_owned()));
        let options = Options { charset: Charset::named(&encoding).unwrap(), cdata_elements, ..Options::default() };
        let document = tree(&steps);
        let again = parse(&write::to_bytes(document.node(), &options), "file:///t.xml", &NoLoader).unwrap();
        prop_assert_eq!(facts(&again), facts(&document));
    }

    #[test]
    fn text_in_html_stays_text(text in "x[a <>&\"'é\u{a0}]{0,12}") {
        let mut page = Builder::new();
        page.start("p").attribute("title", &text).text(&text);
        let html = write::to_bytes(page.finish().node(), &Options { method: Method::Html, ..Options::default() });
        let again = parse_html(&String::from_utf8(html).unwrap(), "").unwrap();
        let paragraph = again.node().descendants().find(|node| node.local() == "p").unwrap();
        prop_assert_eq!(paragraph.text(), &*text);
        prop_assert_eq!(paragraph.attribute("title").unwrap(), &*text);
    }

    #[test]
    fn any_html_is_well_formed_and_keeps_its_words(
        pieces in prop::collection::vec("word|</?(b|p|table|td|a|svg|o:p|h1)( 1x=y| x:y=z)?/?>|<!--a--b-->", 0..30),
    ) {
        let xml = write::to_string(parse_html(&pieces.concat(), "").unwrap().node());
        let again = parse(xml.as_bytes(), "file:///t.xml", &NoLoader).unwrap();
        prop_assert_eq!(again.node().text(), pieces.iter().filter(|piece| *piece == "word").cloned().collect::<String>());
    }

    /// A page is parsed in pieces, and one may end anywhere.
    #[test]
    fn html_reads_alike_wherever_it_is_cut(padding in 8150..8195_usize, text in "(&eacute;|&#233;|é|𝒳|\r\n|\u{feff}|<b id='a'>|<!--c-->){12}") {
        let read = |padding: usize| {
            let page = parse_html(&format!("<p{}>{text}", " ".repeat(padding)), "").unwrap();
            write::to_string(page.node())
        };
        prop_assert_eq!(read(padding), read(0));
    }

    #[test]
    fn unicode_is_read_exactly_and_with_no_doubt(text in "[a-z ]{4}[aé€𝒳森\n]{0,20}", form in 0..4_usize) {
        let marked = format!("\u{feff}{text}");
        let units = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
        let forms = [text.clone().into_bytes(), marked.clone().into_bytes(), units(u16::to_le_bytes), units(u16::to_be_bytes)];
        let (read, doubt) = decode_or_guess(&forms[form], None).unwrap();
        prop_assert!(read == text && doubt.is_none());
    }

    #[test]
    fn a_guess_is_never_made_in_silence(rest in prop::collection::vec(1..=255_u8, 0..12)) {
        let bytes = [b"a".as_slice(), &rest].concat();
        if let Ok((text, doubt)) = decode_or_guess(&bytes, None) {
            prop_assert_eq!(doubt.is_none(), text.as_bytes() == bytes);
        }
    }

    #[test]
    fn a_plain_catalog_finds_each_entry(entries in prop::collection::btree_map("-//[A-C]{1,3} V[1-3]//EN", "[a-cé]{1,4}\\.dtd", 0..6)) {
        let lines = entries.iter().map(|(id, file)| format!("-- PUBLIC '{id}' no --\nPUBLIC \"{id}\"\r\n '{file}'\n"));
        let catalog = Catalog::read_text(&String::from_iter(lines));
        for (id, file) in entries {
            prop_assert_eq!(catalog.locate(Some(&id), ""), Some(file));
        }
    }

    #[test]
    fn a_parameter_is_only_ever_a_string(text in TEXT) {
        let result = stylesheet(r#"<x:value-of select="$p"/>"#).apply(tree(&[]), [("p", &*text)], &NoLoader, Timestamp::UNIX_EPOCH).unwrap();
        prop_assert_eq!(result.document.node().text(), text);
    }

    #[test]
    fn numbers_are_written_in_full(numerator in -1e15..1e15_f64, denominator in 1..1000_u32) {
        let numerator = numerator.trunc();
        let style = stylesheet(&format!(r#"<x:value-of select="{numerator} div {denominator}"/>"#));
        let text = style.apply(tree(&[]), [], &NoLoader, Timestamp::UNIX_EPOCH).unwrap().document.node().text().into_owned();
        prop_assert!(!text.contains('e'));
        prop_assert_eq!(text.parse::<f64>().unwrap(), numerator / f64::from(denominator));
    }

    #[test]
    fn dates_read_back(seconds in 0..4_000_000_000_i64, form in 0..3_usize) {
        let format = DateFormat::new(["yyyyMMddHHmmss", "EEE, d MMM yyyy h:mm:ss a Z", "MMMM d ''yyyy 'at' k.m.s z"][form]).unwrap();
        let time = Timestamp::from_second(seconds).unwrap();
        prop_assert_eq!(format.parse(&format.format(time)), Some(time));
    }

    #[test]
    fn url_encoding_reads_back(text in ".{0,16}") {
        prop_assert_eq!(java::url_decode(&java::url_encode(&text)), text);
    }
}

#[test]
fn html_is_read_as_tidy_did() {
    let page = parse_html(
        "<!--c--><a name=x /><b>b<b><![CDATA[1 > 0]]><script src=s /><table><tr><td>t",
        "",
    )
    .unwrap();
    assert_eq!(
        write::to_string(page.node()),
        r#"<html><head/><body><a name="x"/><b>b</b>1 &gt; 0<script src="s"/><table><tr><td>t</td></tr></table></body></html>"#
    );
}

#[test]
fn what_is_no_character_in_xml_is_replaced() {
    assert_eq!(
        parse_html("a\u{1}\u{fffe}\u{ffff}\u{ff01}", "").unwrap().node().text(),
        "a\u{fffd}\u{fffd}\u{fffd}\u{ff01}"
    );
}

#[test]
fn a_valid_name_is_one_that_xml_allows() {
    let letters = ('\u{80}'..'\u{3100}').chain('\u{f900}'..'\u{10100}');
    let names = letters.flat_map(|letter| [format!("{letter}"), format!("a{letter}")]);
    let tags: String = names.filter(|it| Name::is_valid(it)).map(|it| format!("<{it}/>")).collect();
    assert!(tags.contains("<é/>"));
    parse(format!("<r>{tags}</r>").as_bytes(), "file:///t.xml", &NoLoader).unwrap();
}

#[test]
fn threads_share_a_stylesheet_and_a_document() {
    let style = stylesheet(
        r#"<x:for-each select="//e"><x:sort select="." order="descending"/><x:value-of select="concat(., $p)"/></x:for-each>"#,
    );
    let document = parse(b"<r><e>a</e><e>B</e></r>", "file:///t.xml", &NoLoader).unwrap();
    std::thread::scope(|scope| {
        for mark in ["1", "2", "3", "4"] {
            let (style, document) = (&style, &document);
            scope.spawn(move || {
                for _ in 0..100 {
                    let result = style
                        .apply(document.clone(), [("p", mark)], &NoLoader, Timestamp::UNIX_EPOCH)
                        .unwrap();
                    assert_eq!(result.document.node().text(), format!("B{mark}a{mark}"));
                }
            });
        }
    });
}
