//! Tests of the `sylvan` program: a small folder, one command, and what the user sees.

mod build;
mod case_runner;
mod conformance;
mod drop_in;
mod javadoc;
mod links;
mod navigation;
mod page_parts;
#[cfg(feature = "pdf")]
mod pdf;
mod plugins;
mod raw_mounts;
mod reference;
mod sandbox;
mod serve;
mod sitemap_doc;
mod trust;
mod uri_space;
mod validation;
