//! `Strict`, `Decimal`, `Mod`, rkyv and compact SCALE, and the bits of `Decimal`'s powers.

use super::mixed;
use gint::{Decimal, I128, I256, Mod, Strict, U256};
use parity_scale_codec::{Decode, Encode};

gint::modulus!(pub P: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);

pub fn strict(limbs: [u64; 4]) -> Strict<U256> {
    Strict(U256::from_limbs(limbs))
}

pub fn wad(limbs: [u64; 4]) -> Decimal<U256, 18> {
    Decimal::from_raw(U256::from_limbs(limbs))
}

pub fn ray(limbs: [u64; 4]) -> Decimal<I256, 27> {
    Decimal::from_raw(I256::from_limbs(limbs))
}

pub fn residue(limbs: [u64; 4]) -> Mod<P> {
    Mod::new(U256::from_limbs(limbs))
}

#[derive(Clone, Copy, Debug, PartialEq, Encode, Decode)]
struct Compact(#[codec(compact)] U256);

fn compact(limbs: [u64; 4]) -> Compact {
    Compact(U256::from_limbs(limbs))
}

/// A base, an exponent and a whole exponent. A base that ends in 5 has a power that is a tie.
fn operands(case: u64, scale: u32) -> (i128, i128, u32) {
    let (unit, whole) = (10i128.pow(scale), scale - 2 + case as u32 % 7);
    let any = |which: u64, bits: u32| {
        let [high, low, length] = [0, 1, 2].map(|i| mixed(9 * case + 3 * which + i));
        (i128::from(high) << 64 | i128::from(low)) >> (127 - length % u64::from(bits))
    };
    let point = unit.ilog2();
    match case % 3 {
        0 => (i128::from(2 * (case % 40) + 1) * unit / 2, i128::from(whole) * unit, whole),
        1 => (unit + any(0, point), any(1, point + 12), any(2, 16).unsigned_abs() as u32),
        _ => (any(0, 127), any(1, point + 8), any(2, 5).unsigned_abs() as u32),
    }
}

/// Two nodes on different releases must agree, also where a tie may go either way. This gives a digest of each function.
macro_rules! powers {
    ($Int:ident, $scale:literal) => {{
        let mut digests = [0; 5];
        for (x, y, n) in (0..1500).map(|case| operands(case, $scale)) {
            let [x, y] = [x, y].map(|raw| Decimal::<_, $scale>::from_raw($Int::wrapping_from(raw)));
            let results = [
                y.checked_exp(),
                x.checked_ln(),
                x.checked_pow(n),
                x.checked_powd(y),
                x.checked_sqrt(),
            ];
            for (digest, result) in digests.iter_mut().zip(results) {
                let limbs = result.into_iter().flat_map(|x| x.to_raw().to_limbs());
                *digest = limbs.fold(mixed(*digest), |digest, limb| mixed(digest ^ limb));
            }
        }
        format!(
            "exp, ln, pow, powd and sqrt of {} at {} decimals: {digests:x?}",
            stringify!($Int),
            $scale
        )
    }};
}

#[test]
fn is_unchanged() {
    let lines = [
        lines!([json yaml postcard message_pack bincode cbor text] of [strict, wad, ray, residue]),
        lines!([borsh numeric] of [strict, wad, ray]),
        lines!([scale] of [compact]),
        lines!([rkyv] of [U256::from_limbs, I256::from_limbs]),
        vec![powers!(U256, 18), powers!(I256, 18), powers!(I256, 27), powers!(I128, 2)],
    ];
    super::check(2, &lines.concat());
}
