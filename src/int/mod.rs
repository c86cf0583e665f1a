//! The integer type and its methods, one family a file. Signs are decided here.

// The reference lists the methods in the order of these modules.
mod basics;

mod add;
mod mul;

mod div;
mod div_checked;
mod div_rounded;
mod mul_div;

mod binary_point;
mod pow;
mod root;

mod log;
mod sign;

mod bits;
mod shift;

mod gcd;
mod mixed_sign;
mod strict;
mod unchecked;

mod bitwise;
pub(crate) mod cmp;
pub(crate) mod digits;
pub(crate) mod divisor;
#[cfg(any(feature = "decimal", feature = "serde"))]
mod rescale;
pub(crate) mod rounding;

use crate::width::{Bits, Width};
pub(crate) use div::by_zero;

/// The limbs of a width.
pub(crate) type Store<const BITS: usize> = <Bits<BITS> as Width>::Store;

/// An integer of `BITS` bits, in two's complement if `SIGNED`.
///
/// It has the methods of `u128` and `i128`, takes exactly `BITS / 8` bytes, and is usually named
/// through an alias such as [`U256`](crate::U256). `BITS` is a multiple of 64 up to 16384.
///
/// - Operators wrap on overflow, in debug and release builds alike.
/// - A native integer or float may stand on either side of an arithmetic operator.
/// - A zero divisor panics, and so does NaN or an infinity as an operand of `+`, `-` or `*`.
///
/// ```
/// # use gint::{I256, U256, int};
/// let supply: U256 = int!(21_000_000_000_000_000_000_000_000);
/// assert_eq!((supply * 3 / 100).to_string(), "630000000000000000000000");
/// assert_eq!(supply.checked_mul(U256::MAX), None);
/// assert_eq!(I256::from(-123) % 7, -4);
/// ```
///
/// | To | Start at |
/// |---|---|
/// | make one | [`from`](Self::from), [`int!`](crate::int), [`parse`](Self::parse), [`parse_units`](Self::parse_units), [`from_be_bytes`](Self::from_be_bytes) |
/// | get a value out | [`to`](Self::to), [`checked_to`](Self::checked_to), [`to_f64`](Self::to_f64), [`format_units`](Self::format_units), [`to_be_bytes`](Self::to_be_bytes) |
/// | change the width or the sign | [`resize`](Self::resize), [`cast_signed`](Self::cast_signed), [`checked_from`](Self::checked_from) |
/// | catch an overflow | [`checked_add`](Self::checked_add), [`checked_mul`](Self::checked_mul), [`checked_div`](Self::checked_div) |
/// | scale by a ratio | [`checked_mul_div`](Self::checked_mul_div), [`checked_mul_shr`](Self::checked_mul_shr) |
/// | take powers and roots | [`pow`](Self::pow), [`isqrt`](Self::isqrt), [`ilog2`](Self::ilog2) |
/// | work on bits | [`bit`](Self::bit), [`bit_len`](Self::bit_len), [`shl_exact`](Self::shl_exact) |
/// | work modulo a number | [`mul_mod`](Self::mul_mod), [`pow_mod`](Self::pow_mod), [`inv_mod`](Self::inv_mod) |
#[doc(alias("Uint", "Signed", "integer"))]
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "diesel",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
#[repr(transparent)]
pub struct Int<const BITS: usize, const SIGNED: bool>(pub(crate) Store<BITS>)
where
    Bits<BITS>: Width;
