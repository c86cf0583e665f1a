//! A modulus as a type.

use super::Exponent;
use crate::int::Int;
use crate::support::modulus::Bridged;
use crate::width::{Array, AsLimbs, Bits, Bytes, Width};
use crate::{Integer, ParseError};
use core::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use core::hash::Hash;
use core::str::FromStr;

/// An unsigned [`Int`] of any width: what code that is generic over a [`Modulus`] knows of its integer.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an unsigned `Int`",
    label = "expected a type such as `U256`"
)]
pub trait UnsignedInt:
    AsLimbs
    + Bridged
    + Integer
    + Exponent
    + Ord
    + Hash
    + Default
    + Debug
    + Display
    + LowerHex
    + UpperHex
    + Octal
    + Binary
    + FromStr<Err = ParseError>
    + Send
    + Sync
    + 'static
{
    /// `[u8; BITS / 8]`.
    type Bytes: Bytes + Array<u8>;
}

impl<const BITS: usize> UnsignedInt for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    type Bytes = <Bits<BITS> as Width>::Bytes;
}

/// A type that stands for an odd modulus above 1. [`modulus!`](crate::modulus) declares one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a modulus",
    note = "declare one with `gint::modulus!(P: U256 = 0x…)`"
)]
pub trait Modulus: 'static {
    /// The unsigned [`Int`] that holds it.
    type Uint: UnsignedInt;

    /// The modulus.
    const MODULUS: Self::Uint;
}

/// A prime modulus, with a generator of its units. [`modulus!`](crate::modulus) declares one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not declared as a prime modulus",
    note = "name a generator: `gint::modulus!(P: U256 = 0x…, generator = 5)`"
)]
pub trait PrimeModulus: Modulus {
    /// A number whose powers are all the values but 0.
    const GENERATOR: Self::Uint;
}

/// Declares a type that stands for a modulus, for [`Mod`](crate::Mod).
///
/// The value is a literal as [`int!`](crate::int) takes it, or a constant expression.
///
/// ```
/// use gint::{Mod, U256, int};
///
/// gint::modulus!(pub P: U256 = 0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);
/// gint::modulus!(Q: U256 = U256::ONE.wrapping_shl(255).wrapping_sub(int!(19)));
/// assert_eq!((-Mod::<Q>::ONE).to_int(), (U256::ONE << 255) - 20);
/// ```
///
/// One that is even, or 1, fails the build:
///
/// ```compile_fail
/// gint::modulus!(P: gint::U256 = 10);
/// ```
///
/// `generator = g` says that the modulus is prime, and that `g` generates its units. The type is then a
/// [`PrimeModulus`], which gives roots of unity.
///
/// ```
/// gint::modulus!(P: gint::U256 = 17, generator = 3);
/// assert_eq!(gint::Mod::<P>::TWO_ADICITY, 4);
/// ```
///
/// A `g` that is a square fails the build. Up to 384 bits, so does a modulus that `g` shows to be composite.
/// That `g` generates all the units is not checked, as that needs the factors of their count.
///
/// ```compile_fail
/// gint::modulus!(P: gint::U256 = 17, generator = 2);
/// ```
///
/// ```compile_fail
/// gint::modulus!(P: gint::U256 = 21, generator = 2);
/// ```
#[macro_export]
macro_rules! modulus {
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $literal:literal, generator = $($g:tt)+) => {
        $crate::modulus!($(#[$meta])* $vis $name: $type = $crate::int!($literal, $type), generator = $($g)+);
    };
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $value:expr, generator = $g:literal $(,)? $(;)?) => {
        $crate::modulus!($(#[$meta])* $vis $name: $type = $value, generator = $crate::int!($g, $type));
    };
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $value:expr, generator = $g:expr $(,)? $(;)?) => {
        $crate::modulus!($(#[$meta])* $vis $name: $type = $value);

        impl $crate::PrimeModulus for $name {
            const GENERATOR: $type = $g;
        }

        const _: $crate::Mod<$name> = $crate::Mod::<$name>::GENERATOR;
    };
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $literal:literal $(;)?) => {
        $crate::modulus!($(#[$meta])* $vis $name: $type = $crate::int!($literal, $type));
    };
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $value:expr $(;)?) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis struct $name;

        impl $crate::Modulus for $name {
            type Uint = $type;
            const MODULUS: $type = $value;
        }

        const _: $type = $crate::Mod::<$name>::MODULUS;
    };
}
