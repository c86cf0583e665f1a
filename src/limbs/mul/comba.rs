//! The low half of a short product, by columns (Comba, "Exponentiation cryptosystems on the IBM
//! PC", 1990). The top column needs no high limbs and the one below it no third limb, so four limbs
//! take six full multiplications and four cheap ones.

use crate::limbs::word::wide;

/// Writes the low half of `a × b`, for equal lengths of at most 4.
#[inline(always)]
pub const fn low_half(out: &mut [u64], a: &[u64], b: &[u64]) {
    let (mut column, mut spill) = (0u128, 0u128);
    let mut k = 0;
    while k < a.len() {
        let mut i = 0;
        while i < k + 1 {
            let carry;
            (column, carry) = column.overflowing_add(wide(a[i], b[k - i]));
            spill += carry as u128;
            i += 1;
        }
        out[k] = column as u64;
        (column, spill) = (column >> 64 | spill << 64, 0);
        k += 1;
    }
}
