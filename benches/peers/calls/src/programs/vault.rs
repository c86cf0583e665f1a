//! A vault whose shares grow in value, on numbers with 18 decimals. gint's are `Decimal`s.

use super::{Draw, WAD, Word};

#[derive(Clone, Copy)]
pub struct Input<T> {
    assets: T,
    shares: T,
    /// A yield, a deposit, and the part of the shares that is then redeemed.
    days: [[T; 3]; 4],
}

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    let days =
        [(); 4].map(|()| [draw.below(WAD / 500), draw.part(), draw.below(WAD / 10)].map(T::of));
    Input { assets: T::of(draw.near(draw.amount)), shares: T::of(draw.near(draw.amount)), days }
}

pub fn run<T: Word>(&Input { mut assets, mut shares, days }: &Input<T>) -> T {
    for [rate, deposit, redeemed] in days {
        let gain = assets.wad_mul(rate);
        assets = assets + gain;
        let price = assets.wad_div(shares);
        let minted = (deposit + gain.wad_mul(T::of(WAD / 10))).wad_div(price);
        (assets, shares) = (assets + deposit, shares + minted);
        let burnt = shares.wad_mul(redeemed);
        (assets, shares) = (assets - burnt.wad_mul(price).min(assets), shares - burnt);
    }
    assets + shares
}
