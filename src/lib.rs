#![doc = include_str!("../docs/library.md")]
#![deny(missing_docs)]

mod builder;
mod component;
mod error;
mod home;
mod project;

pub use builder::Builder;
pub use component::{Fault, Step};
pub use error::Error;
pub use project::{Answer, Project, Report};
