//! The steps whose faults a later correction would mostly hide.

use super::div::{estimate, reciprocal};
use super::inverse::{divide, steps};
use crate::limbs::modular::Params;
use crate::limbs::testing::*;

#[test]
fn reciprocals_and_estimates_are_exact() {
    for_cases(40_000, &|g| {
        // The reciprocal's first steps see only the top 9 and 40 bits.
        let low = g.pick(&[0, 0x00ff_ffff, u64::MAX >> 9]);
        let d = u128::from(g.pick(&[low, 0]) | g.limb() & !low | 1 << 63);
        let v = (u128::MAX / d) as u64;
        assert_eq!(reciprocal(d as u64), v, "{d:x}");
        let any = u128::from(g.limb());
        let a = (u128::from(g.limb()) + g.below(2) as u128) * d + g.pick(&[0, 1, d - 1, any % d]);
        let a = if a >> 64 == d { a | any } else { a };
        let want = u64::try_from(a / d).unwrap_or(u64::MAX);
        assert_eq!(estimate(a as u64, (a >> 64) as u64, d as u64, v), want, "{a:x} / {d:x}");
    });
}

#[test]
fn the_count_of_divsteps_is_enough() {
    let needed = |mut f: i32, mut g: i32| {
        let (mut twice_delta, mut count) = (1, 0);
        while g != 0 {
            if twice_delta > 0 && g & 1 == 1 {
                (twice_delta, f, g) = (-twice_delta, g, -f);
            }
            (twice_delta, g, count) = (twice_delta + 2, (g + (g & 1) * f) / 2, count + 1);
        }
        count
    };
    for bits in 1..=8 {
        let all = (1..1 << bits).step_by(2).flat_map(|f| (0..=f).map(move |g| needed(f, g)));
        assert!(all.max().unwrap() <= steps(bits));
    }
    // Wuille's figure for 256 bits is 590.
    assert!((590..=591).contains(&steps(256)));
}

#[test]
fn quotients_where_a_batch_of_divsteps_meets_only_zeros() {
    fn check<L: Limbs>(g: &mut Gen) {
        let m = g.natural(L::LEN) | BigUint::from(3u8);
        let step = BigUint::from(g.below(8)) << g.below(64 * L::LEN);
        let a = if g.flag() { &m - &step % &m } else { step + 1u8 } % &m;
        let numerator = (&m - g.natural(L::LEN) % &m) % &m;
        let (got, exists) = divide::<L>(&array(&numerator), &array(&a), &Params::whole(&array(&m)));
        let want = a.modinv(&m).map(|inverse| inverse * &numerator % &m);
        assert_eq!((exists != 0).then(|| value(&got)), want, "{numerator:x} / {a:x} mod {m:x}");
    }
    for_cases(4000, &|g| at_lengths!(check(g): 1 2));
}
