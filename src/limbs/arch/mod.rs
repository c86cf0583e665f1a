//! Kernels: inner loops in instructions that a `const fn` cannot name. A kernel does arithmetic. It picks no case,
//! and calls nothing above it.
//!
//! `portable` stands for each where a processor has none. `--cfg gint_no_cpuid` keeps to it on x86-64 too.

pub mod opaque;
#[allow(unused, reason = "a processor's own kernels replace some")]
mod portable;
#[cfg(test)]
mod tests;
pub mod words;
#[cfg(gint_x86_64)]
mod x86_64;
pub mod zkvm;

#[cfg(not(gint_x86_64))]
pub use portable::*;
#[cfg(gint_x86_64)]
pub use x86_64::*;
