//! `Decimal` with integers and other decimals, and inside `Checked`.

use crate::common::*;
use crate::decimal::text;
use gint::ArithmeticError::{DivisionByZero, Domain, Overflow};
use gint::{ArithmeticError, Checked, Decimal, I128, I256, Strict, U128, U256, dec};

fn ten_to(n: u32) -> BigInt {
    BigInt::from(10).pow(n)
}

/// Any value, one near a whole number, or one that ends in zeros or in a half.
fn draw(g: &mut Gen, r: Range, scale: u32) -> BigInt {
    let step = ten_to(g.below(scale as usize + 3) as u32);
    match g.below(4) {
        0 => r.wrap(ten_to(scale) * g.below(25) + g.below(3) - 1),
        1 => r.any(g) / &step * &step / 2,
        _ => r.any(g),
    }
}

fn agrees<const BITS: usize, const SIGNED: bool, const SCALE: u32>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (r, unit, how) = (range(BITS, SIGNED), ten_to(SCALE), g.pick(&ROUNDINGS));
    let [x, y, z] = [(); 3].map(|()| draw(g, r, SCALE));
    let [a, b, c] = [&x, &y, &z].map(|raw| Decimal::<Int<BITS, SIGNED>, SCALE>::from_raw(int(raw)));
    let raw = |result: Option<Decimal<Int<BITS, SIGNED>, SCALE>>| result.map(|x| x.to_raw());
    let ratio = |n: BigInt, d: &BigInt, how| rounded(&n, d, how).and_then(|q| r.checked(q));
    let (cut, whole) = (Rounding::TowardZero, |how| r.checked(rounded(&x, &unit, how)? * &unit));
    let native =
        [g.below(45) as i128 - 22, g.limb() as i128 * g.pick(&[1, -1, 1 << 62]), i128::MIN];
    let (native, n) = (native[g.below(5) / 2], b.to_raw());
    let k = BigInt::from(native);
    let on_step =
        |step: &BigInt| r.checked(rounded(&x, step, how).filter(|_| step.is_positive())? * step);
    macro_rules! both {
        ($w:ident: $($expression:expr => $want:expr;)+) => {$(
            same! { (a, b, c, native);
                raw(catch(|| { let $w = a; $expression }).ok()) => $want;
                raw({ let $w = Checked::from(a); $expression.get() }) => $want;
            }
        )+};
    }
    both! { w:
        w + n => r.checked(&x + &y * &unit);
        w - n => r.checked(&x - &y * &unit);
        n - w => r.checked(&y * &unit - &x);
        w * n => r.checked(&x * &y);
        w / n => ratio(x.clone(), &y, cut);
        n / w => ratio(&y * &unit * &unit, &x, cut);
        w % n => (!y.is_zero()).then(|| &x % (&y * &unit));
        native + w => r.checked(&x + &k * &unit);
        w - native => r.checked(&x - &k * &unit);
        native - w => r.checked(&k * &unit - &x);
        native * w => r.checked(&x * &k);
        w / native => ratio(x.clone(), &k, cut);
        native / w => ratio(&k * &unit * &unit, &x, cut);
        b * w - c => r.checked(&x * &y / &unit).and_then(|p| r.checked(p - &z));
        -w => r.checked(-&x);
        w.floor() => whole(Rounding::Floor);
        w.ceil() => whole(Rounding::Ceil);
        w.trunc() => whole(cut);
        w.round(0, how) => whole(how);
        w.round_to(b, how) => on_step(&y);
        w.fract() => Some(&x % &unit);
        w.signum() => Some(x.signum() * &unit);
        w.abs() => r.checked(x.abs());
        w.abs_diff(b) => r.checked((&x - &y).abs());
        w.recip() => ratio(&unit * &unit, &x, cut);
        w.mul_div(b, c) => ratio(&x * &y, &z, cut);
        w.sqrt() => (!x.is_negative()).then(|| (&x * &unit).sqrt());
    }
    // The root in quarters, made odd unless it is exact, rounds as the root does.
    let root = (!x.is_negative()).then(|| {
        let halves = (&x * &unit * 4u8).sqrt();
        &halves * 2u8 + u8::from(&halves * &halves != &x * &unit * 4u8)
    });
    let decimals = g.below(2 * SCALE as usize + 24) as u32;
    let long = text(&(&x * &y), decimals);
    same! { (a, b, c, how, decimals);
        a.saturating_add(b).to_raw() => r.saturate(&x + &y);
        a.saturating_sub(b).to_raw() => r.saturate(&x - &y);
        a.saturating_mul(b).to_raw() => r.saturate(&x * &y / &unit);
        raw(a.checked_mul_div_round(b, c, how)) => ratio(&x * &y, &z, how);
        raw(a.checked_sqrt_round(how)) => root.clone().and_then(|root| ratio(root, &4.into(), how));
        raw(catch(|| a.sqrt_round(how)).ok()) => root.and_then(|root| ratio(root, &4.into(), how));
        raw(Checked::from(a).round_to(native, how).get()) => on_step(&(&k * &unit));
        raw(Checked::from(a).round_to(n, how).get()) => on_step(&(&y * &unit));
        Checked::from(a).rescale::<1>(how).get().map(|x| x.to_raw()) => ratio(&x * 10, &unit, how);
        Checked::from(a).resize::<256, false>().get().map(|x| x.to_raw()) => range(256, false).checked(x.clone());
        raw(Decimal::checked_from_units(n, decimals, how)) => ratio(&y * &unit, &ten_to(decimals), how);
        a.checked_to_units(decimals, how) => ratio(&x * ten_to(decimals), &unit, how);
        raw(Decimal::parse_round(&long, how).ok()) => ratio(&x * &y * &unit, &ten_to(decimals), how);
        raw(Decimal::parse_round(&format!("{x}e-{decimals}"), how).ok()) => ratio(&x * &unit, &ten_to(decimals), how);
        raw(Decimal::checked_from(native)) => r.checked(&k * &unit);
        raw(catch(|| Decimal::from(Strict(n))).ok()) => r.checked(&y * &unit);
    }
    mixes::<BITS, SIGNED, SCALE, 64, false, 4>(g);
    mixes::<BITS, SIGNED, SCALE, 256, true, 27>(g);
}

/// A decimal of one type with an integer and a decimal of another.
fn mixes<
    const BITS: usize,
    const SIGNED: bool,
    const SCALE: u32,
    const TO: usize,
    const SIGN: bool,
    const PLACES: u32,
>(
    g: &mut Gen,
) where
    Bits<BITS>: Width,
    Bits<TO>: Width,
{
    let (r, how, unit) = (range(TO, SIGN), g.pick(&ROUNDINGS), ten_to(SCALE));
    let (x, y) = (draw(g, range(BITS, SIGNED), SCALE), r.any(g));
    let (d, n) = (Decimal::<Int<BITS, SIGNED>, SCALE>::from_raw(int(&x)), int::<TO, SIGN>(&y));
    let ratio = |n: BigInt, d: &BigInt| rounded(&n, d, how).and_then(|q| r.checked(q));
    let scaled = &x * ten_to(PLACES);
    same! { (d, n, how);
        n.checked_mul_decimal(d, how) => ratio(&x * &y, &unit);
        n.checked_div_decimal(d, how) => ratio(&y * &unit, &x);
        catch(|| Strict(n).mul_decimal(d, how).0).ok() => ratio(&x * &y, &unit);
        Checked::new(n).div_decimal(d, how).get() => ratio(&y * &unit, &x);
        Decimal::<Int<TO, SIGN>, PLACES>::checked_from(d).map(|x| x.to_raw())
            => ratio(scaled.clone(), &unit).filter(|_| (&scaled % &unit).is_zero());
        Decimal::<Int<TO, SIGN>, PLACES>::checked_from_round(d, how).map(|x| x.to_raw())
            => ratio(scaled.clone(), &unit);
    }
}

#[test]
fn at_each_kind_of_scale() {
    for_cases(1500, &|g| {
        agrees::<64, false, 18>(g);
        agrees::<64, true, 0>(g);
        agrees::<256, false, 18>(g);
        agrees::<256, true, 76>(g);
    });
}

#[test]
fn a_step_that_does_not_fit_can_round_to_the_least_value() {
    type Whole = Decimal<Int<64, true>, 0>;
    let rounded = Checked::from(-Whole::ONE).round_to(1u64 << 63, Rounding::Floor);
    assert_eq!(rounded.get(), Some(Whole::MIN));
}

/// Bases and exponents whose powers are rational, so that num-bigint has the true value.
fn rational_powers<const SIGNED: bool, const SCALE: u32>(g: &mut Gen) {
    let (r, unit, how) = (range(256, SIGNED), ten_to(SCALE), g.pick(&ROUNDINGS));
    let (q, places) = (g.pick(&[1u32, 1, 2, 4, 5]), g.below(3) as u32);
    let root = BigInt::from(g.pick(&[1, 2, 3, 5, 7, 10, 15, 16, 25, 99, 101, 125]));
    let p = g.below(24) as i32 * if SIGNED && g.flag() { -1 } else { 1 };
    let sign: i32 = if SIGNED && q == 1 && g.flag() { -1 } else { 1 };
    if places * q > SCALE {
        return;
    }
    let of = |raw: BigInt| Decimal::<Int<256, SIGNED>, SCALE>::from_raw(int(&raw));
    let (x, y) = (of(root.pow(q) * sign * ten_to(SCALE - places * q)), of(&unit * p / q));
    let (top, bottom) = ((root * sign).pow(p.unsigned_abs()), ten_to(places * p.unsigned_abs()));
    let (n, d) = if p < 0 { (bottom * &unit, top) } else { (top * &unit, bottom) };
    let mut results = vec![x.checked_powd_round(y, how)];
    results.extend((q == 1 && p >= 0).then(|| x.checked_pow_round(p as u32, how)));
    // An inexact result may be rounded as one that is 2^−32 of a unit away.
    let slack = if (&n * 2u8 % &d).is_zero() { 0 } else { 1 };
    let allowed = [0, -slack, slack].map(|side| {
        rounded(&((&n << 32) + &d * side), &(&d << 32), how).and_then(|x| r.checked(x))
    });
    for got in results.into_iter().map(|result| result.map(|x| big(x.to_raw()))) {
        assert!(allowed.contains(&got), "{x}^{y} {how:?}: {got:?}, not {allowed:?}");
        let excess = got.map_or(BigInt::ZERO, |got| (got * &d - &n) * d.signum());
        assert!(how != Rounding::Floor || !excess.is_positive(), "{x}^{y}");
        assert!(how != Rounding::Ceil || !excess.is_negative(), "{x}^{y}");
    }
}

#[test]
fn exact_powers_and_ties_follow_their_rounding() {
    for_cases(1500, &|g| {
        rational_powers::<true, 18>(g);
        rational_powers::<false, 2>(g);
    });
}

#[test]
fn a_tie_is_seen_and_a_near_miss_is_not_taken_for_exact() {
    let cube = Decimal::<U128, 2>::percent(50).checked_pow_round(3, Rounding::HalfEven);
    assert_eq!(cube, Some(dec!(0.12)));
    // The square of `a / 2^40` is 2^−40 of a unit above a value of the type. Its fives end in time.
    let fives = BigInt::from(5).pow(20);
    let raw = fives.modinv(&two_to(40)).unwrap() * &fives * &fives;
    let square = Decimal::<U256, 40>::from_raw(int(&raw)).checked_pow_round(2, Rounding::Ceil);
    let want = rounded(&(&raw * &raw), &ten_to(40), Rounding::Ceil);
    assert_eq!(square.map(|x| big(x.to_raw())), want);
    // By Pell's equation, the root of `2k² / 100` is irrational, and just below `n` hundredths.
    let (n, k) = (0..6).fold((1u128, 0u128), |(n, k), _| (99 * n + 1400 * k, 7 * n + 99 * k));
    let x = Decimal::<U128, 2>::from_raw(U128::from(2 * k * k));
    assert_eq!(x.checked_powd_round(dec!(0.5), Rounding::Floor).unwrap().to_raw(), n - 1);
}

type Wad = Decimal<I256, 18>;

#[test]
fn logarithms_of_powers_of_their_base_are_exact() {
    for n in -18..=58 {
        let (two, ten) = (Wad::from(n).exp2(), Wad::parse(&format!("1e{n}")).unwrap());
        assert_eq!(
            Some(big(two.to_raw())),
            rounded(&(ten_to(18) << (n + 18)), &two_to(18), Rounding::Floor)
        );
        assert_eq!([two.log2(), ten.log10()], [Wad::from(n); 2]);
    }
}

#[test]
fn a_growth_factor_stays_on_its_side_of_one() {
    let tiny: Wad = dec!(1e-18);
    assert_eq!((tiny + 1u8).checked_powd_round(tiny, Rounding::Floor), Some(Wad::ONE));
    assert_eq!((1u8 - tiny).checked_powd_round(tiny, Rounding::Ceil), Some(Wad::ONE));
    for x in [dec!(-100), Wad::MIN] {
        assert_eq!(
            [Rounding::Floor, Rounding::Ceil].map(|how| x.checked_exp_round(how)),
            [Some(Wad::ZERO), Some(tiny)]
        );
    }
}

#[test]
fn a_float_is_its_shortest_decimal() {
    for_cases(3000, &|g| {
        let (how, digits, exponent) =
            (g.pick(&ROUNDINGS), g.word() as i64 >> (15 + g.below(48)), g.below(110) as u32);
        let float: f64 = format!("{digits}e{}", exponent as i32 - 50).parse().unwrap();
        let want = rounded(&(digits * ten_to(exponent)), &ten_to(32), how)
            .and_then(|x| range(256, true).checked(x));
        same!((float, how); Wad::checked_from_round(float, how).map(Wad::to_raw) => want;);
    });
    for float in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MIN] {
        assert_eq!(Wad::checked_from_round(float, Rounding::Floor), None);
    }
    assert_eq!(Wad::checked_from_round(-f64::MIN_POSITIVE, Rounding::Floor), Some(dec!(-1e-18)));
    assert_eq!(Decimal::<U128, 2>::checked_from_round(-0.0, Rounding::Floor), Some(Decimal::ZERO));
}

#[test]
fn any_count_of_decimals_is_settled_at_once() {
    assert_eq!(Wad::checked_from_units(I256::MAX, u32::MAX, Rounding::Ceil), Some(dec!(1e-18)));
    assert_eq!(
        [Wad::ZERO, Wad::ONE].map(|x| x.checked_to_units(u32::MAX, Rounding::Ceil)),
        [Some(I256::ZERO), None]
    );
    assert_eq!(Wad::parse_round("1e-99999999999999999999", Rounding::Ceil), Ok(dec!(1e-18)));
}

#[test]
fn the_first_fault_is_named() {
    let (c, zero) = (|x: i32| Checked::from(Wad::from(x)), Checked::from(Wad::ZERO));
    let max = Checked::from(Wad::MAX);
    for (got, want) in [
        ((max + 1u8) / 0u8, Overflow),
        (c(1) / 0u8 + (max + 1u8), DivisionByZero),
        (1u8 % zero, DivisionByZero),
        (zero.recip().ln(), DivisionByZero),
        (zero.ln().recip(), Domain),
        (c(-1).sqrt(), Domain),
        (c(-1).log2(), Domain),
        (c(-8).powd(dec!(0.5, Wad)), Domain),
        (c(-8).powd(100), Overflow),
        (zero.powd(-1), DivisionByZero),
        (c(1).mul_div(zero.ln(), 0), Domain),
        (c(1).mul_div(1, 0), DivisionByZero),
        (c(10).pow(60), Overflow),
        (c(1000).exp(), Overflow),
        ([Wad::MAX, Wad::ONE].iter().sum(), Overflow),
    ] {
        assert_eq!(got.result(), Err(want));
    }
    assert_eq!(Checked::from(dec!(0.5, Decimal<U256, 18>)).ln().result(), Err(Overflow));
    assert_eq!(Checked::new(I128::NEG_ONE).isqrt().result(), Err(Domain));
    assert_eq!((Checked::new(I128::MIN) / -1).result(), Err(Overflow));
    assert_eq!(
        Checked::new(U128::ONE).div_decimal(Wad::ZERO, Rounding::Floor).result(),
        Err(DivisionByZero)
    );
    let (caught, line) = (catch(|| Wad::ZERO.ln()), line!());
    assert_eq!(caught.map_err(|(_, file, at)| (file, at)), Err((file!().into(), line)));
    assert_panics("cannot hold the rate", || Decimal::<U128, 2>::bps(5));
}

#[test]
fn constants_and_a_whole_formula() {
    type Wad = Decimal<U256, 18>;
    const FEE: Wad = dec!(0.00_3);
    const RATES: [Option<Wad>; 2] = [FEE.checked_pow(2), Some(Wad::bps(30).recip().floor())];
    fn quote(amount: U256, price: Wad, days: u32) -> Result<U256, ArithmeticError> {
        let rate = (Checked::from(Wad::percent(5)) * days / 365).exp();
        let net = (rate * price * (Wad::ONE - FEE)).result()?;
        Checked::new(amount).mul_decimal(net, Rounding::Floor).result()
    }
    assert_eq!(RATES, [Some(dec!(9e-6)), Some(dec!(333))]);
    // e^0.1 is 1.10517091807…
    assert_eq!(quote(1_000_000u32.into(), Wad::TWO, 730), Ok(2_203_710u32.into()));
    assert_eq!(quote(U256::MAX, Wad::TWO, 0), Err(Overflow));
    assert_eq!(Checked::from(FEE).pow(2).get(), RATES[0]);
}

/// The oracle works on raw values, where a whole number is itself times the unit.
#[test]
fn a_whole_operand_of_a_method_need_not_be_a_value_of_the_type() {
    type Rate = Decimal<gint::U128, 18>;
    let (unit, r) = (BigInt::from(10).pow(18), range(128, false));
    for_cases(2000, &|g| {
        let ((x, a), how) = (operand::<128, false>(g), g.pick(&ROUNDINGS));
        let [b, d] = [(); 2]
            .map(|()| (i128::from(g.limb() as i64) << 64 | i128::from(g.limb())) >> g.below(128));
        let (c, raw) =
            (Checked::from(Rate::from_raw(a)), |x: Checked<Rate>| x.get().map(Rate::to_raw));
        let ratio =
            |b: i128, d: i128, how| rounded(&(&x * b), &d.into(), how).and_then(|q| r.checked(q));
        same! { (a, b, d, how);
            raw(c.mul_div(b, d)) => ratio(b, d, Rounding::TowardZero);
            raw(c.mul_div_round(b, d, how)) => ratio(b, d, how);
            raw(c.mul_round(b, how)) => ratio(b, 1, how);
            raw(c.div_round(d, how)) => ratio(1, d, how);
            raw(c.abs_diff(b)) => r.checked((&x - b * &unit).abs());
        }
    });
    let big = gint::U128::from(10).pow(21);
    assert_eq!(Checked::from(dec!(0.2, Rate)).mul_div(big, big * 4).get(), Some(dec!(0.05)));
    assert_eq!(Checked::from(dec!(2, Rate)).powd(-2).get(), Some(dec!(0.25)));
    assert_eq!(
        Checked::from(dec!(0.5, Decimal<gint::U128, 38>)).powd_round(4, Rounding::Ceil).get(),
        Some(dec!(0.0625))
    );
    assert_eq!(Checked::from(Rate::ZERO).powd(-2).result(), Err(ArithmeticError::DivisionByZero));
}

/// The type ends near 1.7, so no whole operand here but 0 is a value of it.
#[test]
fn such_an_operand_keeps_each_sign_and_fault() {
    type Unit = Decimal<I128, 38>;
    let n = |text| Checked::from(Unit::parse(text).unwrap());
    for (got, want) in [
        (n("-0.5").powd(2), "0.25"),
        (n("-0.5").powd(3), "-0.125"),
        (n("0.5").powd(3), "0.125"),
        (n("-1.25").powd(-3), "-0.512"),
        (n("-0.25").mul_div(-6, 3), "0.5"),
        (n("-0.25").mul_div(-6, -3), "-0.5"),
        (n("0.25").mul_div(-6, -3), "0.5"),
    ] {
        assert_eq!(got.get().unwrap().to_string(), want);
    }
    assert_eq!((7i32 % n("0")).result(), Err(DivisionByZero));
    assert_eq!(n("-1").sqrt_round(Rounding::Floor).result(), Err(Domain));
}

/// The inexact figures are those of Python's decimals, at 200 digits.
#[test]
fn a_whole_exponent_may_have_any_size() {
    let n = |text| Checked::from(Decimal::<gint::I64, 18>::parse(text).unwrap());
    let near = |text| Checked::from(Decimal::<I256, 70>::parse(text).unwrap());
    let (five, above) = (5_000_000_000u64, format!("1.{:070}", 1));
    for (got, want) in [
        (n("1").powd(five), Ok("1")),
        (n("-1").powd(u128::MAX), Ok("-1")),
        (n("-1").powd(i128::MIN), Ok("1")),
        (n("0.5").powd(five), Ok("0")),
        (n("0.5").powd_round(u128::MAX, Rounding::Ceil), Ok("0.000000000000000001")),
        (n("2").powd(i128::MIN), Ok("0")),
        (n("0.5").powd(-5_000_000_000i64), Err(Overflow)),
        (n("1.000000000000000001").powd(u128::MAX), Err(Overflow)),
        (n("1.0000000001").powd(five), Ok("1.648721270658910115")),
        (n("0.999999999999999999").powd(1u128 << 64), Ok("0.000000009742733872")),
        (n("-1.000000000000000001").powd(-(1i128 << 64) - 1), Ok("-0.000000009742733872")),
    ] {
        assert_eq!(got.result().map(|x| x.to_string()), want.map(String::from));
    }
    assert_eq!(
        near(&above).powd(I256::from(10).pow(70)).get().unwrap().to_string(),
        "2.7182818284590452353602874713526624977572470936999595749669676277240765"
    );
    assert_eq!(near(&above).powd(I256::MIN).get(), Some(Decimal::ZERO));
}

#[test]
fn a_decimal_changes_its_type_or_panics() {
    let x: Decimal<I256, 18> = dec!(-2.675);
    assert_eq!(x.resize::<128, true>().to_string(), "-2.675");
    assert_eq!(x.rescale::<2>(Rounding::HalfEven).to_string(), "-2.68");
    let (message, _, line) = catch(|| x.resize::<256, false>()).unwrap_err();
    assert_eq!((&*message, line), ("attempt to resize with overflow", line!() - 1));
    assert!(catch(|| Decimal::<I256, 18>::MAX.rescale::<19>(Rounding::Floor)).is_err());
    assert_eq!(
        catch(|| x.div_round(Decimal::ZERO, Rounding::Floor)).unwrap_err().0,
        "attempt to divide by zero"
    );
}

#[test]
fn scientific_notation_is_exact_or_truncates() {
    let n = |text| Decimal::<I256, 18>::parse(text).unwrap();
    for (x, want) in [
        ("1050", "1.05e3"),
        ("0", "0e0"),
        ("-0.000000000000000001", "-1e-18"),
        ("1", "1e0"),
        ("0.25", "2.5e-1"),
    ] {
        assert_eq!(format!("{:e}", n(x)), want);
    }
    assert_eq!(
        format!("{0:.1e} {0:.0E} {0:+012.5e} {1:.2e}", n("9.99"), n("0")),
        "9.9e0 9E0 +009.99000e0 0.00e0"
    );
}

#[test]
fn an_amount_is_written_as_it_is_displayed() {
    for_cases(2000, &|g| {
        let ((_, a), decimals) = (operand::<256, true>(g), g.below(90) as u32);
        let amount = (a / 1000 * g.pick(&[1, 1000])).format_units(decimals);
        let (want, mut buffer) = (amount.to_string(), [0xff; 100]);
        assert_eq!(amount.to_str(&mut buffer[..want.len()]), Ok(&*want));
        assert!(amount.to_str(&mut buffer[..want.len() - 1]).is_err());
    });
    assert!(U256::ONE.format_units(u32::MAX).to_str(&mut [0; 9]).is_err());
    assert_eq!(U256::ZERO.format_units(u32::MAX).to_str(&mut [0; 1]), Ok("0"));
}

/// The figures are those of Python's `decimal`, cut to four places.
#[test]
fn the_plain_rounded_forms_and_their_faults() {
    use Rounding::{Ceil, Floor};
    let of = |text| Decimal::<I256, 4>::parse(text).unwrap();
    let (two, half) = (of("2"), of("0.5"));
    let both = |call: &dyn Fn(Rounding) -> Decimal<I256, 4>| {
        [Floor, Ceil].map(|how| call(how).to_string())
    };
    assert_eq!(both(&|how| two.exp_round(how)), ["7.389", "7.3891"]);
    assert_eq!(both(&|how| half.ln_round(how)), ["-0.6932", "-0.6931"]);
    assert_eq!(both(&|how| half.pow_round(5, how)), ["0.0312", "0.0313"]);
    assert_eq!(both(&|how| two.powd_round(half, how)), ["1.4142", "1.4143"]);
    assert!(
        catch(|| (-two).ln_round(Ceil)).is_err()
            && catch(|| (-two).powd_round(half, Ceil)).is_err()
    );
    let faults = [0, -1].map(|step| Checked::from(two).round_to(step, Ceil).result());
    assert_eq!(faults, [Err(DivisionByZero), Err(Domain)]);
    let failed = Checked::from(two) / 0;
    assert_eq!(failed.rescale::<2>(Ceil).resize::<128, true>().result(), Err(DivisionByZero));
}
