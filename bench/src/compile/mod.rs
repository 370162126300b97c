//! What a table costs to compile, under Cargo's default profiles.

mod constants;
mod data;
mod keywords;
mod macros;
mod many;
mod script;
mod ways;

use crate::project::{Project, run as run_command};
use std::process::Command;

pub use constants::run as constants;
pub use data::run as data;
pub use keywords::run as keywords;
pub use many::run as many;
pub use ways::run as ways;

pub fn run() {
    macros::run();
    script::run();
}

const RECSPLIT: &str = "[dependencies]\nrecsplit = { path = \"CHECKOUT\" }\n";
pub const RECSPLIT_BUILD: &str = "[dependencies]\nrecsplit = { path = \"CHECKOUT\", default-features = false }\n\
    [build-dependencies]\nrecsplit-build = { path = \"CHECKOUT/recsplit-build\" }\n";

/// Runs a command, and gives its seconds and the peak megabytes of its largest process.
pub fn cost(command: &Command) -> (f64, f64) {
    let report = std::env::temp_dir().join(format!("recsplit-bench-{}", std::process::id()));
    let mut timed = Command::new("/usr/bin/time");
    timed
        .args(["-f", "%M", "-o"])
        .arg(&report)
        .arg(command.get_program())
        .args(command.get_args())
        .env_remove("CARGO_TARGET_DIR");
    command.get_current_dir().map(|directory| timed.current_dir(directory));
    let seconds = crate::measure::seconds(|| _ = run_command(&mut timed));
    let kibibytes: f64 = std::fs::read_to_string(&report).unwrap().trim().parse().unwrap();
    std::fs::remove_file(report).unwrap();
    (seconds, kibibytes * 1024.0 / 1e6)
}

/// Removes what was built of the project itself, and keeps its dependencies.
fn forget(project: &Project) {
    let name = project.0.file_name().unwrap().to_string_lossy();
    run_command(&mut project.cargo(&format!("clean --package {name}")));
    run_command(&mut project.cargo(&format!("clean --release --package {name}")));
}
