//! Bit operations and shifts.

use crate::common::*;
use gint::{I256, U256};

fn bit_operations<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a), (y, b), i) = (
        range(BITS, SIGNED),
        operand::<BITS, SIGNED>(g),
        operand::<BITS, SIGNED>(g),
        g.below(BITS),
    );
    let raw = t.unsigned().wrap(x.clone());
    let text = format!("{raw:0BITS$b}");
    let (mut set, mut want_set, value) = (a, x.clone(), g.flag());
    set.set_bit(i as u32, value);
    want_set.set_bit(i as u64, value);
    let next_power = (0..).map(two_to).find(|power| *power >= raw).unwrap();
    same! { (t, &x, &y, i);
        a & b => &x & &y;
        a | b => &x | &y;
        a ^ b => &x ^ &y;
        !a => t.wrap(!&x);
        a.count_ones() => text.matches('1').count();
        a.count_zeros() => text.matches('0').count();
        a.leading_zeros() => BITS - text.trim_start_matches('0').len();
        a.leading_ones() => BITS - text.trim_start_matches('1').len();
        a.trailing_zeros() => BITS - text.trim_end_matches('0').len();
        a.trailing_ones() => BITS - text.trim_end_matches('1').len();
        (a.bit_len(), a.bit_width()) => (raw.bits(), raw.bits());
        (a.highest_one(), a.lowest_one()) => (raw.bits().checked_sub(1), raw.trailing_zeros());
        a.isolate_highest_one() => t.wrap(two_to(raw.bits() as usize) >> 1);
        a.isolate_lowest_one() => t.wrap(raw.trailing_zeros().map_or(BigInt::zero(), |n| two_to(n as usize)));
        (a.bit(i as u32), a.bit(BITS as u32)) => (x.bit(i as u64), x.bit(BITS as u64));
        set => t.wrap(want_set);
        a.reverse_bits() => t.wrap(BigInt::parse_bytes(&text.bytes().rev().collect::<Vec<_>>(),
            2).unwrap());
        a.cast_unsigned().is_power_of_two() => raw == next_power;
        a.cast_unsigned().checked_next_power_of_two() => t.unsigned().checked(next_power);
    }
}
property!(bit_operations, 60);

fn shifts<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let n = if g.flag() {
        g.below(BITS + 70)
    } else {
        (64 * g.below(BITS / 64 + 2) + g.below(3)).saturating_sub(1)
    };
    let (by, turn, raw) = (n as u32, n % BITS, t.unsigned().wrap(x.clone()));
    same! { (t, &x, n);
        a << n => t.wrap(&x << n);
        a >> n => if n < BITS { &x >> n } else { BigInt::zero() };
        a.unbounded_shl(by) => t.wrap(&x << n);
        a.unbounded_shr(by) => &x >> n;
        a.overflowing_shl(by) => (t.wrap(&x << turn), n >= BITS);
        a.overflowing_shr(by) => (&x >> turn, n >= BITS);
        a.rotate_left(by) => t.wrap(&raw << turn | &raw >> (BITS - turn));
        a.rotate_right(by) => t.wrap(&raw >> turn | &raw << (BITS - turn));
    }
}
property!(shifts, 200);

#[test]
fn a_shift_amount_is_never_narrowed() {
    let x = I256::from(-5);
    for shifted in [
        x << (1u64 << 32),
        x >> (1u64 << 32),
        x << ((1u128 << 64) + 1),
        x >> ((1i128 << 64) + 1),
        x >> 256,
        x << u128::MAX,
        x << ((U256::ONE << 200) + 1),
        x >> U256::MAX,
    ] {
        assert_eq!(shifted, 0);
    }
    for shifted in [
        x << i128::MIN,
        x >> i128::MIN,
        x << -1,
        x >> -1i8,
        x << 0,
        x >> (1 - (1i64 << 32)),
        x << I256::MIN,
        x >> (I256::MIN + 1),
    ] {
        assert_eq!(shifted, x);
    }
    assert_eq!(
        (x >> 255, x << gint::U128::from(2), 1 << U256::from(255)),
        (I256::NEG_ONE, I256::from(-20), U256::MAX / 2 + 1)
    );
}

#[test]
fn setting_a_bit_past_the_width_panics() {
    assert_panics("not below the width", || { U256::ZERO }.set_bit(256, true));
}

fn narrower<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let edges =
        [x.bits() as usize, BITS - x.bits() as usize, x.trailing_zeros().unwrap_or(0) as usize];
    let n =
        if g.flag() { g.below(BITS + 3) } else { (g.pick(&edges) + g.below(3)).saturating_sub(1) };
    let kept = if n == 0 { BigInt::zero() } else { range(n, SIGNED).wrap(x.clone()) };
    let mut changed = a;
    changed.as_limbs_mut().as_mut()[0] ^= 1;
    same! { (t, &x, n);
        (a.is_odd(), a.is_even()) => (x.bit(0), !x.bit(0));
        changed => &x ^ BigInt::one();
        (a.wrap_to_bits(n as u32), a.fits_bits(n as u32)) => (kept.clone(), kept == x);
        a.shl_exact(n as u32) => t.checked(&x << n).filter(|_| n < BITS);
        a.shr_exact(n as u32) => Some(&x >> n).filter(|y| n < BITS && y << n == x);
    }
}
property!(narrower, 200);

#[test]
fn an_exact_shift_of_zero_still_needs_an_amount_in_range() {
    assert_eq!([U256::ZERO.shr_exact(256), U256::ZERO.shl_exact(256)], [None; 2]);
}
