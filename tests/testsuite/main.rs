//! Tests of the `sylvan` program: a small folder, one command, and what the user sees.

mod build;
mod case_runner;
mod conformance;
mod drop_in;
#[cfg(feature = "pdf")]
mod pdf;
mod plugins;
mod reference;
mod sandbox;
mod serve;
mod trust;
mod validation;
