//! What is parsed prints as text that gives the same value, and plain digits agree with num-bigint.
#![no_main]

use gint::{Bits, Decimal, DecimalMark, I256, Int, Rounding, Width};
use num_bigint::BigInt;

fn check<const BITS: usize, const SIGNED: bool>(option: u32, text: &str)
where
    Bits<BITS>: Width,
{
    let radix = 2 + option % 35;
    let digits = text.strip_prefix('-').filter(|_| SIGNED).unwrap_or(text);
    let got = Int::<BITS, SIGNED>::from_str_radix(text, radix).ok();
    if !digits.is_empty() && digits.chars().all(|c| c.is_digit(radix)) {
        let want = BigInt::parse_bytes(text.as_bytes(), radix).unwrap();
        let length = if want < BigInt::ZERO { !&want } else { want.clone() }.bits();
        let fits = length + u64::from(SIGNED) <= BITS as u64;
        assert_eq!(got.map(|x| x.to_string()), fits.then(|| want.to_string()));
    }
    if let Ok(x) = text.parse::<Int<BITS, SIGNED>>() {
        assert_eq!(x.to_string().parse(), Ok(x));
    }
    let decimals = option % 90;
    let marked = [DecimalMark::Point, DecimalMark::Comma]
        .map(|mark| Int::<BITS, SIGNED>::parse_units_with(text, decimals, mark));
    for x in marked.into_iter().chain([Int::parse_units(text, decimals)]).flatten() {
        assert_eq!(Int::parse_units(&x.format_units(decimals).to_string(), decimals), Ok(x));
        // No digit is lost or invented.
        if text.is_ascii() && !text.contains(['e', 'E']) {
            let digits = |text: &str| {
                text.replace(|c: char| !c.is_ascii_digit(), "").trim_matches('0').to_owned()
            };
            assert_eq!(digits(&x.to_string()), digits(text));
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: (u8, &str)| {
    let (option, text) = (input.0.into(), input.1);
    check::<64, true>(option, text);
    check::<256, false>(option, text);
    check::<320, true>(option, text);
    let [floor, ceil] =
        [Rounding::Floor, Rounding::Ceil].map(|how| Decimal::<I256, 18>::parse_round(text, how));
    if let (Ok(floor), Ok(ceil)) = (floor, ceil) {
        // They differ, by one unit, just where the text has more decimals than the type.
        assert_eq!(
            ceil.to_raw() - floor.to_raw(),
            u8::from(Decimal::<I256, 18>::parse(text).is_err())
        );
        assert!((floor.to_f64()..=ceil.to_f64()).contains(&text.parse().unwrap()));
    }
    if let Ok(x) = Decimal::<I256, 18>::parse(text) {
        assert_eq!(Decimal::parse(&x.to_string()), Ok(x));
        assert_eq!(text.parse::<f64>(), Ok(x.to_f64()));
    }
});
