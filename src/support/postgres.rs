//! PostgreSQL's `NUMERIC`, in its binary form: big-endian 16-bit words that give the number of
//! digits, the first digit's power of 10000, the sign and the display scale, and then the digits.

use crate::ConvertError;
use crate::int::Int;
use crate::width::{Bits, Width};
use bytes::{BufMut, BytesMut};
use postgres_types::{FromSql, IsNull, ToSql, Type, accepts, to_sql_checked};
use std::boxed::Box;
use std::vec::Vec;

type Error = Box<dyn core::error::Error + Sync + Send>;

const BASE: u64 = 10_000;
const POSITIVE: u16 = 0;
const NEGATIVE: u16 = 0x4000;
const NAN: u16 = 0xc000;
const INFINITY: u16 = 0xd000;
const NEGATIVE_INFINITY: u16 = 0xf000;

impl<const BITS: usize, const SIGNED: bool> ToSql for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, Error> {
        let digits: Vec<u16> = self.digits(BASE).map(|digit| digit as u16).collect();
        // The server leaves zeros off the end too.
        let zeros = digits.iter().take_while(|&&digit| digit == 0).count();
        let sign = if self.is_negative() { NEGATIVE } else { POSITIVE };
        let header =
            [(digits.len() - zeros) as u16, digits.len().saturating_sub(1) as u16, sign, 0];
        header.iter().chain(digits[zeros..].iter().rev()).for_each(|&word| out.put_u16(word));
        Ok(IsNull::No)
    }

    accepts!(NUMERIC);
    to_sql_checked!();
}

impl<const BITS: usize, const SIGNED: bool> FromSql<'_> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, Error> {
        let words: Vec<u16> =
            raw.chunks_exact(2).map(|word| u16::from_be_bytes([word[0], word[1]])).collect();
        let [count, weight, sign, _scale, ref digits @ ..] = words[..] else {
            return Err("a NUMERIC is shorter than its header".into());
        };
        if raw.len() != 8 + 2 * usize::from(count)
            || digits.iter().any(|&digit| u64::from(digit) >= BASE)
        {
            return Err("a NUMERIC has the wrong length or a digit above 9999".into());
        }
        let negative = match sign {
            POSITIVE | NEGATIVE => sign == NEGATIVE,
            INFINITY | NEGATIVE_INFINITY => {
                return Err(ConvertError::out_of_range(sign == NEGATIVE_INFINITY).into());
            }
            NAN => return Err(ConvertError::NotANumber.into()),
            _ => return Err("a NUMERIC has an unknown sign".into()),
        };
        let places = usize::try_from(i32::from(weight as i16) + 1).unwrap_or(0);
        let (whole, fraction) = digits.split_at(places.min(digits.len()));
        if fraction.iter().any(|&digit| digit != 0) {
            return Err("the NUMERIC has a fraction, which an integer cannot hold".into());
        }
        let digits = core::iter::repeat_n(0, places - whole.len())
            .chain(whole.iter().rev().map(|&digit| u64::from(digit)));
        Ok(Self::from_digits(negative, BASE, digits).ok_or(ConvertError::out_of_range(negative))?)
    }

    accepts!(NUMERIC);
}
