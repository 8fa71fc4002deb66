//! `sylvan new`.
