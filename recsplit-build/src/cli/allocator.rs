//! Ends the command with a message when memory runs out, where Rust would abort.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static ADVICE: OnceLock<&str> = OnceLock::new();

/// Sets the end of that message.
pub(super) fn advise(advice: &'static str) {
    let _ = ADVICE.set(advice);
}

/// The system's allocator.
#[derive(Debug)]
pub struct Allocator;

fn checked(block: *mut u8) -> *mut u8 {
    static HAS_FAILED: AtomicBool = AtomicBool::new(false);
    if !block.is_null() {
        return block;
    }
    // Cleaning up allocates too, and other threads may fail at the same time.
    if !HAS_FAILED.swap(true, Relaxed) {
        let _ = writeln!(
            io::stderr(),
            "error: there is not enough memory for this input{}",
            ADVICE.get().unwrap_or(&"")
        );
        crate::output::clean_up_if_free();
    } else {
        std::thread::sleep(std::time::Duration::from_secs(1));
    }
    std::process::exit(1)
}

// SAFETY: every block is the system's, and a failure ends the process without unwinding.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller vouches that `layout` has a size.
        checked(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller vouches that `layout` has a size.
        checked(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller vouches that `block` came from here, and so from `System`, with `layout`, and that `size` is valid and not 0.
        checked(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller vouches that `block` came from here, and so from `System`, with `layout`.
        unsafe { System.dealloc(block, layout) }
    }
}
