//! Fixed-point decimal numbers.

mod arithmetic;
mod checked;
mod convert;
mod directed;
mod from;
mod functions;
mod operators;
mod plain;
mod powers;
mod round;
mod scaling;
mod text;
mod whole;

use crate::int::{Int, Store};
use crate::limbs::div::prepared::Constant;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::slice::trimmed;
use crate::width::{AsRaw, Bits, Width};
pub use from::{DecimalSource, RoundedSource};

/// A fixed-point number: an [`Int`] that counts units of 10^−`SCALE`.
///
/// `+ - * / %` panic on overflow and on a zero divisor, in every build, and each has a `checked_`
/// method. `*` and `/` round toward zero. Only a result that does not fit is an overflow: no product
/// on the way to it is. No method computes in floats, so every target gives the same bits.
///
/// The other operand, on either side, may also be a `T` or a native integer, which stands for that whole
/// number. [`Checked`](crate::Checked) has the same operators, and remembers a fault in place of the panic.
/// A fault in `sum` or `product` names a line of gint, as `Iterator`'s methods do not pass their
/// caller's on.
///
/// ```
/// use gint::{Decimal, Rounding, U256, dec};
///
/// type Wad = Decimal<U256, 18>;
/// let price: Wad = dec!(1850.25);
/// assert_eq!(price * (1u8 + Wad::percent(5)), dec!(1942.7625));
/// assert_eq!(U256::from(3).checked_mul_decimal(price, Rounding::Ceil), Some(U256::from(5551)));
/// ```
///
/// A scale whose [`ONE`](Self::ONE) does not fit fails the build:
///
/// ```compile_fail
/// let x = gint::Decimal::<gint::U128, 39>::ZERO;
/// ```
#[doc(alias("Decimal256", "SignedDecimal256", "fixed", "wad", "ray"))]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "diesel",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
#[repr(transparent)]
pub struct Decimal<T, const SCALE: u32>(T);

crate::ops::ordered!([const SCALE: u32] Decimal<T, SCALE>);

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// 0.
    pub const ZERO: Self = Self::from_raw(Int::ZERO);

    /// 1.
    pub const ONE: Self = match Int::from_limb(10).checked_pow(SCALE) {
        Some(raw) => Self(raw),
        None => panic!("the scale is too large: 1 does not fit this `Decimal`"),
    };

    /// 2. To use it in a type that cannot hold it fails the build.
    pub const TWO: Self = Self::ONE.checked_add(Self::ONE).expect("2 does not fit this `Decimal`");

    /// The least value.
    pub const MIN: Self = Self::from_raw(Int::MIN);

    /// The greatest value.
    pub const MAX: Self = Self::from_raw(Int::MAX);

    /// The raw value of 1, without a sign.
    const UNIT: Int<BITS, false> = Int(Self::ONE.0.0);

    /// The number that is `raw` units of 10^−`SCALE`.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// assert_eq!(Wad::from_raw(int!(5)).to_string(), "0.000000000000000005");
    /// ```
    #[doc(alias("raw"))]
    #[inline(always)]
    #[must_use]
    pub const fn from_raw(raw: Int<BITS, SIGNED>) -> Self {
        // Every value is made here, so this is what checks the scale.
        let _ = Self::ONE;
        Self(raw)
    }

    /// How many units of 10^−`SCALE` it is.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// assert_eq!(Wad::ONE.to_raw(), 10u64.pow(18));
    /// ```
    #[doc(alias("atomics"))]
    #[inline]
    #[must_use]
    pub const fn to_raw(self) -> Int<BITS, SIGNED> {
        self.0
    }

    /// Whether it is 0.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// assert!(Wad::ZERO.is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether it is below 0.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert!(wad("-0.1").is_negative());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_negative(self) -> bool {
        self.0.is_negative()
    }

    #[inline(always)]
    const fn from_checked(raw: Option<Int<BITS, SIGNED>>) -> Option<Self> {
        match raw {
            Some(raw) => Some(Self::from_raw(raw)),
            None => None,
        }
    }
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Constant<Store<BITS>>
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// The raw value of 1, with its reciprocal, so that dividing by it takes no divide.
    const DIVISOR: Prepared<Store<BITS>> = Prepared::new(trimmed(Self::UNIT.limbs()));
}

#[allow(unsafe_code)]
// SAFETY: it is transparent over its raw value, which may be any.
unsafe impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> AsRaw
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    type Raw = Int<BITS, SIGNED>;
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Default
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}
