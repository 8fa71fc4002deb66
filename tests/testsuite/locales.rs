//! A site in several languages.
