//! The same sources give the same bytes.
