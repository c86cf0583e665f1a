//! The public API against independent oracles. One binary, so that each type is compiled once.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod arithmetic;
mod bits;
mod bytes;
mod constants;
mod conversions;
#[cfg(feature = "decimal")]
mod decimal;
mod division;
mod exact;
mod fields;
mod floats;
mod formatting;
mod frames;
#[cfg(feature = "modexp")]
mod modexp;
mod modular;
#[cfg(feature = "decimal")]
mod money;
// Its oracle is the native methods, many of which are newer than Rust 1.85.
#[cfg(gint_rust_1_95)]
mod native;
mod number_theory;
mod operators;
mod parity;
mod parsing;
mod primes;
#[cfg(feature = "ct")]
mod secrets;
mod units;
mod vectors;
