//! Builds that do only what changed.
