//! The built-in skin.
