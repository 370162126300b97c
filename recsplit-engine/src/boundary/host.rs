//! What the precompiled kernel borrows from the program.

use super::Slice;

#[repr(C)]
#[allow(dead_code)] // One side writes it, and the other reads it.
pub struct Host {
    pub resize: unsafe extern "C" fn(start: *mut u8, old: usize, new: usize, align: usize) -> *mut u8,
    /// Reports a panic.
    pub fail: extern "C" fn(file: Slice<'_, u8>, line: u32) -> !,
}
