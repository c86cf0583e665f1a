//! Products by columns (Comba, "Exponentiation cryptosystems on the IBM PC", 1990).
//!
//! A column's sum stays in three registers, so a limb product costs one multiply and three
//! additions, and no carry chain runs from one product to the next.

use crate::limbs::slice::{head, head_mut, part};
use crate::limbs::word::{adc, min, split, wide};

/// The sum of one column and the carry from those below it.
#[derive(Clone, Copy)]
pub struct Column {
    low: u128,
    high: u64,
}

impl Column {
    pub const ZERO: Self = Self { low: 0, high: 0 };

    #[inline(always)]
    pub const fn add_product(&mut self, a: u64, b: u64) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(wide(a, b));
        self.high = self.high.wrapping_add(carry as u64);
    }

    /// Adds a limb. It must come before the column's products, while the sum cannot overflow.
    #[inline(always)]
    pub const fn add_limb(&mut self, a: u64) {
        self.low += a as u128;
    }

    #[inline(always)]
    pub const fn limb(&self) -> u64 {
        self.low as u64
    }

    /// Returns the finished limb and carries the rest into the next column.
    #[inline(always)]
    pub const fn next(&mut self) -> u64 {
        let limb = self.limb();
        *self = Self { low: self.low >> 64 | (self.high as u128) << 64, high: 0 };
        limb
    }

    #[inline(always)]
    pub const fn is_zero(&self) -> bool {
        self.low == 0
    }

    /// Adds `a[i] × b[len − 1 − i]` for each `i`.
    #[inline(always)]
    pub const fn add_products(&mut self, a: &[u64], b: &[u64]) {
        let mut i = 0;
        while i < b.len() {
            self.add_product(a[a.len() - 1 - i], b[i]);
            i += 1;
        }
    }

    /// Finishes a column whose result is added to `out`, or subtracted from it.
    ///
    /// Subtraction works on the complement: `out − x = !(!out + x)`.
    #[inline(always)]
    const fn accumulate<const SUB: bool>(&mut self, out: &mut u64, a: &[u64], b: &[u64]) {
        self.add_limb(if SUB { !*out } else { *out });
        self.add_products(a, b);
        *out = if SUB { !self.next() } else { self.next() };
    }
}

/// Writes the low half of `a × b`, for equal lengths of at most 8, and returns its carry.
#[inline(always)]
pub const fn low_half(out: &mut [u64], a: &[u64], b: &[u64]) -> Column {
    let mut column = Column::ZERO;
    unroll!(k < a.len(), {
        column.add_products(head(a, k + 1), head(b, k + 1));
        out[k] = column.next();
    });
    column
}

/// Writes the high half of `a × b`, given the carry of [`low_half`].
#[inline(always)]
pub const fn high_half(out: &mut [u64], a: &[u64], b: &[u64], mut column: Column) {
    let n = a.len();
    unroll!(k < n, {
        column.add_products(part(a, k + 1, n - k - 1), part(b, k + 1, n - k - 1));
        out[k] = column.next();
    });
}

/// Writes the sum of `a[i] × a[j]` over `i < j`, for at most 8 limbs.
#[inline(always)]
pub const fn cross_products(out: &mut [u64], a: &[u64]) {
    let n = a.len();
    let mut column = Column::ZERO;
    unroll!(k < n, {
        let count = k.div_ceil(2);
        column.add_products(part(a, k + 1 - count, count), head(a, count));
        out[k] = column.next();
    });
    unroll!(k < n, {
        let count = (n - k - 1) / 2;
        column.add_products(part(a, n - count, count), part(a, k + 1, count));
        out[n + k] = column.next();
    });
}

/// Turns the cross products of `a` into its square: doubles them and adds each `a[i]²`.
#[inline(always)]
pub const fn finish_square(out: &mut [u64], a: &[u64]) {
    let out = head_mut(out, 2 * a.len());
    let (mut below, mut carry) = (0, false);
    let mut i = 0;
    while i < a.len() {
        let (low, high) = split(wide(a[i], a[i]));
        let (even, odd) = (out[2 * i], out[2 * i + 1]);
        (out[2 * i], carry) = adc(even << 1 | below >> 63, low, carry);
        (out[2 * i + 1], carry) = adc(odd << 1 | even >> 63, high, carry);
        below = odd;
        i += 1;
    }
}

/// `out ±= a × b` for `K` rows at once, where `a` has at least `K` limbs and `out` from `K` to
/// `a.len() + K`. If `out` holds the whole product, returns the carry out of it.
pub const fn strip<const K: usize, const SUB: bool>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64; K],
) -> bool {
    assert!(a.len() >= K && out.len() >= K);
    let mut column = Column::ZERO;
    unroll!(k < K, {
        column.accumulate::<SUB>(&mut out[k], head(a, k + 1), head(b, k + 1));
    });
    finish_strip::<SUB>(out, a, b, column)
}

/// The columns of a [`strip`] above its first `b.len()`, given the carry of those below.
#[inline(always)]
pub const fn finish_strip<const SUB: bool>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    mut column: Column,
) -> bool {
    let (n, rows) = (a.len(), b.len());
    let end = min(n, out.len());
    let mut k = rows;
    while k < end {
        column.accumulate::<SUB>(&mut out[k], part(head(a, k + 1), k + 1 - rows, rows), b);
        k += 1;
    }
    let top = part(a, n - rows, rows);
    unroll!(k < rows, {
        if n + k < out.len() {
            let count = rows - k - 1;
            column.accumulate::<SUB>(
                &mut out[n + k],
                part(top, k + 1, count),
                part(b, k + 1, count),
            );
        }
    });
    !column.is_zero()
}
