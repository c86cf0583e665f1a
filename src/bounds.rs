//! Bounds that only a few signatures have, for generic code that must repeat them. Each trait is sealed.
//!
//! ```
//! use gint::bounds::WiderThan64;
//! use gint::{Bits, Int, U256};
//!
//! fn widen<const BITS: usize>(x: u128) -> Int<BITS, false>
//! where
//!     Bits<BITS>: WiderThan64,
//! {
//!     x.into()
//! }
//! assert_eq!(widen(5), U256::from(5));
//! ```

use crate::exact::operand::Wrapper;
use crate::width::AsRaw;
pub use crate::width::{WiderThan64, WiderThan128};

/// A [`Strict`](crate::Strict), a [`Checked`](crate::Checked) or a `Decimal`: what an
/// [`ExactOperand`](crate::ExactOperand) stands beside.
pub trait ExactNumber: Wrapper {}

impl<W: Wrapper> ExactNumber for W {}

/// An [`Int`](crate::Int), a [`Strict`](crate::Strict) or a `Decimal`, as `ArchivedInt::to_native` takes it. Its `Raw`
/// is the `Int` that counts its units.
pub trait Counted: AsRaw {}

impl<T: AsRaw> Counted for T {}

/// An [`Int`](crate::Int), a [`Strict`](crate::Strict), a `Decimal` or a [`Mod`](crate::Mod): what the
/// wrappers of [`serde`](crate::serde) hold. Its `Raw` is the `Int` that is stored.
#[cfg(feature = "serde")]
pub trait Storable: crate::support::serde::stored::Stored {}

#[cfg(feature = "serde")]
impl<T: crate::support::serde::stored::Stored> Storable for T {}

/// An [`Int`](crate::Int), a [`Strict`](crate::Strict), a `Decimal`, a [`Mod`](crate::Mod), or a serde wrapper of
/// one: what has a JSON Schema, and under the feature `cosmwasm` CosmWasm's own schema.
#[cfg(any(feature = "schemars", feature = "schemars-08"))]
pub trait Describable: crate::support::json_schema::Described {}

#[cfg(any(feature = "schemars", feature = "schemars-08"))]
impl<T: crate::support::json_schema::Described> Describable for T {}
