//! Test values that favour the edges, for the `arbitrary` and `proptest` features.

use crate::int::Int;
use crate::width::{Bits, Width};

/// Picks a value's shape. Zeros give the simplest, so that shrinking leads toward 0.
pub type Shape = (u8, u16);

/// `raw`, or an edge, by `choice`.
pub fn limb(choice: u8, raw: u64) -> u64 {
    const EDGES: [u64; 8] = [0, 1, 0, u64::MAX, u64::MAX, u64::MAX - 1, 1 << 63, u64::MAX >> 1];
    EDGES.get(usize::from(choice % 16)).copied().unwrap_or(raw)
}

/// A small number, an end of the range, a neighbour of a power of two, or some or all of `limbs`.
pub fn value<const BITS: usize, const SIGNED: bool>(
    (kind, detail): Shape,
    limbs: impl Iterator<Item = u64>,
) -> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    let mut bits = Int::<BITS, false>::ZERO;
    bits.limbs_mut().iter_mut().zip(limbs).for_each(|(limb, value)| *limb = value);
    let (near, position) = (detail % 3, usize::from(detail / 3) % BITS);
    let value: Int<BITS, SIGNED> = match kind % 8 {
        0 => Int::wrapping_from(near),
        1 => Int::<BITS, SIGNED>::MAX + near - 1,
        2 => (Int::<BITS, SIGNED>::ONE << position) + near - 1,
        3..=5 => Int((bits >> (BITS - 1 - position)).0),
        _ => Int(bits.0),
    };
    if SIGNED && kind >= 128 { -value } else { value }
}
