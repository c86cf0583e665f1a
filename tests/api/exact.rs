//! `Strict` and `Checked`.

use crate::common::*;
use gint::{Checked, I128, I256, Strict, U256};

fn faults_are_never_silent<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let r = range(BITS, SIGNED);
    let ((x, a), (y, b)) = (operand::<BITS, SIGNED>(g), operand::<BITS, SIGNED>(g));
    let (n, small) = (g.below(BITS + 4) as i32 - 2, g.limb() as i128 * g.pick(&[1, -1, 1 << 62]));
    let amount = usize::try_from(n).ok().filter(|&n| n < BITS);
    let quotient = (!y.is_zero()).then(|| &x / &y).and_then(|q| r.checked(q));
    let native = r.checked(small.into());
    let (how, shift) = (g.pick(&ROUNDINGS), g.below(2 * BITS) as u32);
    let ratio = |n: &BigInt, how| rounded(n, &y, how).and_then(|q| r.checked(q));
    macro_rules! both {
        ($w:ident, $v:ident: $($expression:expr => $want:expr;)+) => {$(
            let want: Option<BigInt> = $want;
            same! { (a, b, n, small);
                catch(|| { let [$w, $v] = [a, b].map(Strict); _ = $v; $expression.0 }).ok() => want;
                { let [$w, $v] = [a, b].map(Checked::new); _ = $v; $expression.get() } => want;
            }
        )+};
    }
    both! { w, v:
        w + b => r.checked(&x + &y);
        b - w => r.checked(&y - &x);
        w * w => r.checked(&x * &x);
        w / b => quotient.clone();
        w % b => quotient.as_ref().map(|_| &x % &y);
        (w & b | w ^ b) => Some(&x | &y);
        !w => Some(r.wrap(!&x));
        -w => r.checked(-&x);
        w << n => amount.and_then(|n| r.checked(&x << n));
        w >> n => amount.map(|n| &x >> n);
        w.pow(3) => r.checked(x.pow(3));
        w + small => native.as_ref().and_then(|z| r.checked(&x + z));
        small * w => native.as_ref().and_then(|z| r.checked(&x * z));
        w + b - b => r.checked(&x + &y).map(|_| x.clone());
        w.abs() => r.checked(x.abs());
        w.isqrt() => (!x.is_negative()).then(|| x.sqrt());
        w.div_ceil(v) => ratio(&x, Rounding::Ceil);
        w.div_round(v, how) => ratio(&x, how);
        w.mul_div(w, v) => ratio(&(&x * &x), Rounding::TowardZero);
        w.mul_div_round(w, v, how) => ratio(&(&x * &x), how);
        w.mul_shr(v, shift, how) => rounded(&(&x * &y), &two_to(shift as usize), how).and_then(|q| r.checked(q));
        w.shl_div(shift, v, how) => ratio(&(&x << shift), how);
        w.resize::<128, true>() => range(128, true).checked(x.clone());
    }
    let (s, t) = (Strict(a), Strict(b));
    let bare = |result: Option<Strict<Int<BITS, SIGNED>>>| result.map(|x| x.0);
    same! { (a, b, how);
        bare(s.checked_add(t)) => r.checked(&x + &y);
        bare(s.checked_sub(t)) => r.checked(&x - &y);
        bare(s.checked_mul(t)) => r.checked(&x * &y);
        bare(s.checked_div(t)) => quotient;
        bare(s.checked_rem(t)) => quotient.as_ref().map(|_| &x % &y);
        bare(s.checked_neg()) => r.checked(-&x);
        s.saturating_add(t).0 => r.saturate(&x + &y);
        s.saturating_sub(t).0 => r.saturate(&x - &y);
        s.saturating_mul(t).0 => r.saturate(&x * &y);
        bare(s.checked_mul_shr(t, shift, how)) => rounded(&(&x * &y), &two_to(shift as usize), how).and_then(|q| r.checked(q));
        bare(s.checked_div_round(t, how)) => ratio(&x, how);
        bare(s.checked_shl_div(shift, t, how)) => ratio(&(&x << shift), how);
        catch(|| Strict::<Int<BITS, SIGNED>>::of(small).0).ok() => native.clone();
        Checked::<I128>::of(a).get() => range(128, true).checked(x.clone());
        ((s.leading_zeros(), s.trailing_zeros()), s.bit_len()) => ((a.leading_zeros(), a.trailing_zeros()), a.bit_len());
        (s.bit(shift), s.to_f64().to_bits()) => (x.bit(shift.into()), a.to_f64().to_bits());
        catch(|| (s.ilog2(), s.ilog10())).ok() => x.is_positive().then(|| (x.bits() - 1, x.to_string().len() - 1));
        Strict::<Int<BITS, SIGNED>>::from_le_bytes(s.to_be_bytes()).0 => a.swap_bytes();
        Strict::<Int<BITS, SIGNED>>::from_be_bytes(s.to_le_bytes()).0 => a.swap_bytes();
        (u32::try_from(s).ok(), i8::try_from(s).ok()) => (u32::try_from(&x).ok(), i8::try_from(&x).ok());
        s.abs_diff(t).0 => (&x - &y).abs();
        (s.is_zero(), s.is_negative()) => (x.is_zero(), x.is_negative());
        (s.checked_to::<i64>(), catch(|| s.to::<i64>()).ok()) => (i64::try_from(&x).ok(), i64::try_from(&x).ok());
        Strict::<U256>::checked_from(s).map(|x| x.0) => range(256, false).checked(x.clone());
    }
    same! { (a, b, small);
        Strict(a).partial_cmp(&small) => Some(x.cmp(&small.into()));
        Strict(a).cmp(&Strict(b)) => x.cmp(&y);
        [a, b].iter().sum::<Checked<_>>().get() => r.checked(&x + &y);
        catch(|| [Strict(a), Strict(b)].into_iter().product::<Strict<_>>().0).ok()
            => r.checked(&x * &y);
        format!("{:>+5}", Strict(a)) => format!("{x:>+5}");
        x.to_string().parse::<Strict<Int<BITS, SIGNED>>>().ok().map(|x| x.0) => Some(x.clone());
    }
}
property!(faults_are_never_silent, 100);

fn strict_is_a_whole_integer<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    type S<const BITS: usize, const SIGNED: bool> = Strict<Int<BITS, SIGNED>>;
    let (r, (x, a), (y, b)) =
        (range(BITS, SIGNED), operand::<BITS, SIGNED>(g), operand::<BITS, SIGNED>(g));
    let (s, t, n) = (Strict(a), Strict(b), g.below(BITS + 4));
    let (bare, flagged) = (
        |x: Option<S<BITS, SIGNED>>| x.map(|x| x.0),
        |(x, flag): (S<BITS, SIGNED>, bool)| (x.0, flag),
    );
    let wrapped = |z: BigInt| (r.wrap(z.clone()), r.checked(z).is_none());
    let parts = (!y.is_zero()).then(|| &x / &y).and_then(|q| r.checked(q)).map(|q| (q, &x % &y));
    let (small, mut big_endian) =
        (g.limb() as i128 * g.pick(&[1, -1, 1 << 62]), x.to_signed_bytes_le());
    let little_endian = big_endian.clone();
    big_endian.reverse();
    same! { (a, b, n, small);
        catch(|| S::<BITS, SIGNED>::from(small).0).ok() => r.checked(small.into());
        catch(|| Strict::<I128>::from(s).0).ok() => range(128, true).checked(x.clone());
        catch(|| Strict::<U256>::of(s).0).ok() => range(256, false).checked(x.clone());
        (s.wrapping_add(t).0, s.wrapping_sub(t).0) => (r.wrap(&x + &y), r.wrap(&x - &y));
        (s.wrapping_mul(t).0, s.wrapping_neg().0) => (r.wrap(&x * &y), r.wrap(-&x));
        flagged(s.overflowing_add(t)) => wrapped(&x + &y);
        flagged(s.overflowing_sub(t)) => wrapped(&x - &y);
        flagged(s.overflowing_mul(t)) => wrapped(&x * &y);
        (s.unbounded_shl(n as u32).0, s.unbounded_shr(n as u32).0) => (r.wrap(&x << n), &x >> n);
        bare(s.checked_shl(n as u32)) => r.checked(&x << n).filter(|_| n < BITS);
        bare(s.checked_shr(n as u32)) => (n < BITS).then(|| &x >> n);
        catch(|| s.div_rem(t)).ok().map(|(q, r)| (q.0, r.0)) => parts;
        S::<BITS, SIGNED>::wrapping_from(small).0 => r.wrap(small.into());
        (s.wrapping_to::<I128>(), s.saturating_to::<U256>()) => (range(128, true).wrap(x.clone()), range(256, false).saturate(x.clone()));
        S::<BITS, SIGNED>::from_limbs(*s.as_limbs()).0 => x.clone();
        bare(S::from_be_slice(&big_endian)) => Some(x.clone());
        bare(S::from_le_slice(&little_endian)) => Some(x.clone());
        bare(S::from_str_radix(&x.to_str_radix(7), 7).ok()) => Some(x.clone());
        bare(S::parse_units(&x.to_string(), 2).ok()) => r.checked(&x * 100);
        s.format_units(0).to_string() => x.to_string();
        s.full_mul::<8192>(t).0 => &x * &y;
        (s.unsigned_abs().0, s.signum().0) => (x.abs(), x.signum());
        bare(s.checked_abs()) => r.checked(x.abs());
        bare(s.checked_isqrt()) => (!x.is_negative()).then(|| x.sqrt());
        ((s < t, s <= t), (s > t, s >= t)) => ((x < y, x <= y), (x > y, x >= y));
        ((s < b, a <= t), (s > small, s == b)) => ((x < y, x <= y), (x > small.into(), x == y));
    }
}
property!(strict_is_a_whole_integer, 100);

/// An operator multiplies factors of 128 bits as they are, with no magnitudes.
#[test]
fn signed_products_about_the_edge_of_half_the_width() {
    let edges = [0, 63, 64, 127, 128]
        .map(|n| [-1, 0, 1].map(|step: i32| [1, -1].map(|sign: i32| two_to(n) * sign + step)));
    let edges = edges.as_flattened().as_flattened();
    for (x, y) in edges.iter().flat_map(|x| edges.iter().map(move |y| (x, y))) {
        let [a, b] = [x, y].map(|x| x.to_string().parse::<Strict<I256>>().unwrap());
        same! { (a, b); catch(|| (a * b).0).ok() => range(256, true).checked(x * y); }
    }
}

#[test]
fn strict_converts_just_where_its_integer_does() {
    use gint::{ConvertError, I64, I512, U512};
    type Amount = Strict<U256>;
    let (fee, price) = (Amount::from(5000u64) * 3 / 1000, u128::MAX);
    let wide: Strict<U512> = fee.full_mul(price.into());
    assert_eq!(wide.to_string(), (BigInt::from(15) * price).to_string());
    assert_eq!(Amount::try_from(wide), Ok(fee * price));
    assert_eq!(Amount::try_from(wide << 200), Err(ConvertError::TooLarge));
    assert_eq!(Amount::try_from(-1i8), Err(ConvertError::TooSmall));
    assert_eq!(Strict::<I64>::try_from(u64::MAX), Err(ConvertError::TooLarge));
    assert_eq!(Strict::<I256>::try_from(Amount::MAX), Err(ConvertError::TooLarge));
    let widened: (Strict<I512>, Strict<I256>, Amount) =
        (fee.into(), (-7i64).into(), U256::MAX.into());
    assert!(widened.0 == 15 && widened.1 == -7 && widened.2 == Amount::MAX);
}

fn binary_fixed_point_rounds_once<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (r, (x, a), (y, b)) =
        (range(BITS, SIGNED), operand::<BITS, SIGNED>(g), operand::<BITS, SIGNED>(g));
    let (product, near) = (&x * &y, g.below(5) as u64);
    // The shifts at which a result stops fitting, at which it is a tie, and at which nothing is left.
    let n = match g.below(8) {
        0 => (product.bits() + near).saturating_sub(BITS as u64 + 2),
        1 => (BITS as u64 + y.bits() + near).saturating_sub(x.bits() + 2),
        2 => product.trailing_zeros().unwrap_or(0) + 1,
        3 => (product.bits() + near).saturating_sub(2),
        4 => (g.pick(&[0, BITS, 2 * BITS]) as u64 + near).saturating_sub(2),
        5 => u64::from(u32::MAX) - near,
        _ => g.below(2 * BITS + 70) as u64,
    } as u32;
    // From there on, a longer shift changes no result.
    let power = two_to((n as usize).min(3 * BITS));
    for how in ROUNDINGS {
        same! { (a, b, n, how);
            a.checked_mul_shr(b, n, how) => rounded(&product, &power, how).and_then(|q| r.checked(q));
            a.checked_shl_div(n, b, how) => rounded(&(&x * &power), &y, how).and_then(|q| r.checked(q));
        }
    }
}
property!(binary_fixed_point_rounds_once, 400);

#[test]
fn a_strict_converts_where_its_integer_does() {
    assert_eq!(u128::from(Strict(gint::U128::MAX)), u128::MAX);
    assert_eq!(i128::from(Strict(Int::<64, false>::MAX)), i128::from(u64::MAX));
    assert_eq!(u64::try_from(Strict(U256::MAX)), Err(gint::ConvertError::TooLarge));
    assert_eq!(u128::try_from(Strict(I256::MIN)), Err(gint::ConvertError::TooSmall));
}

#[test]
fn debug_shows_the_value_or_the_fault() {
    let two = Checked::new(U256::from(2));
    assert_eq!(format!("{two:?} {:?}", two / 0), "Checked(Ok(2)) Checked(Err(DivisionByZero))");
}

#[test]
#[allow(clippy::modulo_one, reason = "the overflow is what is tested")]
fn a_panic_names_its_cause_and_the_callers_line() {
    macro_rules! panics {
        ($call:expr, $cause:expr) => {
            let (message, file, line) = catch(|| $call).expect_err($cause);
            assert_eq!((message.as_str(), file.as_str(), line), ($cause, file!(), line!()));
        };
    }
    let (max, min) = (Strict(U256::MAX), Strict(I256::MIN));
    panics!(max + 1, "attempt to add with overflow");
    panics!(1u8 - max, "attempt to subtract with overflow");
    panics!(max.pow(2), "attempt to multiply with overflow");
    panics!(max / 0, "attempt to divide by zero");
    panics!(min / -1, "attempt to divide with overflow");
    panics!(max % 0, "attempt to calculate the remainder with a divisor of zero");
    panics!(min % -1, "attempt to calculate the remainder with overflow");
    panics!(max << 1, "attempt to shift left with overflow");
    panics!(max >> 256, "attempt to shift right with overflow");
    panics!(max.mul_div(max, Strict::ZERO), "attempt to divide by zero");
    panics!(max.resize::<128, false>(), "attempt to resize with overflow");
    panics!(max.mul_shr(max, 1, Rounding::Floor), "attempt to multiply with overflow");
    panics!(max.shl_div(0, Strict::ZERO, Rounding::Floor), "attempt to divide by zero");
    let refusal =
        "cannot convert to gint::int::Int<256, false>: the value is too small for the type";
    panics!(Strict::<U256>::of(-1), refusal);
    panics!(min.isqrt(), "the argument is outside the function's domain");
    panics!(-max, "attempt to negate with overflow");
    panics!(Strict(Int::<64, false>::ZERO) * u128::MAX, "attempt to multiply with overflow");
    panics!(Strict(I128::ZERO) & u128::MAX, "attempt to convert an operand with overflow");
}

#[test]
#[allow(clippy::op_ref)]
fn every_form_of_an_operator_works() {
    let (mut fee, two) = (Strict(U256::from(5000)) * 3 / 1000, U256::from(2));
    fee += &two;
    fee *= Strict(two);
    fee <<= 1u8;
    assert_eq!(&fee - &fee / &two + (100 - fee), 66);
    let mut total = Checked::new(two);
    total -= 3;
    total += 5;
    assert_eq!(total.get(), None);
    assert_eq!(size_of::<Strict<U256>>(), 32);
}

#[test]
fn equal_limbs_beyond_the_width_do_not_cancel() {
    let (a, b) = (U256::from_limbs([0, 0, 1, 1]), U256::from_limbs([0, 0, 1, 0]));
    assert_eq!(a.checked_mul_shr(b, 0, Rounding::Floor), None);
    assert_eq!(a.checked_mul_shr(b, 128, Rounding::Floor), Some(a));
}
