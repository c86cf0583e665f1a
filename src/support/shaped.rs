//! An `Int` of one of the shapes in `edges`.

use super::edges::{self, Shape};
use crate::int::Int;
use crate::width::{Bits, Width};

pub fn value<const BITS: usize, const SIGNED: bool>(
    (kind, detail): Shape,
    limbs: impl Iterator<Item = u64>,
) -> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    let mut value = Int::<BITS, SIGNED>::ZERO;
    value.limbs_mut().iter_mut().zip(limbs).for_each(|(limb, drawn)| *limb = drawn);
    edges::reshape(value.limbs_mut(), (kind % 128, detail));
    if SIGNED && kind >= 128 { value.wrapping_neg() } else { value }
}
