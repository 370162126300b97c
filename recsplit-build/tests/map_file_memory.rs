//! That the builder of map files keeps to its budget. It counts every allocation, and so is a program of its own.
#![allow(unsafe_code)]

use recsplit_build::MapFileBuilder;
use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static NOW: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every block is the system's.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(NOW.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        // SAFETY: the caller vouches that `layout` has a size.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        NOW.fetch_sub(layout.size(), Relaxed);
        // SAFETY: the caller vouches that `block` came from here, with `layout`.
        unsafe { System.dealloc(block, layout) }
    }
}

#[test]
fn the_budget_holds_for_every_shape_of_input() {
    let (folder, value) = (tempfile::tempdir().unwrap(), vec![7; 30 << 20]);
    for (budget, count, distinct, value_len, shard_keys) in [
        (8 << 20, 131_072, u32::MAX, 40, 65_536),  // the fullest shards
        (24 << 20, 262_144, u32::MAX, 40, 65_536), // several threads
        (8 << 20, 100_000, u32::MAX, 300, 65_536), // shards beyond the budget
        (8 << 20, 3000, u32::MAX, 20_000, 4),      // piles that are shared out again
        (8 << 20, 3, u32::MAX, 30 << 20, 65_536),  // pairs beyond the budget
        (8 << 20, 500_000, 1, 20, 65_536),         // a flood of one key
    ] {
        let pairs = (0..count).map(|number: u32| ((number % distinct).to_le_bytes(), &value[..value_len]));
        let before = NOW.load(Relaxed);
        PEAK.store(before, Relaxed);
        let mut builder = MapFileBuilder::new();
        let result = builder
            .memory(budget)
            .threads(8)
            .__shard_keys(shard_keys)
            .write(pairs, folder.path().join("map"));
        assert_eq!(result.is_ok(), distinct > 1);
        let peak = PEAK.load(Relaxed) - before;
        assert!(peak <= budget + value_len, "{peak} bytes for {count} values of {value_len}");
    }
}
