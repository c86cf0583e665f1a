//! Arithmetic modulo an odd number, for `Mod`, `Montgomery`, `Secret`, `pow_mod` and the primality test.
//!
//! [`Params`] describes the modulus, and the other files add methods to it. One that takes `SECRET`
//! runs in constant time if that is set: the reductions never branch, so only the last correction differs.
//! Where the `Params` is a constant, each choice that depends on the modulus is made at compile time.

pub mod any;
pub mod crandall;
pub mod digits;
mod dot;
mod exponent;
mod field;
pub mod jacobi;
pub mod kernel;
pub mod lean;
mod mul;
mod odd;
mod params;
pub mod pow;
pub mod prime;
pub mod redc;
pub mod ring;
mod rows;
mod scale;
pub mod sqrt;
pub mod sum;
#[cfg(test)]
mod tests;
pub mod twos;
#[cfg(gint_avx512)]
mod vectors;
pub mod words;

pub use exponent::ExponentBits;
pub use field::Field;
pub use params::{Params, Reduction};
pub use ring::Ring;
