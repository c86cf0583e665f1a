//! A swap across the ticks of a concentrated-liquidity pool, by the formulas of Uniswap's third version.

use super::{Draw, Word};

/// `2^128 / √1.0001^(2^i)`.
const FACTORS: [u128; 20] = [
    0xfffcb933bd6fad37aa2d162d1a594001,
    0xfff97272373d413259a46990580e2139,
    0xfff2e50f5f656932ef12357cf3c7fdcb,
    0xffe5caca7e10e4e61c3624eaa0941ccf,
    0xffcb9843d60f6159c9db58835c926643,
    0xff973b41fa98c081472e6896dfb254bf,
    0xff2ea16466c96a3843ec78b326b52860,
    0xfe5dee046a99a2a811c461f1969c3052,
    0xfcbe86c7900a88aedcffc83b479aa3a3,
    0xf987a7253ac413176f2b074cf7815e53,
    0xf3392b0822b70005940c7a398e4b70f2,
    0xe7159475a2c29b7443b29c7fa6e889d8,
    0xd097f3bdfd2022b8845ad8f792aa5825,
    0xa9f746462d870fdf8a65dc1f90e061e4,
    0x70d869a156d2a1b890bb3df62baf32f6,
    0x31be135f97d08fd981231505542fcfa5,
    0x09aa508b5b7a84e1c677de54f3e99bc8,
    0x005d6af8dedb81196699c329225ee604,
    0x00002216e584f5fa1ea926041bedfe97,
    0x00000000048a170391f7dc42444e8fa2,
];

#[derive(Clone, Copy)]
pub struct Input<T> {
    amount: T,
    tick: i32,
    /// The liquidity between each two ticks that are 60 apart.
    liquidity: [T; 6],
}

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    let tick = draw.below(160_000) as i32 - 80_000;
    // A tick takes about 0.003 of its liquidity, at the price 1.
    let depth =
        if tick < 0 { draw.amount >> (-tick / 13_863) } else { draw.amount << (tick / 13_863) };
    Input {
        amount: T::of(draw.amount),
        tick,
        liquidity: [(); 6].map(|()| T::of(draw.near(depth * 64))),
    }
}

/// The square root of a tick's price, with 96 bits after the point.
fn root_price<T: Word>(tick: i32) -> T {
    let mut ratio = T::of(1) << 128;
    for (i, factor) in FACTORS.into_iter().enumerate() {
        if tick.unsigned_abs() >> i & 1 == 1 {
            ratio = (ratio * T::of(factor)) >> 128;
        }
    }
    if tick > 0 {
        ratio = !T::of(0) / ratio;
    }
    (ratio >> 32) + T::of(u128::from(ratio % T::of(1 << 32) != T::of(0)))
}

pub fn run<T: Word>(input: &Input<T>) -> T {
    let (whole, kept, one) = (T::of(1_000_000), T::of(997_000), T::of(1));
    let (mut left, mut tick, mut out) = (input.amount, input.tick, T::of(0));
    let mut price: T = root_price(tick);
    for liquidity in input.liquidity {
        tick -= 60;
        let (target, scaled) = (root_price::<T>(tick), liquidity << 96);
        let offered = left.mul_div::<false>(kept, whole);
        let needed = (scaled.mul_div::<true>(price - target, price) + target - one) / target;
        let next = if offered >= needed {
            target
        } else {
            scaled.mul_div::<true>(price, scaled + offered * price)
        };
        out = out + liquidity.mul_div::<false>(price - next, T::of(1 << 96));
        let paid = needed + needed.mul_div::<true>(whole - kept, kept);
        if paid >= left {
            break;
        }
        (left, price) = (left - paid, next);
    }
    out
}
