//! Properties that hold for any text and any tree.

use proptest::prelude::*;
use proptest::sample::select;

use crate::printed::*;

/// What means something in Typst, among ordinary text.
const MARKUP: &[&str] = &[
    "#panic()",
    "#read(\"x\")",
    "*",
    "_",
    "`",
    "$",
    "@a",
    "<a>",
    "\\",
    "//",
    "/*",
    "[",
    "]",
    "\"",
    "'",
    "~",
    "--",
    "...",
    "= ",
    "- ",
    "+ ",
    "1. ",
    "\\u{41}",
    "http://a.b",
    "&",
    " ",
    "\n",
    "fi",
    "word",
];

const ELEMENTS: &[&str] = &[
    "block",
    "block",
    "block",
    "inline",
    "block-container",
    "list-block",
    "list-item",
    "list-item-label",
    "list-item-body",
    "table",
    "table-header",
    "table-body",
    "table-footer",
    "table-row",
    "table-cell",
    "footnote",
    "footnote-body",
    "basic-link",
    "float",
    "unknown",
];

/// Properties as real stylesheets have them. None of these moves text off the page.
const USUAL: &[&str] = &[
    "border='1pt solid red'",
    "padding='2pt' margin='3pt'",
    "background-color='#eee'",
    "space-before='30pt'",
    "keep-together='always'",
    "keep-with-next='always'",
    "keep-with-previous='always'",
    "break-before='page'",
    "break-after='odd-page'",
    "number-rows-spanned='2'",
    "number-columns-spanned='2'",
    "column-number='2'",
    "text-align='center'",
    "text-align-last='justify'",
    "id='a'",
    "internal-destination='a'",
    "white-space='pre' font-family='monospace'",
    "height='150pt'",
    "width='80%'",
    "ends-row='true'",
    "table-layout='fixed'",
];

const LENGTH_PROPERTIES: &[&str] = &[
    "font-size",
    "line-height",
    "margin",
    "padding",
    "border",
    "start-indent",
    "end-indent",
    "text-indent",
    "space-before",
    "width",
    "height",
    "letter-spacing",
    "baseline-shift",
    "provisional-distance-between-starts",
    "provisional-label-separation",
    "number-rows-spanned",
    "number-columns-spanned",
    "reference-orientation",
    "leader-length",
    "content-width",
    "left",
    "bottom",
];

const WILD_VALUES: &[&str] = &[
    "0",
    "-1",
    "90",
    "-9999in",
    "9999in solid",
    "9999in",
    "0.0001pt",
    "1 div 0",
    "NaN",
    "inf",
    "9999%",
    "-9999%",
    "18446744073709551615",
];

#[derive(Debug, Clone)]
enum Tree {
    Words(usize),
    Markup(String),
    Element(&'static str, String, Vec<Tree>),
}

impl Tree {
    /// Writes the XML. Its words are `w0e`, `w1e` and so on.
    fn write(&self, xml: &mut String, words: &mut usize) {
        match self {
            Self::Words(count) => {
                xml.extend((*words..*words + count).map(|word| format!("w{word}e ")));
                *words += count;
            }
            Self::Markup(markup) => xml.push_str(markup),
            Self::Element(name, attributes, children) => {
                xml.push_str(&format!("<{name} {attributes}>"));
                children.iter().for_each(|child| child.write(xml, words));
                xml.push_str(&format!("</{name}>"));
            }
        }
    }

    fn to_fo(&self) -> (String, usize) {
        let (mut xml, mut words) = (String::new(), 0);
        self.write(&mut xml, &mut words);
        (flow(&xml), words)
    }
}

/// Elements in any arrangement, with well-formed tables and lists among them.
fn tree(
    attributes: BoxedStrategy<String>,
    leaf: BoxedStrategy<Tree>,
) -> impl Strategy<Value = Tree> {
    leaf.prop_recursive(4, 40, 4, move |inner| {
        let element = |name: &'static str, children: BoxedStrategy<Vec<Tree>>| {
            (attributes.clone(), children).prop_map(move |(attributes, children)| Tree::Element(name, attributes, children)).boxed()
        };
        let some = |child: BoxedStrategy<Tree>| prop::collection::vec(child, 0..4).boxed();
        let any = (select(ELEMENTS), attributes.clone(), some(inner.clone())).prop_map(|(name, attributes, children)| Tree::Element(name, attributes, children));
        let rows = some(element("table-row", some(element("table-cell", some(inner.clone())))));
        let sections = prop_oneof![element("table-header", rows.clone()), element("table-body", rows.clone()), element("table-footer", rows)];
        let parts = vec![element("list-item-label", some(inner.clone())), element("list-item-body", some(inner))];
        prop_oneof![6 => any, 1 => element("table", some(sections.boxed())), 1 => element("list-item", parts.boxed())]
    })
}

fn usual_tree() -> impl Strategy<Value = Tree> {
    let attributes =
        prop::sample::subsequence(USUAL, 0..3).prop_map(|attributes| attributes.join(" "));
    tree(
        attributes.boxed(),
        prop_oneof![6 => 1..3usize, 1 => 1..120usize].prop_map(Tree::Words).boxed(),
    )
}

fn wild_tree() -> impl Strategy<Value = Tree> {
    let attributes =
        prop::collection::btree_map(select(LENGTH_PROPERTIES), select(WILD_VALUES), 0..3).prop_map(
            |map| map.iter().map(|(name, value)| format!("{name}='{value}' ")).collect::<String>(),
        );
    let svg = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";
    let leaf = (0..5, attributes.clone()).prop_map(move |(kind, attributes)| match kind {
        0 => Tree::Markup(format!("<leader leader-pattern='dots' {attributes}/><page-number/>")),
        1 => Tree::Markup(format!(
            "<instream-foreign-object {attributes}>{svg}</instream-foreign-object>"
        )),
        2 => Tree::Markup(format!(
            "<block-container position='fixed' {attributes}>a</block-container>"
        )),
        _ => Tree::Words(3),
    });
    tree(attributes.boxed(), leaf.boxed())
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn text_is_never_markup(pieces in prop::collection::vec(select(MARKUP), 1..20)) {
        let text = pieces.concat();
        let escaped = text.replace('&', "&amp;").replace('<', "&lt;");
        let pdf = print(&flow(&format!("<block>{escaped}</block>")));
        prop_assert_eq!(pdf.letters(), text.replace([' ', '\n'], ""));
    }

    #[test]
    fn no_word_is_lost(tree in usual_tree()) {
        let (fo, words) = tree.to_fo();
        let letters = print(&fo).letters();
        // A narrow column may break a word over two pages, so only the last letters are counted.
        prop_assert!(letters.matches('e').count() >= words, "{}", fo);
    }

    #[test]
    fn wild_values_still_make_a_pdf(tree in wild_tree()) {
        let (fo, _) = tree.to_fo();
        match try_print(&fo, &mut |_| unreachable!()) {
            Ok(pdf) => prop_assert!(pdf.bytes.starts_with(b"%PDF")),
            Err(error) => prop_assert!(error.message.contains("500 columns"), "{}\n{}", error, fo),
        }
    }
}
