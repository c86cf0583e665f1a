//! Every stable method of `u128` and `i128`, against the native type itself, panics included.

use crate::common::*;
use gint::{I128, U128};

/// Calls each method on both types. An argument is written `native ; gint`.
macro_rules! agree {
    ($x:ident $a:ident: $($($method:ident)+ : $args:tt;)*) =>
        {$($(agree!(@ $x $a $method $args);)+)*};
    (@ $x:ident $a:ident $method:ident ($($native:expr; $ours:expr),*)) => {
        compare(stringify!($method), &($x, $($native),*), &catch(|| $a.$method($($ours),*)).ok(),
            &catch(|| $x.$method($($native),*)).ok());
    };
}

/// `Int` wraps where the native type panics in a debug build, and for `MIN / -1`.
macro_rules! wraps {
    ($x:ident $a:ident: $($method:ident as $wrapping:ident ($($native:expr; $ours:expr),*);)*) =>
        {$(
        compare(stringify!($method), &$x, &$a.$method($($ours),*), &$x.$wrapping($($native),*));
    )*};
}

macro_rules! common_methods {
    ($native:ident $Int:ident, $g:ident, $x:ident $a:ident, $y:ident $b:ident) => {
        let n = $g.pick(&[0, 1, 2, 3, 7, 63, 64, 65, 127, 128, 129, 256, u32::MAX]);
        agree! { $x $a:
            count_ones count_zeros leading_zeros trailing_zeros leading_ones trailing_ones
            swap_bytes reverse_bits to_be to_le checked_neg strict_neg wrapping_neg overflowing_neg
            isqrt ilog2 ilog10 checked_ilog2 checked_ilog10: ();
            rotate_left rotate_right checked_shl checked_shr strict_shl strict_shr unbounded_shl
            unbounded_shr wrapping_shl wrapping_shr overflowing_shl overflowing_shr
            checked_pow strict_pow saturating_pow wrapping_pow overflowing_pow: (n; n);
            checked_add checked_sub checked_mul checked_div checked_rem checked_div_euclid
            checked_rem_euclid strict_add strict_sub strict_mul saturating_add saturating_sub
            saturating_mul wrapping_add wrapping_sub wrapping_mul overflowing_add overflowing_sub
            overflowing_mul abs_diff midpoint ilog checked_ilog: ($y; $b);
        }
        wraps!($x $a: pow as wrapping_pow(n; n););
        if $y != 0 || cfg!(feature = "divzero-checks") {
            agree! { $x $a:
                strict_div strict_rem strict_div_euclid strict_rem_euclid saturating_div
                wrapping_div wrapping_rem wrapping_div_euclid wrapping_rem_euclid overflowing_div
                overflowing_rem overflowing_div_euclid overflowing_rem_euclid: ($y; $b);
            }
        }
        if $y != 0 {
            wraps!($x $a: div_euclid as wrapping_div_euclid($y; $b);
                rem_euclid as wrapping_rem_euclid($y; $b););
        }
        let bytes = $x.to_le_bytes();
        assert_eq!([$a.to_le_bytes(), $a.to_be_bytes(), $a.to_ne_bytes()],
            [bytes, $x.to_be_bytes(), $x.to_ne_bytes()]);
        same! { $x;
            $Int::from_le_bytes(bytes) => $native::from_le_bytes(bytes);
            $Int::from_be_bytes(bytes) => $native::from_be_bytes(bytes);
            $Int::from_ne_bytes(bytes) => $native::from_ne_bytes(bytes);
            ($Int::from_be($a), $Int::from_le($a)) => ($native::from_be($x), $native::from_le($x));
            ($Int::min_value(), $Int::max_value()) => ($native::MIN, $native::MAX);
        }
        unchecked!($x $a: checked_add unchecked_add($y; $b), checked_sub unchecked_sub($y; $b),
            checked_mul unchecked_mul($y; $b),
            checked_shl unchecked_shl(n; n), checked_shr unchecked_shr(n; n),
                checked_neg unchecked_neg());
    };
}

macro_rules! unchecked {
    ($x:ident $a:ident: $($checked:ident $unchecked:ident ($($native:expr; $ours:expr)?)),*) => {$(
        if let Some(want) = $x.$checked($($native)?) {
            #[allow(unsafe_code)]
            // SAFETY: the native type has just shown that this does not overflow.
            let got = unsafe { $a.$unchecked($($ours)?) };
            assert_eq!(got, want);
        }
    )*};
}

fn unsigned(g: &mut Gen) -> (u128, U128) {
    let (x, a) = operand::<128, false>(g);
    (x.try_into().unwrap(), a)
}

fn signed(g: &mut Gen) -> (i128, I128) {
    let (x, a) = if g.below(8) == 0 {
        g.pick(&[(i128::MIN.into(), I128::MIN), ((-1).into(), I128::NEG_ONE)])
    } else {
        operand::<128, true>(g)
    };
    (x.try_into().unwrap(), a)
}

#[test]
fn u128_methods() {
    for_cases(600, &|g| {
        let ((x, a), (y, b), (z, c), (s, d), carry) =
            (unsigned(g), unsigned(g), unsigned(g), signed(g), g.flag());
        common_methods!(u128 U128, g, x a, y b);
        agree! { x a:
            cast_signed is_power_of_two checked_next_power_of_two: ();
            checked_add_signed checked_sub_signed strict_add_signed strict_sub_signed
            saturating_add_signed saturating_sub_signed wrapping_add_signed wrapping_sub_signed
            overflowing_add_signed overflowing_sub_signed: (s; d);
            checked_signed_diff checked_next_multiple_of is_multiple_of: (y; b);
            carrying_add borrowing_sub: (y; b, carry; carry);
            carrying_mul: (y; b, z; c);
            carrying_mul_add: (y; b, z; c, x; a);
        }
        assert_eq!(a.next_power_of_two(), x.checked_next_power_of_two().unwrap_or(0));
        if y != 0 {
            agree!(x a: div_ceil: (y; b););
            assert_eq!(a.next_multiple_of(b), x.div_ceil(y).wrapping_mul(y));
        }
    });
}

#[test]
fn i128_methods() {
    for_cases(600, &|g| {
        let ((x, a), (y, b), (u, c)) = (signed(g), signed(g), unsigned(g));
        common_methods!(i128 I128, g, x a, y b);
        agree! { x a:
            cast_unsigned checked_abs strict_abs saturating_abs saturating_neg wrapping_abs
            overflowing_abs unsigned_abs signum is_positive is_negative checked_isqrt: ();
            checked_add_unsigned checked_sub_unsigned strict_add_unsigned strict_sub_unsigned
            saturating_add_unsigned saturating_sub_unsigned wrapping_add_unsigned
            wrapping_sub_unsigned overflowing_add_unsigned overflowing_sub_unsigned: (u; c);
        }
        wraps!(x a: abs as wrapping_abs(););
    });
}

/// The native types check for overflow only where debug assertions are on.
#[cfg(debug_assertions)]
mod strict {
    use super::*;
    use gint::Strict;
    use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};

    macro_rules! common_methods {
        ($g:ident, $x:ident $a:ident, $y:ident $b:ident) => {
            let n = $g.pick(&[0, 1, 2, 3, 7, 63, 64, 65, 127, 128, 129, 256, u32::MAX]);
            agree! { $x $a:
                count_ones count_zeros leading_zeros trailing_zeros leading_ones trailing_ones not
                swap_bytes reverse_bits to_be to_le checked_neg strict_neg wrapping_neg overflowing_neg
                isqrt ilog2 ilog10 checked_ilog2 checked_ilog10: ();
                rotate_left rotate_right shr checked_shr strict_shr unbounded_shl unbounded_shr wrapping_shl wrapping_shr
                overflowing_shr pow checked_pow strict_pow saturating_pow wrapping_pow overflowing_pow: (n; n);
                add sub mul div rem bitand bitor bitxor div_euclid rem_euclid min max
                checked_add checked_sub checked_mul checked_div checked_rem checked_div_euclid checked_rem_euclid
                strict_add strict_sub strict_mul strict_div strict_rem strict_div_euclid strict_rem_euclid
                saturating_add saturating_sub saturating_mul saturating_div
                wrapping_add wrapping_sub wrapping_mul wrapping_div wrapping_rem wrapping_div_euclid wrapping_rem_euclid
                overflowing_add overflowing_sub overflowing_mul overflowing_div overflowing_rem
                overflowing_div_euclid overflowing_rem_euclid abs_diff midpoint ilog checked_ilog: ($y; $b);
            }
            // The one difference: a bit that is lost is a fault.
            if $x.checked_shl(n).is_none_or(|shifted| shifted >> n == $x) {
                agree!($x $a: shl checked_shl strict_shl overflowing_shl: (n; n););
            } else {
                assert!(catch(|| $a << n).is_err() && catch(|| $a.strict_shl(n)).is_err());
                same!($x; ($a.checked_shl(n).is_none(), $a.overflowing_shl(n)) => (true, ($x << n, true)););
            }
            assert_eq!([$a.to_le_bytes(), $a.to_be_bytes(), $a.to_ne_bytes()], [$x.to_le_bytes(), $x.to_be_bytes(), $x.to_ne_bytes()]);
        };
    }

    fn strict<N, T>((x, a): (N, T)) -> (N, Strict<T>) {
        (x, Strict(a))
    }

    #[test]
    fn u128_methods() {
        for_cases(400, &|g| {
            let [(x, a), (y, b), (z, c)] = [unsigned(g), unsigned(g), unsigned(g)].map(strict);
            let ((s, d), carry) = (strict(signed(g)), g.flag());
            common_methods!(g, x a, y b);
            agree! { x a:
                cast_signed is_power_of_two next_power_of_two checked_next_power_of_two: ();
                checked_add_signed checked_sub_signed strict_add_signed strict_sub_signed
                saturating_add_signed saturating_sub_signed wrapping_add_signed wrapping_sub_signed
                overflowing_add_signed overflowing_sub_signed: (s; d);
                div_ceil checked_signed_diff next_multiple_of checked_next_multiple_of is_multiple_of: (y; b);
                carrying_add borrowing_sub: (y; b, carry; carry);
                carrying_mul: (y; b, z; c);
                carrying_mul_add: (y; b, z; c, x; a);
            }
            same! { (x, s);
                catch(|| Strict::<I128>::from_u128(x)).ok() => i128::try_from(x).ok();
                catch(|| Strict::<U128>::from_i128(s)).ok() => u128::try_from(s).ok();
                catch(|| Strict::<U128>::from_i64(s as i64)).ok() => u128::try_from(s as i64).ok();
                catch(|| Strict::<gint::I64>::from_u64(x as u64)).ok() => i64::try_from(x as u64).ok();
            }
        });
    }

    #[test]
    fn i128_methods() {
        for_cases(400, &|g| {
            let ([(x, a), (y, b)], (u, c)) =
                ([signed(g), signed(g)].map(strict), strict(unsigned(g)));
            common_methods!(g, x a, y b);
            agree! { x a:
                neg abs checked_abs strict_abs wrapping_abs saturating_abs overflowing_abs unsigned_abs saturating_neg
                signum is_positive is_negative cast_unsigned checked_isqrt: ();
                checked_add_unsigned checked_sub_unsigned strict_add_unsigned strict_sub_unsigned
                saturating_add_unsigned saturating_sub_unsigned wrapping_add_unsigned wrapping_sub_unsigned
                overflowing_add_unsigned overflowing_sub_unsigned: (u; c);
            }
            same!((x, y); catch(|| a.div_floor(b)).ok() => catch(|| num_integer::div_floor(x, y)).ok(););
        });
    }
}
