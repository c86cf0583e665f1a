//! A barrier to the optimizer, for constant-time code.
#![allow(unsafe_code)]

/// `x`, of which the optimizer then knows nothing. So it cannot see that a mask has two values, and
/// turn the mask back into a branch.
#[inline(always)]
pub fn opaque(x: u64) -> u64 {
    if usize::BITS == 64 {
        in_register(x as usize) as u64
    } else if cfg!(gint_barrier) {
        u64::from(opaque_word((x >> 32) as u32)) << 32 | u64::from(opaque_word(x as u32))
    } else {
        in_memory(x)
    }
}

/// The same for a word of 32 bits.
#[inline(always)]
pub fn opaque_word(x: u32) -> u32 {
    if cfg!(gint_barrier) { in_register(x as usize) as u32 } else { in_memory(x) }
}

#[cfg(not(gint_barrier))]
use in_memory as in_register;

#[cfg(gint_barrier)]
#[inline(always)]
fn in_register(mut x: usize) -> usize {
    // SAFETY: it is only a comment.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) x, options(pure, nomem, nostack, preserves_flags));
    }
    x
}

#[inline(always)]
fn in_memory<T: Copy>(x: T) -> T {
    // SAFETY: it reads a local.
    unsafe { (&raw const x).read_volatile() }
}
