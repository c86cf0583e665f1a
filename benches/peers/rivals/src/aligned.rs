//! The allocator of every benchmark.

use std::alloc::{GlobalAlloc, Layout, System};

/// Starts each array of operands on a cache line, so that no library is luckier than another.
struct Aligned;

fn aligned(layout: Layout) -> Layout {
    if layout.size() < 4096 { layout } else { layout.align_to(64).unwrap_or(layout) }
}

// SAFETY: it forwards to `System`, with the same change of layout both ways.
unsafe impl GlobalAlloc for Aligned {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { System.alloc(aligned(layout)) }
    }
    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, aligned(layout)) }
    }
}

#[global_allocator]
static ALLOCATOR: Aligned = Aligned;
