//! The allocator, where there is no standard library.

use core::alloc::{GlobalAlloc, Layout};
use core::cell::{Cell, UnsafeCell};

/// bnum prints only with an allocator, so it gets the quickest: a ring that never frees.
struct Ring {
    space: UnsafeCell<[u64; 4096]>,
    used: Cell<usize>,
}

// SAFETY: there is one thread.
unsafe impl Sync for Ring {}

#[global_allocator]
static HEAP: Ring = Ring { space: UnsafeCell::new([0; 4096]), used: Cell::new(0) };

// SAFETY: a block lives for one call, which takes a small part of the ring.
unsafe impl GlobalAlloc for Ring {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let start = self.used.get() % 2048;
        self.used.set(start + layout.size().div_ceil(8));
        self.space.get().cast::<u64>().wrapping_add(start).cast()
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}
