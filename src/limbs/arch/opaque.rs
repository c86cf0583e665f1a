//! A barrier to the optimizer, for constant-time code.
#![allow(unsafe_code)]

/// `x`, of which the optimizer then knows nothing. So it cannot see that a mask has two values, and
/// turn the mask back into a branch.
#[inline(always)]
pub fn opaque(x: u64) -> u64 {
    #[cfg(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        target_pointer_width = "64",
        not(miri)
    ))]
    {
        let mut x = x;
        // SAFETY: it is only a comment.
        unsafe {
            core::arch::asm!("/* {} */", inout(reg) x, options(pure, nomem, nostack, preserves_flags));
        }
        x
    }
    #[cfg(not(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        target_pointer_width = "64",
        not(miri)
    )))]
    // SAFETY: it reads a local.
    unsafe {
        (&raw const x).read_volatile()
    }
}
