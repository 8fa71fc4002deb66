//! How faults read.
