//! Division in each rounding, and the rule for a zero divisor.

use crate::common::*;
use gint::{Divisor, I256, U256};
use num_integer::Integer;
use num_traits::Euclid;

fn quotients<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (y, b)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let x = t.dividend(g, &y);
    let a = int::<BITS, SIGNED>(&x);
    let Some(prepared) = Divisor::new(b) else {
        return assert!(
            y.is_zero() && a.checked_div(b).is_none() && a.checked_rem_euclid(b).is_none()
        );
    };
    let (q, r) = x.div_rem(&y);
    same! { (t, &x, &y);
        a / b => t.wrap(q.clone());
        a % b => r;
        a.div_rem(b) => (t.wrap(q.clone()), r.clone());
        prepared.get() => y;
        (a / prepared, a % prepared) => (t.wrap(q.clone()), r.clone());
        a.checked_div(b) => t.checked(q.clone());
        a.overflowing_div(b) => t.overflowing(q.clone());
        a.saturating_div(b) => t.saturate(q.clone());
        a.checked_rem(b) => t.fits(&q).then_some(r.clone());
        a.div_floor(b) => t.wrap(x.div_floor(&y));
        a.div_ceil(b) => t.wrap(x.div_ceil(&y));
        a.div_euclid(b) => t.wrap(x.div_euclid(&y));
        a.rem_euclid(b) => x.rem_euclid(&y);
        a.is_multiple_of(b) => r.is_zero();
    }
    if !SIGNED {
        same!((t, &x, &y); a.cast_unsigned().checked_next_multiple_of(b.cast_unsigned()) =>
            t.checked(x.next_multiple_of(&y)););
    }
}
property!(quotients, 600);

/// Each call gives `$want`, or under `divzero-checks` panics and names this file.
macro_rules! by_zero {
    ($($call:expr => $want:expr;)*) => {$(
        match catch(|| $call) {
            Ok(got) => assert!(!cfg!(feature = "divzero-checks") && got == $want, "{}",
                stringify!($call)),
            Err((message, file, _)) => {
                assert!(cfg!(feature = "divzero-checks"), "{}", stringify!($call));
                assert_eq!((&*message, &*file), ("attempt to divide by zero", file!()), "{}",
                    stringify!($call));
            }
        }
    )*};
}

#[test]
fn a_zero_divisor_follows_the_feature() {
    let zero = I256::ZERO;
    for x in [I256::from(-7), I256::from(7), I256::MIN, zero] {
        by_zero! {
            x / zero => 0;
            x % zero => x;
            x / 0.9 => 0;
            x % -0.5f32 => x;
            x / std::hint::black_box(0u8) => 0;
            x % std::hint::black_box(0u128) => x;
            5 / zero => 0;
            5.5 % zero => 5;
            { let mut y = x; y /= zero; y } => 0;
            { let mut y = x; y %= &zero; y } => x;
            x.div_rem(zero) => (zero, x);
            x.div_floor(zero) => 0;
            x.div_ceil(zero) => 0;
            x.wrapping_div_euclid(zero) => 0;
            x.wrapping_rem_euclid(zero) => x;
            x.saturating_div(zero) => 0;
            x.overflowing_div(zero) => (zero, false);
            x.overflowing_rem_euclid(zero) => (x, false);
        }
        assert_eq!(
            [
                x.checked_div(zero),
                x.checked_rem(zero),
                x.checked_div_euclid(zero),
                x.checked_mul_div(x, zero)
            ],
            [None; 4]
        );
    }
    let (x, zero) = (U256::from(7), U256::ZERO);
    by_zero! {
        x.next_multiple_of(zero) => 0;
        x.add_mod(x, zero) => 0;
        x.sub_mod(x, zero) => 0;
        x.mul_mod(x, zero) => 0;
        x.pow_mod(zero, zero) => 0;
    }
    assert_eq!([x.checked_next_multiple_of(zero), U256::ONE.inv_mod(zero)], [None; 2]);
}

#[test]
fn the_strict_methods_refuse_a_zero_divisor_under_any_features() {
    for method in
        [I256::strict_div, I256::strict_rem, I256::strict_div_euclid, I256::strict_rem_euclid]
    {
        assert_panics("attempt to divide by zero", || method(I256::ONE, I256::ZERO));
    }
    assert_eq!(catch(|| U256::ONE.strict_rem(U256::ZERO)).unwrap_err().2, line!());
}

#[test]
#[cfg(feature = "divzero-checks")]
fn the_panic_names_the_callers_line() {
    assert_eq!(catch(|| U256::ONE / U256::ZERO).unwrap_err().2, line!());
}

fn roundings<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (y, b), (z, d)) = (range(BITS, SIGNED), operand(g), operand(g));
    // Half of an even divisor makes a tie.
    let x = if g.flag() { t.dividend(g, &z) } else { t.wrap(&z / 2 * (g.below(12) as i32 - 3)) };
    let (a, rounding) = (int::<BITS, SIGNED>(&x), g.pick(&ROUNDINGS));
    let quotient = |n: &BigInt, rounding| rounded(n, &z, rounding).and_then(|q| t.checked(q));
    same! { (t, &x, &y, &z, rounding);
        a.checked_div_round(d, rounding) => quotient(&x, rounding);
        a.checked_mul_div_round(b, d, rounding) => quotient(&(&x * &y), rounding);
        a.checked_mul_div_rem(b, d) => quotient(&(&x * &y), Rounding::TowardZero).map(|q| (q, &x * &y % &z));
    }
}
property!(roundings, 300);
