//! The program's side of the boundary.

use std::alloc::{self, Layout};

/// Takes a block from `old` bytes to `new`. No bytes are no block, and a new block is zeroed.
///
/// # Safety
///
/// Unless `old` is 0, `start` is a block of the global allocator with that size and `align`.
pub unsafe extern "C" fn resize(start: *mut u8, old: usize, new: usize, align: usize) -> *mut u8 {
    let layout = |size: usize| Layout::from_size_align(size, align).expect("a buffer is too large");
    let wanted = layout(new);
    // SAFETY: the caller vouches for the block, and no size that reaches the allocator is 0.
    let resized = unsafe {
        match (old, new) {
            (0, 0) => return start,
            (0, _) => alloc::alloc_zeroed(wanted),
            (_, 0) => {
                alloc::dealloc(start, layout(old));
                return start;
            }
            _ => alloc::realloc(start, layout(old), new),
        }
    };
    if resized.is_null() { alloc::handle_alloc_error(wanted) } else { resized }
}

/// Lends the kernel the program's allocator.
#[cfg(all(recsplit_kernel = "import", not(test)))]
pub fn connect() {
    use super::{Slice, host::Host};

    extern "C" fn fail(file: Slice<'_, u8>, line: u32) -> ! {
        eprintln!("recsplit: the kernel panicked at {}:{line}", String::from_utf8_lossy(&file));
        // A panic cannot unwind through C.
        std::process::exit(101)
    }

    // SAFETY: the build script compiles the definition, in `standalone.rs`, with the same signature.
    #[link(name = "recsplit_kernel", kind = "static")]
    unsafe extern "C" {
        #[link_name = concat!(env!("RECSPLIT_KERNEL"), "connect")]
        safe fn connect(host: &'static Host);
    }

    static CONNECTED: std::sync::Once = std::sync::Once::new();
    CONNECTED.call_once(|| connect(&Host { resize, fail }));
}
