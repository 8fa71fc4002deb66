//! What a request did, step by step.
