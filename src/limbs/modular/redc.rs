//! Montgomery's "Modular multiplication without trial division" (1985).

use crate::limbs::hint;
use crate::limbs::mul::row;
use crate::limbs::mul::strip::{ROWS, Rows, advance};
use crate::limbs::slice::{copy, head, part, part_mut, resized, tail_mut};
use crate::limbs::target::{COMPACT, LOADS_CONSTANTS, STRIPS, unrolled};
use crate::limbs::word::steady_mul;
use crate::width::{Limbs, view, view_mut};

/// `−1 / m mod 2^64` for an odd `m`. The seed has 5 right bits, and each Newton step doubles them.
#[inline]
pub const fn negated_inverse(m: u64) -> u64 {
    let mut x = ((m as u32).wrapping_mul(3) ^ 2) as u64;
    let mut _step = 0;
    while _step < 4 {
        x = steady_mul(x, 2u64.wrapping_sub(steady_mul(m, x)));
        _step += 1;
    }
    x.wrapping_neg()
}

/// Two terms whose sum is `(t + q × m) / R`, for the `q` below `R` that makes it whole. So it is `t / R`
/// modulo `m`, and below `2m` if `t` is below `m × R`.
///
/// Nothing branches on a value if `SECRET`. The carries of each row take the place of the limbs that it
/// clears, and so make up the first term.
#[inline(always)]
pub const fn terms<const SECRET: bool, L: Limbs>(
    t: &mut [L; 2],
    m: &[u64],
    inverse: u64,
) -> [L; 2] {
    if const { unrolled::<L>(8) } || const { !COMPACT && L::LEN <= 8 } && m.len() == L::LEN {
        let m = if LOADS_CONSTANTS && L::LEN <= 4 { head(hint::hidden(m), L::LEN) } else { m };
        return [clear::<SECRET, L>(&t[0], &resized(m), inverse).1, t[1]];
    }
    let (t, n) = (view_mut(t), m.len());
    clear_rows::<SECRET>(t, m, inverse);
    [resized(part(t, 0, n)), resized(part(t, n, n))]
}

/// Leaves those two terms side by side in `t`, each as long as `m`.
#[inline(never)]
pub const fn clear_rows<const SECRET: bool>(t: &mut [u64], m: &[u64], inverse: u64) {
    let (n, mut i) = (m.len(), 0);
    while STRIPS && i + ROWS <= n {
        let (window, mut j) = (part_mut(t, i, n), ROWS);
        let (q, mut sum) = clear::<SECRET, Rows>(&resized(window), &resized(m), inverse);
        while j < n {
            window[j] = advance::<SECRET, _>(&mut sum, m[j], &q, window[j]);
            j += 1;
        }
        copy(window, &sum);
        i += ROWS;
    }
    while i < n {
        let window = tail_mut(t, i);
        window[0] = row::add_mul(window, m, window[0].wrapping_mul(inverse));
        i += 1;
    }
}

/// The `q` for which the low half of `t + q × m` is zero, and the high half.
#[inline(always)]
const fn clear<const SECRET: bool, L: Limbs>(t: &L, m: &L, inverse: u64) -> (L, L) {
    let (mut q, mut sum) = (L::ZERO, *t);
    let (factors, mut i, rows) = (view_mut(&mut q), 0, hint::rows(L::LEN));
    while i < rows {
        factors[i] = view(&sum)[0].wrapping_mul(inverse);
        advance::<SECRET, L>(&mut sum, factors[i], m, 0);
        i += 1;
    }
    (q, sum)
}
