//! Entry points that run only at run time, and so may use instructions that a `const fn` cannot.
//!
//! `portable` names the twin of each. `--cfg gint_no_cpuid` keeps to the twins on x86-64 too.

pub mod opaque;
mod portable;
#[cfg(test)]
mod tests;
#[cfg(all(gint_x86_64, not(miri)))]
mod x86_64;
#[cfg(gint_precompile)]
pub mod zkvm;

#[cfg(not(all(gint_x86_64, not(miri))))]
pub use portable::*;
#[cfg(all(gint_x86_64, not(miri)))]
pub use x86_64::*;
