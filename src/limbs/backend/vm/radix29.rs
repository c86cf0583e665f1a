//! Montgomery's product on digits of 29 bits, for WebAssembly. A whole column of products fits a
//! limb, so no sum has a carry to pass on. On a 32-bit processor the spills cost more than that
//! saves.

use crate::limbs::word::{funnel_left, min};
use crate::limbs::{bits::window, slice::resized};
use crate::width::{Limbs, view};

/// The most limbs that it takes.
pub const MAX_LIMBS: usize = 6;

const WIDTH: usize = 29;
const MASK: u32 = (1 << WIDTH) - 1;
const MAX_DIGITS: usize = count(MAX_LIMBS);

// A column has two products for each digit, and a carry that is less than another.
const _: () = assert!(2 * MAX_DIGITS < 1 << (64 - 2 * WIDTH));

type Split = [u32; MAX_DIGITS];

const fn count(limbs: usize) -> usize {
    (64 * limbs).div_ceil(WIDTH)
}

#[inline(always)]
fn split<L: Limbs>(a: &L) -> Split {
    let mut digits = [0; MAX_DIGITS];
    for (i, digit) in digits.iter_mut().enumerate() {
        *digit = window(view(a), (WIDTH * i) as u32) as u32 & MASK;
    }
    digits
}

/// The sum of `a[i] × b[k − i]`, for `i` from `first` to below `end`.
#[inline(always)]
fn products(a: &Split, b: &Split, k: usize, first: usize, end: usize) -> u64 {
    let mut sum = 0;
    for i in first..end {
        sum += u64::from(a[i]) * u64::from(b[k - i]);
    }
    sum
}

/// `a × b / R`, or with no `b`, `a² / R`, but only below `2m`: its limbs and their carry. It sums
/// `a × b + q × m` from the lowest column up, and nothing branches on a value.
#[cfg_attr(gint_optimized, inline(always))]
pub fn product<L: Limbs>(a: &L, b: Option<&L>, m: &L, inverse: u64) -> (L, u64) {
    let (n, a, other, m) = (count(L::LEN), &split(a), &split(b.unwrap_or(a)), &split(m));
    let (mut q, mut sum, mut limbs) = ([0; MAX_DIGITS], 0, [0; 2 * MAX_LIMBS + 2]);
    let mut column = core::convert::identity(
        #[inline(always)]
        |k: usize| {
            let first = (k + 1).saturating_sub(n);
            sum += products(&q, m, k, first, min(k, n));
            sum += match b {
                Some(_) => products(a, other, k, first, min(k + 1, n)),
                None => {
                    2 * products(a, a, k, first, k.div_ceil(2))
                        + products(a, a, k, k.div_ceil(2), min(k / 2 + 1, n))
                }
            };
            if k < n {
                // The last digit of `q` is short, so that `R` is whole limbs.
                let bits = min(WIDTH, 64 * L::LEN - WIDTH * k);
                q[k] = (sum as u32).wrapping_mul(inverse as u32) & MASK >> (WIDTH - bits);
                sum += products(&q, m, k, k, k + 1);
            }
            if k + 1 >= n {
                let (digit, at) = (sum & u64::from(MASK), WIDTH * k);
                limbs[at / 64] |= digit << (at % 64);
                limbs[at / 64 + 1] |= funnel_left(digit, 0, at as u32 % 64);
            }
            sum >>= WIDTH;
        },
    );
    const { assert!(2 * MAX_DIGITS <= 4 * 7) };
    unroll_short!(i < 4, {
        unroll!(j < 7, {
            if 7 * i + j < 2 * n {
                column(7 * i + j)
            }
        })
    });
    (resized(&limbs[L::LEN..]), limbs[2 * L::LEN])
}
