//! `Int`, `Strict` and `Decimal` alike, for the bridges that treat them so.

use crate::int::Int;
use crate::width::{Bits, Width};

/// An integer that counts units of 10^−`SCALE`.
pub trait Amount<const BITS: usize, const SIGNED: bool>: Copy
where
    Bits<BITS>: Width,
{
    const SCALE: u32 = 0;

    fn of_units(units: Int<BITS, SIGNED>) -> Self;
    fn units(&self) -> Int<BITS, SIGNED>;

    /// Such as `GintU256` or `GintI256Scale18`. It must not be that of another crate's `U256`.
    #[cfg(any(
        feature = "anchor-idl-build",
        feature = "borsh-schema",
        feature = "schemars",
        feature = "schemars-08"
    ))]
    fn schema_name() -> alloc::string::String {
        let sign = if SIGNED { 'I' } else { 'U' };
        match Self::SCALE {
            0 => alloc::format!("Gint{sign}{BITS}"),
            scale => alloc::format!("Gint{sign}{BITS}Scale{scale}"),
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> Amount<BITS, SIGNED> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn of_units(units: Int<BITS, SIGNED>) -> Self {
        units
    }

    #[inline]
    fn units(&self) -> Int<BITS, SIGNED> {
        *self
    }
}

impl<const BITS: usize, const SIGNED: bool> Amount<BITS, SIGNED>
    for crate::Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn of_units(units: Int<BITS, SIGNED>) -> Self {
        Self(units)
    }

    #[inline]
    fn units(&self) -> Int<BITS, SIGNED> {
        self.0
    }
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Amount<BITS, SIGNED>
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    const SCALE: u32 = SCALE;

    #[inline]
    fn of_units(units: Int<BITS, SIGNED>) -> Self {
        Self::from_raw(units)
    }

    #[inline]
    fn units(&self) -> Int<BITS, SIGNED> {
        self.to_raw()
    }
}

/// Calls `$stamp!([generics] Type)` for `Strict` and `Decimal`, and with `and Int` for that too. Each has
/// the parameters `BITS` and `SIGNED`.
macro_rules! each_amount {
    ($stamp:ident and Int) => {
        $stamp!([const BITS: usize, const SIGNED: bool] crate::Int<BITS, SIGNED>);
        crate::support::amount::each_amount!($stamp);
    };
    ($stamp:ident) => {
        $stamp!([const BITS: usize, const SIGNED: bool] crate::Strict<crate::Int<BITS, SIGNED>>);
        #[cfg(feature = "decimal")]
        $stamp!([const BITS: usize, const SIGNED: bool, const SCALE: u32]
            crate::Decimal<crate::Int<BITS, SIGNED>, SCALE>);
    };
}
pub(crate) use each_amount;
