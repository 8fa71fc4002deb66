//! Page masters, static content, page numbers, bookmarks and the file as a whole.

use crate::printed::*;

const THREE_PAGES: &str = "<flow><block>a</block><block break-before='page'>b</block><block break-before='page' id='end'>c</block></flow>";

#[test]
fn each_page_gets_its_master_and_static_content() {
    let master = |name: &str, left: u32, top: u32| {
        format!(
            "<simple-page-master master-name='{name}' page-width='400pt' page-height='300pt' margin-left='{left}pt'>
             <region-body margin-top='{top}pt'/><region-after region-name='{name}' extent='20pt'/></simple-page-master>"
        )
    };
    let masters = master("first", 10, 100)
        + &master("odd", 20, 0)
        + &master("even", 30, 0)
        + "<page-sequence-master master-name='book'><repeatable-page-master-alternatives>
           <conditional-page-master-reference master-reference='first' page-position='first'/>
           <conditional-page-master-reference master-reference='odd' odd-or-even='odd'/>
           <conditional-page-master-reference master-reference='even' odd-or-even='even'/>
           </repeatable-page-master-alternatives></page-sequence-master>";
    let statics = ["odd", "even"].map(|name| {
        format!("<static-content flow-name='{name}'><block>{name} <page-number/>/<page-number-citation ref-id='end'/></block></static-content>")
    });
    let pdf = print(&root(
        &masters,
        &format!(
            "<page-sequence master-reference='book'>{}{THREE_PAGES}</page-sequence>",
            statics.concat()
        ),
    ));
    assert_eq!(pdf.pages(), ["a", "b even 2/3", "c odd 3/3"]);
    assert_eq!(["a", "b", "c"].map(|word| pdf.word(word).left.round()), [10.0, 30.0, 20.0]);
    assert_near(pdf.word("a").top - pdf.word("b").top, 100.0);
}

#[test]
fn sequences_are_numbered_and_padded_as_asked() {
    let foot = "<static-content flow-name='xsl-region-after'><block><page-number/></block></static-content>";
    let pdf = print(&root(
        PAGE,
        &format!(
            "<page-sequence master-reference='page' format='i'>{foot}{THREE_PAGES}</page-sequence>
             <page-sequence master-reference='page' initial-page-number='1'>{foot}
             <flow><block>d</block><block break-before='odd-page'>e</block></flow></page-sequence>"
        ),
    ));
    assert_eq!(pdf.pages(), ["a i", "b ii", "c iii", "iv", "d 1", "2", "e 3"]);
}

#[test]
fn citations_look_ahead() {
    let pdf = print(&flow(
        "<block text-align-last='justify'>contents<leader leader-pattern='dots'/><page-number-citation ref-id='x'/></block>
         <block>from <page-number/> see <page-number-citation ref-id='x'/>-<page-number-citation-last ref-id='x'/>
         and <page-number-citation ref-id='none'/></block>
         <block id='x' break-before='page'>a<block break-before='page'>b</block></block>",
    ));
    assert_eq!(pdf.pages(), ["contents 2 from 1 see 2-3 and ?", "a", "b"]);
    assert_near(pdf.word("2").right, RIGHT);
    assert_eq!(
        pdf.warnings,
        [
            "the page of `none` is cited, but nothing has that id; correct the `ref-id`; until then the PDF shows `?` there"
        ]
    );
}

#[test]
fn a_running_head_follows_the_markers() {
    let pdf = print(&root(
        PAGE,
        "<page-sequence master-reference='page'>
         <static-content flow-name='xsl-region-before'><block><retrieve-marker retrieve-class-name='m'/></block></static-content>
         <flow><block><marker marker-class-name='m'>One</marker>a</block><block break-before='page'>b</block>
         <block break-before='page'><marker marker-class-name='m'>Two</marker>c</block></flow></page-sequence>",
    ));
    assert_eq!(pdf.pages(), ["a One", "b One", "c Two"]);
}

#[test]
fn breaks_and_spaces_alone_make_no_page() {
    let pdf = print(&flow(
        "<block space-before='9pt' margin-bottom='9pt'><block break-before='page' break-after='page'>a</block></block>
         <block id='b'><block break-before='page' break-after='page'>b <page-number-citation ref-id='b'/>
         <page-number-citation ref-id='end'/></block></block><block id='end' space-before='9pt'/>",
    ));
    assert_eq!(pdf.pages(), ["a", "b 2 2"]);
}

#[test]
fn columns_fill_in_turn() {
    let masters = PAGE.replace("<region-body", "<region-body column-count='2' column-gap='20pt'");
    let flow = "<flow><block>a</block><block break-before='column'>b</block></flow>";
    let pdf = print(&root(
        &masters,
        &format!("<page-sequence master-reference='page'>{flow}</page-sequence>"),
    ));
    assert_near(pdf.word("b").left, LEFT + 160.0);
}

#[test]
fn bookmarks_title_and_date_reach_the_file() {
    let pdf = print(&root(
        PAGE,
        &format!(
            "<bookmark-tree><bookmark><bookmark-title>Part</bookmark-title>
             <bookmark internal-destination='end'><bookmark-title>The end</bookmark-title></bookmark></bookmark></bookmark-tree>
             <page-sequence master-reference='page'><title>A title</title>{THREE_PAGES}</page-sequence>"
        ),
    ));
    let xml = pdf.poppler(&["pdftohtml", "-xml", "-stdout", "-i"], &[]).replace('\n', "");
    assert!(
        xml.contains(r#"<item page="3">Part</item><outline><item page="3">The end</item>"#),
        "{xml}"
    );
    let info = pdf.poppler(&["pdfinfo", "-isodates"], &[]);
    assert!(info.contains("A title") && info.contains("2001-09-09T01:46:40Z"), "{info}");
}

#[test]
fn the_bytes_are_the_same_on_any_thread_and_after_any_other_document() {
    let fo = |n: usize| {
        flow(&format!(
            "<block id='a'>same <page-number-citation ref-id='a'/></block><block font-family='serif'>{n}</block>"
        ))
    };
    let first = print(&fo(0)).bytes;
    std::thread::scope(|scope| {
        for n in 1..5 {
            let first = &first;
            scope.spawn(move || {
                assert!(print(&fo(n)).bytes != *first);
                assert!(print(&fo(0)).bytes == *first);
            });
        }
    });
}

#[test]
fn what_cannot_make_pages_is_refused_by_name() {
    assert!(error("<html/>").contains("the root element is `html`, not `fo:root`"));
    assert!(error(&root(PAGE, "")).starts_with("the XSL-FO has no `fo:page-sequence`"));
    assert_eq!(
        error(&root(PAGE, "<page-sequence master-reference='pgae'/>")),
        "`fo:page-sequence` refers to the page master `pgae`, which does not exist; use one of `page`"
    );
    assert_eq!(
        error(&flow("").replace("50pt", "150pt")),
        "the page master `page` leaves 100pt by 0pt for text; make the page larger or its margins smaller"
    );
}

#[test]
fn nesting_is_typeset_up_to_its_limit() {
    let nested = |open: &str, close: &str, depth| {
        flow(&format!("{}deep{}", open.repeat(depth), close.repeat(depth)))
    };
    let block = ("<block border='1pt solid' margin='2pt'>", "</block>");
    assert_eq!(print(&nested(block.0, block.1, 195)).letters(), "deep");
    assert_eq!(
        print(&nested("<table><table-body><table-cell>", "</table-cell></table-body></table>", 65))
            .letters(),
        "deep"
    );
    assert!(error(&nested(block.0, block.1, 200)).contains("more than 200 deep"));
}
