//! Tables: columns, spans, headers and fitting the page.

use crate::printed::*;

fn row(cells: &[&str]) -> String {
    let cells: String = cells
        .iter()
        .map(|text| format!("<table-cell padding-end='3pt'><block>{text}</block></table-cell>"))
        .collect();
    format!("<table-row>{cells}</table-row>")
}

#[test]
fn cells_go_round_spans() {
    let pdf = print(&flow(&format!(
        "<table table-layout='fixed' width='100%'><table-column column-width='60pt'/>
         <table-column column-width='proportional-column-width(1)'/><table-column column-width='proportional-column-width(2)'/>
         <table-body><table-row><table-cell number-rows-spanned='9'><block>a</block></table-cell>
         <table-cell number-columns-spanned='2' text-align='end'><block>b</block></table-cell></table-row>{}</table-body></table>",
        row(&["c", "d"])
    )));
    assert_near(pdf.word("b").right, RIGHT);
    assert_near(pdf.word("c").left, LEFT + 60.0);
    assert_near(pdf.word("d").left, LEFT + 140.0);
}

#[test]
fn the_header_and_footer_repeat() {
    let pdf = print(&flow(&format!(
        "<table><table-header>{}</table-header><table-footer>{}</table-footer><table-body>{}</table-body></table>",
        row(&["head"]),
        row(&["foot"]),
        row(&["x"]).repeat(30)
    )));
    let pages = pdf.pages();
    assert_eq!(pages.len(), 3);
    assert!(
        pages.iter().all(|page| page.starts_with("head x") && page.ends_with("x foot")),
        "{pages:?}"
    );
}

#[test]
fn a_row_taller_than_a_page_breaks() {
    let pdf = print(&flow(&format!(
        "<table><table-body>{}</table-body></table>",
        row(&["a", &"word ".repeat(400)])
    )));
    assert_eq!(pdf.words().len(), 401);
    pdf.assert_inside_body();
}

#[test]
fn a_wide_table_fits_the_page() {
    for columns in ["", "<table-column column-width='2in' number-columns-repeated='12'/>"] {
        let pdf = print(&flow(&format!(
            "<table>{columns}<table-body>{}</table-body></table>",
            row(&["configuration"; 12])
        )));
        assert_eq!(pdf.letters(), "configuration".repeat(12));
        pdf.assert_inside_body();
    }
}

#[test]
fn columns_are_sized_by_their_content() {
    let pdf = print(&flow(&format!(
        "<table><table-body>{}</table-body></table>",
        row(&["no", &"word ".repeat(40)])
    )));
    assert!(pdf.word("word").left < LEFT + 20.0);
}

#[test]
fn too_many_columns_or_cells_are_refused() {
    let rows = "<table-cell column-number='500' ends-row='true'/>".repeat(401);
    let fo = flow(&format!("<table><table-body>{rows}</table-body></table>"));
    assert!(error(&fo).starts_with("a table of 401 rows and 500 columns is over the limit"));

    let fo =
        flow("<table><table-body><table-cell column-number='99999999999'/></table-body></table>");
    assert!(error(&fo).starts_with("row 1 of a table has more than 500 columns"));
}
