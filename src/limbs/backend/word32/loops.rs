//! Kernels for a modulus of any length. None branches on a value, and each takes lengths from its
//! modulus alone.
//!
//! They write to memory that is not yet initialized, as clearing it or copying a result would cost
//! a build for size as much as a whole sum.
#![allow(unsafe_code)]

use super::LONG_MULTIPLY;
pub use super::kernels::TAKES_ADDRESSES;
use super::kernels::{add, add_if, addmul_k, tight_mac as mac};
use super::portable::{self, addmul_step};
use crate::limbs::mode::{Plus, Sign};
use crate::limbs::{backend::COMPACT, backend::opaque::opaque_word};
use crate::width::{Limbs, require};
use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// The words of a factor that one pass takes. A product by halves leaves registers for only those
/// of one limb.
const BLOCK: usize = if LONG_MULTIPLY { 4 } else { 2 };

#[derive(Clone, Copy)]
pub enum Modulus<'a> {
    Any(&'a [u64]),
    /// `(len, c, spare)` for `2^(64 × len − spare) − c`.
    Below(usize, u32, u32),
}

/// Limbs that a kernel may write, and then read.
pub struct Room<'a>(*mut u32, usize, PhantomData<&'a mut [u64]>);

impl<'a> Room<'a> {
    #[inline(always)]
    pub fn of<L: Limbs>(value: &'a mut MaybeUninit<L>) -> Self {
        Self(value.as_mut_ptr().cast(), L::LEN, PhantomData)
    }

    #[inline(always)]
    pub fn over(limbs: &'a mut [u64]) -> Self {
        Self(limbs.as_mut_ptr().cast(), limbs.len(), PhantomData)
    }
}

/// Runs `$body` for each of `$len` limbs, which are at least one, and moves each pointer on by a
/// limb.
///
/// A build for size must not know that step. It would make one index of the pointers, and then load
/// each word alone.
macro_rules! each_limb_of {
    ($len:expr, [$($pointer:ident),+], $body:block) => {{
        let (mut left, mut step, $(mut $pointer),+) = ($len, 8, $($pointer),+);
        loop {
            $body
            step = if COMPACT { opaque_word(step) } else { step };
            $($pointer = $pointer.byte_add(step as usize);)+
            left -= 1;
            if left == 0 {
                break;
            }
        }
    }};
}

/// Reads the two words of a limb.
#[inline(always)]
unsafe fn get(at: *const u32) -> [u32; 2] {
    // SAFETY: the caller's pointer is to a limb.
    let limb = unsafe { *at.cast::<u64>() };
    [limb as u32, (limb >> 32) as u32]
}

#[inline(always)]
unsafe fn set(at: *mut u32, low: u32, high: u32) {
    // SAFETY: the caller's pointer is to a limb.
    unsafe { *at.cast::<u64>() = u64::from(high) << 32 | u64::from(low) };
}

/// Writes zeros, a limb at a time. The compiler must not know them, or it would call `memset`.
#[inline(always)]
unsafe fn wipe(out: *mut u32, len: usize) {
    let zero = opaque_word(0);
    // SAFETY: the caller has room for so many limbs.
    unsafe { each_limb_of!(len, [out], { set(out, zero, opaque_word(zero)) }) }
}

/// `a ± b` modulo `m`. A sum must be below `2m`, and a difference's operands below `m`.
#[inline(always)]
pub fn sum<S: Sign, L: Limbs>(a: &[u64], b: &[u64], m: Modulus<'_>) -> L {
    let mut out = MaybeUninit::<L>::uninit();
    write_sum::<S>(Room::of(&mut out), a, b, m);
    // SAFETY: that filled it.
    unsafe { out.assume_init() }
}

#[inline(always)]
pub fn sum_into(out: &mut [u64], a: &[u64], b: &[u64], m: Modulus<'_>) {
    write_sum::<Plus>(Room::over(out), a, b, m);
}

#[inline(always)]
fn write_sum<S: Sign>(Room(out, room, _): Room<'_>, a: &[u64], b: &[u64], m: Modulus<'_>) {
    let len = match m {
        Modulus::Any(m) => m.len(),
        Modulus::Below(len, ..) => len,
    };
    require!(len > 0 && len <= room && len <= a.len() && len <= b.len());
    let (a, b) = (a.as_ptr().cast(), b.as_ptr().cast());
    // SAFETY: each of them has `len` limbs.
    unsafe {
        match m {
            Modulus::Any(m) => any_sum::<S>(out, a, b, m.as_ptr().cast(), len, room),
            Modulus::Below(_, c, spare) => {
                require!(len == room);
                folded_sum::<S>(out, a, b, len, c, u64::MAX >> spare);
            }
        }
    }
}

/// Writes `a + b − m` or `a − b`, and adds `m` if that is negative. A value is taken off by adding
/// its complement and 1.
#[inline(never)]
unsafe fn any_sum<S: Sign>(
    out: *mut u32,
    a: *const u32,
    b: *const u32,
    m: *const u32,
    len: usize,
    room: usize,
) {
    let (mut carry, mut other) = (u32::from(S::IS_MINUS), u32::from(!S::IS_MINUS));
    // SAFETY: the caller's operands have `len` limbs, and `out` has `room`.
    unsafe {
        each_limb_of!(len, [out, a, b, m], {
            let (mut x, y) = (get(a), get(b));
            unroll_short!(i < 2, {
                (x[i], carry) = add(x[i], if S::IS_MINUS { !y[i] } else { y[i] }, carry)
            });
            if !S::IS_MINUS {
                let m = get(m);
                unroll_short!(i < 2, { (x[i], other) = add(x[i], !m[i], other) });
            }
            set(out, x[0], x[1]);
        });
        add_back(out, m, len, room, carry | other);
    }
}

/// Adds `m` to a value that is negative, as a `carry` of 0 shows, and clears the limbs above it.
#[inline(always)]
unsafe fn add_back(out: *mut u32, m: *const u32, len: usize, room: usize, carry: u32) {
    let (mask, mut carry) = (opaque_word(opaque_word(carry).wrapping_sub(1)), 0);
    // SAFETY: the caller has written `len` limbs, which `m` has too, and `out` has `room`.
    unsafe {
        each_limb_of!(len, [out, m], {
            let (mut x, m) = (get(out), get(m));
            unroll_short!(i < 2, { (x[i], carry) = add_if(x[i], m[i], mask, carry) });
            set(out, x[0], x[1]);
        });
        if room > len {
            wipe(out.add(2 * len), room - len);
        }
    }
}

/// The same modulo `2^k − c`, where `kept` masks the top limb's bits below `2^k`. It works modulo
/// `2^k`, in which taking off `m` is adding `c`. A sum plus `c` reaches `2^k` just where the sum
/// reaches `m`.
#[inline(never)]
unsafe fn folded_sum<S: Sign>(
    out: *mut u32,
    a: *const u32,
    b: *const u32,
    len: usize,
    c: u32,
    kept: u64,
) {
    let mut carry = if S::IS_MINUS { 1 } else { c };
    // SAFETY: the caller's operands and `out` have `len` limbs.
    unsafe {
        each_limb_of!(len, [out, a, b], {
            let (mut x, y) = (get(a), get(b));
            unroll_short!(i < 2, {
                (x[i], carry) = add(x[i], if S::IS_MINUS { !y[i] } else { y[i] }, carry)
            });
            set(out, x[0], x[1]);
        });
        let top = out.add(2 * len - 2).cast::<u64>();
        // At most one bit stands above `2^k`, so its negation has the sign set.
        let above = if S::IS_MINUS { 0 } else { *top & !kept };
        let above = opaque_word(above as u32 | (above >> 32) as u32 | carry);
        let reached = opaque_word((above.wrapping_neg() as i32 >> 31) as u32);
        let (mut complement, mut carry) = (!(c & !reached), 1);
        each_limb_of!(len, [out], {
            let mut x = get(out);
            unroll_short!(i < 2, {
                (x[i], carry) = add(x[i], complement, carry);
                complement = u32::MAX;
            });
            set(out, x[0], x[1]);
        });
        *top &= kept;
    }
}

/// `a × k` modulo `m`, where `q` is its quotient by `m`, or one less.
#[inline(always)]
pub fn mul_small<L: Limbs>(a: &[u64], k: u32, m: &[u64], q: u32) -> L {
    /// Writes `a × k − taken × m`, and adds `m` if that is negative. With `R = 2^(64 × len)`, it
    /// adds `taken × (R − m)`, so the word above the limbs is too large by `taken`.
    #[inline(never)]
    unsafe fn write(out: *mut u32, room: usize, a: *const u32, k: u32, m: &[u64], taken: u32) {
        let (len, m, mut carry, mut other) = (m.len(), m.as_ptr().cast::<u32>(), 0, taken);
        // SAFETY: the caller's `a` has the limbs of `m`, and `out` has `room`.
        unsafe {
            each_limb_of!(len, [out, a, m], {
                let (mut x, m) = (get(a), get(m));
                unroll_short!(i < 2, {
                    (x[i], carry) = mac(x[i], k, 0, carry);
                    (x[i], other) = mac(!m[i], taken, x[i], other);
                });
                set(out, x[0], x[1]);
            });
            add_back(
                out,
                m,
                len,
                room,
                carry.wrapping_add(other).wrapping_sub(taken).wrapping_add(1),
            );
        }
    }
    let mut out = MaybeUninit::<L>::uninit();
    require!(!m.is_empty() && m.len() <= a.len() && m.len() <= L::LEN);
    // SAFETY: those lengths are what it needs, and it fills `out`.
    unsafe {
        write(out.as_mut_ptr().cast(), L::LEN, a.as_ptr().cast(), k, m, q.wrapping_add(1));
        out.assume_init()
    }
}

/// Runs `$body` for each pass of `$len` limbs, from the lowest: it starts at word `$j`, and takes
/// `$K` words.
macro_rules! each_block {
    ($len:expr, |$j:ident, $K:ident| $body:block) => {{
        let mut $j = 0;
        while $j + BLOCK <= 2 * $len {
            const $K: usize = BLOCK;
            $body
            $j += BLOCK;
        }
        if BLOCK > 2 && $len % 2 == 1 {
            const $K: usize = 2;
            $body
        }
    }};
}

#[inline(always)]
unsafe fn read<const K: usize>(at: *const u32) -> [u32; K] {
    let mut words = [0; K];
    // SAFETY: the caller's pointer is to so many words.
    unroll_short!(i < K, { words[i] = unsafe { *at.add(i) } });
    words
}

#[inline(always)]
unsafe fn write<const K: usize>(at: *mut u32, words: [u32; K]) {
    // SAFETY: the caller has room for so many words.
    unroll_short!(i < K, { unsafe { *at.add(i) = words[i] } });
}

/// An operand, where a pass may have its address. `thumb.rs` says why that takes a copy.
#[inline(always)]
pub fn addressable<'a>(Room(out, room, _): Room<'a>, a: &'a [u64]) -> &'a [u64] {
    if !TAKES_ADDRESSES {
        return a;
    }
    let (len, a) = (a.len(), a.as_ptr().cast::<u32>());
    require!(len > 0 && len <= room);
    // SAFETY: both have so many limbs. The compiler must not see a copy, or it would call `memcpy`.
    unsafe {
        each_limb_of!(len, [out, a], { set(out, opaque_word(get(a)[0]), get(a)[1]) });
        core::slice::from_raw_parts(out.cast(), len)
    }
}

/// `a × b`, where `a` has so many `words`, and `b` the limbs that hold those. Unless `a`
/// is [`addressable`], it takes the portable passes.
#[inline(always)]
pub fn product<'a, const ADDRESSABLE: bool>(
    Room(t, room, _): Room<'a>,
    a: &[u64],
    b: &[u64],
    words: usize,
) -> &'a mut [u64] {
    let len = words.div_ceil(2);
    require!(len > 0 && room >= 2 * len && a.len() >= len && b.len() >= len);
    // SAFETY: those lengths are what it needs, and it writes `2 × len` limbs.
    unsafe {
        write_product::<ADDRESSABLE>(t, a.as_ptr().cast(), b.as_ptr().cast(), len, words);
        core::slice::from_raw_parts_mut(t.cast(), 2 * len)
    }
}

/// The same for `a²`, which needs room for a limb more.
#[inline(always)]
pub fn square<'a>(Room(t, room, _): Room<'a>, a: &[u64], words: usize) -> &'a mut [u64] {
    let len = words.div_ceil(2);
    require!(len > 0 && room > 2 * len && a.len() >= len);
    // SAFETY: as above.
    unsafe {
        write_square(t, a.as_ptr().cast(), len, words);
        core::slice::from_raw_parts_mut(t.cast(), 2 * len)
    }
}

#[inline(never)]
unsafe fn write_product<const ADDRESSABLE: bool>(
    t: *mut u32,
    a: *const u32,
    b: *const u32,
    len: usize,
    words: usize,
) {
    // SAFETY: each pass adds to words that are written, and then writes the next ones.
    unsafe {
        wipe(t, len);
        *t.add(4 * len - 1) = 0;
        each_block!(len, |j, K| {
            let (at, b) = (t.add(j), read::<K>(b.add(j)));
            let carries = if ADDRESSABLE {
                addmul_k(at, a, words, b, [0; K])
            } else {
                portable::addmul_k(at, a, words, b, [0; K])
            };
            write(at.add(words), carries);
        });
    }
}

/// A pass multiplies its own words of `a` by themselves, and by twice all that is above them.
///
/// `2a` has a word more than `a`. It waits at `d`, in the high half of `t`, where each pass's
/// carries then take the place of the words that it has used.
#[inline(never)]
unsafe fn write_square(t: *mut u32, a: *const u32, len: usize, words: usize) {
    // SAFETY: as for `write_product`. The last word that is written is `words + 2 × len + 1`, and
    // `t` has a limb to spare.
    unsafe {
        let (d, mut below) = (t.add(words + 1), 0);
        wipe(t, len + 1);
        each_limb_of!(len, [a, d], {
            let [low, high] = get(a);
            write(d, [low << 1 | below >> 31, high << 1 | low >> 31]);
            below = high;
        });
        *d.add(2 * len) = below >> 31;
        each_block!(len, |j, K| {
            let own = read::<K>(a.add(j));
            write(d.add(j), own);
            // That bit came from the pass's own words.
            *d.add(j + K) &= !1;
            write(d.add(j), addmul_k(t.add(2 * j), d.add(j), words + 1 - j, own, [0; K]));
        });
    }
}

/// Montgomery's reduction: adds the multiple of `m` that clears the low half of `t`. Each pass's
/// carries take the place of the words that it clears, so the two halves then add up to `t / R`
/// modulo `m`.
///
/// `inverse` is `−1 / m mod 2^32`, and `m` has so many low words that are all `ones`.
#[inline(never)]
pub fn clear(t: &mut [u64], m: &[u64], inverse: u32, ones: usize) {
    let len = m.len();
    require!(t.len() / 2 >= len && ones <= 2 * len);
    let (t, m) = (t.as_mut_ptr().cast::<u32>(), m.as_ptr().cast::<u32>());
    // SAFETY: a pass that starts at word `j` stays below `j + 2 × len`, and takes at most `2 × len`
    // words.
    unsafe {
        each_block!(len, |j, K| {
            let mut sum = read::<K>(t.add(j));
            // Those ones are `2^(32 × ones) − 1`. So the words to clear are their own factors, and
            // only move up.
            let (mut q, mut done) = (sum, ones);
            if ones < K {
                let low = read::<K>(m);
                unroll_short!(i < K, {
                    q[i] = sum[0].wrapping_mul(inverse);
                    addmul_step(&mut sum, q[i], &low, 0);
                });
                done = K;
            }
            write(t.add(j), addmul_k(t.add(j + done), m.add(done), 2 * len - done, q, sum));
        });
    }
}

/// Crandall's reduction modulo `2^k − c`, of a `t` that has twice the words of that. The two halves
/// then add up to `t` modulo it, and to less than twice it.
///
/// `(c + 1) × 2^(spare mod 32)` must fit a word. What the first fold leaves above `k` bits then
/// does too.
#[inline(never)]
pub fn fold(t: &mut [u64], len: usize, c: u32, spare: u32) {
    require!(len > 1 && t.len() / 2 >= len && spare < 64);
    let (words, spare, t) =
        (2 * len - spare as usize / 32, spare % 32, t.as_mut_ptr().cast::<u32>());
    // SAFETY: it stays within the `2 × len` limbs of `t`.
    unsafe {
        let [carry] = addmul_k(t, t.add(words), words, [c << spare], [0]);
        *t.add(words) = 0;
        wipe(t.add(2 * len + 2), len - 1);
        let top = t.add(words - 1);
        let (low, high) = mac(carry << spare | *top >> 1 >> (31 - spare), c, 0, 0);
        *top &= u32::MAX >> spare;
        set(t.add(2 * len), low, high);
    }
}
