//! The room that threads which answer requests need.

/// The stack for such a thread. With less, each transformation maps its own.
pub const STACK_SIZE: usize = 64 << 20;

/// The address space for the program and its heap, and then for each thread with its typesetter.
const SHARED: usize = 640 << 20;
const EACH: usize = 3 * STACK_SIZE;

/// The bytes that `ulimit -v` allows, if it is set. Only Linux holds a program to that.
pub fn address_space() -> Option<usize> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    limits.split_once("Max address space")?.1.split_whitespace().next()?.parse().ok()
}

/// As many of the `wanted` threads as the address space has room for, and at least one.
pub fn threads_that_fit(wanted: usize) -> usize {
    address_space().map_or(wanted, |space| wanted.min(space.saturating_sub(SHARED) / EACH)).max(1)
}
