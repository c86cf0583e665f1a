//! Parses, multiplies, divides and prints, then reports its peak stack. With no library chosen it
//! does the same on `u32`, which shows what the runtime and `core::fmt` take.
#![no_std]
#![no_main]

use core::fmt::Display;
use core::hint::black_box;
use core::ops::{Div, Mul};
use core::str::FromStr;
use cortex_m_semihosting::{debug, hprintln};

core::cfg_select! {
    feature = "on-gint" => { use gint::{U256, U512}; }
    feature = "on-ruint" => { use ruint::aliases::{U256, U512}; }
    feature = "on-bnum" => { use bnum::types::{U256, U512}; }
    _ => { use {u32 as U256, u32 as U512}; }
}

/// bnum prints only with an allocator, so it gets the smallest that will do.
#[cfg(feature = "on-bnum")]
mod heap {
    use core::alloc::{GlobalAlloc, Layout};
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    struct Bump(AtomicUsize);

    static mut SPACE: [u64; 512] = [0; 512];

    #[global_allocator]
    static HEAP: Bump = Bump(AtomicUsize::new(0));

    // SAFETY: each block is a new part of `SPACE`, aligned for any type of this target.
    unsafe impl GlobalAlloc for Bump {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            let words = layout.size().div_ceil(8);
            let start = self.0.fetch_add(words, Relaxed);
            if start + words > 512 {
                core::ptr::null_mut()
            } else {
                (&raw mut SPACE).cast::<u64>().wrapping_add(start).cast()
            }
        }
        unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
    }
}

const OPERANDS: [&str; 3] = if size_of::<U256>() == 32 {
    [
        "123456789012345678901234567890123456",
        "987654321098765432109876543210",
        "1000000000000000000000007",
    ]
} else {
    ["1234", "987", "17"]
};

#[inline(never)]
fn work<T: FromStr + Mul<Output = T> + Div<Output = T> + Display>() -> Option<()> {
    let [a, b, d] = black_box(OPERANDS).map(|text| text.parse::<T>().ok());
    hprintln!("{}", a? * b? / d?);
    Some(())
}

/// QEMU starts with its memory zeroed, so the lowest word of the stack's area that is not zero
/// marks how far the stack has grown.
fn peak_stack() -> usize {
    const RAM_END: usize = 0x2001_0000;
    // SAFETY: from the heap's start to the end of RAM is readable, and only the stack uses it.
    let used = |&at: &usize| unsafe { (at as *const u32).read_volatile() } != 0;
    RAM_END - (cortex_m_rt::heap_start() as usize..RAM_END).step_by(4).find(used).unwrap_or(RAM_END)
}

fn finish(passed: bool) -> ! {
    loop {
        debug::exit(if passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let passed =
        work::<U256>().is_some() && (!cfg!(feature = "second-width") || work::<U512>().is_some());
    hprintln!("{}", peak_stack());
    finish(passed)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    finish(false)
}
