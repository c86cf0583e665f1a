//! Montgomery's "Modular multiplication without trial division" (1985).

use crate::limbs::backend::tuning::{ADDMUL_K, SHORT_RING};
use crate::limbs::backend::{self, COMPACT, secret_mul};
use crate::limbs::mul::{basecase, by_limb};
use crate::limbs::slice::{copy, head, part, part_mut, resized, tail_mut};
use crate::limbs::{mode::Timing, unrolled};
use crate::width::{Limbs, view, view_mut};

/// `−1 / m mod 2^64` for an odd `m`. The seed has 5 right bits, and each Newton step doubles them.
#[inline]
pub const fn negated_inverse(m: u64) -> u64 {
    let mut x = ((m as u32).wrapping_mul(3) ^ 2) as u64;
    let mut _step = 0;
    while _step < 4 {
        x = secret_mul(x, 2u64.wrapping_sub(secret_mul(m, x)));
        _step += 1;
    }
    x.wrapping_neg()
}

/// Two terms whose sum is `(t + q × m) / R`, for the `q` below `R` that makes it whole. So it is
/// `t / R` modulo `m`, and below `2m` if `t` is below `m × R`.
///
/// Nothing branches on a value in `ConstantTime`. The carries of each pass take the place of the
/// limbs that it clears, and so make up the first term.
#[inline(always)]
pub const fn terms<T: Timing, L: Limbs>(t: &mut [L; 2], m: &[u64], inverse: u64) -> [L; 2] {
    if const { unrolled::<L>(8) || !COMPACT && L::LEN <= SHORT_RING } {
        let m = if L::LEN <= 4 { head(backend::hide_modulus(m), L::LEN) } else { m };
        return [clear::<T, L>(&t[0], &resized(m), inverse).1, t[1]];
    }
    let (t, n) = (view_mut(t), m.len());
    clear_low_half::<T>(t, m, inverse);
    [resized(part(t, 0, n)), resized(part(t, n, n))]
}

/// Leaves those two terms side by side in `t`, each as long as `m`.
#[inline(never)]
pub const fn clear_low_half<T: Timing>(t: &mut [u64], m: &[u64], inverse: u64) {
    let (n, mut i) = (m.len(), 0);
    while ADDMUL_K > 1 && i + ADDMUL_K <= n {
        let (window, mut j) = (part_mut(t, i, n), ADDMUL_K);
        let (q, mut sum) = clear::<T, [u64; ADDMUL_K]>(&resized(window), &resized(m), inverse);
        while j < n {
            window[j] = basecase::step::<T, _>(&mut sum, m[j], &q, window[j]);
            j += 1;
        }
        copy(window, &sum);
        i += ADDMUL_K;
    }
    while i < n {
        let window = tail_mut(t, i);
        window[0] = by_limb::addmul_1(window, m, window[0].wrapping_mul(inverse));
        i += 1;
    }
}

/// The `q` for which the low half of `t + q × m` is zero, and the high half.
#[inline(always)]
const fn clear<T: Timing, L: Limbs>(t: &L, m: &L, inverse: u64) -> (L, L) {
    let (mut q, mut sum) = (L::ZERO, *t);
    let (factors, mut i, count) = (view_mut(&mut q), 0, backend::loop_count(L::LEN));
    while i < count {
        factors[i] = view(&sum)[0].wrapping_mul(inverse);
        basecase::step::<T, L>(&mut sum, factors[i], m, 0);
        i += 1;
    }
    (q, sum)
}
