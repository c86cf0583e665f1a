//! Each portable backend's steps and kernels, and those of the one that is picked, against the
//! native integers and num-bigint.

use super::vm::radix29;
use crate::limbs::backend;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::modular::redc::negated_inverse;
use crate::limbs::testing::*;
use crate::limbs::word::{join, split};
use crate::width::{Ascii, view};
use std::format;

/// Runs `$body` with `$name` as each backend in turn.
macro_rules! each_backend {
    (|$name:ident| $body:block) => {
        each_backend!(@ $name $body: generic riscv vm word32 picked)
    };
    (@ $name:ident $body:block: $($backend:ident)*) => {{$({
        use super::$backend as $name;
        $body
    })*}};
}

#[test]
fn steps() {
    for_cases(5000, &|g| {
        let ([a, b, c, d], carry, shift) =
            ([(); 4].map(|()| g.limb()), g.flag(), g.below(128) as u32);
        let [x, y, z] = [a, b, carry.into()].map(u128::from);
        let (sum, difference) = (split(x + y + z), split(x.wrapping_sub(y + z)));
        each_backend!(|it| {
            assert_eq!(it::adc(a, b, carry), (sum.0, sum.1 != 0));
            assert_eq!(it::sbb(a, b, carry), (difference.0, difference.1 != 0));
            assert_eq!(it::secret_adc::<Plus>(a, b, carry.into()), sum);
            assert_eq!(
                it::secret_adc::<Minus>(a, b, carry.into()),
                (difference.0, difference.1 & 1)
            );
            let whole = split(x * y + u128::from(c) + u128::from(d));
            assert_eq!([it::mac(a, b, c, d), it::secret_mac(a, b, c, d)], [whole; 2]);
            assert_eq!((it::widening_mul(a, b), it::secret_mul(a, b)), (x * y, (x * y) as u64));
            let mantissa = if carry { 0 } else { (a >> 1 | 1 << 62) as i64 };
            assert_eq!(
                it::to_f64(false, (mantissa, shift as i32)),
                mantissa as f64 * (1u128 << shift) as f64
            );
            let (pair, short) = (join(a, b), shift % 64);
            assert_eq!(
                [it::shl_128(pair, shift), it::shr_128(pair, shift)],
                [pair << shift, pair >> shift]
            );
            assert_eq!(it::shld(a, b, short), split(pair << short).1);
            assert_eq!(it::shrd(a, b, short), split(pair >> short).0);
        });
    });
}

#[test]
fn quotients() {
    for_cases(5000, &|g| {
        let y = (g.natural(2) >> g.below(128)).max(1u8.into());
        let [a, d] = [g.near_multiple(&y, 2), y].map(|x| u128::try_from(x).unwrap());
        let (limb, (low, high)) = ((d as u64).max(1), split(a));
        let by_limb = |d: u64| {
            let pair = join(low, high % d);
            ((pair / u128::from(d)) as u64, (pair % u128::from(d)) as u64)
        };
        each_backend!(|it| {
            assert_eq!(it::div_2by2::<[u64; 2]>(a, d), (a / d, a % d));
            assert_eq!(it::div_1by1(low, limb), (low / limb, low % limb));
            assert_eq!(it::div_2by1_any(low, high % limb, limb), by_limb(limb));
            let top = limb | 1 << 63;
            assert_eq!(it::div_2by1(low, high % top, top), by_limb(top));
        });
    });
}

#[test]
fn an_operators_divide_is_right_where_it_is_taken() {
    fn check<L: Limbs>(g: &mut Gen) {
        let len = 1 + g.below(L::LEN);
        let y = g.natural(len).max(1u8.into());
        let x = g.near_multiple(&y, L::LEN) >> (64 * g.below(L::LEN));
        match backend::try_divide(&array::<L>(&x), &array::<L>(&y)) {
            Some((q, r)) => assert_eq!([value(&q), value(&r)], [&x / &y, &x % &y]),
            None => assert!(!cfg!(gint_backend = "x86_64") || x.max(y).bits() > 128),
        }
    }
    for_cases(3000, &|g| at_lengths!(check(g): 1 2 3 4 5 8 9));
}

#[test]
fn products_order_and_shifts() {
    fn check<L: Limbs>(g: &mut Gen) {
        let ((x, a), (y, b), limit) = (operand::<L>(g), operand::<L>(g), base(L::LEN));
        assert_eq!(value(&backend::mul_low(&a, &b)), &x * &y % &limit);
        assert_eq!(value(&backend::mul_wide(&a, &b)), &x * &y);
        assert_eq!(value(&backend::secret_mul_wide(&a, &b)), &x * &y);
        let (y, top) = (&x ^ y >> g.below(64 * L::LEN + 70), &limit >> 1);
        let (b, signed, by) = (array(&y), (&x ^ &top).cmp(&(&y ^ &top)), g.below(300) as u32);
        each_backend!(|it| {
            assert_eq!([it::less(&a, &b, 0), it::lt(&a, &b, 0)], [x < y; 2]);
            assert_eq!([it::less(&a, &b, 1 << 63), it::lt(&a, &b, 1 << 63)], [signed.is_lt(); 2]);
            assert_eq!([it::cmp(&a, &b, 0), it::cmp(&a, &b, 1 << 63)], [x.cmp(&y), signed]);
            if matches!(L::LEN, 3 | 4) {
                assert_eq!(value(&it::shl_short(&a, by)), (&x << by) % &limit);
                assert_eq!(value(&it::shr_short(&a, by, 0)), &x >> by);
            }
        });
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 15 16 17 24 32 40 56 64 72 128));
}

#[test]
fn digits() {
    let written = |count: usize, write: &dyn Fn(&mut Ascii<'_>)| {
        let mut room = core::mem::MaybeUninit::<[u64; 4]>::uninit();
        let mut buffer = Ascii::new(&mut room);
        write(&mut buffer);
        buffer.keep(count);
        std::string::String::from(buffer.text())
    };
    let check = |limb: u64| {
        each_backend!(|it| {
            assert_eq!(
                written(16, &|out| it::write_hex(out, limb, 16, b'a')),
                format!("{limb:016x}")
            );
            assert_eq!(
                written(16, &|out| it::write_hex(out, limb, 16, b'A')),
                format!("{limb:016X}")
            );
            assert_eq!(written(20, &|out| it::write_decimal(out, limb, 20)), format!("{limb:020}"));
        });
    };
    for_cases(3000, &|g| check(g.limb()));
    (0..20).for_each(|n| check(10u64.pow(n) - 1));
    // Every value of a four-digit lane, in each lane.
    (0..10_000).for_each(|four| check(four * 1_0001_0001_0001));
}

#[test]
fn products_and_squares_in_radix_29() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (r, one) = (base(L::LEN), BigUint::from(1u8));
        let m = if g.flag() { &r - 1u8 } else { g.natural(L::LEN) | &one };
        let [x, y] = [(); 2].map(|()| if g.flag() { &m - 1u8 } else { g.natural(L::LEN) % &m });
        let [a, b, limbs] = [&x, &y, &m].map(array::<L>);
        for (b, want) in [(Some(&b), &x * &y), (None, &x * &x)] {
            let (low, carry) = radix29::product(&a, b, &limbs, negated_inverse(view(&limbs)[0]));
            let got = value(&low) + &r * carry;
            assert!(got < 2u8 * &m && got * &r % &m == want % &m, "{x:x} {y:x} {m:x}");
        }
    }
    for_cases(500, &|g| at_lengths!(check(g): 1 2 3 4 5 6));
}
