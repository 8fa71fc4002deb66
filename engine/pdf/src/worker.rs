//! The thread that Typst runs on.
//!
//! Typst hands work to rayon and, while it waits, runs whatever else the current pool has queued.
//! On a caller's pool that would start another page in the middle of this one, perhaps one that
//! waits for a lock the caller holds. So each PDF gets a pool of one thread, which also keeps a
//! build to the number of jobs that was asked for, and gives deep nesting a stack to match.

use crate::Diagnostic;

const STACK_BYTES: usize = 64 << 20;

/// Typst remembers results in a global cache. One that this many PDFs have not used is dropped:
/// fonts and shaping plans stay, and a document's paragraphs go.
const CACHE_AGE: usize = 6;

/// Runs `job` and waits for it. A panic in it becomes an error.
pub fn run<T: Send>(job: impl FnOnce() -> Result<T, Diagnostic> + Send) -> Result<T, Diagnostic> {
    let no_thread = |error: &dyn std::error::Error| {
        Diagnostic::new(
            format!("no thread could be started for the PDF: {error}"),
            "try again with fewer jobs",
        )
    };
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .stack_size(STACK_BYTES)
        .build()
        .map_err(|error| no_thread(&error))?;
    let job = || {
        let result = job();
        typst::comemo::evict(CACHE_AGE);
        result
    };
    // A rayon thread that waits in `install` takes on other work; a plain thread only waits.
    std::thread::scope(|scope| {
        let waiter = std::thread::Builder::new().spawn_scoped(scope, || pool.install(job));
        let outcome = waiter.map_err(|error| no_thread(&error))?.join();
        outcome.unwrap_or_else(|_| Err(Diagnostic::unexpected("the typesetter stopped")))
    })
}
