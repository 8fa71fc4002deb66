//! Blocks, inlines, lists, links and footnotes.

use crate::printed::*;

#[test]
fn white_space_collapses_unless_it_is_kept() {
    let pdf = print(&flow(
        "<block>\n  a <inline> b </inline>\n c </block>
         <block font-family='monospace' white-space='pre'>\nd\n\n\te  f\n</block>",
    ));
    assert_eq!(pdf.pages(), ["a b c d e f"]);
    let advance = 6.02;
    assert_near(pdf.word("a").left, LEFT);
    assert_near(pdf.word("e").left, LEFT + 8.0 * advance);
    assert_near(pdf.word("f").left, LEFT + 11.0 * advance);
    assert_near(pdf.word("e").top - pdf.word("d").top, 24.0);
}

#[test]
fn margins_measure_to_the_border_and_indents_to_the_text() {
    let pdf = print(&flow(
        "<block margin-left='10pt' padding-left='5pt' border='1pt solid'>a<block margin-left='2 * 1em'>b</block></block>
         <block start-indent='10pt' padding='5pt' background-color='red'>c<block start-indent='10%'>d</block></block>
         <block text-align='end' end-indent='1in'>e</block><block text-align-last='end'>f</block>",
    ));
    assert_near(pdf.word("a").left, LEFT + 16.0);
    assert_near(pdf.word("b").left, LEFT + 36.0);
    assert_near(pdf.word("c").left, LEFT + 10.0);
    assert_near(pdf.word("e").right, RIGHT - 72.0);
    assert_near(pdf.word("f").right, RIGHT);
}

#[test]
fn the_larger_of_two_spaces_wins() {
    let pdf = print(&flow(
        "<block space-before='50pt' space-after='10pt'>a</block><block><block space-before='30pt'>b</block></block>",
    ));
    assert!(pdf.word("a").top < 55.0);
    assert_near(pdf.word("b").top - pdf.word("a").top, 42.0);
}

#[test]
fn a_heading_stays_with_its_text() {
    let fill = "<block>x</block>".repeat(15);
    let pdf = print(&flow(&format!(
        "{fill}<block keep-with-next='always'>head</block><block>text</block>"
    )));
    assert_eq!(pdf.pages()[1], "head text");
}

#[test]
fn what_is_kept_together_still_breaks_if_no_page_holds_it() {
    let lines = "<block>x</block>".repeat(40);
    let pdf = print(&flow(&format!("<block keep-together='always'>{lines}</block>")));
    assert_eq!(pdf.letters().len(), 40);
    pdf.assert_inside_body();
}

#[test]
fn long_words_and_code_fit_the_page() {
    let (word, code) = ("W".repeat(150), "call(argument); ".repeat(20));
    let pdf = print(&flow(&format!(
        "<block>{word}</block><block font-family='Courier' white-space='pre'>{code}</block>"
    )));
    pdf.assert_inside_body();
    assert_eq!(pdf.letters(), word + &code.replace(' ', ""));
}

#[test]
fn code_shrinks_a_little_to_keep_its_lines() {
    let pdf = print(&flow(&format!(
        "<block font-family='monospace' white-space='pre'>a {} z</block>",
        "x".repeat(55)
    )));
    assert_near(pdf.word("z").top, pdf.word("a").top);
    pdf.assert_inside_body();
}

#[test]
fn a_label_is_level_with_its_item() {
    let item = |label: &str, body: &str| {
        format!(
            "<list-item><list-item-label end-indent='label-end()'><block>{label}</block></list-item-label>
             <list-item-body start-indent='body-start()'>{body}</list-item-body></list-item>"
        )
    };
    let inner = format!("<list-block>{}</list-block>", item("3.", "<block>c</block>"));
    let items = item("1.", "<block space-before='9pt'>a</block>") + &item("2.", &inner);
    let pdf = print(&flow(&format!(
        "<list-block provisional-distance-between-starts='30pt'>{items}</list-block>"
    )));
    assert_eq!(pdf.pages(), ["1. a 2. 3. c"]);
    assert_near(pdf.word("1.").top, pdf.word("a").top);
    assert_near(pdf.word("2.").top, pdf.word("c").top);
    assert_near(pdf.word("a").left, LEFT + 30.0);
    assert_near(pdf.word("c").left, LEFT + 60.0);
}

#[test]
fn a_footnote_goes_to_the_foot_of_its_page() {
    let pdf = print(&flow(
        "<block>text<footnote><inline>*</inline><footnote-body><block>* note</block></footnote-body></footnote> more</block>",
    ));
    assert_eq!(pdf.pages(), ["text* more * note"]);
    assert!(pdf.word("note").top > BOTTOM - 15.0);
}

#[test]
fn links_lead_out_and_to_the_first_of_a_repeated_id() {
    let pdf = print(&flow(
        r#"<block><basic-link external-destination="url('https://example.org/a')">out</basic-link>
           <basic-link internal-destination="twice">in</basic-link> <basic-link internal-destination="none">lost</basic-link></block>
           <block id="twice" break-before="page">a</block><block id="twice" break-before="page">b</block>"#,
    ));
    let xml = pdf.poppler(&["pdftohtml", "-xml", "-stdout", "-i"], &[]);
    assert!(
        xml.contains(r#"<a href="https://example.org/a">out"#) && xml.contains(r#"#2">"#),
        "{xml}"
    );
    assert_eq!(pdf.pages(), ["out in lost", "a", "b"]);
}

#[test]
fn unknown_elements_keep_their_text_and_unknown_properties_do_nothing() {
    let pdf = print(&flow(
        "<block glow='3' font-size='big'>a <sparkle>b</sparkle> <x:y xmlns:x='urn:x'>c</x:y></block><table>d</table>",
    ));
    assert_eq!(pdf.pages(), ["a b c d"]);
    assert!(pdf.warnings.is_empty());
}

#[test]
fn containers_are_placed_and_turned() {
    let pdf = print(&flow(
        "<block-container absolute-position='fixed' left='10pt' top='5pt'><block>a</block></block-container>
         <block-container absolute-position='absolute' right='0pt' top='0pt' width='100pt'><block>b</block></block-container>
         <block-container reference-orientation='90' width='20pt' height='100pt'><block>upwards</block></block-container>",
    ));
    assert_near(pdf.word("a").left, 10.0);
    assert_near(pdf.word("b").left, RIGHT - 100.0);
    assert_near(pdf.word("upwards").bottom, 150.0);
}
