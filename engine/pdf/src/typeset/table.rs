//! Tables, as Typst grids.
//!
//! Typst lays a cell out once to measure its row and again to place it. To halve that, cells are
//! laid out here, and the grid gets rows of known height with a slot in each cell; such rows also
//! stay whole at the end of a page. Only a row too tall for that is left for Typst to break.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::sync::Arc;

use typst::foundations::{Content, NativeElement, Packed, Smart};
use typst::layout::{
    Abs, Frame, GridCell, GridChild, GridElem, GridFooter, GridHeader, GridItem, Point, Sides,
    Sizing, TrackSizings,
};

use super::slot::Slot;
use super::{Result, Room, Typesetter, block, style};
use crate::model::{Cell, Table};

/// Rows taller than this share of a page may break across pages.
const TALL: f64 = 0.3;

/// A table inside a table is laid out more than once, so each level counts as several boxes.
const DEPTH: usize = 4;

struct Measured {
    content: Content,
    frame: Frame,
    padding: Sides<Abs>,
    needs_flow: bool,
}

/// From the middle of a cell's border to its content.
pub fn padding(cell: &Cell, scale: f64) -> Sides<Abs> {
    cell.paint
        .padding
        .zip(cell.paint.border_widths())
        .map(|(padding, border)| (padding + border / 2.0) * scale)
}

impl<'a> Typesetter<'a> {
    pub(super) fn table(
        &mut self,
        table: &'a Table,
        room: Room,
        out: &mut Vec<Content>,
    ) -> Result<()> {
        if room.depth + DEPTH > block::DEEPEST {
            return table.cells.iter().try_for_each(|cell| self.blocks(&cell.blocks, room, out));
        }
        let (widths, scale) = self.column_widths(table, room);
        let cell_room = Room { scale, depth: room.depth + DEPTH - 1, ..room };
        let measured = table
            .cells
            .iter()
            .map(|cell| self.measure_cell(cell, &widths, cell_room))
            .collect::<Result<Vec<_>>>()?;
        let heights = row_heights(table, &measured);
        let breakable = breakable_rows(table, &measured, &heights, room);

        let body_rows = table.header_rows..table.rows.len() - table.footer_rows;
        let (mut header, mut body, mut footer) = (Vec::new(), Vec::new(), Vec::new());
        for (cell, measured) in table.cells.iter().zip(measured) {
            let height = (!breakable[cell.row])
                .then(|| heights[cell.row..cell.row + cell.rows].iter().sum());
            let part = match cell.row {
                row if row < body_rows.start => &mut header,
                row if row < body_rows.end => &mut body,
                _ => &mut footer,
            };
            part.push(GridItem::Cell(Packed::new(self.grid_cell(cell, measured, height))));
        }

        // A header or footer cannot break, so one too tall for that is made part of the body.
        let stands_apart = |rows: Range<usize>| {
            !rows.is_empty()
                && !breakable[rows.clone()].contains(&true)
                && heights[rows].iter().sum::<Abs>() < room.region.y * TALL
        };
        let mut children = Vec::new();
        match stands_apart(0..body_rows.start) && !header.is_empty() {
            true => children.push(GridChild::Header(Packed::new(
                GridHeader::new(header).with_repeat(table.repeat_header),
            ))),
            false => children.extend(header.into_iter().map(GridChild::Item)),
        }
        children.extend(body.into_iter().map(GridChild::Item));
        match stands_apart(body_rows.end..heights.len()) && !footer.is_empty() {
            true => children.push(GridChild::Footer(Packed::new(
                GridFooter::new(footer).with_repeat(table.repeat_footer),
            ))),
            false => children.extend(footer.into_iter().map(GridChild::Item)),
        }

        let used = table.cells.iter().map(|cell| cell.row + cell.rows).max().unwrap_or(0);
        let rows = heights.iter().zip(&breakable).take(used).map(|(height, breakable)| {
            if *breakable { Sizing::Auto } else { Sizing::Rel((*height).into()) }
        });
        let grid = GridElem::new(children)
            .with_columns(TrackSizings(
                widths.iter().map(|width| Sizing::Rel((*width).into())).collect(),
            ))
            .with_rows(TrackSizings(rows.collect()));
        out.push(block::indented(grid.pack(), room));
        Ok(())
    }

    fn measure_cell(&mut self, cell: &'a Cell, widths: &[Abs], room: Room) -> Result<Measured> {
        let width: Abs = widths[cell.column..cell.column + cell.columns].iter().sum();
        let mut padding =
            padding(cell, room.scale).map(|side| side.min(room.region.y.max(Abs::pt(100.0)) / 8.0));
        padding.left.set_min(width / 3.0);
        padding.right.set_min(width / 3.0);
        let room = room.inside(width - padding.left - padding.right);
        let flow_marks = self.flow_marks;
        let content = self.content(&cell.blocks, room)?;
        let frame = self.frame(&content, room.width())?;
        Ok(Measured { content, frame, padding, needs_flow: self.flow_marks > flow_marks })
    }

    /// The cell for the grid. `height` is known unless its rows may break.
    fn grid_cell(&mut self, cell: &Cell, measured: Measured, height: Option<Abs>) -> GridCell {
        let Measured { content, mut frame, padding, .. } = measured;
        let grid_cell = match height {
            Some(height) => {
                let spare = height - padding.top - padding.bottom - frame.height();
                let mut padded = Frame::soft(frame.size());
                frame.set_kind(typst::layout::FrameKind::Hard);
                padded.push_frame(
                    Point::new(padding.left, padding.top + cell.align.position(spare)),
                    frame,
                );
                GridCell::new(self.slot(Slot::Frame(padded)))
            }
            None => GridCell::new(content)
                .with_inset(Smart::Custom(padding.map(|side| Some(side.into()))))
                .with_breakable(Smart::Custom(true)),
        };
        let span = |count: usize| NonZeroUsize::new(count).unwrap_or(NonZeroUsize::MIN);
        grid_cell
            .with_x(Smart::Custom(cell.column))
            .with_y(Smart::Custom(cell.row))
            .with_colspan(span(cell.columns))
            .with_rowspan(span(cell.rows))
            .with_fill(Smart::Custom(cell.paint.fill.clone().map(Into::into)))
            .with_stroke(
                cell.paint.border.as_ref().map(|border| {
                    border.as_ref().map(|border| Some(Arc::new(style::stroke(border))))
                }),
            )
    }
}

/// A cell over several rows adds what they lack to the last of them.
fn row_heights(table: &Table, measured: &[Measured]) -> Vec<Abs> {
    let mut heights: Vec<Abs> =
        table.rows.iter().map(|height| (*height).max(Abs::zero())).collect();
    let mut cells: Vec<_> = table.cells.iter().zip(measured).collect();
    cells.sort_by_key(|(cell, _)| cell.rows);
    for (cell, measured) in cells {
        let rows = &mut heights[cell.row..cell.row + cell.rows];
        let lack = measured.frame.height() + measured.padding.top + measured.padding.bottom
            - rows.iter().sum::<Abs>();
        rows[cell.rows - 1] += lack.max(Abs::zero());
    }
    heights
}

/// Which rows Typst must lay out itself. Rows that cells join are decided together.
fn breakable_rows(table: &Table, measured: &[Measured], heights: &[Abs], room: Room) -> Vec<bool> {
    let mut breakable = vec![false; heights.len()];
    let mut cells = table.cells.iter().zip(measured).peekable();
    while let Some((first, _)) = cells.peek() {
        let mut rows = first.row..first.row + 1;
        let mut needs_flow = false;
        while let Some((cell, measured)) = cells.next_if(|(cell, _)| cell.row < rows.end) {
            rows.end = rows.end.max(cell.row + cell.rows);
            needs_flow |= measured.needs_flow;
        }
        let tall = heights[rows.clone()].iter().sum::<Abs>() > room.region.y * TALL;
        breakable[rows].fill(tall || needs_flow);
    }
    breakable
}
