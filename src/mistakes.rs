//! Compile errors that say what to write, for mistakes with the standard traits.
//!
//! gint cannot give `From` or `Add` a message of its own. So each impl here has a bound that no type meets.
//! Such an impl never applies, and it takes no part in inference. But where no other impl fits, the compiler
//! shows the message of that bound.

use crate::{Bits, Checked, Int, Mod, Modulus, Operand, Strict, Width};

#[diagnostic::on_unimplemented(
    message = "a signed number may be negative, so `into` does not make an unsigned `Int` of it",
    label = "a literal with no suffix is an `i32`",
    note = "write `U256::from(5)`, `5u32.into()` or `gint::int!(5)`; for a variable, `try_into()` gives a `Result`"
)]
pub trait SignedIntoUnsigned {}

#[diagnostic::on_unimplemented(
    message = "this `Int` has no `From` or `into` for that integer type",
    label = "the conversion must say what happens if the value does not fit",
    note = "call `to()`, which panics then, or `checked_to()`, `saturating_to()` or `wrapping_to()`"
)]
pub trait IntIntoInteger {}

#[diagnostic::on_unimplemented(
    message = "a float may round an `Int`, so there is no `From` or `into` for it",
    label = "call `to_f64()` or `to_f32()`"
)]
pub trait IntIntoFloat {}

#[diagnostic::on_unimplemented(
    message = "text does not convert to an `Int` with `from` or `into`",
    label = "call `text.parse()`, or for a constant write `gint::int!(1000)`"
)]
pub trait TextIntoInt {}

#[diagnostic::on_unimplemented(
    message = "a `Strict` or a `Checked` is made from an `Int`, not from a native number",
    label = "write `Strict(U256::from(5))` or `Checked::new(U256::from(5))`"
)]
pub trait NativeIntoWrapper {}

#[cfg(feature = "decimal")]
#[diagnostic::on_unimplemented(
    message = "a `Decimal` may not hold this number, so `into` does not make one of it",
    label = "for a constant, write `gint::dec!(1.5)`",
    note = "for an integer, call `Decimal::from(n)`; for a float, `Decimal::checked_from_round(x, rounding)`"
)]
pub trait NativeIntoDecimal {}

#[diagnostic::on_unimplemented(
    message = "a native number is not an operand of a `Mod`",
    label = "convert it first: `Mod::<P>::from(2u64)`, or `Mod::<P>::reduce(n)` for any integer"
)]
pub trait NativeBesideMod {}

#[cfg(not(feature = "native-lhs-cmp"))]
#[diagnostic::on_unimplemented(
    message = "a native number cannot stand on the left of a comparison with an `Int`",
    label = "put the `Int` first, as in `x > 0`",
    note = "or turn on gint's feature `native-lhs-cmp`"
)]
pub trait NativeComparedToInt {}

macro_rules! never_from {
    ($($Mistake:ident: [$($generics:tt)*] $From:ty => $To:ty $(where $Also:ty)?;)*) => {$(
        #[doc(hidden)]
        impl<const BITS: usize, $($generics)*> From<$From> for $To
        where Bits<BITS>: Width + $Mistake, $($Also: Width)?
        {
            fn from(_: $From) -> Self {
                unreachable!()
            }
        }
    )*};
}

macro_rules! never_from_natives {
    ($($signed:ty)*; $($unsigned:ty)*; $($float:ty)*) => {
        never_from! {
            $(SignedIntoUnsigned: [] $signed => Int<BITS, false>;)*
            $(IntIntoInteger: [const SIGNED: bool] Int<BITS, SIGNED> => $signed;)*
            $(IntIntoInteger: [const SIGNED: bool] Int<BITS, SIGNED> => $unsigned;)*
            $(IntIntoFloat: [const SIGNED: bool] Int<BITS, SIGNED> => $float;)*
        }
    };
}
never_from_natives!(i8 i16 i32 i64 i128 isize; u8 u16 u32 u64 u128 usize; f32 f64);

// `Strict` and `Checked` have such an impl only for `i32`, the type of a bare literal. With one for a second
// integer type, the compiler could not tell which a literal means, and would show neither message.
never_from! {
    IntIntoInteger: [const SIGNED: bool, const TO: usize, const TO_SIGNED: bool]
        Int<BITS, SIGNED> => Int<TO, TO_SIGNED> where Bits<TO>;
    TextIntoInt: [const SIGNED: bool] &str => Int<BITS, SIGNED>;
    NativeIntoWrapper: [const SIGNED: bool] i32 => Strict<Int<BITS, SIGNED>>;
    NativeIntoWrapper: [const SIGNED: bool] i32 => Checked<Int<BITS, SIGNED>>;
}

#[cfg(feature = "decimal")]
never_from! {
    NativeIntoDecimal: [const SIGNED: bool, const SCALE: u32] i32 => crate::Decimal<Int<BITS, SIGNED>, SCALE>;
    NativeIntoDecimal: [const SIGNED: bool, const SCALE: u32] f64 => crate::Decimal<Int<BITS, SIGNED>, SCALE>;
}

macro_rules! never_beside_mod {
    ($($Op:ident $op:ident)*) => {$(
        #[doc(hidden)]
        impl<M: Modulus, N: Operand> core::ops::$Op<N> for Mod<M> where Self: NativeBesideMod {
            type Output = Self;

            fn $op(self, _: N) -> Self {
                unreachable!()
            }
        }
    )*};
}
never_beside_mod!(Add add Sub sub Mul mul);

#[cfg(not(feature = "native-lhs-cmp"))]
#[doc(hidden)]
impl<const BITS: usize, const SIGNED: bool> PartialEq<Int<BITS, SIGNED>> for i32
where
    Bits<BITS>: Width + NativeComparedToInt,
{
    fn eq(&self, _: &Int<BITS, SIGNED>) -> bool {
        unreachable!()
    }
}

#[cfg(not(feature = "native-lhs-cmp"))]
#[doc(hidden)]
impl<const BITS: usize, const SIGNED: bool> PartialOrd<Int<BITS, SIGNED>> for i32
where
    Bits<BITS>: Width + NativeComparedToInt,
{
    fn partial_cmp(&self, _: &Int<BITS, SIGNED>) -> Option<core::cmp::Ordering> {
        unreachable!()
    }
}
