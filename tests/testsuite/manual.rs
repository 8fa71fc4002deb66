//! The manual, built as a site.
