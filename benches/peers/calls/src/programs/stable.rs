//! A StableSwap pool of three coins: its invariant, and the output of a swap, by Newton's method.

use super::{Draw, Word};

#[derive(Clone, Copy)]
pub struct Input<T> {
    reserves: [T; 3],
    leverage: T,
    offer: T,
}

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    let (reserves, offer) =
        ([(); 3].map(|()| T::of(draw.near(draw.amount))), T::of(draw.part() / 16));
    Input { reserves, leverage: T::of(3 * (10 + draw.below(2000))), offer }
}

/// Repeats `step` until it moves by at most 1.
#[inline(always)]
fn settle<T: Word>(mut x: T, step: impl Fn(T) -> T) -> T {
    for _ in 0..64 {
        let before = x;
        x = step(x);
        if x.max(before) - x.min(before) <= T::of(1) {
            break;
        }
    }
    x
}

pub fn run<T: Word>(&Input { reserves: [a, b, c], leverage, offer }: &Input<T>) -> T {
    let (n, one, sum) = (T::of(3), T::of(1), a + b + c);
    let d = settle(sum, |d| {
        let product = [a, b, c].into_iter().fold(d, |product, x| product * d / (x * n));
        (leverage * sum + product * n) * d / ((leverage - one) * d + (n + one) * product)
    });
    let x = a + offer;
    let constant = d * d / (x * n) * d / (c * n) * d / (leverage * n);
    let linear = x + c + d / leverage;
    let out = b - settle(d, |y| (y * y + constant) / (y + y + linear - d)).min(b);
    out - out * T::of(4_000_000) / T::of(10_000_000_000)
}
