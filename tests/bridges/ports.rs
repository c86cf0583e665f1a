//! Two programs, each as its platform writes it and as `docs/migration.md` moves it to gint.

use crate::common::{Gen, for_cases};
use gint::{I128, Rounding, Strict, U128};

/// A step of a swap within one range of concentrated liquidity. Prices are square roots, in Q64.64.
#[derive(Clone, Copy, Debug)]
struct Step {
    price: u128,
    target: u128,
    liquidity: u128,
    amount: u64,
    /// In millionths.
    fee: u32,
}

/// The next price, and the amounts in, out and of the fee.
type Outcome = Option<(u128, u64, u64, u64)>;

#[allow(clippy::all, reason = "the macro's code")]
mod solana {
    use super::{Outcome, Step};

    uint::construct_uint! { struct U256(4); }
    uint::construct_uint! { struct U512(8); }

    fn mul_div(a: U256, b: U256, d: U256, up: bool) -> Option<U256> {
        let wide = |x: U256| U512([x.0[0], x.0[1], x.0[2], x.0[3], 0, 0, 0, 0]);
        let q = (wide(a) * wide(b) + if up { wide(d) - 1 } else { U512::zero() })
            .checked_div(wide(d))?;
        (q.bits() <= 256).then(|| U256([q.0[0], q.0[1], q.0[2], q.0[3]]))
    }

    fn narrow(x: U256) -> Option<u64> {
        (x <= U256::from(u64::MAX)).then(|| x.as_u64())
    }

    pub fn step(Step { price, target, liquidity, amount, fee }: Step) -> Outcome {
        let [price, target, liquidity] = [price, target, liquidity].map(U256::from);
        let (million, one, falls) = (U256::from(1_000_000), U256::one() << 64, target < price);
        let net = mul_div(amount.into(), million - fee, million, false)?;
        let next = if falls {
            mul_div(liquidity << 64, price, (liquidity << 64) + net * price, true)?.max(target)
        } else {
            (price + (net << 64) / liquidity).min(target)
        };
        let (low, high) = (price.min(next), price.max(next));
        let first =
            mul_div(mul_div(liquidity << 64, high - low, high, falls)?, U256::one(), low, falls)?;
        let second = mul_div(liquidity, high - low, one, !falls)?;
        let (paid, out) = if falls { (first, second) } else { (second, first) };
        let fee = mul_div(paid, fee.into(), million - fee, true)?;
        Some((next.as_u128(), narrow(paid)?, narrow(out)?, narrow(fee)?))
    }
}

fn step(Step { price, target, liquidity, amount, fee }: Step) -> Outcome {
    use Rounding::{Ceil, Floor};
    type U256 = Strict<gint::U256>;
    let [price, target, liquidity] = [price, target, liquidity].map(U256::from);
    let (million, one, falls) = (U256::from(1_000_000), U256::ONE << 64, target < price);
    let net = U256::checked_mul_div(amount.into(), million - fee, million)?;
    let next = if falls {
        (liquidity << 64)
            .checked_mul_div_round(price, (liquidity << 64) + net * price, Ceil)?
            .max(target)
    } else {
        (price + (net << 64) / liquidity).min(target)
    };
    let (low, high) = (price.min(next), price.max(next));
    let [of_first, of_second] = if falls { [Ceil, Floor] } else { [Floor, Ceil] };
    let first = (liquidity << 64)
        .checked_mul_div_round(high - low, high, of_first)?
        .checked_div_round(low, of_first)?;
    let second = liquidity.checked_mul_div_round(high - low, one, of_second)?;
    let (paid, out) = if falls { (first, second) } else { (second, first) };
    let fee = paid.checked_mul_div_round(fee.into(), million - fee, Ceil)?;
    Some((next.to(), paid.try_into().ok()?, out.try_into().ok()?, fee.try_into().ok()?))
}

#[test]
fn a_concentrated_liquidity_step_keeps_its_numbers() {
    for_cases(3000, &|g: &mut Gen| {
        let mut number = |least: usize, most: usize| {
            let bits = least + g.below(most - least);
            (u128::from(g.limb()) << 64 | u128::from(g.limb()) | 1 << 127) >> (128 - bits)
        };
        let case = Step {
            price: number(33, 96),
            target: number(33, 96),
            liquidity: number(1, 128),
            amount: number(1, 64) as u64,
            fee: number(1, 16) as u32,
        };
        assert_eq!(step(case), solana::step(case), "{case:?}");
    });
    let even = Step { price: 1 << 64, target: 2 << 64, liquidity: 1000, amount: 500, fee: 0 };
    assert_eq!(step(even), Some((3 << 63, 500, 333, 0)));
}

/// `base^exponent` with 18 decimals: the logarithm by the series of `artanh`, and the exponential by Taylor's, once
/// whole powers of two are out. The arguments are the names that differ.
macro_rules! power {
    ($I:ty, $of:expr, $one:expr, $minus_one:expr, $low_i32:expr, $asr:expr, $base:expr, $exponent:expr) => {{
        let (of, one): (fn(i128) -> $I, $I) = ($of, $one);
        let z = (of($base) - one) * one / (of($base) + one);
        let (mut term, mut sum) = (z, z);
        for odd in (3..60).step_by(2) {
            term = term * (z * z / one) / one;
            sum += term / of(odd);
        }
        let (x, ln2) = (sum * of(2) * of($exponent) / one, of(693_147_180_559_945_309));
        let twos = x / ln2 + if x.is_negative() { $minus_one } else { of(0) };
        let (rest, twos) = (x - twos * ln2, $low_i32(twos));
        let (mut term, mut sum) = (one, one);
        for n in 1..20 {
            term = term * rest / one / of(n);
            sum += term;
        }
        if twos < 0 { $asr(sum, twos.unsigned_abs()) } else { sum << twos.unsigned_abs() }
    }};
}

#[test]
fn a_weighted_pools_power_keeps_its_numbers() {
    use alloy_primitives::I256 as Alloy;
    type I256 = Strict<gint::I256>;
    const WAD: i128 = 10i128.pow(18);
    for_cases(200, &|g: &mut Gen| {
        let (base, exponent) = (WAD / 2 + i128::from(g.limb()) % WAD, i128::from(g.limb() as i64));
        let theirs = power!(
            Alloy,
            Alloy::unchecked_from,
            Alloy::exp10(18),
            Alloy::MINUS_ONE,
            |x: Alloy| x.low_i32(),
            |x: Alloy, n| x.asr(n as usize),
            base,
            exponent
        );
        let ours = power!(
            I256,
            I256::from,
            I256::from(10).pow(18),
            (-1).into(),
            I256::wrapping_to::<i32>,
            I256::unbounded_shr,
            base,
            exponent
        );
        assert_eq!(ours.to_le_bytes(), theirs.into_raw().as_le_slice());
        let want = (base as f64 / 1e18).powf(exponent as f64 / 1e18);
        assert!((ours.to_f64() / 1e18 / want - 1.0).abs() < 1e-12, "{base}^{exponent}");
    });
}

#[test]
fn a_team_on_alloys_types_borrows_mul_div() {
    use alloy_primitives::U256;
    fn mul_div(a: U256, b: U256, d: U256) -> Option<U256> {
        gint::U256::from(a).checked_mul_div(b.into(), d.into()).map(Into::into)
    }
    assert_eq!(
        mul_div(U256::MAX, U256::from(6), U256::from(9)),
        Some(U256::MAX / U256::from(3) * U256::from(2))
    );
    assert_eq!(mul_div(U256::MAX, U256::from(2), U256::ONE), None);

    fn fee(amount: U256) -> U256 {
        let amount = Strict::<gint::U256>(amount.into());
        (amount * 3 / 1000).to::<gint::U256>().into()
    }
    assert_eq!(fee(U256::from(5000)), U256::from(15));
}

#[test]
fn fixed_floors_a_product_and_truncates_a_quotient() {
    use fixed::types::{I64F64, U64F64};
    for_cases(3000, &|g: &mut Gen| {
        let [a, b] =
            [(); 2].map(|()| (i128::from(g.limb()) << 64 | i128::from(g.limb())) >> g.below(128));
        let ([x, y], [p, q]) = ([a, b].map(I64F64::from_bits), [a, b].map(I128::from));
        let bits = |x: Option<I64F64>| x.map(|x| I128::from(x.to_bits()));
        assert_eq!(p.checked_mul_shr(q, 64, Rounding::Floor), bits(x.checked_mul(y)));
        assert_eq!(p.checked_shl_div(64, q, Rounding::TowardZero), bits(x.checked_div(y)));
        assert_eq!(p >> 64, x.to_num::<i64>());
        let want = U64F64::from_bits(a as u128).checked_mul(U64F64::from_bits(b as u128));
        assert_eq!(
            p.cast_unsigned().checked_mul_shr(q.cast_unsigned(), 64, Rounding::Floor),
            want.map(|x| U128::from(x.to_bits()))
        );
    });
}
