//! A perpetual future's account: fills of either sign, their funding, and what margin is left. It is signed.

use super::{Draw, Signed, WAD};

/// Each fill's size, price and funding rate.
pub fn input<T: Signed>(draw: &mut Draw) -> [[T; 3]; 8] {
    let mut fill = || {
        let bound = draw.part();
        [draw.signed(bound) | 1, draw.near(3000 * WAD) as i128, draw.signed(WAD / 1000)]
    };
    [(); 8].map(|()| fill().map(T::of))
}

pub fn run<T: Signed>(fills: &[[T; 3]; 8]) -> T {
    let (zero, one) = (T::of(0), T::of(WAD as i128));
    let (mut position, mut cost, mut cash) = (zero, zero, zero);
    for &[size, price, rate] in fills {
        cash = cash - position * price / one * rate / one;
        let value = size * price / one;
        if position != zero && (position < zero) != (size < zero) {
            let closed = cost * size / position;
            (cash, cost) = (cash + closed - value, cost + closed);
        } else {
            cost = cost + value;
        }
        position = position + size;
        cash = cash - value.max(-value) * T::of(5) / T::of(10_000);
    }
    let worth = position * fills[7][1] / one;
    cash + worth - cost - worth.max(-worth) / T::of(20)
}
