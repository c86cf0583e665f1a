//! sqlx: PostgreSQL's `NUMERIC`, and arrays of it.

use super::amount::{Amount, each_amount};
use super::numeric::{self, Error};
use crate::DecimalMark;
use crate::int::Int;
use crate::width::{Bits, Width};
use sqlx::encode::IsNull;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{
    PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgTypeKind, PgValueFormat, PgValueRef,
};
use sqlx::{Decode, Encode, Postgres, Type, TypeInfo};

// sqlx keeps its own constants private. PostgreSQL's catalogue fixes these numbers.
const NUMERIC: PgTypeInfo = PgTypeInfo::with_oid(Oid(1700));
const NUMERIC_ARRAY: PgTypeInfo = PgTypeInfo::with_oid(Oid(1231));

/// sqlx panics if it is asked for the kind of a type that it has not looked up, and names such a type so.
fn kind(ty: &PgTypeInfo) -> Option<&PgTypeKind> {
    (ty.name() != "?" && ty.oid().is_some()).then(|| ty.kind())
}

/// A domain is stored as the type that it is made from.
fn is_numeric(ty: &PgTypeInfo) -> bool {
    *ty == NUMERIC || matches!(kind(ty), Some(PgTypeKind::Domain(base)) if is_numeric(base))
}

fn is_numeric_array(ty: &PgTypeInfo) -> bool {
    match kind(ty) {
        Some(PgTypeKind::Array(element)) => is_numeric(element),
        Some(PgTypeKind::Domain(base)) => is_numeric_array(base),
        _ => *ty == NUMERIC_ARRAY,
    }
}

macro_rules! codec {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Type<Postgres> for $T where Bits<BITS>: Width {
            fn type_info() -> PgTypeInfo {
                NUMERIC
            }

            fn compatible(ty: &PgTypeInfo) -> bool {
                is_numeric(ty)
            }
        }

        impl<$($generics)*> PgHasArrayType for $T where Bits<BITS>: Width {
            fn array_type_info() -> PgTypeInfo {
                NUMERIC_ARRAY
            }

            fn array_compatible(ty: &PgTypeInfo) -> bool {
                is_numeric_array(ty)
            }
        }

        impl<$($generics)*> Encode<'_, Postgres> for $T where Bits<BITS>: Width {
            fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, Error> {
                out.extend_from_slice(&numeric::encode(self));
                Ok(IsNull::No)
            }
        }

        impl<$($generics)*> Decode<'_, Postgres> for $T where Bits<BITS>: Width {
            fn decode(value: PgValueRef<'_>) -> Result<Self, Error> {
                match value.format() {
                    PgValueFormat::Binary => numeric::decode(value.as_bytes()?),
                    // A query that is not prepared gives text.
                    PgValueFormat::Text => {
                        let text = value.as_str()?;
                        let units = Int::parse_units_with(text, Self::SCALE, DecimalMark::Point);
                        Ok(Self::of_units(units.map_err(|error| std::format!("the NUMERIC {text}: {error}"))?))
                    }
                }
            }
        }
    };
}
each_amount!(codec and Int);
