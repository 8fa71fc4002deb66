//! `sylvan check`.
