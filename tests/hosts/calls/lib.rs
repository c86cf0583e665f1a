//! Functions whose machine code `scripts/hosts` measures.
#![cfg_attr(any(target_arch = "bpf", target_arch = "riscv64", target_arch = "msp430"), no_std)]

#[cfg(feature = "bare")]
mod bare;
#[cfg(feature = "everything")]
mod everything;
#[cfg(feature = "formulas")]
mod formulas;
#[cfg(feature = "sixteen")]
pub mod sixteen;
