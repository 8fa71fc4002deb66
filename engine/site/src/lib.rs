//! A Forrest project on a home: its properties and plugins, and the crawl that writes its site.
//!
//! Internal to sylvan: nothing here is a stable interface.
//!
//! This crate does what Forrest's Ant build did around Cocoon. What a URI means is left to the
//! home's sitemaps.

mod address;
mod build;
pub mod check;
mod crawl;
mod crawl_rules;
mod css;
mod edition;
mod home;
mod incremental;
mod java_properties;
mod layering;
mod link_sources;
mod locales;
mod output;
mod permissions;
mod plain_folder;
mod plugins;
mod project;
mod properties;
mod publish;
mod raw_mounts;
mod search;
mod setup;
mod site;
mod survey;
mod unlinked;
mod validation;

pub use address::Address;
pub use build::{BuildOptions, Failure, Progress, Report};
pub use link_sources::Written;
pub use output::Cleaned;
pub use plugins::{Origin, Plugin};
pub use publish::Publication;
pub use site::{Options, Site, source_date_epoch};
pub use survey::Survey;
