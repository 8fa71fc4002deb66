//! The widths of a table's columns, which together never exceed the room that it has.

use typst::layout::Abs;

use super::measure::Extent;
use super::{Room, Typesetter};
use crate::model::{Column, Table};

/// Type in a crowded table is shrunk this far, at most, before its words are broken.
const SMALLEST_SCALE: f64 = 0.7;

/// Covers what the estimates miss, such as kerning that widens a word.
const SLACK_PT: f64 = 0.75;

impl<'a> Typesetter<'a> {
    /// The width of each column, and the scale of the type in them.
    pub(super) fn column_widths(&mut self, table: &'a Table, room: Room) -> (Vec<Abs>, f64) {
        let available = room.width();
        let stated = table
            .width
            .map(|width| width.relative_to(available))
            .filter(|width| *width > Abs::zero());
        let limit = stated.map_or(available, |width| width.min(available));
        let extents = self.column_extents(table, room);

        let narrowest: Abs = extents.iter().map(|extent| extent.narrowest).sum();
        let fits = (limit / narrowest * 20.0).floor() / 20.0;
        let scale = fits.max(SMALLEST_SCALE).min(room.scale);

        let fixed = |column: &Column| match column {
            Column::Fixed(width) => Some(width.relative_to(limit).max(Abs::zero())),
            _ => None,
        };
        let share = |column: &Column| match column {
            Column::Share(share) => *share,
            _ => 0.0,
        };
        let shares: f64 = table.columns.iter().map(share).sum();
        let autos = table.columns.iter().filter(|column| matches!(column, Column::Auto)).count();
        let rest = (limit - table.columns.iter().filter_map(fixed).sum::<Abs>()).max(Abs::zero());

        // Each column's width at four stages, from the most cramped to the most roomy. A stated
        // width is what a column grows to, but gives way to the words in the others.
        let stages: Vec<[Abs; 4]> = (table.columns.iter().zip(&extents))
            .map(|(column, extent)| {
                let [narrowest, unbroken, widest] =
                    [extent.narrowest, extent.unbroken, extent.widest].map(|width| width * scale);
                let wanted = match column {
                    Column::Auto => return [Abs::zero(), narrowest, unbroken, widest],
                    _ => fixed(column)
                        .unwrap_or_else(|| rest * (share(column) / (shares + autos as f64))),
                };
                [Abs::zero(), narrowest, narrowest, wanted.max(narrowest)]
            })
            .collect();
        let total = |stage: usize| stages.iter().map(|widths| widths[stage]).sum::<Abs>();
        let widths = match (1..4).find(|&stage| total(stage) > limit) {
            Some(stage) => {
                let progress = (limit - total(stage - 1)) / (total(stage) - total(stage - 1));
                stages
                    .iter()
                    .map(|widths| {
                        widths[stage - 1] + (widths[stage] - widths[stage - 1]) * progress
                    })
                    .collect()
            }
            None => {
                let fills = stated.is_some() && autos > 0 || shares > 0.0;
                let growth = if fills { limit / total(3) } else { 1.0 };
                stages.iter().map(|widths| widths[3] * growth).collect()
            }
        };
        (widths, scale)
    }

    pub(super) fn column_extents(&mut self, table: &'a Table, room: Room) -> Vec<Extent> {
        let mut columns = vec![Extent::exactly(Abs::pt(SLACK_PT)); table.columns.len()];
        let mut cells: Vec<_> = table.cells.iter().collect();
        cells.sort_by_key(|cell| cell.columns);
        for cell in cells {
            let padding = super::table::padding(cell, 1.0);
            let extent = self
                .extent(&cell.blocks, room)
                .plus(padding.left + padding.right + Abs::pt(SLACK_PT));
            // A cell over several columns shares out whatever they lack.
            let spanned = &mut columns[cell.column..cell.column + cell.columns];
            let sum = spanned
                .iter()
                .fold(Extent::default(), |sum, column| sum.zip(*column, |a, b| a + b));
            let lack = extent
                .zip(sum, |wanted, has| (wanted - has).max(Abs::zero()) / cell.columns as f64);
            for column in spanned {
                *column = column.zip(lack, |has, lack| has + lack);
                column.unbroken.set_max(column.narrowest);
                column.widest.set_max(column.unbroken);
            }
        }
        columns
    }
}
