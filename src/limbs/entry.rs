//! Whether the way into `limbs` is inline or a call. This is the one place that settles it.
//!
//! | Build | An entry is | Because |
//! |---|---|---|
//! | optimized | always inline | Short values then stay in registers, and a constant operand picks its case. |
//! | debug | left to the compiler | Each copy would add to its caller's frame and code. |
//! | under the feature `cosmwasm` | never inline | Each copy would add to its caller's locals, which CosmWasm limits. |
//!
//! An entry copies only the short cases. Below it, whatever loops over a slice is a call in every build. The steps
//! between the two are `#[cfg_attr(gint_optimized, inline(always))]`, so that a debug build has one copy of each.

/// Makes one function an entry. A `heavy` one is a call on all of WebAssembly and on Solana, whose frames
/// are small.
macro_rules! entry {
    (heavy $($function:tt)*) => {
        #[cfg_attr(all(gint_inline = "always", not(any(gint_target = "wasm", gint_target = "solana"))), inline(always))]
        #[cfg_attr(any(gint_inline = "never", gint_target = "wasm", gint_target = "solana"), inline(never))]
        $($function)*
    };
    ($($function:tt)*) => {
        #[cfg_attr(gint_inline = "always", inline(always))]
        #[cfg_attr(gint_inline = "never", inline(never))]
        $($function)*
    };
}
pub(crate) use entry;
