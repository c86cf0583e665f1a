//! The calls that ledger, DeFi and EVM code makes on 256 bits, and each peer's way of making them.
#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod case;
#[cfg(feature = "fields")]
pub mod fields;
pub mod further;
mod library;
#[cfg(feature = "money")]
pub mod money;
mod peers;
mod programs;
mod words;

pub use case::{Case, MONEY_SIZES, PROGRAM_SIZES, SIZES, Size, Text, split_mix};
pub use library::{Library, Rows};
pub use peers::peers;
pub use words::program_peers;
