//! What a contract does with words of the full width: it draws from hashes, unpacks a storage slot, and pays out fees
//! whose counter wraps.

use super::{Draw, Word};

/// Each round's hash, slot and counter, and the liquidity.
pub fn input<T: Word>(draw: &mut Draw) -> [[T; 4]; 8] {
    [(); 8].map(|()| [draw.hash(), draw.hash(), draw.hash(), T::of(draw.part())])
}

pub fn run<T: Word>(rounds: &[[T; 4]; 8]) -> T {
    let (mut paid, mut seed) = (T::of(0), T::of(1));
    for &[hash, slot, counter, liquidity] in rounds {
        seed = seed.wrapping_mul(hash | T::of(1)).wrapping_add(slot);
        let (ticket, field) = (seed % liquidity, (hash % T::of(13)).to_limbs()[0] as u32);
        let weight = (slot >> (16 * field)) & T::of(u64::MAX.into());
        let growth = counter.wrapping_sub(seed) >> 40;
        paid = paid
            + growth.mul_div::<false>(liquidity, T::of(1) << 128) / (weight + T::of(1))
            + ticket;
    }
    paid
}
