//! The `sylvan` program: the command line, with the built-in home embedded.

mod home;

use std::process::ExitCode;

/// With `override`, libxml2 uses it too, and a third of a page's time is otherwise spent in `malloc`.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// mimalloc reserves a gigabyte of addresses at a time, which under `ulimit -v` can leave none for
/// the threads' stacks. It does so before `main`, so the program starts again to ask for less.
#[cfg(target_os = "linux")]
fn fit_address_space() {
    use std::os::unix::process::CommandExt;
    const RESERVE: &str = "MIMALLOC_ARENA_RESERVE";
    if std::env::var_os(RESERVE).is_none()
        && sylvan_sitemap::address_space().is_some()
        && let Ok(program) = std::env::current_exe()
    {
        // This returns only if it fails, and the program may well fit as it is.
        _ = std::process::Command::new(program)
            .args(std::env::args_os().skip(1))
            .env(RESERVE, "64MiB")
            .exec();
    }
}

fn main() -> ExitCode {
    #[cfg(target_os = "linux")]
    fit_address_space();
    sylvan_cli::run(home::built_in())
}
