//! XSL-FO in, PDF out, read back with Poppler's `pdftotext` and its kin.

mod any_input;
mod blocks;
mod fonts;
mod pages;
mod pictures;
mod printed;
mod tables;
