//! Fixed-width integers that feel like `u128`: [`U256`], [`I256`], and every other multiple of 64 bits up to 16384.
//! The crate is `no_std`, and never allocates.
//!
//! ```
//! use gint::{Checked, I256, Strict, U256};
//!
//! let supply = U256::parse_units("120,450,000.25", 18).unwrap();
//! let fee = Strict(supply) * 3 / 1000;
//! assert_eq!(fee.0.format_units(18).to_string(), "361350.00075");
//! assert_eq!((Checked::new(U256::MAX) + supply).get(), None);
//! assert_eq!(I256::from(-123) / 7, -17);
//! ```
//!
//! | For | Use | Feature |
//! |---|---|---|
//! | Hashes, bit sets and EVM words | [`Int`], which has the methods of [`U256`] and the other aliases | |
//! | Money in whole units | [`Strict`] panics on overflow, and [`Checked`] gives a `Result` | |
//! | Prices and rates | [`Decimal`] | `decimal` |
//! | Prime fields, with public values | [`Mod`], whose modulus [`modulus!`] declares | |
//! | A modulus or a divisor that arrives at run time | [`Montgomery`], [`Divisor`] | |
//! | Keys, in constant time | [`Secret`] | `ct` |
//! | Ethereum's `modexp` precompile | [`modexp`](fn@modexp) | `modexp` |
//! | Stored and sent forms | the module [`serde`](mod@serde) | `serde` |
//!
//! **`Int`'s operators wrap, in debug builds too.** A zero divisor panics. Only `Secret` takes constant time. There has
//! been no outside audit.
//!
//! Search for a method by the name that another library gives it, such as `low_u64` or `div_mod`. The manual is the
//! folder `docs` of the source, and its page `features.md` lists the bridges to other crates.
#![cfg_attr(
    not(all(feature = "ct", feature = "decimal", feature = "modexp", feature = "serde")),
    doc = "\nThis copy of the reference was built without some of the features above, so it leaves out their items.",
    allow(rustdoc::broken_intra_doc_links)
)]
#![cfg_attr(docsrs, feature(doc_cfg))]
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

// The reference lists `Int`'s methods in the order of these modules.
mod int;

mod convert;
mod text;

mod modular;

mod aliases;
pub mod bounds;
#[cfg(feature = "ct")]
pub mod ct;
#[cfg(feature = "decimal")]
mod decimal;
mod exact;
mod field;
mod limbs;
mod ops;
mod support;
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
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[cfg(feature = "num-traits")]
    #[doc = include_str!("../docs/features.md")]
    struct Features;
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
