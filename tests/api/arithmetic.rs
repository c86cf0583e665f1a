//! Addition, multiplication, powers and signs.

use crate::common::*;
use gint::{I256, U256, U512};
use num_integer::Integer;

fn sums<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a), (y, b), carry) =
        (range(BITS, SIGNED), operand::<BITS, SIGNED>(g), operand::<BITS, SIGNED>(g), g.flag());
    same! { (t, &x, &y);
        a + b => t.wrap(&x + &y);
        a.wrapping_add(b) => t.wrap(&x + &y);
        a.checked_add(b) => t.checked(&x + &y);
        a.overflowing_add(b) => t.overflowing(&x + &y);
        a.saturating_add(b) => t.saturate(&x + &y);
        a.carrying_add(b, carry) => t.overflowing(&x + &y + u8::from(carry));
        a - b => t.wrap(&x - &y);
        a.wrapping_sub(b) => t.wrap(&x - &y);
        a.checked_sub(b) => t.checked(&x - &y);
        a.overflowing_sub(b) => t.overflowing(&x - &y);
        a.saturating_sub(b) => t.saturate(&x - &y);
        a.borrowing_sub(b, carry) => t.overflowing(&x - &y - u8::from(carry));
        a.abs_diff(b) => (&x - &y).abs();
        a.midpoint(b) => (&x + &y) / BigInt::from(2);
        a.cmp(&b) => x.cmp(&y);
        a.const_cmp(&b) => x.cmp(&y);
        a.partial_cmp(&b) => x.partial_cmp(&y);
        (a.min(b), a.max(b)) => (x.clone().min(y.clone()), x.clone().max(y.clone()));
        vec![a < b, a <= b, a > b, a >= b, a == b] => vec![x < y, x <= y, x > y, x >= y, x == y];
        -a => t.wrap(-&x);
        a.checked_neg() => t.checked(-&x);
        a.saturating_neg() => t.saturate(-&x);
        a.overflowing_abs() => t.overflowing(x.abs());
        a.saturating_abs() => t.saturate(x.abs());
        a.unsigned_abs() => x.abs();
        a.signum() => x.signum();
        vec![a.is_negative(), a.is_zero(), a.is_positive(), a.to_bool()] =>
            vec![x.is_negative(), x.is_zero(), x.is_positive(), !x.is_zero()];
    }
    // Values that differ in one bit make a comparison read down to it.
    let near = t.wrap(&x ^ two_to(g.below(BITS)));
    same!((t, &x, &near); a.cmp(&int(&near)) => x.cmp(&near); a.cmp(&int(&x)) => x.cmp(&x););
}
property!(sums, 200);

fn mixed_signs<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let ((x, a), (y, b), (z, c)) =
        (operand::<BITS, false>(g), operand::<BITS, true>(g), operand::<BITS, false>(g));
    let (u, s) = (range(BITS, false), range(BITS, true));
    same! { (BITS, &x, &y, &z);
        a.overflowing_add_signed(b) => u.overflowing(&x + &y);
        a.overflowing_sub_signed(b) => u.overflowing(&x - &y);
        a.saturating_add_signed(b) => u.saturate(&x + &y);
        a.saturating_sub_signed(b) => u.saturate(&x - &y);
        a.checked_signed_diff(c) => s.checked(&x - &z);
        b.overflowing_add_unsigned(a) => s.overflowing(&y + &x);
        b.overflowing_sub_unsigned(a) => s.overflowing(&y - &x);
        b.saturating_add_unsigned(a) => s.saturate(&y + &x);
        b.saturating_sub_unsigned(a) => s.saturate(&y - &x);
        a.carrying_mul_add(c, a, c) => (u.wrap(&x * &z + &x + &z), (&x * &z + &x + &z) >> BITS);
    }
}
property!(mixed_signs, 100, false);

fn products<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a), (z, c)) =
        (range(BITS, SIGNED), operand::<BITS, SIGNED>(g), operand::<BITS, SIGNED>(g));
    // Half the time the product lands right at an end of the range.
    let end = if g.flag() { t.min() } else { t.max() };
    let y = if g.flag() || x.is_zero() { t.any(g) } else { t.wrap(end / &x + g.below(3) - 1) };
    let (b, product) = (int::<BITS, SIGNED>(&y), &x * &y);
    same! { (t, &x, &y, &z);
        a * b => t.wrap(product.clone());
        a.wrapping_mul(b) => t.wrap(product.clone());
        a.checked_mul(b) => t.checked(product.clone());
        a.overflowing_mul(b) => t.overflowing(product.clone());
        a.saturating_mul(b) => t.saturate(product.clone());
        a.widening_mul(b) => (t.unsigned().wrap(product.clone()), &product >> BITS);
        a.checked_mul_div(b, c) => product.checked_div(&z).and_then(|q| t.checked(q));
        a.checked_mul_div_ceil(b, c) =>
            if z.is_zero() { None } else { t.checked(product.div_ceil(&z)) };
    }
}
property!(products, 300);

fn powers<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, exp) = (range(BITS, SIGNED), g.pick(&[0, 1, 2, 3, 5, 8, 21, 63, 64]));
    let x = if exp > 0 && g.flag() {
        t.wrap(t.max().nth_root(exp) + g.below(2))
    } else {
        t.any(g) >> g.below(BITS)
    };
    let x = t.wrap(if SIGNED && g.flag() { -x } else { x });
    let (a, power, wide) =
        (int::<BITS, SIGNED>(&x), x.pow(exp), range(BITS.min(320), false).any(g));
    same! { (t, &x, exp, &wide);
        a.pow(exp) => t.wrap(power.clone());
        a.checked_pow(exp) => t.checked(power.clone());
        a.overflowing_pow(exp) => t.overflowing(power.clone());
        a.saturating_pow(exp) => t.saturate(power.clone());
        a.wrapping_pow_wide(int(&wide)) => t.wrap(x.modpow(&wide, &two_to(BITS)));
    }
}
property!(powers, 40);

/// Each length of exponent near that at which the binomial series takes over, and the longest.
fn long_powers<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let bits = if g.flag() && BITS <= 512 { BITS } else { BITS / 8 + g.below(12) };
    let exp = (range(BITS, false).any(g) % two_to(bits)) | two_to(bits - 1);
    if BITS <= 1024 || g.below(60) == 0 {
        same! { (t, &x, &exp);
            a.wrapping_pow_wide(int(&exp)) => t.wrap(x.modpow(&exp, &two_to(BITS)));
        }
    }
}
property!(long_powers, 60);

fn logarithms<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    let base = if g.flag() { t.any(g) } else { g.pick(&[2, 3, 10, 16, 255]).into() };
    let exp = g.below(BITS / base.bits().max(1) as usize + 1) as u32;
    let x = if g.flag() { t.any(g) } else { t.wrap(base.pow(exp) + g.below(3) - 1) };
    let log = |base: &BigInt| {
        let powers = std::iter::successors(Some(base.clone()), |power| Some(power * base));
        (x.is_positive() && *base > BigInt::one())
            .then(|| powers.take_while(|power| *power <= x).count())
    };
    let a = int::<BITS, SIGNED>(&x);
    same! { (t, &x, &base);
        a.checked_ilog(int(&base)) => log(&base);
        a.checked_ilog2() => log(&2.into());
        a.checked_ilog10() => log(&10.into());
    }
}
property!(logarithms, 60);

#[test]
fn overflow_is_seen_when_the_lost_bits_lie_a_whole_limb_away() {
    for (i, j) in [(192, 128), (255, 255), (192, 192), (128, 192), (255, 65)] {
        assert_eq!((U256::ONE << i).overflowing_mul(U256::ONE << j), (U256::ZERO, true));
        assert_eq!((U512::ONE << (i + 256)).overflowing_mul(U512::ONE << j), (U512::ZERO, true));
        assert_eq!((gint::U1024::ONE << (i + 768)).checked_mul(gint::U1024::ONE << j), None);
    }
    assert_eq!((I256::ONE << 200).overflowing_pow(2), (I256::ZERO, true));
    assert_eq!((U256::ONE << 192).checked_to::<u64>(), None);
}

#[test]
fn a_known_product() {
    let (a, b): (I256, I256) =
        (gint::int!(12345678901234567890123), gint::int!(-98765432109876543210987));
    assert_eq!((a * b).to_string(), "-1219326311370217952261797134336296860222381401");
}

#[test]
fn the_widest_type_multiplies_on_both_sides_of_each_threshold() {
    for_cases(2, &|g| {
        for len in (15..=130).chain([191, 192, 193, 255, 256]) {
            let other = len - g.below(3);
            let [x, y] = [len, other].map(|len| BigInt::from(generate::number(&g.limbs(len))));
            let (t, a, b) = (range(16384, false), int::<16384, false>(&x), int::<16384, false>(&y));
            same! { (&x, &y);
                a.widening_mul(b) => (t.wrap(&x * &y), (&x * &y) >> 16384);
                a.overflowing_mul(b) => t.overflowing(&x * &y);
                a * b => t.wrap(&x * &y);
                a.pow(2) => t.wrap(&x * &x);
            }
        }
    });
}

fn whole_products_and_inverses<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a), (y, b)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g), operand(g));
    let ((size, magnitude), negative) = (operand::<BITS, false>(g), g.flag());
    same! { (t, &x, &y, &size, negative);
        a.full_mul::<8192>(b) => &x * &y;
        a.inv_ring() => x.modinv(&two_to(BITS)).map(|inverse| t.wrap(inverse));
        Int::<BITS, SIGNED>::checked_from_magnitude(negative, magnitude)
            => t.checked(if negative { -&size } else { size.clone() });
    }
}
property!(whole_products_and_inverses, 60);

#[test]
fn two_causes_of_overflow_do_not_cancel() {
    assert_eq!(((U256::ONE << 128) + 2u8).checked_mul(U256::ONE << 255), None);
}
