//! Test values that favour the edges, for the features `arbitrary` and `proptest`, and for gint's own
//! tests. Uniform limbs almost never reach a long carry or the corrections of a division.
//!
//! This file uses nothing else of gint, so that no test's operands depend on the code that it tests.
//! Zeros choose the simplest value, so that shrinking leads toward 0.

/// The kind of a number, and a detail such as its length.
pub type Shape = (u8, u16);

/// `raw`, or an edge, by `choice`.
pub fn limb(choice: u8, raw: u64) -> u64 {
    let pick = |bits: u32| (raw >> bits) as u8 as usize;
    let half = |bits| [0, 1, 1 << 31, u64::from(u32::MAX)][pick(bits) % 4];
    match choice % 16 {
        0 | 1 => 0,
        2 => 1,
        3..=5 => u64::MAX,
        6 => 1 << 63,
        7 | 8 => {
            [0, 1 << 32, 1u64 << 63][pick(0) % 3].wrapping_add(pick(8) as u64 % 5).wrapping_sub(2)
        }
        9 => half(0) << 32 | half(8),
        10 | 11 => raw >> (raw % 64),
        _ => raw,
    }
}

/// Makes `limbs` a small number, a neighbour of a power of two, or a shorter number, or leaves them.
pub fn reshape(limbs: &mut [u64], (kind, detail): Shape) {
    let (bits, near, place) = (64 * limbs.len(), usize::from(detail % 4), usize::from(detail / 4));
    match kind % 12 {
        0 => beside(limbs, bits, near + 2),
        1 => cut(limbs, 64),
        2 => beside(limbs, place % bits, near),
        // The ends of the signed and of the unsigned range.
        3 => beside(limbs, bits - place % 2, near),
        4 => cut(limbs, place % bits + 1),
        5..=7 => cut(limbs, 64 * (place % limbs.len() + 1)),
        _ => {}
    }
}

/// Keeps so many low bits.
fn cut(limbs: &mut [u64], bits: usize) {
    for (i, limb) in limbs.iter_mut().enumerate().skip(bits / 64) {
        *limb &= if i == bits / 64 { (1 << (bits % 64)) - 1 } else { 0 };
    }
}

/// Sets `2^log + near − 2`, where only the low limb takes the sum.
fn beside(limbs: &mut [u64], log: usize, near: usize) {
    if near < 2 {
        limbs.fill(u64::MAX);
        cut(limbs, log);
        limbs[0] = limbs[0].wrapping_sub(1 - near as u64);
    } else {
        limbs
            .iter_mut()
            .enumerate()
            .for_each(|(i, limb)| *limb = u64::from(i == log / 64) << (log % 64));
        limbs[0] += near as u64 - 2;
    }
}
