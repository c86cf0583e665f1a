#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(any(
    feature = "anchor-idl-build",
    feature = "borsh-schema",
    feature = "schemars",
    feature = "schemars-08"
))]
extern crate alloc;
#[cfg(any(test, feature = "diesel", feature = "postgres", feature = "sqlx", feature = "ssz"))]
extern crate std;

mod aliases;
pub mod bounds;
mod convert;
#[cfg(feature = "ct")]
pub mod ct;
#[cfg(feature = "decimal")]
mod decimal;
mod exact;
mod field;
mod int;
mod limbs;
mod modular;
mod ops;
mod support;
mod text;
mod width;

pub use aliases::*;
pub use convert::{ConvertError, Integer, Number, TrimmedBytes};
#[cfg(feature = "ct")]
pub use ct::Secret;
#[cfg(feature = "decimal")]
pub use decimal::{Decimal, DecimalSource, RoundedSource};
pub use exact::{ArithmeticError, Checked, ExactOperand, Strict};
pub use field::{Exponent, FieldElement, Mod, Modulus, PrimeModulus, UnsignedInt};
pub use int::Int;
pub use int::digits::Digits;
pub use int::divisor::Divisor;
pub use int::rounding::Rounding;
#[cfg(feature = "modexp")]
pub use modular::modexp::{ModExpError, modexp};
pub use modular::montgomery::{Montgomery, Residue};
pub use ops::{IntegerOperand, Operand, ShiftAmount};
#[cfg(feature = "rkyv")]
pub use support::rkyv::ArchivedInt;
#[cfg(feature = "serde")]
pub use support::serde;
pub use text::{BufferTooSmall, DecimalMark, ParseError, ParseErrorKind, Units};
#[cfg(any(feature = "ff", feature = "ff-013"))]
pub use width::LongRepr;
pub use width::{Bits, Width};

/// Runs the snippets of `docs/` as doctests.
#[cfg(doctest)]
mod guide {
    #[doc = include_str!("../docs/fields.md")]
    struct Fields;
    #[doc = include_str!("../docs/firmware.md")]
    struct Firmware;
    #[doc = include_str!("../docs/migration.md")]
    struct Migration;
    #[cfg(feature = "decimal")]
    #[doc = include_str!("../docs/money.md")]
    struct Money;
    #[cfg(feature = "ct")]
    #[doc = include_str!("../docs/secrets.md")]
    struct Secrets;
    #[doc = include_str!("../docs/semantics.md")]
    struct Semantics;
    #[cfg(feature = "serde")]
    #[doc = include_str!("../docs/serde.md")]
    struct Serde;
    #[doc = include_str!("../docs/text.md")]
    struct Text;
}
