//! A lending pool: compounds an index at 27 decimals, and finds the health of its accounts.

use super::{Draw, WAD, Word};

const RAY: u128 = 10u128.pow(27);

#[derive(Clone, Copy)]
pub struct Input<T> {
    index: T,
    rate: T,
    seconds: T,
    /// In dollars with 8 decimals.
    prices: [T; 2],
    /// Each one's collateral, and its debt before the index.
    accounts: [[T; 2]; 6],
}

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    Input {
        index: T::of(RAY + draw.below(RAY / 2)),
        rate: T::of(draw.below(RAY / 4)),
        seconds: T::of(2 + draw.below(100_000)),
        prices: [3000 * 100_000_000, 100_000_000].map(|price| T::of(draw.near(price))),
        accounts: [(); 6].map(|()| [draw.part() / 2000 + 1, draw.part()].map(T::of)),
    }
}

#[inline(always)]
fn ray_mul<T: Word>(a: T, b: T) -> T {
    (a * b + T::of(RAY / 2)) / T::of(RAY)
}

pub fn run<T: Word>(input: &Input<T>) -> T {
    // Three terms of the binomial series of `(1 + rate)^seconds`.
    let (t, rate) = (input.seconds, input.rate / T::of(365 * 86_400));
    let (square, pairs) = (ray_mul(rate, rate), t * (t - T::of(1)));
    let third = pairs * (t - T::of(2)) * ray_mul(square, rate) / T::of(6);
    let index = ray_mul(input.index, T::of(RAY) + rate * t + pairs * square / T::of(2) + third);
    let mut total = T::of(0);
    for [collateral, scaled_debt] in input.accounts {
        let worth = collateral * input.prices[0] / T::of(100_000_000);
        let debt = ray_mul(scaled_debt, index) * input.prices[1] / T::of(100_000_000) + T::of(1);
        let health = (worth * T::of(8250) / T::of(10_000) * T::of(WAD) + debt / T::of(2)) / debt;
        total = total + if health < T::of(WAD) { debt } else { health };
    }
    total
}
