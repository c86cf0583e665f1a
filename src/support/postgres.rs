//! rust-postgres: `NUMERIC`, and for an integer the integer and text types too.

use super::numeric::{self, Error};
use crate::convert::checked;
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Integer, Number, Strict};
use bytes::BytesMut;
use postgres_types::{FromSql, IsNull, Kind, ToSql, Type, to_sql_checked};
use std::boxed::Box;
use std::string::ToString;

/// A domain is stored as the type that it is made from.
fn base(ty: &Type) -> &Type {
    if let Kind::Domain(inner) = ty.kind() { base(inner) } else { ty }
}

fn holds_integers(ty: &Type) -> bool {
    use Type as T;
    matches!(
        *base(ty),
        T::NUMERIC | T::INT2 | T::INT4 | T::INT8 | T::OID | T::TEXT | T::VARCHAR | T::BPCHAR
    )
}

impl<const BITS: usize, const SIGNED: bool> ToSql for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn to_sql(&self, ty: &Type, out: &mut BytesMut) -> Result<IsNull, Error> {
        let ty = base(ty);
        match *ty {
            Type::INT2 => self.narrowed::<i16>()?.to_sql(ty, out),
            Type::INT4 => self.narrowed::<i32>()?.to_sql(ty, out),
            Type::INT8 => self.narrowed::<i64>()?.to_sql(ty, out),
            Type::OID => self.narrowed::<u32>()?.to_sql(ty, out),
            Type::TEXT | Type::VARCHAR | Type::BPCHAR => self.to_string().to_sql(ty, out),
            _ => {
                out.extend_from_slice(&numeric::encode(self));
                Ok(IsNull::No)
            }
        }
    }

    fn accepts(ty: &Type) -> bool {
        holds_integers(ty)
    }

    to_sql_checked!();
}

impl<const BITS: usize, const SIGNED: bool> FromSql<'_> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn from_sql(ty: &Type, raw: &[u8]) -> Result<Self, Error> {
        let ty = base(ty);
        match *ty {
            Type::INT2 => Self::widened(i16::from_sql(ty, raw)?),
            Type::INT4 => Self::widened(i32::from_sql(ty, raw)?),
            Type::INT8 => Self::widened(i64::from_sql(ty, raw)?),
            Type::OID => Self::widened(u32::from_sql(ty, raw)?),
            Type::TEXT | Type::VARCHAR => Ok(Self::from_ascii(raw)?),
            // The server pads a `CHAR(n)` with spaces.
            Type::BPCHAR => Ok(Self::from_ascii(raw.trim_ascii_end())?),
            _ => numeric::decode(raw),
        }
    }

    fn accepts(ty: &Type) -> bool {
        holds_integers(ty)
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn narrowed<T: Integer>(&self) -> Result<T, Error> {
        Ok(checked(T::convert_from(*self))?)
    }

    fn widened(value: impl Number) -> Result<Self, Error> {
        Ok(checked(value.convert())?)
    }
}

impl<T: ToSql> ToSql for Strict<T> {
    fn to_sql(&self, ty: &Type, out: &mut BytesMut) -> Result<IsNull, Error> {
        self.0.to_sql(ty, out)
    }

    fn accepts(ty: &Type) -> bool {
        T::accepts(ty)
    }

    to_sql_checked!();
}

impl<'a, T: FromSql<'a>> FromSql<'a> for Strict<T> {
    fn from_sql(ty: &Type, raw: &'a [u8]) -> Result<Self, Error> {
        T::from_sql(ty, raw).map(Self)
    }

    fn accepts(ty: &Type) -> bool {
        T::accepts(ty)
    }
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> ToSql
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, Error> {
        out.extend_from_slice(&numeric::encode(self));
        Ok(IsNull::No)
    }

    fn accepts(ty: &Type) -> bool {
        *base(ty) == Type::NUMERIC
    }

    to_sql_checked!();
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> FromSql<'_>
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, Error> {
        numeric::decode(raw)
    }

    fn accepts(ty: &Type) -> bool {
        *base(ty) == Type::NUMERIC
    }
}
