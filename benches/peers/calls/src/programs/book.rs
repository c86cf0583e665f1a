//! An order book: fills a buyer from the cheapest offers within a limit, and finds the mean price.

use super::{Draw, WAD, Word};

#[derive(Clone, Copy)]
pub struct Input<T> {
    /// Each one's price, with 18 decimals, and its size.
    offers: [[T; 2]; 10],
    limit: T,
    wanted: T,
    lot: T,
}

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    let shift = draw.below(14);
    let price = draw.near((WAD / 8) << shift);
    Input {
        offers: [(); 10].map(|()| [price + draw.below(price / 50), draw.part()].map(T::of)),
        limit: T::of(price + price / 60),
        wanted: T::of(draw.near(2 * draw.amount)),
        lot: T::of(10u128.pow(draw.below(10) as u32)),
    }
}

pub fn run<T: Word>(input: &Input<T>) -> T {
    let (zero, mut offers) = (T::of(0), input.offers);
    let (mut left, mut paid, mut fees) = (input.wanted, zero, zero);
    while let Some([price, size]) =
        offers.iter_mut().filter(|offer| offer[1] > zero).min_by(|a, b| a[0].cmp(&b[0]))
    {
        if *price > input.limit || left < input.lot {
            break;
        }
        let most = left.min(*size);
        let filled = most - most % input.lot;
        let cost = (filled * *price + T::of(WAD - 1)) / T::of(WAD);
        (left, paid, fees, *size) =
            (left - filled, paid + cost, fees + cost * T::of(5) / T::of(10_000), zero);
    }
    (paid + fees) * T::of(WAD) / (input.wanted - left + T::of(1))
}
