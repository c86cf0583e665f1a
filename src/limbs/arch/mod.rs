//! Entry points that run only at run time, and so may use instructions that a `const fn` cannot.
//!
//! `portable` names the twin of each. `--cfg gint_portable` forces the twins on every target.

mod portable;
pub use portable::*;
