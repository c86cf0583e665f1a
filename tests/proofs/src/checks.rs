//! The checks. In each, `w4` is the limb code at 4 bits to a limb, and so on.

use crate::{w3, w4, w4_portable, w5, w6, w6_portable, w6_wasm, w8, w8_narrow};

fn limbs<const N: usize>(x: u64, bits: usize) -> [u64; N] {
    std::array::from_fn(|i| x >> (bits * i) & ((1 << bits) - 1))
}

fn value(limbs: &[u64], bits: usize) -> u64 {
    limbs.iter().rev().fold(0, |x, limb| (x << bits) + limb)
}

fn trimmed(limbs: &[u64]) -> &[u64] {
    w4::slice::trimmed(limbs)
}

macro_rules! checks {
    ($($name:ident)*) => {
        mod on_every_operand {$(
            #[test]
            fn $name() {
                crate::prove(stringify!($name), super::$name);
            }
        )*}
    };
}
checks!(products reciprocals two_by_one three_by_two digits_of_a_quotient division_by_a_constant pairs operators_divide
    deferred_remainder choice_of_case knuth_and_the_truncated_quotient secret_estimate secret_division
    guess_of_a_root lehmer short_roots long_roots montgomery crandall secret_reduction secret_inverse);

/// A whole product from halves, in both ways.
fn products() {
    for x in 0..1 << 24 {
        let [a, b, c, d] = limbs(x, 6);
        let (low, high) = w6_wasm::backend::mac(a, b, c, d);
        assert_eq!(value(&[low, high], 6), a * b + c + d);
        let [a, b, c, d] = [a * 4 + c % 4, b * 4 + d % 4, c * 4 + 3, d * 4 + 3];
        let (low, high) = w8_narrow::backend::mac(a, b, c, d);
        assert_eq!(value(&[low, high], 8), a * b + c + d);
    }
}

fn reciprocals() {
    for d in 1 << 15..1 << 16 {
        assert_eq!(w8::div::reciprocal::of_top(&[d >> 8]), 0xffff / (d >> 8) - 256);
        assert_eq!(w8::div::reciprocal::of_top(&limbs::<2>(d, 8)), 0xff_ffff / d - 256);
    }
}

fn two_by_one() {
    for d in 128..256 {
        for a in 0..d << 8 {
            let got = w8::div::reciprocal::div_2by1(a & 255, a >> 8, d, 0xffff / d - 256);
            assert_eq!(got, (a / d, a % d));
        }
    }
}

/// With a reciprocal, and with Knuth's estimate from a divide.
fn three_by_two() {
    for d in 1 << 9..1 << 10 {
        for a in 0..d << 5 {
            for v in [Some(0x7fff / d - 32), None] {
                let got = w5::div::step::div_3by2(a & 31, (a >> 5).into(), d.into(), v);
                assert_eq!(got, (a / d, (a % d).into()));
            }
        }
    }
}

/// A limb of a quotient from its halves, and those from their quarters.
fn digits_of_a_quotient() {
    for d in 1..256 {
        for a in 0..d << 8 {
            assert_eq!(w8_narrow::backend::div_2by1_any(a & 255, a >> 8, d), (a / d, a % d));
            if d < 64 && a >> 6 < d {
                assert_eq!(w6_portable::backend::div_2by1_any(a & 63, a >> 6, d), (a / d, a % d));
            }
        }
    }
}

fn division_by_a_constant() {
    use w8_narrow::backend::div_by_constant as by_constant;
    for a in 0..256 {
        let got = [by_constant::<3>(a), by_constant::<10>(a), by_constant::<100>(a)];
        assert_eq!(got, [3, 10, 100].map(|d| (a / d, a % d)));
    }
}

fn pairs() {
    for d in 1..1 << 12 {
        for a in 0..1 << 12 {
            assert_eq!(w6::backend::div_2by2::<[u64; 2]>(a, d), (a / d, a % d));
            assert_eq!(w6_portable::backend::div_2by2::<[u64; 2]>(a, d), (a / d, a % d));
            assert_eq!(w6_wasm::backend::div_2by2::<[u64; 2]>(a, d), (a / d, a % d));
        }
    }
}

/// What `/` tries first on x86-64, for every operand of four limbs. It must take the cases that it names.
fn operators_divide() {
    for d in 1..1 << 12 {
        for a in 0..1 << 12 {
            let want = (d < 8 || a | d < 64).then_some((limbs(a / d, 3), limbs(a % d, 3)));
            assert_eq!(w3::backend::try_divide(&limbs::<4>(a, 3), &limbs::<4>(d, 3)), want);
            if a < 64 && d < 8 {
                assert_eq!(
                    w3::backend::try_divide(&limbs::<2>(a, 3), &[d]),
                    Some((limbs(a / d, 3), [a % d]))
                );
            }
        }
    }
}

fn deferred_remainder() {
    for d in 1..16u64 {
        let shift = 3 - d.ilog2();
        for a in 0..1 << 20 {
            let (mut q, top) = ([0; 5], d << shift);
            let r =
                w4::div::deferred::divide(&mut q, &limbs::<5>(a, 4), top, 255 / top - 16, shift);
            assert_eq!((value(&q, 4), r), (a / d, a % d));
        }
    }
}

/// Every division of four limbs, by a plain divisor and by a prepared one.
fn choice_of_case() {
    for d in 1..1 << 12 {
        let divisor = limbs::<4>(d, 3);
        let prepared = w3::div::prepared::Prepared::<[u64; 4]>::new(trimmed(&divisor));
        for a in 0..1 << 12 {
            let (dividend, want) = (limbs::<4>(a, 3), (limbs(a / d, 3), limbs(a % d, 3)));
            assert_eq!(w3::div::div_rem(&dividend, &divisor), want);
            assert_eq!(prepared.div_rem(&dividend), want);
        }
    }
}

/// Five limbs by three and by four, in full and with no remainder wanted.
fn knuth_and_the_truncated_quotient() {
    use w3::div::long::{divide, if_few_steps};
    for d in 1 << 6..1 << 12 {
        let divisor = limbs::<4>(d, 3);
        for a in 1 << 12..1 << 15 {
            let ([mut q, mut alone, mut r], dividend) = ([[0; 5]; 3], limbs::<5>(a, 3));
            divide(&mut q, &mut r, &dividend, trimmed(&divisor), None, &mut [0; 10]);
            if !if_few_steps(&mut alone, &[], &dividend, trimmed(&divisor), None) {
                divide(&mut alone, &mut [], &dividend, trimmed(&divisor), None, &mut [0; 10]);
            }
            assert_eq!([q, alone, r].map(|x| value(&x, 3)), [a / d, a / d, a % d]);
        }
    }
}

fn secret_estimate() {
    for d in 128..256 {
        for a in 0..(d + 1) << 8 {
            let got = w8::ct::div::estimate(a & 255, a >> 8, d, 0xffff / d - 256);
            assert_eq!(got, (a / d).min(255));
        }
    }
}

fn secret_division() {
    for d in 0..1 << 12 {
        for a in 0..1u64 << 12 {
            let (q, r) = a.checked_div(d).map_or((0, a), |q| (q, a % d));
            let got = w4::ct::div::div_rem(&limbs::<3>(a, 4), &limbs(d, 4));
            assert_eq!(got, (limbs(q, 4), limbs(r, 4)));
        }
    }
}

/// Both polynomials, at their true width, are within 2^−17 of `f64`'s functions. The logarithm is never
/// negative, and may pass 1 by its error.
fn guess_of_a_root() {
    use w8::root::{EXP, LOG, POINT, polynomial};
    let (one, error) = (1u32 << POINT, 1 << (POINT - 17));
    let is_near = |got: i64, want: f64| (got as f64 - want * one as f64).abs() < error as f64;
    for x in 0..one + error {
        let (log, real) = (polynomial(&LOG, x), x as f64 / one as f64);
        assert!(x >= one || log >= 0 && is_near(log, (1.0 + real).log2()));
        assert!(is_near(polynomial(&EXP, x), real.exp2()));
    }
}

/// The steps keep the gcd, and leave no remainder negative, whatever limbs follow the top two.
fn lehmer() {
    let mut found = 0;
    for x in 0..1 << 12 {
        for y in (0..1 << 12).filter(|y| (x | y) >> 11 == 1) {
            if let Some(m) = w6::gcd::lehmer::Matrix::of_tops(&limbs::<2>(x, 6), &limbs::<2>(y, 6))
            {
                assert_eq!(m.a * m.d, m.b * m.c + 1);
                assert!(m.a * x >= m.b * (y + 1) && m.d * y >= m.c * (x + 1));
                found += 1;
            }
        }
    }
    assert!(found > 1 << 20);
}

fn short_roots() {
    for a in 1 << 14..1u64 << 16 {
        assert_eq!(w8::sqrt::short::of_two_limbs(a.into()), a.isqrt());
    }
    for a in 1 << 22..1u64 << 24 {
        assert_eq!(w6::sqrt::short::of_four_limbs(&limbs(a, 6)), a.isqrt().into());
    }
}

fn long_roots() {
    for a in 0..1u64 << 24 {
        assert_eq!(value(&w4::sqrt::sqrt(&limbs::<6>(a, 4)), 4), a.isqrt());
    }
    // With products skipped, the low five bits are never read: the root must serve for all of them.
    let mut certain = 0;
    for a in (1 << 30..1u64 << 32).step_by(32) {
        let mut root = [0; 4];
        if w4::sqrt::long::by_limbs(&mut root, &mut limbs::<9>(a << 3, 4), 3) {
            assert_eq!([a.isqrt(), (a + 31).isqrt()], [value(&root, 4); 2]);
            certain += 1;
        }
    }
    assert!(certain > 1 << 20);
}

/// Products of any value by a reduced one, and the bound on reducing any `t` by several limbs and by one.
fn montgomery() {
    for m in (3..256).step_by(2) {
        let one = w8::modular::Params::montgomery(&[m]);
        let two = w4::modular::Params::montgomery(&limbs::<2>(m, 4));
        for (a, b) in (0..256).flat_map(|a| (0..m).map(move |b| (a, b))) {
            let long = two.const_mul(&limbs(a, 4), Some(&limbs(b, 4)));
            for got in [one.const_mul(&[a], Some(&[b]))[0], value(&long, 4)] {
                assert!(got < m && (got << 8) % m == a * b % m);
            }
            let lean = w4::modular::constant::product(
                &limbs(a, 4),
                &limbs::<2>(b, 4),
                &two.m,
                two.inverse,
            );
            assert!(value(&lean, 4) < m && (value(&lean, 4) << 8) % m == a * b % m);
        }
    }
    // Five limbs take a pass of four and one of one. The high half is only handed back.
    for m in (1..1 << 15).step_by(62) {
        let inverse = w3::modular::redc::negated_inverse(m & 7);
        for t in 0..1 << 15 {
            let mut halves = [limbs::<9>(t, 3), [0; 9]];
            let terms = w3::modular::redc::terms::<w3::mode::VariableTime, _>(
                &mut halves,
                &limbs::<5>(m, 3),
                inverse,
            );
            let got = value(&terms[0], 3) + value(&terms[1], 3);
            assert!(got << 15 < t + (m << 15) && (got << 15) % m == t % m);
        }
    }
}

/// In both timings, for all that is below `m × 2^12`.
fn crandall() {
    use w4::mode::{ConstantTime, VariableTime};
    let mut moduli = 0;
    for m in (3..1 << 12).step_by(2) {
        let Some(fold) = w4::modular::crandall::Crandall::of(&limbs::<3>(m, 4)) else { continue };
        moduli += 1;
        for t in 0..m << 12 {
            let halves = [limbs::<3>(t, 4), limbs(t >> 12, 4)];
            for [a, b] in
                [fold.terms::<VariableTime, _>(&halves), fold.terms::<ConstantTime, _>(&halves)]
            {
                let got = value(&a, 4) + value(&b, 4);
                assert!(got < 2 * m && got % m == t % m);
            }
        }
    }
    assert!(moduli > 0);
}

/// With the carries of x86-64, and with those of the other processors.
fn secret_reduction() {
    use w4_portable::mode::ConstantTime;
    for m in (1..256).step_by(2) {
        let plain = w4::modular::Params::whole(&limbs::<2>(m, 4));
        let masked = w4_portable::modular::Params::whole(&limbs::<2>(m, 4));
        for t in 0..m << 8 {
            let halves = [limbs::<2>(t, 4), limbs(t >> 8, 4)];
            for got in [
                plain.reduce_in::<w4::mode::ConstantTime>(halves),
                masked.reduce_in::<ConstantTime>(halves),
            ] {
                assert!(value(&got, 4) < m && (value(&got, 4) << 8) % m == t % m);
            }
            let squared = masked.short_mul::<ConstantTime>(&limbs(t % m, 4), None);
            assert_eq!((value(&squared, 4) << 8) % m, t * t % m);
        }
    }
}

/// Every quotient of one limb.
fn secret_inverse() {
    for m in (1..256).step_by(2) {
        let params = w8::modular::Params::whole(&[m]);
        for a in 0..m {
            let inverse = (0..m).find(|x| x * a % m == 1 % m);
            for numerator in 0..m {
                let ([got], exists) = w8::ct::inverse::divide(&[numerator], &[a], &params);
                assert_eq!((exists != 0).then_some(got), inverse.map(|x| x * numerator % m));
            }
        }
    }
}
