//! Each peer as a [`Word`]. Its `mul_div` goes to 512 bits only where the product needs them.

use crate::Rows;
use crate::programs::{Signed, Word, each, each_signed, signed, word};

type Ruint = ruint::aliases::U256;
type Parity = primitive_types::U256;
type Ethnum = ethnum::U256;

#[inline]
fn ruint_mul_div<const UP: bool>(a: Ruint, b: Ruint, d: Ruint) -> Ruint {
    match a.checked_mul(b) {
        Some(product) if UP => product.div_ceil(d),
        Some(product) => product / d,
        None => {
            let (product, d): (ruint::aliases::U512, _) = (a.widening_mul(b), d.to());
            if UP { product.div_ceil(d) } else { product / d }.to()
        }
    }
}

#[inline]
fn parity_mul_div<const UP: bool>(a: Parity, b: Parity, d: Parity) -> Parity {
    let (q, exact) = match a.checked_mul(b) {
        Some(product) => {
            let (q, r) = product.div_mod(d);
            (q, r.is_zero())
        }
        None => {
            let (q, r) = a.full_mul(b).div_mod(d.into());
            (q.try_into().unwrap(), r.is_zero())
        }
    };
    if UP && !exact { q + 1u8 } else { q }
}

/// ethnum has no wider type, so it borrows ruint's.
#[inline]
fn ethnum_mul_div<const UP: bool>(a: Ethnum, b: Ethnum, d: Ethnum) -> Ethnum {
    let Some(product) = a.checked_mul(b) else {
        let [a, b, d] = [a, b, d].map(|x| Ruint::from_limbs(x.to_limbs()));
        return Word::from_limbs(ruint_mul_div::<UP>(a, b, d).into_limbs());
    };
    if !UP {
        return product / d;
    }
    let (q, r) = product.div_rem(d);
    q + u128::from(r != 0)
}

word!(Ruint, "ruint", {
    from_limbs(limbs: [u64; 4]) -> Self = Ruint::from_limbs(limbs);
    to_limbs(self: Self) -> [u64; 4] = self.into_limbs();
    from_be_bytes(bytes: [u8; 32]) -> Self = Ruint::from_be_bytes(bytes);
    to_be_bytes(self: Self) -> [u8; 32] = Ruint::to_be_bytes(&self);
    parse(digits: &str) -> Option<Self> = Ruint::from_str_radix(digits, 10).ok();
    wrapping_add(self: Self, rhs: Self) -> Self = Ruint::wrapping_add(self, rhs);
    wrapping_sub(self: Self, rhs: Self) -> Self = Ruint::wrapping_sub(self, rhs);
    wrapping_mul(self: Self, rhs: Self) -> Self = Ruint::wrapping_mul(self, rhs);
    mul_div<UP>(self: Self, b: Self, d: Self) -> Self = ruint_mul_div::<UP>(self, b, d);
});

word!(Parity, "primitive-types", {
    from_limbs(limbs: [u64; 4]) -> Self = Self(limbs);
    to_limbs(self: Self) -> [u64; 4] = self.0;
    from_be_bytes(bytes: [u8; 32]) -> Self = Self::from_big_endian(&bytes);
    to_be_bytes(self: Self) -> [u8; 32] = self.to_big_endian();
    parse(digits: &str) -> Option<Self> = Self::from_dec_str(digits).ok();
    wrapping_add(self: Self, rhs: Self) -> Self = self.overflowing_add(rhs).0;
    wrapping_sub(self: Self, rhs: Self) -> Self = self.overflowing_sub(rhs).0;
    wrapping_mul(self: Self, rhs: Self) -> Self = self.overflowing_mul(rhs).0;
    mul_div<UP>(self: Self, b: Self, d: Self) -> Self = parity_mul_div::<UP>(self, b, d);
});

word!(Ethnum, "ethnum", {
    from_limbs(limbs: [u64; 4]) -> Self = {
        let [low, high] = [0, 2].map(|i| u128::from(limbs[i + 1]) << 64 | u128::from(limbs[i]));
        Self::from_words(high, low)
    };
    to_limbs(self: Self) -> [u64; 4] = {
        let (high, low) = self.into_words();
        [low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64]
    };
    from_be_bytes(bytes: [u8; 32]) -> Self = Ethnum::from_be_bytes(bytes);
    to_be_bytes(self: Self) -> [u8; 32] = Ethnum::to_be_bytes(self);
    parse(digits: &str) -> Option<Self> = Ethnum::from_str_radix(digits, 10).ok();
    wrapping_add(self: Self, rhs: Self) -> Self = Ethnum::wrapping_add(self, rhs);
    wrapping_sub(self: Self, rhs: Self) -> Self = Ethnum::wrapping_sub(self, rhs);
    wrapping_mul(self: Self, rhs: Self) -> Self = Ethnum::wrapping_mul(self, rhs);
    mul_div<UP>(self: Self, b: Self, d: Self) -> Self = ethnum_mul_div::<UP>(self, b, d);
});

type Bnum = bnum::types::I256;

fn limbs(bytes: [u8; 32]) -> [u64; 4] {
    Ruint::from_le_bytes(bytes).into_limbs()
}

signed!(ethnum::I256, "ethnum", ethnum::I256::new, |x: Self| limbs(x.to_le_bytes()));
signed!(Bnum, "bnum", bnum::cast::As::as_, |x: Self| limbs(x.to_le_bytes()));
#[cfg(feature = "host")]
signed!(i256::I256, "i256", i256::I256::from_i128, |x: Self| limbs(x.to_le_bytes()));
#[cfg(feature = "host")]
signed!(alloy_primitives::I256, "alloy", alloy_primitives::I256::unchecked_from, Self::into_limbs);

pub fn program_peers(rows: &mut impl Rows) {
    each::<Ruint>(rows);
    each::<Parity>(rows);
    each::<Ethnum>(rows);
    each_signed::<ethnum::I256>(rows);
    each_signed::<Bnum>(rows);
    #[cfg(feature = "host")]
    {
        each_signed::<i256::I256>(rows);
        each_signed::<alloy_primitives::I256>(rows);
    }
}
