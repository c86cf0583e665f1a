//! A light client of a chain with proof of work: each header's target, its hash against that, and the sum of the work.
//! Its values are of the full width.

use super::{Draw, Word};

/// Each header's hash, its compact target, and the seconds that its period took.
pub fn input<T: Word>(draw: &mut Draw) -> [([u8; 32], u32, u32); 8] {
    let size = 32 - draw.amount.ilog2() / 11;
    [(); 8].map(|()| {
        let hash = draw.hash::<T>() >> (8 * (32 - size) + 2);
        (hash.to_be_bytes(), size << 24 | draw.near(1 << 22) as u32, draw.near(1_209_600) as u32)
    })
}

pub fn run<T: Word>(headers: &[([u8; 32], u32, u32); 8]) -> T {
    let (one, mut work, mut next) = (T::of(1), T::of(0), T::of(0));
    for &(hash, compact, seconds) in headers {
        let target = T::of((compact & 0x7f_ffff).into()) << (8 * ((compact >> 24) - 3));
        if T::from_be_bytes(hash) <= target {
            work = work + !target / (target + one) + one;
        }
        next = next.max(target * T::of(seconds.into()) / T::of(1_209_600));
    }
    work + next
}
