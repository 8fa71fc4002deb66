//! Tests of the `sylvan` program: a small folder, one command, and what the user sees.

mod build;
mod plugins;
mod sandbox;
