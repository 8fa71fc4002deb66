//! Each thread's spare small blocks, for libxml2.
//!
//! A page is made of a hundred thousand blocks that live for a moment. An allocator hands out the
//! gaps among long-lived ones in turn, which on a large site are spread over more memory than the
//! processor's cache holds. Here the block that was freed last is used next.
//!
//! All blocks are the C library's, so any thread may free one, here or there.

use std::cell::Cell;
use std::ffi::c_void;
use std::ptr::null_mut;

#[cfg(target_vendor = "apple")]
pub(crate) use libc::malloc_size as block_size;
#[cfg(not(target_vendor = "apple"))]
pub(crate) use libc::malloc_usable_size as block_size;

/// List `n` has blocks of at least `n + 1` steps. The last one's hold a node.
const STEP: usize = 16;
const LISTS: usize = 8;
const LIST_LENGTH: usize = 8192;

struct List {
    /// Each block starts with the address of the next.
    first: Cell<*mut c_void>,
    room: Cell<usize>,
}

/// Empties the lists when their thread ends. They have no destructor, which would slow each use.
struct Closer;

thread_local! {
    static SPARE: [List; LISTS] =
        const { [const { List { first: Cell::new(null_mut()), room: Cell::new(0) } }; LISTS] };
    static CLOSER: Closer = const { Closer };
}

/// Lets this thread keep blocks. It is called once for each.
pub(crate) fn open() {
    if CLOSER.try_with(|_| ()).is_ok() {
        SPARE.with(|lists| lists.iter().for_each(|list| list.room.set(LIST_LENGTH)));
    }
}

impl List {
    #[inline(always)]
    fn pop(&self) -> Option<*mut c_void> {
        let block = Some(self.first.get()).filter(|block| !block.is_null())?;
        // SAFETY: `free` wrote an address there, and the block has been the list's since.
        self.first.set(unsafe { block.cast::<*mut c_void>().read() });
        self.room.set(self.room.get() + 1);
        Some(block)
    }
}

impl Drop for Closer {
    fn drop(&mut self) {
        SPARE.with(|lists| {
            for list in lists {
                // SAFETY: the block is the C library's, and no longer the list's.
                std::iter::from_fn(|| list.pop()).for_each(|block| unsafe { libc::free(block) });
                list.room.set(0);
            }
        });
    }
}

#[inline(always)]
pub(crate) fn malloc(size: usize) -> *mut c_void {
    let number = size.saturating_sub(1) / STEP;
    let spare = SPARE.with(|lists| lists.get(number)?.pop());
    let size = if number < LISTS { (number + 1) * STEP } else { size };
    // SAFETY: any size may be asked for.
    spare.unwrap_or_else(|| unsafe { libc::malloc(size) })
}

/// # Safety
/// As for the C library's `free`.
#[inline(always)]
pub(crate) unsafe fn free(block: *mut c_void) {
    // SAFETY: the caller's promise. Null has no size, so a block that has a list has room for an
    // address, and it is aligned for one.
    SPARE.with(|lists| unsafe {
        let list = lists.get((block_size(block) / STEP).wrapping_sub(1));
        match list.filter(|list| list.room.get() > 0) {
            Some(list) => {
                block.cast::<*mut c_void>().write(list.first.replace(block));
                list.room.set(list.room.get() - 1);
            }
            None => libc::free(block),
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_used_again_and_never_shared() {
        open();
        let mut held: Vec<(*mut c_void, usize, u8)> = Vec::new();
        // SAFETY: each block is used within its size, and freed once.
        unsafe {
            for turn in 0..5000_usize {
                let (size, mark) = (turn * 37 % 200, turn as u8);
                let block = malloc(size);
                assert!(block_size(block) >= size);
                block.write_bytes(mark, size);
                held.push((block, size, mark));
                while held.len() > (5000 - 1 - turn) % 50 {
                    let (block, size, mark) = held.swap_remove(turn % held.len());
                    let bytes = std::slice::from_raw_parts(block.cast::<u8>(), size);
                    assert!(bytes.iter().all(|byte| *byte == mark));
                    free(block);
                }
            }
            free(null_mut());
        }
        assert!(SPARE.with(|lists| lists.iter().any(|list| list.room.get() < LIST_LENGTH)));
    }
}
