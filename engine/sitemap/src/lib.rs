//! The Cocoon 2.1 sitemap language. It knows nothing of Forrest, skins or menus.
//!
//! Internal to sylvan: nothing here is a stable interface.
//!
//! A request passes through these modules in turn: `language` loads each xmap once, `resolve` walks
//! it for a URI and yields a `plan`, and `run` carries that out. All reading goes through
//! [`Request`], which records it for the `cache`.

mod cache;
mod client;
mod component;
mod config;
mod effort;
mod engine;
mod error;
mod language;
mod links;
pub mod lint;
pub mod media_type;
mod mount;
mod pattern;
mod plan;
mod registry;
mod request;
mod resolve;
mod run;
mod source;
mod template;
mod threads;
pub mod trace;
mod validity;

pub use cache::{Dependencies, Digest, EarlierLedger, EntryId, FileVersion, Ledger};
pub use client::{Client, SiteUri};
pub use component::*;
pub use config::{Config, is_true};
pub use engine::{Engine, Response, Settings};
pub use error::{Error, ErrorKind, Place, Result, nearest, text_as_shown};
pub use links::links;
pub use pattern::{Pattern, Regexp, Wildcard};
pub use registry::{Component, Declaration, Registry, Role};
pub use request::Request;
pub use source::{
    Access, Embedded, FolderEntry, Metadata, SourceUri, Store, Validation, guess_text, legible_xml,
};
pub use template::{Template, Variables};
pub use threads::{STACK_SIZE, address_space, threads_that_fit};

pub use sylvan_xml as xml;
