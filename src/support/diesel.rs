//! diesel: PostgreSQL's `NUMERIC`, and arrays of it. Each type derives `AsExpression` and `FromSqlRow` where
//! it is declared.

use super::amount::each_amount;
use super::numeric;
use crate::width::{Bits, Width};
use diesel::deserialize::{self, FromSql};
use diesel::pg::{Pg, PgValue};
use diesel::serialize::{self, IsNull, Output, ToSql};
use diesel::sql_types::Numeric;
use std::io::Write;

macro_rules! codec {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> ToSql<Numeric, Pg> for $T where Bits<BITS>: Width {
            fn to_sql(&self, out: &mut Output<'_, '_, Pg>) -> serialize::Result {
                out.write_all(&numeric::encode(self))?;
                Ok(IsNull::No)
            }
        }

        impl<$($generics)*> FromSql<Numeric, Pg> for $T where Bits<BITS>: Width {
            fn from_sql(value: PgValue<'_>) -> deserialize::Result<Self> {
                numeric::decode(value.as_bytes())
            }
        }
    };
}
each_amount!(codec and Int);
