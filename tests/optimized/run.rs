//! gint as users ship it, against num-bigint.
//!
//! Only an optimized build inlines the assembly, and only there can a wrong operand, clobber or option
//! do harm. The API's tests take too long to optimize, so this makes each call once for each type, and
//! keeps the oracle out of generic code.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod crowded;
mod fields;
#[path = "../api/formatting.rs"]
mod formatting;
mod integers;
mod money;

#[test]
fn the_build_is_optimized() {
    assert!(!std::hint::black_box(cfg!(debug_assertions)), "run this with --release");
}
