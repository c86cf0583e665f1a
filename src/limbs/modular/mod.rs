//! Arithmetic modulo an odd number, for `Mod`, `Montgomery`, `Secret`, `pow_mod` and the primality
//! test.
//!
//! [`Params`] describes the modulus, and [`Ring`] sends each operation to the backend's kernel. The
//! portable kernels take their product from [`short`] or [`long`].

pub mod any;
pub mod constant;
pub mod crandall;
mod exponent;
pub mod jacobi;
pub mod long;
pub mod mul_small;
pub mod odd;
mod params;
pub mod pow;
pub mod prime;
pub mod redc;
mod ring;
mod short;
pub mod sqrt;
pub mod sum;
#[cfg(test)]
pub mod tests;
pub mod twos;

pub use exponent::ExponentBits;
pub use params::{Params, Reduction};
pub use ring::Ring;
