//! `Decimal`'s exponentials, logarithms and powers, against MPFR.

use crate::common::*;
use gint::Decimal;
use std::ffi::{CStr, CString, c_char, c_int, c_long};

/// An `mpfr_t`.
#[repr(C)]
struct Float([usize; 4]);

const NEAREST: c_int = 0;

#[link(name = "mpfr")]
unsafe extern "C" {
    fn mpfr_init2(x: &mut Float, bits: c_long);
    fn mpfr_clear(x: &mut Float);
    fn mpfr_set_str(x: &mut Float, text: *const c_char, radix: c_int, round: c_int) -> c_int;
    fn mpfr_exp(out: &mut Float, x: &Float, round: c_int) -> c_int;
    fn mpfr_log(out: &mut Float, x: &Float, round: c_int) -> c_int;
    fn mpfr_exp2(out: &mut Float, x: &Float, round: c_int) -> c_int;
    fn mpfr_log2(out: &mut Float, x: &Float, round: c_int) -> c_int;
    fn mpfr_log10(out: &mut Float, x: &Float, round: c_int) -> c_int;
    fn mpfr_pow(out: &mut Float, x: &Float, y: &Float, round: c_int) -> c_int;
    fn mpfr_mul(out: &mut Float, x: &Float, y: &Float, round: c_int) -> c_int;
    fn mpfr_cmpabs(x: &Float, y: &Float) -> c_int;
    fn mpfr_number_p(x: &Float) -> c_int;
    fn mpfr_snprintf(out: *mut c_char, len: usize, format: *const c_char, ...) -> c_int;
}

impl Drop for Float {
    fn drop(&mut self) {
        unsafe { mpfr_clear(self) }
    }
}

#[derive(Debug)]
enum Call {
    Exp(BigInt),
    Exp2(BigInt),
    Ln(BigInt),
    Log2(BigInt),
    Log10(BigInt),
    Pow(BigInt, BigInt),
}

/// The true raw result times 2^64, or `None` if it is far out of range or has no value.
fn truth(call: &Call, bits: usize, scale: u32) -> Option<BigInt> {
    let float = |digits: &BigInt, exponent: i64| unsafe {
        let (mut x, text) = (Float([0; 4]), CString::new(format!("{digits}e{exponent}")).unwrap());
        mpfr_init2(&mut x, 3 * bits as c_long + 200);
        assert_eq!(mpfr_set_str(&mut x, text.as_ptr(), 10, NEAREST), 0);
        x
    };
    let decimal = |raw| float(raw, -i64::from(scale));
    let [mut value, mut scaled] = [(); 2].map(|()| float(&BigInt::ZERO, 0));
    let mut text = vec![0u8; bits];
    unsafe {
        match call {
            Call::Exp(x) => mpfr_exp(&mut value, &decimal(x), NEAREST),
            Call::Ln(x) => mpfr_log(&mut value, &decimal(x), NEAREST),
            Call::Exp2(x) => mpfr_exp2(&mut value, &decimal(x), NEAREST),
            Call::Log2(x) => mpfr_log2(&mut value, &decimal(x), NEAREST),
            Call::Log10(x) => mpfr_log10(&mut value, &decimal(x), NEAREST),
            Call::Pow(x, y) => mpfr_pow(&mut value, &decimal(x), &decimal(y), NEAREST),
        };
        mpfr_mul(&mut scaled, &value, &float(&two_to(64), scale.into()), NEAREST);
        if mpfr_number_p(&scaled) == 0 || mpfr_cmpabs(&scaled, &float(&two_to(bits + 66), 0)) > 0 {
            return None;
        }
        mpfr_snprintf(text.as_mut_ptr().cast(), text.len(), c"%.0Rf".as_ptr(), &scaled);
    }
    Some(CStr::from_bytes_until_nul(&text).unwrap().to_str().unwrap().parse().unwrap())
}

/// Asserts that gint rounds a value that is within 2^−32 of a unit of the true one, and with `Floor` or
/// `Ceil` never to the wrong side. `tests/api/money.rs` has the exact results.
fn check<const BITS: usize, const SIGNED: bool, const SCALE: u32>(call: Call)
where
    Bits<BITS>: Width,
{
    let (r, unit) = (range(BITS, SIGNED), BigInt::from(10).pow(SCALE));
    let of = |raw: &BigInt| Decimal::<Int<BITS, SIGNED>, SCALE>::from_raw(int(raw));
    let mut results = vec![];
    let mut add = |plain, directed: Option<&dyn Fn(Rounding) -> Option<_>>| {
        results.push((Rounding::HalfAwayFromZero, plain));
        let modes = if BITS > 1024 { &ROUNDINGS[2..3] } else { &ROUNDINGS };
        results.extend(directed.iter().flat_map(|call| modes.iter().map(|&how| (how, call(how)))));
    };
    match &call {
        Call::Exp(x) | Call::Exp2(x) | Call::Ln(x) | Call::Log2(x) | Call::Log10(x)
            if !r.fits(x) =>
        {
            return;
        }
        Call::Pow(x, _) | Call::Pow(_, x) if !r.fits(x) => return,
        Call::Exp(x) => add(of(x).checked_exp(), Some(&|how| of(x).checked_exp_round(how))),
        Call::Ln(x) => add(of(x).checked_ln(), Some(&|how| of(x).checked_ln_round(how))),
        Call::Exp2(x) => add(of(x).checked_exp2(), None),
        Call::Log2(x) => add(of(x).checked_log2(), None),
        Call::Log10(x) => add(of(x).checked_log10(), None),
        Call::Pow(x, y) => {
            if let Some(n) = u32::try_from(y / &unit).ok().filter(|_| (y % &unit).is_zero()) {
                add(of(x).checked_pow(n), Some(&|how| of(x).checked_pow_round(n, how)));
            }
            add(of(x).checked_powd(of(y)), Some(&|how| of(x).checked_powd_round(of(y), how)));
        }
    }
    let truth = truth(&call, BITS, SCALE);
    for (how, got) in results {
        let got = got.map(|x| big(x.to_raw()));
        // The true value is rounded to 2^−64 of a unit, so a step of 1 is no step.
        let sides = match how {
            Rounding::Floor => [-two_to(32), 1.into()],
            Rounding::Ceil => [(-1).into(), two_to(32)],
            _ => [-two_to(32), two_to(32)],
        };
        let allowed = [&sides[0], &BigInt::ZERO, &sides[1]].map(|side| {
            truth.as_ref().and_then(|x| r.checked(rounded(&(x + side), &two_to(64), how)?))
        });
        assert!(
            allowed.contains(&got),
            "{call:?} {how:?} at {BITS}, {SCALE}: {got:?}, not {allowed:?}"
        );
    }
}

fn agree<const BITS: usize, const SIGNED: bool, const SCALE: u32>(cases: u32)
where
    Bits<BITS>: Width,
{
    let (r, unit) = (range(BITS, SIGNED), BigInt::from(10).pow(SCALE));
    let check = check::<BITS, SIGNED, SCALE>;
    let log = |raw: BigInt| -> BigInt { truth(&Call::Ln(raw), BITS + 64, SCALE).unwrap() >> 64 };
    for_cases(cases, &|g| {
        let sign = |g: &mut Gen| if SIGNED && g.flag() { -1i8 } else { 1 };
        let short = |g: &mut Gen, bits: usize| {
            let keep = 1 + g.below(bits.clamp(1, BITS));
            sign(g) * (range(BITS, false).any(g) % two_to(keep))
        };
        let point = unit.bits() as usize;
        // Anywhere; near 1; of everyday size; and where the result is about to overflow or vanish.
        let near_one = &unit + short(g, point) * g.pick(&[-1i8, 1]);
        let x = g.pick(&[0, 1, 2]);
        let x = [r.any(g), near_one.clone(), short(g, point + 8)][x].clone();
        let edge = log(g.pick(&[r.max(), BigInt::one()])) + g.below(5) - 2;
        [x.clone(), short(g, point + 14), edge].into_iter().for_each(|t| check(Call::Exp(t)));
        [Call::Ln, Call::Log2, Call::Log10].into_iter().for_each(|call| check(call(x.clone())));
        let top = truth(&Call::Log2(r.max()), BITS + 64, SCALE).unwrap() >> 64;
        [x.clone(), short(g, point + 14), top + g.below(5) - 2]
            .into_iter()
            .for_each(|t| check(Call::Exp2(t)));
        let whole = sign(g) * &unit * (g.word() >> (30 + g.below(34)));
        for y in [r.any(g), short(g, point + 6), whole] {
            check(Call::Pow(x.clone(), y));
        }
        // An exponent so large that a base next to 1 still moves.
        if near_one != unit {
            check(Call::Pow(near_one.clone(), short(g, point + 9) * &unit / (&near_one - &unit)));
        }
    });
}

#[test]
fn at_the_common_scales() {
    agree::<256, false, 18>(500);
    agree::<256, true, 18>(500);
    agree::<256, true, 27>(150);
    agree::<128, true, 6>(150);
}

#[test]
fn at_the_least_and_the_greatest_scales() {
    agree::<64, true, 0>(200);
    agree::<64, false, 19>(200);
    agree::<256, true, 0>(200);
    agree::<256, true, 76>(200);
    agree::<1024, true, 150>(40);
    agree::<16384, true, 4900>(2);
}
