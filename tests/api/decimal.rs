//! `Decimal`. Its exponentials and logarithms meet MPFR in `tests/bridges`.

use crate::common::*;
use gint::{Decimal, DecimalMark, I256, ParseErrorKind, U256};

pub fn text(raw: &BigInt, scale: u32) -> String {
    let digits = format!("{:0>1$}", raw.magnitude().to_string(), scale as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - scale as usize);
    let (sign, fraction) =
        (if raw.is_negative() { "-" } else { "" }, fraction.trim_end_matches('0'));
    format!("{sign}{whole}.{fraction}").trim_end_matches('.').into()
}

fn agrees<const BITS: usize, const SIGNED: bool, const SCALE: u32>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (r, ten) = (range(BITS, SIGNED), BigInt::from(10));
    let (unit, rounding, places) =
        (ten.pow(SCALE), g.pick(&ROUNDINGS), g.below(SCALE as usize + 2));
    let step = ten.pow(SCALE.saturating_sub(places as u32));
    // Values near 1 keep a product near the other factor, and round ones make ties.
    let mut draw = || match g.below(4) {
        0 => r.wrap(&unit + g.below(5) - 2),
        1 => r.any(g) / &step * &step / 2,
        _ => r.any(g),
    };
    let (x, y) = (draw(), draw());
    let [a, b] = [&x, &y].map(|raw| Decimal::<Int<BITS, SIGNED>, SCALE>::from_raw(int(raw)));
    let raw =
        |result: Option<Decimal<_, SCALE>>| result.map(Decimal::<Int<BITS, SIGNED>, SCALE>::to_raw);
    let ratio = |n: BigInt, d: &BigInt, how| rounded(&n, d, how).and_then(|q| r.checked(q));
    let (product, quotient) = (&x * &y, &x * &unit);
    same! { (&x, &y, SCALE, rounding, places);
        raw(a.checked_add(b)) => r.checked(&x + &y);
        raw(a.checked_sub(b)) => r.checked(&x - &y);
        raw(a.checked_neg()) => r.checked(-&x);
        raw(a.checked_abs()) => r.checked(x.abs());
        raw(a.checked_mul(b)) => r.checked(&product / &unit);
        raw(a.checked_div(b)) => ratio(quotient.clone(), &y, Rounding::TowardZero);
        raw(a.checked_rem(b)) => (!y.is_zero()).then(|| &x % &y);
        raw(catch(|| a + b).ok()) => r.checked(&x + &y);
        raw(catch(|| a - b).ok()) => r.checked(&x - &y);
        raw(catch(|| a * b).ok()) => r.checked(&product / &unit);
        raw(catch(|| a / b).ok()) => ratio(quotient.clone(), &y, Rounding::TowardZero);
        raw(catch(|| a % b).ok()) => (!y.is_zero()).then(|| &x % &y);
        raw(a.checked_mul_round(b, rounding)) => ratio(product.clone(), &unit, rounding);
        a.checked_mul_int(b.to_raw(), rounding) => ratio(product.clone(), &unit, rounding);
        raw(a.checked_div_round(b, rounding)) => ratio(quotient.clone(), &y, rounding);
        raw(Decimal::checked_from_ratio(a.to_raw(), b.to_raw(), rounding))
            => ratio(quotient.clone(), &y, rounding);
        raw(Decimal::checked_from_int(a.to_raw())) => r.checked(quotient.clone());
        raw(a.checked_sqrt()) => (!x.is_negative()).then(|| quotient.sqrt());
        Some(a.to_int(rounding)) => rounded(&x, &unit, rounding);
        raw(a.checked_round(places as u32, rounding))
            => r.checked(rounded(&x, &step, rounding).unwrap() * &step);
        a.checked_rescale::<7>(rounding).map(|x| x.to_raw())
            => ratio(&x * ten.pow(7), &unit, rounding);
        a.to_f64() => text(&x, SCALE).parse::<f64>().unwrap();
        a.cmp(&b) => x.cmp(&y);
        a.to_string() => text(&x, SCALE);
        format!("{a:?}") => text(&x, SCALE);
        raw(text(&x, SCALE).parse().ok()) => Some(x.clone());
        raw(format!("{product}e-{SCALE}").parse().ok()) => r.checked(product.clone());
        raw(Decimal::parse_with(&text(&x, SCALE).replace('.', ","), DecimalMark::Comma).ok())
            => Some(x.clone());
    }
}

#[test]
fn at_scales_from_0_to_the_greatest() {
    for_cases(600, &|g| {
        agrees::<64, true, 18>(g);
        agrees::<64, false, 19>(g);
        agrees::<128, false, 38>(g);
        agrees::<256, false, 18>(g);
        agrees::<256, true, 0>(g);
        agrees::<256, true, 18>(g);
        agrees::<256, true, 27>(g);
        agrees::<256, true, 76>(g);
        agrees::<256, false, 77>(g);
        agrees::<1024, true, 307>(g);
    });
}

#[test]
fn floats_at_ties_and_at_both_ends_of_their_range() {
    fn check<const SCALE: u32>(raw: BigInt) {
        let got = Decimal::<gint::U4096, SCALE>::from_raw(int(&raw)).to_f64();
        assert_eq!(got, text(&raw, SCALE).parse::<f64>().unwrap(), "{raw}e-{SCALE}");
    }
    for_cases(400, &|g| {
        // A tie, and perhaps the last bit of its top 64, a lower one, or a fraction.
        let tie = BigInt::from(g.word() >> 10 | 1 << 53 | 1) << 10;
        let whole: BigInt = ((tie + g.below(2)) << g.below(1000)) + g.below(2);
        check::<3>(whole * 1000 + g.below(2));
        check::<340>(BigInt::from(g.word()) << g.below(120) >> 30);
    });
}

#[test]
fn a_power_that_rounds_up_past_the_range_is_none() {
    // This exponent adds `x × ln x`, which is 53.77 units.
    let exponent = Decimal::<Int<64, false>, 18>::from_raw((10u64.pow(18) + 1).into());
    let power = |raw: u64| Decimal::from_raw(Int::<64, false>::from(raw)).checked_powd(exponent);
    assert_eq!([power(u64::MAX - 54), power(u64::MAX - 53)], [Some(Decimal::MAX), None]);
}

type Wad = Decimal<I256, 18>;

fn wad(text: &str) -> Wad {
    text.parse().unwrap()
}

#[test]
fn exact_powers_are_exact() {
    for (base, exponent, want) in [
        ("4", "0.5", Some("2")),
        ("1.1", "2", Some("1.21")),
        ("0.0625", "-0.25", Some("2")),
        ("10", "58", Some("1e58")),
        ("1e54", "0.5", Some("1e27")),
        ("-2", "-3", Some("-0.125")),
        ("-1", "1000000000001", Some("-1")),
        ("1", "1e58", Some("1")),
        ("0", "0", Some("1")),
        ("0.5", "1e58", Some("0")),
        ("10", "59", None),
        ("0", "-1", None),
        ("-4", "0.5", None),
    ] {
        assert_eq!(wad(base).checked_powd(wad(exponent)), want.map(wad), "{base}^{exponent}");
    }
    assert_eq!((Wad::ONE.checked_ln(), Wad::ZERO.checked_ln()), (Some(Wad::ZERO), None));
    assert_eq!((Wad::MIN.checked_exp(), Wad::MAX.checked_exp()), (Some(Wad::ZERO), None));
    // The digits are those of OEIS A001113 and A002392.
    const E: Option<Wad> = Wad::ONE.checked_exp();
    assert_eq!(E, Some(wad("2.718281828459045235")));
    assert_eq!(wad("10").checked_ln(), Some(wad("2.302585092994045684")));
}

#[test]
fn bad_text_names_its_cause() {
    use ParseErrorKind::*;
    for (text, kind) in [
        ("", Empty),
        (".", MissingDigits),
        ("-.", MissingDigits),
        ("e5", MissingDigits),
        ("\u{2212}0", NonAscii),
        ("1e-19", TooManyDecimals),
        ("0.0000000000000000001", TooManyDecimals),
        ("1e60", TooLarge),
        ("-1", Negative),
        ("1,5", MisplacedSeparator),
        (" 1", InvalidCharacter),
    ] {
        assert_eq!(Decimal::<U256, 18>::parse(text).unwrap_err().kind(), kind, "{text:?}");
    }
}

#[test]
#[allow(clippy::op_ref)]
fn operators_panic_at_the_callers_line() {
    let (caught, line) = (catch(|| Wad::ONE / Wad::ZERO), line!());
    assert_eq!(caught, Err(("attempt to divide by zero".into(), file!().into(), line)));
    assert_panics("attempt to negate", || -Wad::MIN);
    let mut x = [wad("1.5"), wad("2")].iter().product::<Wad>();
    x += &wad("0.25");
    assert_eq!([&x - &Wad::ONE, -x].into_iter().sum::<Wad>(), wad("-1"));
}
