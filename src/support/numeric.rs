//! PostgreSQL's `NUMERIC`, in its binary form: big-endian 16-bit words that give the number of
//! digits, the first digit's power of 10000, the sign and the display scale, and then the digits.

use super::amount::Amount;
use crate::ConvertError;
use crate::int::Int;
use crate::limbs::mul::by_limb;
use crate::width::{Bits, Width};
use std::boxed::Box;
use std::vec::Vec;

pub type Error = Box<dyn core::error::Error + Sync + Send>;

const BASE: u64 = 10_000;
const POSITIVE: u16 = 0;
const NEGATIVE: u16 = 0x4000;
const NAN: u16 = 0xc000;
const INFINITY: u16 = 0xd000;
const NEGATIVE_INFINITY: u16 = 0xf000;

pub fn encode<const BITS: usize, const SIGNED: bool, T: Amount<BITS, SIGNED>>(amount: &T) -> Vec<u8>
where
    Bits<BITS>: Width,
{
    let (value, scale) = (amount.units(), T::SCALE);
    // The point falls between two digits, so the last may need zeros after it.
    let (places, mut carry) = (scale.div_ceil(4), 0);
    let factor = 10u64.pow(4 * places - scale);
    let mut digits: Vec<u16> = Vec::new();
    for digit in value.digits(BASE) {
        carry += digit * factor;
        digits.push((carry % BASE) as u16);
        carry /= BASE;
    }
    digits.extend((carry != 0).then_some(carry as u16));
    // The server leaves zeros off the end too.
    let zeros = digits.iter().take_while(|&&digit| digit == 0).count();
    let weight = if digits.is_empty() { 0 } else { digits.len() as i32 - 1 - places as i32 };
    let sign = if value.is_negative() { NEGATIVE } else { POSITIVE };
    let header = [(digits.len() - zeros) as u16, weight as u16, sign, scale as u16];
    header.iter().chain(digits[zeros..].iter().rev()).flat_map(|word| word.to_be_bytes()).collect()
}

/// The value of `raw`, exactly.
pub fn decode<const BITS: usize, const SIGNED: bool, T: Amount<BITS, SIGNED>>(
    raw: &[u8],
) -> Result<T, Error>
where
    Bits<BITS>: Width,
{
    let scale = T::SCALE;
    let mut digits = raw.chunks_exact(2).map(|word| u16::from_be_bytes([word[0], word[1]]));
    let [Some(count), Some(weight), Some(sign), Some(_scale)] = [(); 4].map(|()| digits.next())
    else {
        return Err("a NUMERIC is shorter than its header".into());
    };
    if raw.len() != 8 + 2 * usize::from(count)
        || digits.clone().any(|digit| u64::from(digit) >= BASE)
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
    // How many decimal digits, padded with zeros, make up the result.
    let mut wanted = 4 * (i64::from(weight as i16) + 1) + i64::from(scale);
    let (mut magnitude, mut fits) = (Int::<BITS, false>::ZERO, true);
    // These zeros follow the stored digits, to bring the last one up to its place. A few too many do no harm,
    // and rounding down is enough, as a value other than 0 has at least one stored digit. Five for each limb
    // overflow any such value.
    let zeros = usize::try_from(wanted / 4).unwrap_or(0).min(5 * Int::<BITS, false>::LIMBS);
    // Digits gather in a limb, and `scale_up` is ten to their count.
    let (mut pending, mut scale_up) = (0, 1);
    for digit in digits.map(u64::from).chain(core::iter::repeat_n(0, zeros)) {
        let (mut kept, mut top) = (BASE, digit);
        if wanted < 4 {
            kept = 10u64.pow(wanted.max(0) as u32);
            top = digit / (BASE / kept);
            if top * (BASE / kept) != digit {
                return Err(match scale {
                    0 => "the NUMERIC has a fraction, which an integer cannot hold".into(),
                    _ => std::format!("the NUMERIC has more than {scale} decimals").into(),
                });
            }
        }
        if scale_up > BASE.pow(3) {
            fits &= by_limb::mul_1(magnitude.limbs_mut(), scale_up, pending) == 0;
            (pending, scale_up) = (0, 1);
        }
        (pending, scale_up, wanted) = (pending * kept + top, scale_up * kept, wanted - 4);
    }
    fits &= by_limb::mul_1(magnitude.limbs_mut(), scale_up, pending) == 0;
    let value = Int::checked_from_magnitude(negative, magnitude).filter(|_| fits);
    Ok(T::of_units(value.ok_or(ConvertError::out_of_range(negative))?))
}
