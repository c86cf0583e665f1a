//! All that a backend provides, in portable Rust. It is right everywhere, and quick on a 64-bit
//! processor that has a carry flag and a wide product. It avoids branches on values.

mod divide;
mod integer;
mod modular;
mod steps;
mod text;
pub mod tuning;

pub use {divide::*, integer::*, modular::*, steps::*, text::*};
