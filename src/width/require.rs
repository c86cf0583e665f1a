//! Invariants that cost firmware no panic handler.

/// States an invariant, from which the optimizer then proves the indices after it. A broken one never returns.
macro_rules! require {
    ($holds:expr) => {
        let holds: bool = $holds;
        if !holds {
            $crate::width::broken()
        }
    };
}
pub(crate) use require;

/// Panics, which on a contract's machine is a trap. A microcontroller's release build halts instead, so that a call that
/// cannot fail links no panic handler. A `const fn` cannot name an instruction that traps.
#[cold]
#[inline]
#[track_caller]
pub const fn broken() -> ! {
    if const { !crate::limbs::backend::IS_FIRMWARE || cfg!(debug_assertions) } {
        panic!("gint broke an invariant");
    }
    #[allow(clippy::empty_loop, reason = "a `const fn` cannot wait for an interrupt")]
    loop {}
}
