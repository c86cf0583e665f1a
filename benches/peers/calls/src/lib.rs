//! The calls that ledger, DeFi and EVM code makes on 256 bits, and each peer's way of making them.
#![no_std]

#[cfg(feature = "host")]
extern crate std;

mod case;
mod library;
mod peers;

pub use case::{Case, SIZES, Size, Text};
pub use library::{Library, Rows};
pub use peers::peers;
