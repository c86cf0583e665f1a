//! Long formulas, as contracts have them.

use gint::{Decimal, I256, Strict, U256, U512, dec};

macro_rules! stable_swap {
    ($name:ident, $T:ty) => {
        /// StableSwap's invariant and then its output, in one function.
        #[unsafe(no_mangle)]
        fn $name(x: &[$T; 3], leverage: &$T, offer: &$T) -> $T {
            let ([a, b, c], leverage, offer) = (*x, *leverage, *offer);
            let sum = a + b + c;
            let mut d = sum;
            for _ in 0..255 {
                let (before, p) = (d, d * d / (a * 3) * d / (b * 3) * d / (c * 3));
                d = (leverage * sum / 100 + p * 3) * d / ((leverage - 100) * d / 100 + p * 4);
                if d.abs_diff(before) <= 1 {
                    break;
                }
            }
            let k = d * d / ((a + offer) * 3) * d / (c * 3) * d * 100 / (leverage * 3);
            let (linear, mut y) = (a + offer + c + d * 100 / leverage, d);
            for _ in 0..255 {
                let before = y;
                y = (y * y + k) / (y * 2 + linear - d);
                if y.abs_diff(before) <= 1 {
                    break;
                }
            }
            b - y - (b - y).checked_mul_div(leverage, offer).unwrap() / 10_000
        }
    };
}
stable_swap!(strict_256, Strict<U256>);
stable_swap!(strict_512, Strict<U512>);
stable_swap!(wrapping_256, U256);
stable_swap!(wrapping_512, U512);

type Wad = Decimal<I256, 18>;

macro_rules! newton {
    ($name:ident, $wrap:expr, $unwrap:expr) => {
        /// Newton's method for the invariant of a pool with concentrated liquidity.
        #[unsafe(no_mangle)]
        fn $name(x: &[Wad; 2], amp: &Wad, gamma: &Wad) -> Option<Wad> {
            let [x, y, amp, gamma] = [x[0], x[1], *amp, *gamma].map($wrap);
            let mut d = (x * y).sqrt() * 2u8;
            for _ in 0..64 {
                let (product, square) = (x * y, d * d);
                let k0 = product * 4u8 / square;
                let gap = gamma + Wad::ONE - k0;
                let k = amp * gamma * gamma * k0 / (gap * gap);
                let f = k * d * (x + y) + product - k * square - square / 4u8;
                let slope =
                    -product * 8u8 / (square * d) * amp * gamma * gamma * (gamma + 1u8 + k0)
                        / (gap * gap * gap);
                let step =
                    f / ((slope * d + k) * (x + y) - (slope * d + k * Wad::TWO) * d - d / Wad::TWO);
                d -= step;
                if $unwrap(step.abs())? <= dec!(1e-5) {
                    break;
                }
            }
            $unwrap(d)
        }
    };
}
newton!(newton, core::convert::identity, Some);
// It keeps a fault beside each value, which takes it past the limit unless the operators are calls.
#[cfg(feature = "cosmwasm")]
newton!(checked_newton, gint::Checked::from, gint::Checked::get);
