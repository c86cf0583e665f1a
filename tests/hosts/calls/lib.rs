//! Functions whose machine code `scripts/hosts` measures.
#![cfg_attr(any(target_arch = "bpf", target_arch = "riscv64"), no_std)]

#[cfg(feature = "bare")]
mod bare;
#[cfg(feature = "everything")]
mod everything;
#[cfg(feature = "formulas")]
mod formulas;
