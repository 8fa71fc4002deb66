//! The time and memory that one call into libxml2 or libxslt may take.
//!
//! The libraries have no such limits and no callback that is sure to be called, but all their work
//! allocates. So their allocator keeps count, and now and then has the current scope look at its budget.

use crate::pool::{self, block_size};
use crate::scope::with_current;
use std::cell::Cell;
use std::ffi::{c_char, c_void};
use std::ptr::null_mut;
use std::sync::LazyLock;
use std::time::Duration;

/// The variable that multiplies the limits of time, memory and size.
pub const LIMIT_FACTOR: &str = "SYLVAN_LIMIT_FACTOR";
const MAX_TIME: Duration = Duration::from_secs(5);
const MAX_BYTES: usize = 256 << 20;

/// The bytes that are allocated between two looks at the budget. Each block counts as some more,
/// so that there are at most a thousand.
const INTERVAL: isize = 256 << 10;
const PER_BLOCK: usize = 256;
/// To find the size of each block takes a large share of a page's time, so that starts only after this
/// many bytes, which few pages reach.
const UNCOUNTED: usize = 32 << 20;
/// Only a block of this size is ever refused: the libraries survive that for a string or a list
/// that grows, but not always for a node.
const LARGE: usize = 1 << 20;
/// More than the deepest recursion can take between two looks.
const STACK_RESERVE: usize = 4 << 20;

thread_local! {
    static UNTIL_LOOK: Cell<isize> = const { Cell::new(INTERVAL) };
    /// What is left of [`UNCOUNTED`].
    static GRACE: Cell<usize> = const { Cell::new(UNCOUNTED) };
    static HELD: Cell<isize> = const { Cell::new(0) };
}

/// The value of [`LIMIT_FACTOR`]; `None` if it is not a whole number from 1 to 1,000.
pub fn limit_factor() -> Option<u32> {
    static FACTOR: LazyLock<Option<u32>> = LazyLock::new(|| {
        let Some(text) = std::env::var_os(LIMIT_FACTOR).filter(|text| !text.is_empty()) else {
            return Some(1);
        };
        text.to_str()?.parse().ok().filter(|factor| (1..=1000).contains(factor))
    });
    *FACTOR
}

/// A limit, as the user has raised it.
pub fn raised(limit: usize) -> usize {
    limit.saturating_mul(limit_factor().unwrap_or(1) as usize)
}

/// Marks the start of this thread's work on a page, and gives [`bytes_held`].
pub fn start_counting() -> isize {
    GRACE.set(UNCOUNTED);
    bytes_held()
}

/// The bytes that this thread has put into trees, less those that it has freed. The first
/// megabytes after [`start_counting`] are left out.
pub fn bytes_held() -> isize {
    HELD.get()
}

pub(crate) fn max_time() -> Duration {
    MAX_TIME * limit_factor().unwrap_or(1)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Overrun {
    Time,
    Memory,
    Stack,
}

impl Overrun {
    pub fn message(self) -> String {
        let limit = match self {
            Self::Time => format!("{} seconds of processor time", max_time().as_secs()),
            Self::Memory => format!("{} MB of memory", raised(MAX_BYTES) >> 20),
            Self::Stack => {
                return "calls nest past the limit of the stack: is there an endless recursion?"
                    .to_owned();
            }
        };
        format!("stopped at the limit of {limit} for one step, which {LIMIT_FACTOR} can raise")
    }
}

pub(crate) struct Budget {
    pub time: Cell<Duration>,
    /// Whether the call recurses as deeply as its input tells it to.
    pub guards_stack: Cell<bool>,
    pub overrun: Cell<Option<Overrun>>,
    /// The thread's clock at the first look, so that a short call never reads it, and at the latest.
    clock: Cell<Option<(Duration, Duration)>>,
    held_before: Cell<isize>,
    paused: Cell<bool>,
}

impl Budget {
    pub fn new() -> Self {
        Self {
            time: max_time().into(),
            guards_stack: false.into(),
            overrun: None.into(),
            clock: None.into(),
            held_before: bytes_held().into(),
            paused: false.into(),
        }
    }

    pub fn time_used(&self) -> Duration {
        self.clock.get().map_or(Duration::ZERO, |(first, latest)| latest.saturating_sub(first))
    }

    fn bytes_used(&self) -> usize {
        (bytes_held() - self.held_before.get()).try_into().unwrap_or(0)
    }

    /// Does work that has a budget of its own, such as another pipeline.
    pub fn apart<T>(&self, work: impl FnOnce() -> T) -> T {
        let (held, start) = (bytes_held(), self.clock.get().map(|_| thread_time()));
        self.paused.set(true);
        let result = work();
        self.paused.set(false);
        self.held_before.update(|before| before + (bytes_held() - held));
        if let Some(((first, _), start)) = self.clock.get().zip(start) {
            let now = thread_time();
            self.clock.set(Some((first + now.saturating_sub(start), now)));
        }
        result
    }

    /// The limit that is passed, once `more` bytes are allocated.
    fn passed(&self, more: usize) -> Option<Overrun> {
        if self.paused.get() {
            return None;
        }
        if self.bytes_used().saturating_add(more) > raised(MAX_BYTES) {
            return Some(Overrun::Memory);
        }
        if self.guards_stack.get()
            && stacker::remaining_stack().is_some_and(|left| left < STACK_RESERVE)
        {
            return Some(Overrun::Stack);
        }
        let now = thread_time();
        self.clock.update(|clock| Some((clock.map_or(now, |(first, _)| first), now)));
        (self.time_used() > self.time.get()).then_some(Overrun::Time)
    }
}

/// Unlike the time of day, this does not depend on how busy the machine is.
pub(crate) fn thread_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call only writes to `time`.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &raw mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// Whether `more` bytes may be allocated.
#[cold]
fn look(more: usize) -> bool {
    let allocated = INTERVAL.abs_diff(UNTIL_LOOK.replace(INTERVAL));
    GRACE.set(GRACE.get().saturating_sub(allocated));
    let passed = with_current(|scope| scope.budget.passed(more).inspect(|it| scope.stop(*it)));
    more < LARGE || passed.flatten().is_none()
}

/// # Safety
/// Runs once, before any other use of libxml2.
pub(crate) unsafe fn initialize() {
    // SAFETY: the caller's promise. The functions do what the C library's do.
    unsafe { libxslt_sys::xmlMemSetup(free, malloc, realloc, strdup) };
}

/// Counts down to the next look, and tells whether there is nothing else to do for this block.
#[inline(always)]
fn is_routine(size: usize) -> bool {
    let left = UNTIL_LOOK.get().wrapping_sub_unsigned(size.wrapping_add(PER_BLOCK));
    UNTIL_LOOK.set(left);
    left >= 0 && GRACE.get() > 0
}

unsafe extern "C" fn malloc(size: usize) -> *mut c_void {
    // SAFETY: there is no old block.
    unsafe { if is_routine(size) { pool::malloc(size) } else { counted(null_mut(), size) } }
}

unsafe extern "C" fn realloc(block: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: libxml2 passes null or a block of the C library's.
    unsafe { if is_routine(size) { libc::realloc(block, size) } else { counted(block, size) } }
}

/// # Safety
/// As for the C library's `realloc`.
#[inline(never)]
unsafe extern "C" fn counted(old: *mut c_void, size: usize) -> *mut c_void {
    // A block that grows is copied, so all of its size is needed for a moment.
    if UNTIL_LOOK.get() < 0 && !look(size) {
        return null_mut();
    }
    // SAFETY: the caller's promise.
    unsafe {
        let before = block_size(old);
        let block = libc::realloc(old, size);
        if !block.is_null() && GRACE.get() == 0 {
            HELD.set(HELD.get() + block_size(block) as isize - before as isize);
        }
        block
    }
}

unsafe extern "C" fn free(block: *mut c_void) {
    // SAFETY: libxml2 passes null or a block of the C library's.
    unsafe { if GRACE.get() > 0 { pool::free(block) } else { free_counted(block) } }
}

/// # Safety
/// As for the C library's `free`.
#[inline(never)]
unsafe extern "C" fn free_counted(block: *mut c_void) {
    // SAFETY: the caller's promise.
    unsafe {
        HELD.set(HELD.get() - block_size(block) as isize);
        libc::free(block);
    }
}

unsafe extern "C" fn strdup(text: *const c_char) -> *mut c_char {
    // SAFETY: libxml2 passes a C string, which its own function copies with `malloc` above.
    unsafe { libxslt_sys::xmlStrdup(text) }
}
