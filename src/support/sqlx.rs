//! sqlx: PostgreSQL's `NUMERIC`, and arrays of it.

use super::amount::{Amount, each_amount};
use super::numeric::{self, Error};
use crate::DecimalMark;
use crate::int::Int;
use crate::width::{Bits, Width};
use sqlx::encode::IsNull;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgValueFormat, PgValueRef};
use sqlx::{Decode, Encode, Postgres, Type};

// sqlx keeps its own constants private. PostgreSQL's catalogue fixes these numbers.
const NUMERIC: PgTypeInfo = PgTypeInfo::with_oid(Oid(1700));
const NUMERIC_ARRAY: PgTypeInfo = PgTypeInfo::with_oid(Oid(1231));

macro_rules! codec {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Type<Postgres> for $T where Bits<BITS>: Width {
            fn type_info() -> PgTypeInfo {
                NUMERIC
            }
        }

        impl<$($generics)*> PgHasArrayType for $T where Bits<BITS>: Width {
            fn array_type_info() -> PgTypeInfo {
                NUMERIC_ARRAY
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
