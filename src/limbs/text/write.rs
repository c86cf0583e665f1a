//! Limbs to digits. Only the decimal writer can start on text that is not empty.

use crate::limbs::backend::tuning::{DIGITS, INTERLEAVED};
use crate::limbs::backend::{self, reaches, significant, top_index, write_decimal, write_hex};
use crate::limbs::div::reciprocal::{self, div_2by1};
use crate::limbs::slice::{resized, tail};
use crate::limbs::{bits, div::prepared::Prepared, ten};
use crate::width::{Ascii, Concat, Limbs, require, view, view_mut};

/// Room for the digits of `L` in a radix of 8 or more, a sign, a prefix, and whole chunks.
pub type Buffer<L> = Concat<[L; 3], [u64; 4]>;

/// Room for the digits of `L` in any radix, and a sign.
pub type BinaryBuffer<L> = Concat<[L; 8], u64>;

/// The largest power of ten in a limb. Its top bit is set, so it divides without a shift.
const CHUNK: u64 = 10u64.pow(19);
const CHUNK_RECIPROCAL: u64 = reciprocal::of_limb(CHUNK);

/// Writes `a` in `radix`, with `ten` (`b'a'` or `b'A'`) as the digit after 9.
#[inline(always)]
pub fn digits<L: Limbs>(buffer: &mut Ascii<'_>, a: &L, radix: u8, ten: u8) {
    match radix {
        10 if DIGITS > 1 => decimal(buffer, a),
        16 if DIGITS > 1 => hexadecimal(buffer, a, ten),
        _ if radix.is_power_of_two() => by_bits(buffer, view(a), radix.ilog2(), ten),
        _ => by_division(buffer, view_mut(&mut { *a }), radix, ten),
    }
}

fn symbol(digit: u8, ten: u8) -> u8 {
    if digit < 10 { b'0' + digit } else { ten + digit - 10 }
}

#[inline]
fn by_bits(buffer: &mut Ascii<'_>, a: &[u64], width: u32, ten: u8) {
    for i in 0..bits::bit_len(a).div_ceil(width).max(1) {
        buffer.push_front(symbol(bits::window(a, i * width) as u8 & ((1 << width) - 1), ten));
    }
}

/// Divides `a` in place by the largest power of the radix below 2^32.
#[inline]
fn by_division(buffer: &mut Ascii<'_>, mut a: &mut [u64], radix: u8, ten: u8) {
    let radix = u32::from(radix);
    require!(radix >= 2);
    let per_chunk = u32::MAX.ilog(radix);
    let divisor = u64::from(radix.pow(per_chunk));
    loop {
        let mut rest = 0;
        for limb in a.iter_mut().rev() {
            (*limb, rest) = backend::div_2by1_any(*limb, rest, divisor);
        }
        let (len, mut chunk) = (significant(a), rest as u32);
        require!(len <= a.len());
        a = &mut a[..len];
        for _ in 0..per_chunk {
            buffer.push_front(symbol((chunk % radix) as u8, ten));
            chunk /= radix;
            if len == 0 && chunk == 0 {
                return;
            }
        }
    }
}

#[inline]
fn hexadecimal<L: Limbs>(buffer: &mut Ascii<'_>, a: &L, ten: u8) {
    let (top, a) = (top_index(a), view(a));
    let count = (a[top] | 1).ilog2() as usize / 4 + 1;
    for &limb in &a[..top] {
        write_hex(buffer, limb, 16, ten);
    }
    write_hex(buffer, a[top], count, ten);
    buffer.keep(16 * top + count);
}

/// Puts the low `count` of a limb's 20 digits in front.
#[inline(always)]
pub fn limb_digits(buffer: &mut Ascii<'_>, value: u64, count: usize) {
    let len = buffer.len() + count;
    write_decimal(buffer, value, count);
    buffer.keep(len);
}

/// Divides `a` by `CHUNK` four times over in one sweep, and returns the remainders. Each division
/// waits on its own remainder only, so the processor overlaps them.
#[inline]
fn four_chunks(a: &mut [u64]) -> [u64; 4] {
    let mut chunks = [0; 4];
    for limb in a.iter_mut().rev() {
        for chunk in &mut chunks {
            (*limb, *chunk) = div_2by1(*limb, *chunk, CHUNK, CHUNK_RECIPROCAL);
        }
    }
    chunks
}

/// How many chunks one long division takes off a long number. For each product of two limbs,
/// Knuth's steps take a quarter of the time that steps by one limb do.
const BLOCK: usize = 32;

/// Writes the last [`BLOCK`] chunks of `a`, and returns the rest of it.
fn last_block<L: Limbs>(buffer: &mut Ascii<'_>, a: &L) -> L {
    /// So many low limbs of the divisor are zero, and take no part.
    const ZEROS: usize = 19 * BLOCK / 64;
    const DIVISOR: Prepared<[u64; BLOCK - ZEROS]> =
        Prepared::new(tail(&ten::power::<[u64; BLOCK]>(19 * BLOCK as u32).unwrap(), ZEROS));
    let (rest, high) = DIVISOR.div_rem(&resized::<L>(&view(a)[ZEROS..]));
    let mut block = Concat(resized::<[u64; ZEROS]>(view(a)), high);
    for done in (0..BLOCK).step_by(4) {
        for chunk in four_chunks(&mut view_mut(&mut block)[..BLOCK - done]) {
            limb_digits(buffer, chunk, 19);
        }
    }
    rest
}

#[inline]
fn decimal<L: Limbs>(buffer: &mut Ascii<'_>, a: &L) {
    let (mut top, mut work) = (top_index(a), *a);
    while const { reaches(L::LEN, INTERLEAVED) && L::LEN > BLOCK } && top >= BLOCK {
        work = last_block(buffer, &work);
        top = top_index(&work);
    }
    let a = view_mut(&mut work);
    while reaches(top + 1, INTERLEAVED) {
        for chunk in four_chunks(&mut a[..=top]) {
            limb_digits(buffer, chunk, 19);
        }
        top = significant(&a[..=top]) - 1;
    }
    while top > 0 {
        require!(top < a.len());
        // A top limb below `CHUNK` starts the division as its remainder.
        let mut chunk = 0;
        if a[top] < CHUNK {
            (chunk, top) = (a[top], top - 1);
        }
        let mut i = top + 1;
        while i > 0 {
            i -= 1;
            (a[i], chunk) = div_2by1(a[i], chunk, CHUNK, CHUNK_RECIPROCAL);
        }
        limb_digits(buffer, chunk, 19);
    }
    let bound = ten::log_bound((a[0] | 1).ilog2() + 1);
    limb_digits(buffer, a[0], bound as usize + usize::from(a[0] | 1 >= ten::in_limb(bound)));
}
