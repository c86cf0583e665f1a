//! Arithmetic modulo an odd number, for `Mod`, `Montgomery`, `Secret`, `pow_mod` and the primality test.
//!
//! [`Params`] describes the modulus, [`way`] picks the code that works on it, and [`Ring`] sends each operation
//! there. A function that takes `SECRET` runs in constant time if that is set.

pub mod any;
pub mod constant;
pub mod crandall;
mod digits;
mod exponent;
pub mod jacobi;
mod mul;
mod odd;
mod params;
pub mod pow;
pub mod prime;
pub mod redc;
mod registers;
pub mod ring;
mod scale;
mod slices;
pub mod sqrt;
pub mod sum;
#[cfg(test)]
mod tests;
pub mod twos;
#[cfg(gint_avx512)]
mod vectors;
pub mod way;
mod words;

pub use exponent::ExponentBits;
pub use params::{Params, Reduction};
pub use ring::Ring;
