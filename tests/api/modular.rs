//! Modular arithmetic, and `Montgomery`.

use crate::common::*;
use gint::{Montgomery, Residue};
use num_integer::Integer;

fn modulus(g: &mut Gen, t: Range) -> BigInt {
    match g.below(8) {
        0 => g.pick(&[1.into(), 2.into(), 3.into(), t.max(), t.max() - 1]),
        1 => two_to(g.below(t.bits)),
        2..=4 => t.any(g) | BigInt::one(),
        _ => t.any(g).max(1.into()),
    }
}

/// Long enough for the widest window, and short enough for a debug build.
fn exponent(g: &mut Gen, t: Range) -> BigInt {
    range(t.bits.min(if t.bits > 1024 && g.below(8) > 0 { 64 } else { 320 }), false).any(g)
}

fn plain<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, false);
    let (n, (y, b)) = (modulus(g, t), operand::<BITS, false>(g));
    let x = t.dividend(g, &n);
    let (a, m) = (int::<BITS, false>(&x), int::<BITS, false>(&n));
    same! { (t, &x, &y, &n);
        a.add_mod(b, m) => (&x + &y) % &n;
        a.sub_mod(b, m) => (&x - &y).mod_floor(&n);
        a.mul_mod(b, m) => &x * &y % &n;
        a.inv_mod(m) => x.modinv(&n);
        a.checked_add_mod(b, m) => Some((&x + &y) % &n);
        a.checked_sub_mod(b, m) => Some((&x - &y).mod_floor(&n));
        a.checked_mul_mod(b, m) => Some(&x * &y % &n);
        a.checked_pow_mod(int(&3.into()), m) => Some(x.pow(3) % &n);
    }
    for checked in
        [Int::checked_add_mod, Int::checked_sub_mod, Int::checked_mul_mod, Int::checked_pow_mod]
    {
        assert_eq!(checked(a, b, Int::ZERO), None);
    }
}
property!(plain, 200, false);

fn powers<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, false);
    let (n, e) = (modulus(g, t), exponent(g, t));
    let x = t.dividend(g, &n);
    same!((t, &x, &e, &n); int::<BITS, false>(&x).pow_mod(int(&e), int(&n)) => x.modpow(&e, &n););
}
property!(powers, 100, false);

fn montgomery<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, false);
    let (n, e, (x, a), (y, b)) =
        (modulus(g, t), exponent(g, t), operand::<BITS, false>(g), operand::<BITS, false>(g));
    let Some(m) = Montgomery::new(int::<BITS, false>(&n)) else { return assert!(n.is_even()) };
    let (a, b) = (m.residue(a), m.residue(b));
    same! { (t, &x, &y, &e, &n);
        m.modulus() => n;
        format!("{m:?}") => format!("Montgomery({n})");
        m.to_int(a) => &x % &n;
        (m.to_int(m.one()), m.to_int(Residue::ZERO)) => (BigInt::one() % &n, 0);
        m.to_int(m.add(a, b)) => (&x + &y) % &n;
        m.to_int(m.sub(a, b)) => (&x - &y).mod_floor(&n);
        m.to_int(m.neg(a)) => (-&x).mod_floor(&n);
        m.to_int(m.mul(a, b)) => &x * &y % &n;
        m.mul(a, b) == m.residue(int(&(&x * &y % &n))) => true;
        m.to_int(m.square(a)) => &x * &x % &n;
        m.to_int(m.pow(a, int(&e))) => x.modpow(&e, &n);
        m.inv(a).map(|inverse| m.to_int(inverse)) => x.modinv(&n);
    }
}
property!(montgomery, 60, false);

#[test]
fn the_widest_pow_mod_fits_a_default_thread() {
    let run = || {
        for_cases(1, &|g| {
            for low in [1, 2] {
                let n = two_to(16383) + (range(16000, false).any(g) << 2) + low;
                let (x, e) = (range(16384, false).any(g), two_to(24) + g.below(1 << 24));
                same!(n; int::<16384, false>(&x).pow_mod(int(&e), int(&n)) => x.modpow(&e, &n););
            }
        });
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}
