//! A document has the same tree with its DTD's outline as with the whole DTD.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::cell::Cell;
use std::sync::Arc;
use sylvan_xml::{Document, Entity, Loader, Outline, parse, write};

const DECLARATION: &str = concat!(
    r#"<!ATTLIST (a|b|p:c) (id|k|xmlns:q|xml:space) (CDATA|ID|NMTOKEN|IDREFS|\(x\|y\)) "#,
    r#"(#IMPLIED|#REQUIRED|(#FIXED )?'(x| x  y |é|&#10;|&amp;|"|)')>"#,
    r#"|<!ENTITY (e|f) '(é| |&#160;|&#13;|<b/>|&f;|&#38;#38;|"|)'>"#,
    r#"|<!ENTITY g SYSTEM 'g' NDATA n>"#,
);
const CONTENT: &str =
    r#"<(a|b|p:c)( id=' i ')?(\nk=' x  &e; ')?/>|&(e|f|amp|#233);|<!--<b &f;-->|t"#;

struct Dtd {
    text: String,
    outline: Option<Arc<Outline>>,
    was_read: Cell<bool>,
}

impl Loader for Dtd {
    fn entity(&self, _: Option<&str>, url: &str) -> Result<Entity, String> {
        self.was_read.set(true);
        Ok(Entity { url: url.to_owned(), bytes: self.text.as_bytes().into() })
    }

    fn outline(&self, _: Option<&str>, _: &str) -> Option<Arc<Outline>> {
        self.outline.clone()
    }

    fn stylesheet(&self, _: &str) -> Result<Arc<Document>, String> {
        Err("there is none".to_owned())
    }

    fn document(&self, _: &str) -> Result<Option<Arc<Document>>, String> {
        Ok(None)
    }
}

impl Dtd {
    fn whole(text: String) -> Self {
        Self { text, outline: None, was_read: Cell::new(false) }
    }

    fn outlined(text: String) -> Self {
        let stub = Self::whole(text.clone()).parse("", "");
        let outline = stub.and_then(|it| Outline::of(&it.declarations())).map(Arc::new);
        Self { outline, ..Self::whole(text) }
    }

    fn parse(&self, subset: &str, content: &str) -> Option<Document> {
        let text = format!("<!DOCTYPE r SYSTEM 'd' [{subset}]><r xmlns:p='urn:p'>{content}</r>");
        parse(text.as_bytes(), "file:///t.xml", self).ok()
    }
}

fn facts(document: Document) -> (String, Option<String>) {
    let by_id = document.node().element_by_id("i").map(write::to_string);
    (write::to_string(document.node()), by_id)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn gives_the_same_tree(
        declarations in prop::collection::vec(DECLARATION, 0..5),
        subset in "|||<!ENTITY e 'own'>",
        content in prop::collection::vec(CONTENT, 0..6),
    ) {
        let tree = |dtd: Dtd| dtd.parse(&subset, &content.concat()).map(facts);
        prop_assert_eq!(tree(Dtd::outlined(declarations.concat())), tree(Dtd::whole(declarations.concat())));
    }
}

#[test]
fn spares_reading_the_dtd() {
    let dtd = Dtd::outlined("<!ENTITY e 'é'><!ENTITY f '<b/>'><!ATTLIST a k CDATA 'v'>".to_owned());
    let (text, _) = facts(dtd.parse("", "<a>&e;</a>").unwrap());
    assert_eq!(text, r#"<r xmlns:p="urn:p"><a k="v">é</a></r>"#);
    assert!(!dtd.was_read.get());
    assert!(dtd.parse("", "&f;").is_some() && dtd.was_read.get());
}
