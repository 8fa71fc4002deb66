//! Input that is past a limit.
