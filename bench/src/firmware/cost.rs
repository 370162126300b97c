//! What a program takes, by its sections and by QEMU's trace.

use crate::measure::row;
use crate::project::run as run_command;
use std::path::Path;
use std::process::Command;

/// The most keys whose lookups are traced.
pub const TRACED: usize = 64;
pub const COLUMNS: [&str; 7] = [
    "keys",
    "table",
    "flash, bytes",
    "instructions a hit",
    "stack, bytes",
    "flash against a peer",
    "time against it",
];

pub struct Cost {
    pub flash: i64,
    /// In instructions or in cycles.
    pub time: i64,
    pub stack: Option<i64>,
}

impl Cost {
    pub fn over(&self, empty: &Self, queries: usize) -> Self {
        Self {
            flash: self.flash - empty.flash,
            time: (self.time - empty.time) / queries as i64,
            stack: self.stack.zip(empty.stack).map(|(own, empty)| own - empty),
        }
    }

    /// Of flash, and of time.
    pub fn ratios(&self, peer: &Self) -> [f64; 2] {
        [self.flash as f64 / peer.flash as f64, self.time as f64 / peer.time as f64]
    }
}

/// Its code and its data.
pub fn flash(elf: &Path) -> i64 {
    let sizes = run_command(Command::new("llvm-size").arg(elf));
    sizes.lines().nth(1).unwrap().split_whitespace().take(2).map(|it| it.parse::<i64>().unwrap()).sum()
}

/// On a Cortex-M0.
pub fn cost(elf: &Path) -> Cost {
    // With one instruction a block, QEMU logs the registers before each.
    let one_by_one =
        match run_command(Command::new("qemu-system-arm").arg("-help")).contains("one-insn-per-tb") {
            true => "-accel tcg,one-insn-per-tb=on",
            false => "-singlestep",
        };
    let arguments = format!(
        "-M microbit -nographic -semihosting-config enable=on,target=native {one_by_one} -d cpu,nochain -D"
    );
    let log = elf.with_extension("log");
    run_command(Command::new("qemu-system-arm").args(arguments.split(' ')).arg(&log).arg("-kernel").arg(elf));
    let trace = std::fs::read_to_string(&log).unwrap();
    std::fs::remove_file(log).unwrap();
    let pointers: Vec<i64> =
        trace.split("R13=").skip(1).map(|it| i64::from_str_radix(&it[..8], 16).unwrap()).collect();
    Cost {
        flash: flash(elf),
        time: pointers.len() as i64,
        stack: pointers.iter().min().map(|least| pointers[0] - least),
    }
}

pub fn print(keys: String, name: &str, cost: &Cost, against: [String; 2]) {
    let figures = [Some(cost.flash), Some(cost.time), cost.stack]
        .map(|it| it.map_or(String::new(), |it| it.to_string()));
    row(&[&[keys, name.replace("approx", "8-bit fingerprints")], &figures[..], &against].concat());
}
