//! What a build writes and removes.
