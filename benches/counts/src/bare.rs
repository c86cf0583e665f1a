//! What the program needs where there is no standard library.

use crate::Signal;
use core::alloc::{GlobalAlloc, Layout};
use core::cell::{Cell, UnsafeCell};

/// A call to this address, where `count.py` has put a return, is a signal.
const SIGNAL: usize = 0x1000 + cfg!(target_arch = "arm") as usize;

pub fn signal(signal: Signal, bytes: *const u8, len: usize) -> u32 {
    type Host = extern "C" fn(Signal, *const u8, usize) -> u32;
    // SAFETY: that return is a valid function of this type.
    unsafe { core::mem::transmute::<usize, Host>(SIGNAL)(signal, bytes, len) }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        crate::send(Signal::Done, b"the program panicked");
    }
}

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
