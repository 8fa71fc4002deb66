//! `fo:table`: gives each cell its place, and the borders and background of what it is part of.

use typst::layout::{Abs, Sides};
use typst::visualize::Color;

use super::element::{Child, Element};
use super::inherited::Inherited;
use super::text::Flow;
use super::{Edge, Reader, Result, area, value};
use crate::Diagnostic;
use crate::model::{Block, Border, Cell, Column, Table, Width};

const MOST_COLUMNS: usize = 500;

/// Rows times columns. Typst fills every gap with an empty cell, so gaps cost memory too.
const MOST_PLACES: usize = 200_000;

/// A table as it is read.
#[derive(Default)]
struct Grid {
    columns: Vec<(Option<Column>, Option<Color>)>,
    rows: Vec<Abs>,
    cells: Vec<Cell>,
    /// For each column, the first row that no cell has taken.
    free_from: Vec<usize>,
    /// Where the next cell of the last row goes, if that row takes more.
    next_column: Option<usize>,
}

impl Reader<'_, '_> {
    pub(super) fn table(&mut self, element: &Element, mut inherited: Inherited) -> Result<Block> {
        let mut area = Box::new(self.area(element, &mut inherited));
        // Borders collapse: the table's own is drawn by its outer cells, and takes no room.
        let border_widths = area.paint.border_widths();
        let border = std::mem::take(&mut area.paint.border);
        area.left += Width::from(border_widths.left);
        area.right += Width::from(border_widths.right);
        let inherited = inherited.without_indents();

        // Whatever has no place in a table is shown before it.
        let mut flow = Flow::new(&inherited);
        self.mark(element, Edge::Start, &mut flow);
        let mut grid = Grid::default();
        let mut sections = Vec::new();
        for child in element.children() {
            match child {
                Child::Element(column) if column.is("table-column") => {
                    grid.declare(&column, &inherited)
                }
                Child::Element(section)
                    if section.is("table-header")
                        || section.is("table-body")
                        || section.is("table-footer") =>
                {
                    sections.push(section)
                }
                other => self.child(other, &inherited, &mut flow)?,
            }
        }
        let mut heights = [0; 3];
        for (name, height) in
            ["table-header", "table-body", "table-footer"].into_iter().zip(&mut heights)
        {
            let start = grid.rows.len();
            for section in sections.iter().filter(|section| section.is(name)) {
                self.rows(section, &inherited, &mut grid, &mut flow)?;
                grid.end_section();
            }
            *height = grid.rows.len() - start;
        }
        grid.outline(0, &border);
        let (rows, columns) = (grid.rows.len(), grid.free_from.len());
        if rows * columns > MOST_PLACES {
            return Err(Diagnostic::new(
                format!(
                    "a table of {rows} rows and {columns} columns is over the limit of {MOST_PLACES} cells"
                ),
                "check its spans, or split the table",
            ));
        }

        if !grid.cells.is_empty() {
            let fixed = element.get("table-layout") == Some("fixed");
            let unstated = if fixed { Column::Share(1.0) } else { Column::Auto };
            // A column that no cell reaches takes no room.
            let columns = (0..grid.free_from.len()).map(|index| {
                grid.columns.get(index).and_then(|column| column.0).unwrap_or(unstated)
            });
            flow.block(Block::Table(Box::new(Table {
                columns: columns.collect(),
                width: element
                    .first(&[
                        "width",
                        "inline-progression-dimension",
                        "inline-progression-dimension.optimum",
                    ])
                    .and_then(|text| inherited.length(text)),
                rows: grid.rows,
                header_rows: heights[0],
                footer_rows: heights[2],
                repeat_header: element.get("table-omit-header-at-break") != Some("true"),
                repeat_footer: element.get("table-omit-footer-at-break") != Some("true"),
                cells: grid.cells,
            })));
        }
        self.mark(element, Edge::End, &mut flow);
        Ok(Block::Group(area, flow.finish()))
    }

    /// Reads a header, body, footer or row: anything that holds rows or cells.
    fn rows(
        &mut self,
        element: &Element,
        parent: &Inherited,
        grid: &mut Grid,
        strays: &mut Flow,
    ) -> Result<()> {
        let mut inherited = self.inherit(element, parent);
        let paint = self.decoration(element, &mut inherited);
        let first_cell = grid.cells.len();
        let is_row = element.is("table-row");
        if is_row {
            let height = element.first(&[
                "height",
                "block-progression-dimension",
                "block-progression-dimension.minimum",
            ]);
            grid.start_row(height.and_then(|text| inherited.length(text)).unwrap_or_default().abs);
        }
        for child in element.children() {
            match child {
                Child::Element(row) if row.is("table-row") => {
                    self.rows(&row, &inherited, grid, strays)?
                }
                Child::Element(cell) if cell.is("table-cell") => {
                    self.cell(&cell, &inherited, grid)?
                }
                other => self.child(other, &inherited, strays)?,
            }
        }
        if is_row {
            grid.next_column = None;
        }
        grid.outline(first_cell, &paint.border);
        for cell in &mut grid.cells[first_cell..] {
            cell.paint.fill = cell.paint.fill.take().or(paint.fill.clone());
        }
        if let Some(cell) = grid.cells.get_mut(first_cell) {
            let anchors = [Edge::Start, Edge::End].map(|edge| self.set_anchor(element, edge));
            cell.blocks.splice(0..0, anchors.into_iter().flatten().map(Block::Anchor));
        }
        Ok(())
    }

    fn cell(&mut self, element: &Element, parent: &Inherited, grid: &mut Grid) -> Result<()> {
        if grid.next_column.is_none()
            || element.get("starts-row") == Some("true") && grid.next_column != Some(0)
        {
            grid.start_row(Abs::zero());
        }
        let row = grid.rows.len() - 1;
        let is_free = |column: usize| grid.free_from.get(column).is_none_or(|&free| free <= row);
        let mut column = value::count(element, "column-number")
            .map(|number| number - 1)
            .or(grid.next_column)
            .unwrap_or(0);
        while !is_free(column) {
            column += 1;
        }
        if column >= MOST_COLUMNS {
            return Err(Diagnostic::new(
                format!("row {} of a table has more than {MOST_COLUMNS} columns", row + 1),
                "check its `column-number` and `number-columns-spanned`, or split the table",
            ));
        }
        let wanted =
            value::count(element, "number-columns-spanned").unwrap_or(1).min(MOST_COLUMNS - column);
        let columns = (column..column + wanted).take_while(|&column| is_free(column)).count();
        let rows = value::count(element, "number-rows-spanned").unwrap_or(1);
        grid.free_from.resize(grid.free_from.len().max(column + columns), 0);
        grid.free_from[column..column + columns].fill(row.saturating_add(rows));
        grid.next_column = (element.get("ends-row") != Some("true")).then_some(column + columns);

        let mut inherited = self.inherit(element, parent);
        let mut paint = self.decoration(element, &mut inherited);
        paint.fill = area::background(element)
            .filter(|_| paint.fill.is_some() || grid.fill(column).is_some())
            .or(grid.fill(column));
        let blocks = self.blocks(element, &inherited)?;
        grid.cells.push(Cell {
            column,
            row,
            columns,
            rows,
            paint,
            align: inherited.display_align,
            blocks,
        });
        Ok(())
    }
}

impl Grid {
    fn declare(&mut self, element: &Element, inherited: &Inherited) {
        let width = element.get("column-width").and_then(|text| {
            match text.strip_prefix("proportional-column-width(") {
                Some(rest) => {
                    let share = rest.split(')').next()?.trim().parse::<f64>().ok()?;
                    (share > 0.0 && share < 1e9).then_some(Column::Share(share))
                }
                None => inherited.length(text).map(Column::Fixed),
            }
        });
        let start = value::count(element, "column-number")
            .map_or(self.columns.len(), |number| number - 1)
            .min(MOST_COLUMNS);
        let end = start
            .saturating_add(value::count(element, "number-columns-repeated").unwrap_or(1))
            .min(MOST_COLUMNS);
        self.columns.resize(self.columns.len().max(end), (None, None));
        self.columns[start..end].fill((width, area::background(element)));
    }

    fn fill(&self, column: usize) -> Option<Color> {
        self.columns.get(column)?.1.clone()
    }

    fn start_row(&mut self, height: Abs) {
        self.rows.push(height);
        self.next_column = Some(0);
    }

    /// No cell spans past the end of its header, body or footer.
    fn end_section(&mut self) {
        let end = self.rows.len();
        self.next_column = None;
        self.free_from.fill(end);
        for cell in &mut self.cells {
            cell.rows = cell.rows.min(end - cell.row);
        }
    }

    /// Draws `border` around the cells from `first` on, where they have no wider one.
    fn outline(&mut self, first: usize, border: &Sides<Option<Border>>) {
        let cells = &mut self.cells[first..];
        let top = cells.first().map_or(0, |cell| cell.row);
        let (bottom, right) = (self.rows.len(), self.free_from.len());
        for cell in cells {
            let own = &mut cell.paint.border;
            for (outer, own, border) in [
                (cell.row == top, &mut own.top, &border.top),
                (cell.row.saturating_add(cell.rows) >= bottom, &mut own.bottom, &border.bottom),
                (cell.column == 0, &mut own.left, &border.left),
                (cell.column + cell.columns == right, &mut own.right, &border.right),
            ] {
                let width = |border: &Option<Border>| border.as_ref().map(|border| border.width);
                if outer && width(border) > width(own) {
                    own.clone_from(border);
                }
            }
        }
    }
}
