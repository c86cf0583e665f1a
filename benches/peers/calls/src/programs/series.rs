//! A weighted pool's power: a logarithm with 36 decimals and an exponential with 18, each by its series. It is signed.

use super::{Draw, Signed, WAD};

/// A ratio of balances near 1, a ratio of weights, and a balance.
pub fn input<T: Signed>(draw: &mut Draw) -> [T; 3] {
    [WAD as i128 + draw.signed(WAD / 10), draw.near(2 * WAD) as i128, draw.amount as i128]
        .map(T::of)
}

pub fn run<T: Signed>(&[base, exponent, balance]: &[T; 3]) -> T {
    let (one, fine) = (T::of(WAD as i128), T::of((WAD * WAD) as i128));
    let z = (base * one - fine) * fine / (base * one + fine);
    let (square, mut power, mut sum) = (z * z / fine, z, z);
    for odd in [3, 5, 7, 9, 11, 13, 15] {
        power = power * square / fine;
        sum = sum + power / T::of(odd);
    }
    let x = (sum + sum) * exponent / fine;
    let (mut term, mut sum) = (x, one + x);
    for n in 2..=12 {
        term = term * x / one / T::of(n);
        sum = sum + term;
    }
    balance * (one - sum) / one
}
