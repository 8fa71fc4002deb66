//! Tests of the `sylvan` program: a small folder, one command, and what the user sees.

mod build;
#[cfg(feature = "pdf")]
mod pdf;
mod plugins;
mod sandbox;
