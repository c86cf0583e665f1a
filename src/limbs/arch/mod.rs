//! Entry points that run only at run time, and so may use instructions that a `const fn` cannot.
//!
//! `portable` names the twin of each. `--cfg gint_portable` forces the twins on every target.

mod portable;
#[cfg(test)]
mod tests;
#[cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2",
    not(any(gint_portable, miri, target_env = "sgx"))
))]
mod x86_64;

core::cfg_select! {
    all(
        target_arch = "x86_64",
        target_pointer_width = "64",
        target_feature = "sse2",
        not(any(gint_portable, miri, target_env = "sgx"))
    ) => {
        pub use x86_64::*;
    }
    _ => {
        pub use portable::*;
    }
}
