//! An integer whose operators panic instead of giving a wrong result.

use crate::convert::{Source, Target};
use crate::int::Int;
use crate::ops::{order_of, ordered};
use crate::width::{AsRaw, Bits, Width};
use crate::{ConvertError, Integer, IntegerOperand, Number};
use core::fmt;
use core::str::FromStr;

/// An integer whose operators panic at the caller's line, in every build and under any features:
/// on overflow, on a zero divisor, and on a shift amount outside `0..BITS`.
///
/// A `<<` that loses a bit is an overflow, as are `MIN % -1`, the negation of an unsigned value
/// other than 0, and a native operand that `T` cannot hold. `>>` rounds down. The other operand is
/// an [`ExactOperand`](crate::ExactOperand). It is printed and stored as `T` is.
///
/// ```
/// type U256 = gint::Strict<gint::U256>;
///
/// let fee = U256::from(5000) * 3 / 1000;
/// assert_eq!(fee, 15);
/// ```
///
/// ```should_panic
/// # use gint::{Strict, U256};
/// let balance = Strict(U256::ONE) - 2;
/// ```
///
/// A fault in `sum` or `product` names a line of gint, as `Iterator`'s methods do not pass their caller's
/// on. Sum into a [`Checked`](crate::Checked) to handle it where it happens.
///
/// # Two traps
///
/// - Wrap the first operand. In `a * b / Strict(c)`, `a * b` wraps before the wrapper is reached.
/// - A literal on the left needs a suffix if a method is called on the result:
///   `(10_000u32 - fee).pow(2)`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "diesel",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
#[repr(transparent)]
pub struct Strict<T>(pub T);

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// 0.
    pub const ZERO: Self = Self(Int::ZERO);

    /// 1.
    pub const ONE: Self = Self(Int::ONE);

    /// The least value.
    pub const MIN: Self = Self(Int::MIN);

    /// The greatest value.
    pub const MAX: Self = Self(Int::MAX);
}

#[allow(unsafe_code)]
// SAFETY: it is transparent over `T`, and holds any value of it.
unsafe impl<T: AsRaw> AsRaw for Strict<T> {
    type Raw = T::Raw;
}

impl<const BITS: usize, const SIGNED: bool> From<Int<BITS, SIGNED>> for Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn from(value: Int<BITS, SIGNED>) -> Self {
        Self(value)
    }
}

impl<const BITS: usize, const SIGNED: bool> Integer for Strict<Int<BITS, SIGNED>> where
    Bits<BITS>: Width
{
}

impl<const TO: usize, const TO_SIGNED: bool> Target for Strict<Int<TO, TO_SIGNED>>
where
    Bits<TO>: Width,
{
    const BOUNDS: (Self, Self) = (Self::MIN, Self::MAX);

    #[inline]
    fn convert_from<const BITS: usize, const SIGNED: bool>(
        value: Int<BITS, SIGNED>,
    ) -> (Self, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        let (value, error) = value.convert();
        (Self(value), error)
    }
}

impl<const FROM: usize, const FROM_SIGNED: bool> Number for Strict<Int<FROM, FROM_SIGNED>> where
    Bits<FROM>: Width
{
}

impl<const FROM: usize, const FROM_SIGNED: bool> Source for Strict<Int<FROM, FROM_SIGNED>>
where
    Bits<FROM>: Width,
{
    #[inline]
    fn convert<const BITS: usize, const SIGNED: bool>(
        self,
    ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        self.0.convert()
    }
}

ordered!([] Strict<T>);

impl<T: FromStr> FromStr for Strict<T> {
    type Err = T::Err;

    #[inline]
    fn from_str(text: &str) -> Result<Self, T::Err> {
        text.parse().map(Self)
    }
}

macro_rules! formats {
    ($($Format:ident)*) => {$(
        impl<T: fmt::$Format> fmt::$Format for Strict<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}
formats!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp);

macro_rules! comparisons {
    ($([$($generics:tt)*] $lhs:ty, $rhs:ty, |$a:ident, $b:ident| $pair:expr;)*) => {$(
        impl<const BITS: usize, const SIGNED: bool, $($generics)*> PartialEq<$rhs> for $lhs
        where Bits<BITS>: Width,
        {
            #[inline]
            fn eq(&self, $b: &$rhs) -> bool {
                let $a = self;
                let (x, y) = $pair;
                x == y
            }
        }

        impl<const BITS: usize, const SIGNED: bool, $($generics)*> PartialOrd<$rhs> for $lhs
        where Bits<BITS>: Width,
        {
            order_of!($rhs, |$a, $b| $pair);
        }
    )*};
}

comparisons! {
    [N: IntegerOperand] Strict<Int<BITS, SIGNED>>, N, |a, b| (&a.0, b);
    [] Strict<Int<BITS, SIGNED>>, Int<BITS, SIGNED>, |a, b| (&a.0, b);
    [] Int<BITS, SIGNED>, Strict<Int<BITS, SIGNED>>, |a, b| (a, &b.0);
}

#[cfg(feature = "native-lhs-cmp")]
macro_rules! native_on_the_left {
    ($($native:ty)*) => {
        comparisons!($([] $native, Strict<Int<BITS, SIGNED>>, |a, b| (a, &b.0);)*);
    };
}
#[cfg(feature = "native-lhs-cmp")]
native_on_the_left!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
