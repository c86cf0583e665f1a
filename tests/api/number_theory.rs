//! Divisors, roots and digits.

use crate::common::*;
use gint::{I256, U256};
use num_integer::Integer;

fn divisors<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    let (x, y) = g.gcd_operands(BITS / 64);
    let [x, y] = [x, y].map(BigInt::from).map(|x| t.wrap(if SIGNED && g.flag() { -x } else { x }));
    let (a, b, gcd) = (int::<BITS, SIGNED>(&x), int::<BITS, SIGNED>(&y), x.gcd(&y));
    let (found, u, v) = a.extended_gcd(b);
    let bound =
        |other: &BigInt| other.abs().checked_div(&(&gcd * 2)).unwrap_or_default().max(1.into());
    same! { (t, &x, &y);
        a.gcd(b) => gcd;
        a.checked_lcm(b) => t.checked(x.lcm(&y));
        found => gcd;
        &x * big(u) + &y * big(v) => gcd;
        big(u).abs() <= bound(&y) && big(v).abs() <= bound(&x) => true;
    }
}
property!(divisors, 120);

fn roots<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    let n = if g.flag() { g.pick(&[1, 2, 3, 4, 5, 7]) } else { 1 + g.below(BITS + 2) as u32 };
    let near_power = |g: &mut Gen, n: u32| {
        let x = t.any(g);
        if g.flag() { x } else { t.wrap(x.abs().nth_root(n).pow(n) * x.signum() + g.below(3) - 1) }
    };
    let (x, y) = (near_power(g, n), near_power(g, 2));
    let a = int::<BITS, SIGNED>(&x);
    let root = (n % 2 == 1 || !x.is_negative()).then(|| x.nth_root(n));
    same! { (t, &x, n, &y);
        a.checked_nth_root(n) => root;
        catch(|| a.nth_root_rem(n)).ok() => root.map(|root| (root.clone(), &x - root.pow(n)));
        int::<BITS, SIGNED>(&y).checked_isqrt() => (!y.is_negative()).then(|| y.sqrt());
    }
}
property!(roots, 100);

fn digits<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let base =
        if g.flag() { g.limb().max(2) } else { g.pick(&[2, 10, 1_000_000_000, 1 << 32, u64::MAX]) };
    let quotients = std::iter::successors(Some(x.abs()), |rest| Some(rest / base));
    let mut want: Vec<u64> = quotients
        .take_while(|rest| !rest.is_zero())
        .map(|rest| (rest % base).try_into().unwrap())
        .collect();
    let places = g.below(want.len() + 3) as i32;
    let power = BigInt::from(base).pow(places as u32);
    same! { (t, &x, base, places);
        a.digits(base).collect::<Vec<_>>() => want;
        Int::<BITS, SIGNED>::from_digits(x.is_negative(), base, &want) => Some(x.clone());
        a.checked_shift_digits(base, places) => t.checked(&x * &power);
        a.checked_shift_digits(base, -places) => Some(&x / &power);
    }
    want.extend([0, 0, 0]);
    let (at, negative) = (g.below(want.len()), g.flag());
    want[at] = g.limb();
    let sum = want.iter().rev().fold(BigInt::zero(), |sum, digit| sum * base + digit);
    same!((t, base, &want); Int::<BITS, SIGNED>::from_digits(negative, base, &want) =>
        t.checked(if negative { -sum } else { sum }););
}
property!(digits, 40);

#[test]
fn known_values() {
    assert_eq!(
        format!("{:?}", U256::from(12345678901234567890u64).digits(1 << 32)),
        "[3944680146, 2874452364]"
    );
    assert_eq!(U256::from_digits(false, 1 << 32, [1, 5, 1]).unwrap(), 18446744095184388097u128);
    assert_eq!([I256::MIN.gcd(I256::ZERO), I256::MIN.gcd(I256::MIN)], [U256::ONE << 255; 2]);
    assert_eq!(I256::MIN.checked_lcm(I256::ONE), None);
    assert_eq!(
        [I256::MIN.nth_root(1), I256::MIN.nth_root(255), I256::MIN.nth_root(u32::MAX)],
        [I256::MIN, I256::from(-2), I256::NEG_ONE]
    );
    assert_eq!(
        [i32::MIN, i32::MAX].map(|places| U256::ONE.checked_shift_digits(2, places)),
        [Some(U256::ZERO), None]
    );
    assert_eq!(U256::ZERO.checked_shift_digits(10, i32::MAX), Some(U256::ZERO));
}

#[test]
fn bad_degrees_and_bases_are_named() {
    assert_eq!(U256::ONE.checked_nth_root(0), None);
    assert_panics("degree of a root cannot be zero", || U256::ONE.nth_root(0));
    assert_panics("even degree", || I256::NEG_ONE.nth_root(2));
    assert_panics("at least 2", || U256::ONE.digits(1));
    assert_panics("at least 2", || U256::from_digits(false, 0, [1]));
    assert_panics("at least 2", || U256::ONE.checked_shift_digits(1, 1));
}
