//! The precompiled kernel's side of the boundary.

use super::host::Host;
use core::sync::atomic::{AtomicPtr, Ordering};

static HOST: AtomicPtr<Host> = AtomicPtr::new(core::ptr::null_mut());

#[unsafe(export_name = concat!(env!("RECSPLIT_KERNEL"), "connect"))]
extern "C" fn connect(host: &'static Host) {
    HOST.store(core::ptr::from_ref(host).cast_mut(), Ordering::Release);
}

fn host() -> &'static Host {
    // SAFETY: every entry point is called after `connect`, which stores a `&'static Host`.
    unsafe { &*HOST.load(Ordering::Acquire) }
}

/// # Safety
///
/// Unless `old` is 0, `start` is a block of the program's allocator with that size and `align`.
pub unsafe fn resize(start: *mut u8, old: usize, new: usize, align: usize) -> *mut u8 {
    // SAFETY: the host's `resize` asks for a block of `old` bytes and this alignment, for which the caller vouches.
    unsafe { (host().resize)(start, old, new, align) }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    let (file, line) = info.location().map_or(("", 0), |place| (place.file(), place.line()));
    (host().fail)(file.as_bytes().into(), line)
}
