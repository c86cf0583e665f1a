//! What every program has, the empty one too.
#![cfg_attr(feature = "size", no_std)]

/// The command line's argument at `index`.
#[cfg(not(feature = "size"))]
pub fn argument(index: usize) -> String {
    std::env::args().nth(index).expect("an argument is missing")
}
