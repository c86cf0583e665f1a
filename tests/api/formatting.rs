//! Printing.

use crate::common::*;
use gint::{I128, I256, U128, U256};
use std::fmt::{self, Binary, Debug, Display, LowerExp, LowerHex, Octal, UpperExp, UpperHex};

trait Formats: Display + Debug + Binary + Octal + LowerHex + UpperHex + LowerExp + UpperExp {}

impl<T: Display + Debug + Binary + Octal + LowerHex + UpperHex + LowerExp + UpperExp> Formats
    for T
{
}

/// The value under each trait and each combination of flags, with the format string of each.
fn under_every_flag(x: &dyn Formats, w: usize, p: usize) -> Vec<(&'static str, String)> {
    let mut out = Vec::new();
    let mut push = |spec, text: fmt::Arguments<'_>| out.push((spec, text.to_string()));
    macro_rules! combine {
        ([$($done:literal)*]) => {
            push(concat!($($done),*),
                format_args!(concat!("{x:", $($done,)* "}{n:w$.p$}"), x = x, n = "", w = w, p = p))
        };
        ([$($done:literal)*] [$($choice:literal)*] $($rest:tt)*) =>
            { combine!(@ [$($done)*] [$($choice)*] [$($rest)*]) };
        (@ $done:tt [$($choice:literal)*] $rest:tt) => { $(combine!(@@ $done $choice $rest);)* };
        (@@ [$($done:literal)*] $choice:literal [$($rest:tt)*]) =>
            { combine!([$($done)* $choice] $($rest)*) };
    }
    combine!([] ["" "<" "é^" "*>"] ["" "+"] ["" "#"] ["" "0"] ["w$" "w$.p$"]
        ["" "?" "x?" "X?" "b" "o" "x" "X" "e" "E"]);
    assert_eq!(out.len(), 640);
    out
}

/// A debug build hands short values to `u128`, so there only these reach gint's own padding.
#[test]
fn every_decimal_flag_matches_the_oracle_past_128_bits() {
    for_cases(60, &|g| {
        let (x, w) = (range(192, true).any(g) + two_to(200) * g.pick(&[1, -1]), g.below(80));
        let print = |x: &dyn Display| {
            format!("{x} {x:+} {x:w$} {x:<w$} {x:é^+w$} {x:*>#w$} {x:0w$} {x:<+0w$} {x:w$.3}")
        };
        assert_eq!(print(&int::<256, true>(&x)), print(&x));
    });
}

/// `tests/optimized` runs this too, where no value is handed to `u128`.
#[test]
fn every_flag_matches_the_native_types() {
    for_cases(60, &|g| {
        // Short decimals followed by zeros make ties and carries for the exponent forms.
        let round = BigInt::from(g.pick(&[0, 1, 5, 15, 25, 95, 251, 999, 9995, 12_345]))
            * BigInt::from(10).pow(g.below(30) as u32);
        let x = if g.flag() { range(128, true).any(g) } else { round * g.pick(&[1, -1]) };
        let (native, w, p) = (
            i128::try_from(&x).unwrap(),
            g.pick(&[0, 1, 7, 12, 45, 140]),
            g.pick(&[0, 0, 1, 2, 3, 20, 50]),
        );
        let pairs: [(&dyn Formats, &dyn Formats); 2] =
            [(&int::<128, true>(&x), &native), (&int::<128, false>(&x), &(native as u128))];
        for (ours, theirs) in pairs {
            for (got, want) in
                under_every_flag(ours, w, p).into_iter().zip(under_every_flag(theirs, w, p))
            {
                assert_eq!(got, want, "{theirs} at width {w} and precision {p}");
            }
        }
    });
}

#[test]
fn exponent_forms_round_as_the_native_types_do() {
    for x in (0..3000).chain([i128::MAX, i128::MIN, 99_950, 250_001]) {
        for p in 0..4 {
            assert_eq!(format!("{:.p$e}", I128::from(x)), format!("{x:.p$e}"));
        }
    }
}

fn radixes<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    let power_of_ten = t.wrap(BigInt::from(10).pow(g.below(BITS * 3 / 10 + 1) as u32) - g.below(2));
    let choices = [t.any(g), t.any(g), t.any(g), power_of_ten, t.min(), t.max()];
    let x = g.pick(&choices);
    let (a, raw, mut buffer) =
        (int::<BITS, SIGNED>(&x), t.unsigned().wrap(x.clone()), vec![0; BITS + 1]);
    same! { (t, &x);
        a.to_string() => x.to_string();
        format!("{a:x} {a:#X} {a:o} {a:b}") => format!("{raw:x} {raw:#X} {raw:o} {raw:b}");
        format!("{a:.1300e}").replace('.', "").trim_end_matches(char::is_numeric)
            .trim_end_matches(['e', '0']) => x.to_string().trim_end_matches('0');
    }
    for radix in [10, 16].into_iter().chain((2..=36).skip(g.below(5)).step_by(5)) {
        let want = x.to_str_radix(radix);
        same! { (t, &x, radix);
            a.to_str_radix(radix, &mut buffer[..want.len()]).unwrap() => want;
            a.to_str_radix(radix, &mut buffer[..want.len() - 1]).unwrap_err().needed() =>
                want.len();
            Int::<BITS, SIGNED>::from_str_radix(&want, radix).unwrap() => x;
            Int::<BITS, SIGNED>::from_str_radix(&want.to_uppercase(), radix).unwrap() => x;
        }
    }
}
property!(radixes, 80);

#[test]
fn the_widest_type_prints_at_every_length() {
    for_cases(1, &|g| {
        for len in 1..=256 {
            let x = BigInt::from(generate::number(&g.limbs(len)));
            same!(x; int::<16384, false>(&x).to_string() => x.to_string();
                x.to_string().parse::<Int<16384, false>>().unwrap() => x;);
        }
    });
}

#[test]
fn errors_and_helpers_describe_themselves() {
    assert_panics("2 to 36", || U128::ONE.to_str_radix(37, &mut [0; 8]).is_ok());
    assert_eq!(
        U256::MAX.to_str_radix(16, &mut []).unwrap_err().to_string(),
        "the buffer is too small: the text takes 64 bytes"
    );
    assert_eq!(format!("{:?}", gint::Divisor::new(I256::from(-7))), "Some(Divisor(-7))");
}

#[test]
fn a_top_limb_that_is_a_power_of_ten() {
    for limbs in 0..16 {
        let x = BigInt::from(10u64.pow(19)) << (64 * limbs);
        assert_eq!(int::<1024, false>(&x).to_string(), x.to_string());
    }
}
