//! `asciiart`: turns a drawing made of `-`, `|`, `+`, slashes and words into SVG.

use std::ops::Range;
use std::sync::Arc;
use sylvan_sitemap::{Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

const HORIZONTAL: &str = "-~=+";
const VERTICAL: &str = "|+";
const NOT_TEXT: &str = "-~=+|/\\ ";

const LINE_STYLE: &str = "stroke:black; stroke-width:1.5";
const TEXT_STYLE: &str = "font-size: 12; font-family:Times Roman; fill:blue;";

pub struct AsciiArt;

/// A column and a row.
type Cell = (f64, f64);

impl Generator for AsciiArt {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let text = request.text(&request.resolve(&step.src)?, step.parameters.get("encoding"))?;
        let printable = |c: char| if c < ' ' && c != '\t' { ' ' } else { c };
        let text = sylvan_xml::unix_lines(text);
        let rows: Vec<Vec<_>> =
            text.lines().map(|row| row.chars().map(printable).collect()).collect();
        let width = f64::from(step.parameters.number("x-grid")?.unwrap_or(10_i32));
        let height = f64::from(step.parameters.number("y-grid")?.unwrap_or(12_i32));
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);

        let svg = |local| Name::new("http://www.w3.org/2000/svg", "", local);
        let style = |name, default| step.parameters.get(name).unwrap_or(default);
        let mut out = Builder::new();
        out.start(svg("svg"))
            .attribute("width", &format!("{:?}", columns as f64 * width))
            .attribute("height", &format!("{:?}", rows.len() as f64 * height));
        out.start(svg("g")).attribute("style", style("line-attribute", LINE_STYLE));
        let point = |(x, y): Cell| format!("{:?} {:?}", x * width, (y + 0.5) * height);
        for (from, to) in lines(&rows) {
            out.start(svg("path"))
                .attribute("d", &format!("M {} L {}", point(from), point(to)))
                .end();
        }
        out.end().start(svg("g")).attribute("style", style("text-attribute", TEXT_STYLE));
        for (y, row) in rows.iter().enumerate() {
            for word in runs(row, |c| !NOT_TEXT.contains(c)) {
                out.start(svg("text"))
                    .attribute("x", &format!("{:?}", word.start as f64 * width))
                    .attribute("y", &format!("{:?}", (y as f64 + 0.75) * height))
                    .text(&String::from_iter(&row[word]))
                    .end();
            }
        }
        Ok(Arc::new(out.finish()))
    }
}

/// Corners and slants, then horizontal lines, then vertical ones.
fn lines(rows: &[Vec<char>]) -> Vec<(Cell, Cell)> {
    let (mut corners, mut across) = (Vec::new(), Vec::new());
    // Each vertical line as its column, first row and last row; and the latest in each column.
    let (mut down, mut latest) = (Vec::<(usize, usize, usize)>::new(), Vec::new());
    for (row, characters) in rows.iter().enumerate() {
        latest.resize(latest.len().max(characters.len()), None);
        let y = row as f64;
        for (column, &c) in characters.iter().enumerate() {
            let x = column as f64;
            match c {
                '+' => corners.push(((x, y), (x, y))),
                '\\' => corners.push(((x, y - 1.0), (x + 1.0, y))),
                '/' => corners.push(((x + 1.0, y - 1.0), (x, y))),
                _ => {}
            }
            if VERTICAL.contains(c) {
                match latest[column].filter(|at: &usize| down[*at].2 + 1 == row) {
                    Some(at) => down[at].2 = row,
                    None => {
                        latest[column] = Some(down.len());
                        down.push((column, row, row));
                    }
                }
            }
        }
        let horizontal = runs(characters, |c| HORIZONTAL.contains(c));
        across.extend(horizontal.map(|run| ((run.start as f64, y), ((run.end - 1) as f64, y))));
    }
    down.sort_unstable();
    let down = down.iter().map(|&(x, top, end)| ((x as f64, top as f64), (x as f64, end as f64)));
    corners.into_iter().chain(across).chain(down).collect()
}

/// Each longest stretch of characters that `belongs` accepts.
fn runs(row: &[char], belongs: fn(char) -> bool) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    row.chunk_by(move |a, b| belongs(*a) == belongs(*b)).filter_map(move |chunk| {
        end += chunk.len();
        belongs(chunk[0]).then(|| end - chunk.len()..end)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_drawing_turned_over_has_its_lines_turned_over(rows in prop::collection::vec("[ +|-]{4}", 4)) {
            let rows: Vec<Vec<char>> = rows.iter().map(|row| row.chars().collect()).collect();
            let turn = |c| match c { '-' => '|', '|' => '-', c => c };
            let turned: Vec<Vec<_>> = (0..4).map(|x| rows.iter().map(|row| turn(row[x])).collect()).collect();
            let mut expected: Vec<_> = lines(&rows).into_iter().map(|(a, b)| ((a.1, a.0), (b.1, b.0))).collect();
            let mut found = lines(&turned);
            expected.sort_by(|a, b| a.partial_cmp(b).unwrap());
            found.sort_by(|a, b| a.partial_cmp(b).unwrap());
            prop_assert_eq!(found, expected);
        }
    }
}
