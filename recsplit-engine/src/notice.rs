//! Tells the person who is waiting why a search takes long.

use std::io::{self, Write};
use std::sync::Once;

/// Why the kernel is unoptimised, if the build script tried to precompile it and failed.
const KERNEL_FAILURE: Option<&str> = option_env!("RECSPLIT_KERNEL_FAILURE");
/// Unoptimised, work takes up to seventy times as long, so that this much becomes about a second.
const NOTICEABLE_SECONDS: f64 = 0.015;
/// What hashing and sorting a key take, besides any search.
const SECONDS_A_KEY: f64 = 1e-7;

/// Cargo sets this variable for a build script only.
pub fn in_build_script() -> bool {
    std::env::var_os("NUM_JOBS").is_some()
}

/// Cargo shows what a macro prints on standard error, but from a build script only warnings.
pub(crate) fn tell(message: &str) {
    // A closed stream is no reason to fail.
    let _ = match in_build_script() {
        true => writeln!(io::stdout(), "cargo::warning={message}"),
        false => writeln!(io::stderr(), "recsplit: {message}"),
    };
}

/// Cargo hides the warning of this crate's build script from those who depend on it through Git or a registry. So it is
/// given again, once, before work that it makes slow. `seconds` is what the search would take optimised.
pub(crate) fn tell_if_unoptimised(keys: usize, seconds: f64) {
    static TOLD: Once = Once::new();
    if let Some(warning) =
        KERNEL_FAILURE.filter(|_| seconds + keys as f64 * SECONDS_A_KEY > NOTICEABLE_SECONDS)
    {
        TOLD.call_once(|| tell(warning));
    }
}
