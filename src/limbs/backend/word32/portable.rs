//! The portable fallbacks of Thumb's kernels, for any other 32-bit processor.
#![allow(unsafe_code)]

use super::kernels::{self, Stored, Words, load, store};
use super::{CARRY_FLAG, LONG_MULTIPLY, steps::mac_words, steps::word};
use crate::limbs::backend::opaque::opaque_word;
use crate::limbs::backend::{self, COMPACT};
use crate::limbs::mode::{Plus, Sign};
use core::mem::MaybeUninit;

/// Where there is a flag, the compiler turns the carry of a sum with a constant into a comparison,
/// and may branch on that. So it must see no constant.
#[inline(always)]
fn unknown(x: u32) -> u32 {
    if CARRY_FLAG { opaque_word(x) } else { x }
}

/// `a × b + c + d`, the low word first.
#[inline(always)]
pub fn tight_mac(a: u32, b: u32, c: u32, d: u32) -> (u32, u32) {
    let sum = mac_words(unknown(a), unknown(b), c, d);
    (sum as u32, (sum >> 32) as u32)
}

/// The same outside a short loop. A product by halves is long, so a build for size makes it a call.
#[inline(always)]
pub fn mac(a: u32, b: u32, c: u32, d: u32) -> (u32, u32) {
    #[inline(never)]
    fn out_of_line(a: u32, b: u32, c: u32, d: u32) -> u64 {
        mac_words(a, b, c, d)
    }
    if !COMPACT || LONG_MULTIPLY {
        return tight_mac(a, b, c, d);
    }
    let sum = out_of_line(unknown(a), unknown(b), c, d);
    (sum as u32, (sum >> 32) as u32)
}

/// `a + b + c`, the low word first.
#[inline(always)]
pub fn add(a: u32, b: u32, c: u32) -> (u32, u32) {
    let sum = u64::from(a) + u64::from(unknown(b)) + u64::from(opaque_word(c));
    (sum as u32, (sum >> 32) as u32)
}

/// `a + (b & mask) + c`.
#[inline(always)]
pub fn add_if(a: u32, b: u32, mask: u32, c: u32) -> (u32, u32) {
    add(a, b & mask, c)
}

/// Adds `a × b` to `sum`, and shifts its low word out.
#[inline(always)]
fn addmul_8(sum: &mut Words, a: &Words, b: u32) -> u32 {
    let (out, mut carry) = mac(a[0], b, sum[0], 0);
    unroll!(i < 7, { (sum[i], carry) = mac(a[i + 1], b, sum[i + 1], carry) });
    sum[7] = carry;
    out
}

/// An operand, as [`chain`] takes it.
#[inline(always)]
pub fn addressable<'a>(a: &'a Stored, _: &mut MaybeUninit<Stored>) -> &'a Stored {
    a
}

/// The low and the high half of `a × b`.
#[inline(always)]
pub fn product(a: &Stored, b: &Stored) -> [Stored; 2] {
    let (a, mut low, mut high) = (load(a), load(b), [0; 8]);
    for word in low.iter_mut().take(backend::loop_count(8)) {
        *word = addmul_8(&mut high, &a, *word);
    }
    [store(&low), store(&high)]
}

/// Whether [`square`] is quicker than a product, and worth its bytes.
pub const HAS_SQUARE: bool = !CARRY_FLAG && !COMPACT;

/// The halves of `a²`: twice the cross products, and each word's square.
#[inline(always)]
#[allow(unused_assignments, reason = "the last carries")]
pub fn square(a: &Stored) -> [Stored; 2] {
    let (a, mut halves) = (load(a), [[0; 8]; 2]);
    let t = halves.as_flattened_mut();
    unroll!(i < 7, {
        let mut carry = 0;
        unroll!(j < 7 - i, {
            (t[2 * i + j + 1], carry) = mac(a[i], a[i + j + 1], t[2 * i + j + 1], carry)
        });
        t[i + 8] = carry;
    });
    let (mut below, mut carry) = (0, 0);
    unroll!(i < 8, {
        let (even, odd) = (t[2 * i] << 1 | below >> 31, t[2 * i + 1] << 1 | t[2 * i] >> 31);
        let (low, high) = mac(a[i], a[i], even, carry);
        below = t[2 * i + 1];
        (t[2 * i], (t[2 * i + 1], carry)) = (low, step::<Plus>(odd, high, 0));
    });
    [store(&halves[0]), store(&halves[1])]
}

/// The low half plus `factor` times the high half, as eight words and the two above them.
#[inline(always)]
pub fn fold([low, high]: &[Stored; 2], factor: [u32; 2]) -> (Words, [u32; 2]) {
    let (mut x, mut above) = ([0; 8], [0; 2]);
    unroll!(i < 8, {
        (x[i], above[0]) = mac(word(high, i), factor[0], word(low, i), above[0]);
        if factor[1] != 0 {
            (above[0], above[1]) = mac(word(high, i), factor[1], above[0], above[1]);
        }
    });
    (x, above)
}

/// `(t + q × m) / 2^256`, for the `q` below 2^256 that makes it whole. `inverse` is
/// `−1 / m mod 2^32`.
#[inline(always)]
pub fn clear(t: &Stored, m: &Stored, inverse: u32) -> Words {
    let (mut sum, m) = (load(t), load(m));
    for _ in 0..backend::loop_count(8) {
        let q = sum[0].wrapping_mul(inverse);
        addmul_8(&mut sum, &m, q);
    }
    sum
}

/// `a ± b ± carry`, and the carry out.
#[inline(always)]
fn step<S: Sign>(a: u32, b: u32, carry: u32) -> (u32, u32) {
    if CARRY_FLAG {
        // The compiler may branch on a `bool` here, and a wider sum holds none.
        let (a, b, carry) = (u64::from(a), u64::from(unknown(b)), u64::from(unknown(carry)));
        let sum = if S::IS_MINUS { a.wrapping_sub(b).wrapping_sub(carry) } else { a + b + carry };
        return (sum as u32, (sum >> 32) as u32 & 1);
    }
    let apply =
        |a: u32, b: u32| if S::IS_MINUS { a.overflowing_sub(b) } else { a.overflowing_add(b) };
    let (sum, first) = apply(a, b);
    let (sum, second) = apply(sum, carry);
    (sum, opaque_word(u32::from(first) | u32::from(second)))
}

/// `x ±= b`, for a `b` of up to eight words.
#[inline(always)]
pub fn short_chain<S: Sign, const N: usize>(x: &mut Words, b: [u32; N]) -> u32 {
    let mut carry = 0;
    unroll!(i < 8, { (x[i], carry) = step::<S>(x[i], if i < N { b[i] } else { 0 }, carry) });
    opaque_word(if S::IS_MINUS { carry.wrapping_neg() } else { carry.wrapping_sub(1) })
}

/// `x ±= b`.
#[inline(always)]
pub fn chain<S: Sign>(x: &mut Words, b: &Stored) -> u32 {
    short_chain::<S, 8>(x, load(b))
}

/// `x += m & mask`, wrapped.
#[inline(always)]
#[allow(unused_assignments, reason = "the last carry")]
pub fn add_masked(x: &mut Words, m: &Stored, mask: u32) {
    let mut carry = 0;
    unroll!(i < 8, { (x[i], carry) = step::<Plus>(x[i], word(m, i) & mask, carry) });
}

/// Adds `a × b + extra` to `sum`, and shifts its low word out.
#[inline(always)]
pub fn addmul_step<const K: usize>(sum: &mut [u32; K], a: u32, b: &[u32; K], extra: u32) -> u32 {
    let (out, mut carry) = kernels::tight_mac(a, b[0], extra, sum[0]);
    unroll_short!(i < K - 1, {
        (sum[i], carry) = kernels::tight_mac(a, b[i + 1], carry, sum[i + 1])
    });
    sum[K - 1] = carry;
    out
}

/// Whether [`addmul_k`] hands its addresses to assembly.
pub const TAKES_ADDRESSES: bool = false;

/// `t += a × b + sum` over so many words; returns what carries out. `K` is 1, 2 or 4.
///
/// # Safety
///
/// `t` and `a` must have so many words.
#[inline(always)]
pub unsafe fn addmul_k<const K: usize>(
    mut t: *mut u32,
    mut a: *const u32,
    words: usize,
    b: [u32; K],
    mut sum: [u32; K],
) -> [u32; K] {
    // SAFETY: it stays within those words.
    unsafe {
        let end = a.add(words);
        while a != end {
            *t = addmul_step(&mut sum, *a, &b, *t);
            (t, a) = (t.add(1), a.add(1));
        }
    }
    sum
}
