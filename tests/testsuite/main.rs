//! Tests of the `sylvan` program: a small folder, one command, and what the user sees.

mod build;
mod case_runner;
mod check;
mod conformance;
mod drop_in;
mod errors;
mod explain;
mod help;
mod incremental;
mod javadoc;
mod limits;
mod links;
mod locales;
mod manual;
mod navigation;
mod new;
mod page_parts;
#[cfg(feature = "pdf")]
mod pdf;
mod plugins;
mod raw_mounts;
mod reference;
mod reproducible;
mod sandbox;
mod saved_files;
mod search;
mod serve;
mod sitemap_doc;
mod skin;
mod trust;
mod uri_space;
mod validation;
mod validity;
mod writing;
