//! `sylvan explain`.
