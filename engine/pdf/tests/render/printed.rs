//! Renders a piece of XSL-FO, and reads the PDF back.

use std::process::Command;

use proptest::test_runner::{Config, RngSeed};
use sylvan_pdf::{Diagnostic, Fetch};
use sylvan_xml::NoLoader;
use tempfile::NamedTempFile;

/// The edges of the body on the page that [`flow`] uses, which is 400pt by 300pt.
pub const LEFT: f64 = 50.0;
pub const RIGHT: f64 = 350.0;
pub const BOTTOM: f64 = 250.0;

pub const PAGE: &str = r#"<simple-page-master master-name="page" page-width="400pt" page-height="300pt">
    <region-body margin="50pt"/><region-before extent="30pt"/><region-after extent="30pt"/>
  </simple-page-master>"#;

pub struct Printed {
    pub bytes: Vec<u8>,
    pub warnings: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct Word {
    pub text: String,
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

/// The same cases on every run, unless `PROPTEST_CASES` asks for more.
pub fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |cases| cases.parse().unwrap());
    Config { cases, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}

pub fn root(masters: &str, rest: &str) -> String {
    format!(
        r#"<root xmlns="http://www.w3.org/1999/XSL/Format" font-size="10pt">
          <layout-master-set>{masters}</layout-master-set>{rest}</root>"#
    )
}

/// A document with `content` as its flow.
pub fn flow(content: &str) -> String {
    root(
        PAGE,
        &format!(
            r#"<page-sequence master-reference="page"><flow>{content}</flow></page-sequence>"#
        ),
    )
}

pub fn try_print(fo: &str, fetch: &mut Fetch) -> Result<Printed, Diagnostic> {
    let document = sylvan_xml::parse(fo.as_bytes(), "test.fo", &NoLoader).unwrap();
    let pdf = sylvan_pdf::render(document.root().unwrap(), Some(1_000_000_000), fetch)?;
    Ok(Printed {
        bytes: pdf.bytes,
        warnings: pdf.warnings.iter().map(ToString::to_string).collect(),
    })
}

pub fn print(fo: &str) -> Printed {
    try_print(fo, &mut |_| Err("there is no such file".into())).unwrap()
}

pub fn error(fo: &str) -> String {
    try_print(fo, &mut |_| unreachable!()).err().expect("an error").to_string()
}

impl Printed {
    /// What one of Poppler's programs says about the PDF, which stands where `before` ends.
    pub fn poppler(&self, before: &[&str], after: &[&str]) -> String {
        let file = NamedTempFile::new().unwrap();
        std::fs::write(&file, &self.bytes).unwrap();
        let output =
            Command::new(before[0]).args(&before[1..]).arg(file.path()).args(after).output();
        let output = output.expect("these tests need Poppler (the package poppler-utils)");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// The text of each page in the order it was written, with single spaces.
    pub fn pages(&self) -> Vec<String> {
        let text = self.poppler(&["pdftotext", "-raw"], &["-"]);
        text.split_terminator('\u{C}')
            .map(|page| page.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect()
    }

    /// All the text, without white space.
    pub fn letters(&self) -> String {
        self.words().into_iter().map(|word| word.text).collect()
    }

    pub fn words(&self) -> Vec<Word> {
        let html = self.poppler(&["pdftotext", "-raw", "-bbox"], &["-"]);
        let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
        let tree = roxmltree::Document::parse_with_options(&html, options).unwrap();
        let pages = tree.descendants().filter(|node| node.has_tag_name("page"));
        let words = pages.flat_map(|page| page.children().filter(|node| node.is_element()));
        words
            .map(|word| {
                let [left, right, top, bottom] = ["xMin", "xMax", "yMin", "yMax"]
                    .map(|name| word.attribute(name).unwrap().parse().unwrap());
                Word { text: word.text().unwrap_or_default().into(), left, right, top, bottom }
            })
            .collect()
    }

    pub fn word(&self, text: &str) -> Word {
        self.words()
            .into_iter()
            .find(|word| word.text == text)
            .unwrap_or_else(|| panic!("no `{text}` in {:?}", self.pages()))
    }

    #[track_caller]
    pub fn assert_inside_body(&self) {
        for word in self.words() {
            assert!(
                word.left > LEFT - 1.0 && word.right < RIGHT + 1.0 && word.bottom < BOTTOM + 2.0,
                "{word:?}"
            );
        }
    }
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 0.6, "{actual} is not near {expected}");
}
