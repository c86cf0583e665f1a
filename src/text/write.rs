//! Limbs to digits. Each writer fills a buffer from its end and returns where the digits start.

use crate::limbs::div::reciprocal::{self, div_2by1};
use crate::limbs::div::small;
use crate::limbs::slice::{resized, significant};
use crate::limbs::{COMPACT, arch, bits};
use crate::width::{Concat, Limbs, view, view_mut};

/// Room for the digits of `L` in a radix of 8 or more, a sign, a prefix, and whole chunks.
pub type Buffer<L> = Concat<[L; 3], [u64; 4]>;

/// Room for the digits of `L` in any radix, and a sign.
pub type BinaryBuffer<L> = Concat<[L; 8], u64>;

/// The largest power of ten in a limb. Its top bit is set, so it divides without a shift.
const CHUNK: u64 = 10u64.pow(19);
const CHUNK_RECIPROCAL: u64 = reciprocal::of_limb(CHUNK);

/// Writes `a` in `radix`, with `ten` (`b'a'` or `b'A'`) as the digit after 9.
#[inline(always)]
pub fn digits<L: Limbs>(buffer: &mut [u8], a: &L, radix: u8, ten: u8) -> usize {
    match radix {
        10 if !COMPACT => decimal(buffer, a),
        16 if !COMPACT => hexadecimal(buffer, view(a), ten),
        _ if radix.is_power_of_two() => by_bits(buffer, view(a), radix.ilog2(), ten),
        _ => by_division(buffer, view_mut(&mut [*a; 2]), radix, ten),
    }
}

/// Puts `text` in front of `start`, and returns the new start.
#[inline(always)]
pub fn prepend(buffer: &mut [u8], start: usize, text: &[u8]) -> usize {
    buffer[start - text.len()..start].copy_from_slice(text);
    start - text.len()
}

fn symbol(digit: u8, ten: u8) -> u8 {
    if digit < 10 { b'0' + digit } else { ten + digit - 10 }
}

fn by_bits(buffer: &mut [u8], a: &[u64], width: u32, ten: u8) -> usize {
    let count = bits::bit_len(a).div_ceil(width).max(1);
    for (i, byte) in (0..count).zip(buffer.iter_mut().rev()) {
        *byte = symbol(bits::window(a, i * width) as u8 & ((1 << width) - 1), ten);
    }
    buffer.len() - count as usize
}

/// Divides by the largest power of the radix below 2^32. The first half of `work` is the number.
#[inline]
fn by_division(buffer: &mut [u8], work: &mut [u64], radix: u8, ten: u8) -> usize {
    let radix = u32::from(radix);
    let per_chunk = u32::MAX.ilog(radix);
    let divisor = u64::from(radix.pow(per_chunk));
    let (mut a, mut q) = work.split_at_mut(work.len() / 2);
    let (mut len, mut start) = (a.len(), buffer.len());
    loop {
        let mut chunk = small::by_half_limb(q, &a[..len], divisor) as u32;
        len = significant(&q[..len]);
        (a, q) = (q, a);
        for _ in 0..per_chunk {
            start -= 1;
            buffer[start] = symbol((chunk % radix) as u8, ten);
            chunk /= radix;
            if len == 0 && chunk == 0 {
                return start;
            }
        }
    }
}

#[inline]
fn hexadecimal(buffer: &mut [u8], a: &[u64], ten: u8) -> usize {
    let len = significant(a).max(1);
    for (chunk, &limb) in buffer.rchunks_exact_mut(16).zip(&a[..len]) {
        chunk.copy_from_slice(&arch::hex_digits(limb, ten));
    }
    buffer.len() - 16 * len + (a[len - 1] | 1).leading_zeros() as usize / 4
}

/// Writes the 19 digits of a value below [`CHUNK`] to end at `end`, and spoils the byte in front.
#[inline(always)]
fn chunk_digits(buffer: &mut [u8], end: usize, value: u64) {
    const SIXTEEN: u64 = 10u64.pow(16);
    let (top, out) = ((value / SIXTEEN) as u32, &mut buffer[end - 20..end]);
    let three = (top / 100) << 8 | (top / 10 % 10) << 16 | (top % 10) << 24;
    out[..4].copy_from_slice(&(three | 0x3030_3030).to_le_bytes());
    out[4..].copy_from_slice(&arch::decimal_digits(value % SIXTEEN));
}

/// Divides `a` by `CHUNK` four times over in one sweep, and returns the remainders. Each division
/// waits on its own remainder only, so the processor overlaps them.
fn four_chunks(a: &mut [u64]) -> [u64; 4] {
    let mut chunks = [0; 4];
    for limb in a.iter_mut().rev() {
        for chunk in &mut chunks {
            (*limb, *chunk) = div_2by1(*limb, *chunk, CHUNK, CHUNK_RECIPROCAL);
        }
    }
    chunks
}

/// Writes a number of up to four limbs, with no branch on its value.
#[inline(always)]
fn short_decimal<const N: usize>(buffer: &mut [u8], mut a: [u64; N]) -> usize {
    // A division takes nearly a whole limb off. What is left of the top one is far below `CHUNK`,
    // and starts the next division as its remainder.
    let (mut top, mut end) = (0, buffer.len());
    let (mut lead, mut lead_end) = (0, end);
    for len in (1..=N).rev() {
        let mut chunk = top;
        for limb in a[..len].iter_mut().rev() {
            (*limb, chunk) = div_2by1(*limb, chunk, CHUNK, CHUNK_RECIPROCAL);
        }
        chunk_digits(buffer, end, chunk);
        (lead, lead_end) = if chunk != 0 { (chunk, end) } else { (lead, lead_end) };
        (top, end) = (a[len - 1], end - 19);
    }
    // 2^256 is below 100 × CHUNK^4.
    buffer[end - 2..end].copy_from_slice(&[b'0' + top as u8 / 10, b'0' + top as u8 % 10]);
    (lead, lead_end) = if top != 0 { (top, end) } else { (lead, lead_end) };
    lead_end - digit_count(lead)
}

/// The number of decimal digits, which is 1 for zero.
#[inline(always)]
fn digit_count(value: u64) -> usize {
    const POWERS: [u64; 20] = {
        let mut table = [1; 20];
        let mut i = 1;
        while i < 20 {
            table[i] = table[i - 1] * 10;
            i += 1;
        }
        table
    };
    // 1233 / 4096 is just under log10(2).
    let value = value | 1;
    let fewest = (((value.ilog2() + 1) * 1233) >> 12) as usize;
    fewest + usize::from(value >= POWERS[fewest])
}

#[inline]
fn decimal<L: Limbs>(mut buffer: &mut [u8], a: &L) -> usize {
    let mut work = *a;
    let a = view_mut(&mut work);
    let mut len = significant(a);
    while len > 4 {
        for chunk in four_chunks(&mut a[..len]) {
            let end = buffer.len();
            chunk_digits(buffer, end, chunk);
            buffer = &mut buffer[..end - 19];
        }
        len = significant(&a[..len]);
    }
    match len {
        0 | 1 => short_decimal::<1>(buffer, resized(a)),
        2 => short_decimal::<2>(buffer, resized(a)),
        _ => short_decimal::<4>(buffer, resized(a)),
    }
}
