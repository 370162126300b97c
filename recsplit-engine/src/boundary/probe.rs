//! What the build script runs before it trusts the precompiled kernel.

use super::{Buffer, entry_points};

entry_points! {
    fn first(numbers: &[u32], count: u32) -> Buffer<u64>;
}

fn first(numbers: &[u32], count: u32) -> Buffer<u64> {
    let mut first = Buffer::new();
    numbers[..count as usize].iter().for_each(|&number| first.push(number.into()));
    first
}

/// Prints a word if arguments, results and memory cross the boundary intact, and then makes the kernel
/// panic. That reaches the kernel's own handler only if it has its own copy of `core`.
#[cfg(not(recsplit_kernel = "export"))]
pub fn run() {
    if *optimised::first(&[7; 100], 99) == [7; 99] {
        println!("answered");
    }
    optimised::first(&[], 1);
}
