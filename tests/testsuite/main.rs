//! Tests of the `sylvan` program: a small folder, one command, and what the user sees.

mod build;
mod conformance;
#[cfg(feature = "pdf")]
mod pdf;
mod plugins;
mod reference;
mod sandbox;
mod validation;
