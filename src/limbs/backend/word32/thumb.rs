//! Kernels for Thumb with `UMAAL`, which sets two registers to a product plus both their old
//! values.
//!
//! That instruction leaves the flags alone, and keeps each carry in a register. The compiler gives
//! `asm!` twelve registers. A block that needs r6 and r7 too saves them itself.
//!
//! No block gets the address of an operand. The optimizer would have to assume that it is kept, and
//! so could not drop the caller's copy of that operand, which in a build for size is a call of
//! `memcpy`.
//!
//! Nor does one repeat lines with `.irp`. The compiler counts a block's lines to keep its constants
//! within reach.
#![allow(unsafe_code)]

use super::kernels::{Stored, Words, load};
use super::steps::word;
use crate::limbs::mode::Sign;
use core::arch::asm;
use core::mem::MaybeUninit;

/// `asm!`, where the text may have `umaal`. On Armv8-M the assembler takes that only once it is
/// told of another processor, which it would keep for the user's code. So the block encodes the
/// instruction itself.
#[cfg(gint_thumb = "v8")]
macro_rules! dsp {
    ($($text:expr),*; $($operands:tt)*) => {
        asm!(
            ".irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12", r".set .Lgint_r\n, \n", ".endr",
            ".set .Lgint_lr, 14",
            ".macro umaal low, high, a, b",
            concat!(r".inst.w 0xfbe00060 + (.Lgint_\a << 16) + (.Lgint_\low << 12)",
                r" + (.Lgint_\high << 8) + .Lgint_\b"),
            ".endm",
            $($text,)*
            ".purgem umaal",
            $($operands)*
        )
    };
}

#[cfg(gint_thumb = "v7")]
macro_rules! dsp {
    ($($text:expr),*; $($operands:tt)*) => { asm!($($text,)* $($operands)*) };
}

/// `a × b + c + d`, the low word first.
#[inline(always)]
pub fn mac(a: u32, b: u32, mut c: u32, mut d: u32) -> (u32, u32) {
    // SAFETY: it touches only these registers.
    unsafe {
        dsp!("umaal {}, {}, {}, {}"; inout(reg) c, inout(reg) d, in(reg) a, in(reg) b,
            options(pure, nomem, nostack, preserves_flags));
    }
    (c, d)
}

pub use mac as tight_mac;

/// `a + b + c`, the low word first.
#[inline(always)]
pub fn add(a: u32, b: u32, c: u32) -> (u32, u32) {
    mac(b, 1, a, c)
}

/// `a + (b & mask) + c`. A product by one bit needs no instruction to mask each word.
#[inline(always)]
pub fn add_if(a: u32, b: u32, mask: u32, c: u32) -> (u32, u32) {
    mac(b, mask >> 31, a, c)
}

/// `dsp!`, with the words of `$x` in r2–r5 and r8–r11. In that order one instruction can load or
/// store them all.
macro_rules! holding {
    ($mode:ident $x:ident, $($text:expr),*; $($operands:tt)*) => {
        dsp!($($text),*; $mode("r2") $x[0], $mode("r3") $x[1], $mode("r4") $x[2], $mode("r5") $x[3],
            $mode("r8") $x[4], $mode("r9") $x[5], $mode("r10") $x[6], $mode("r11") $x[7],
            $($operands)*)
    };
}

/// An operand, where a block may have its address.
#[inline(always)]
pub fn addressable<'a>(a: &Stored, room: &'a mut MaybeUninit<Stored>) -> &'a Stored {
    let a = load(a);
    // SAFETY: it fills `room`.
    unsafe {
        holding!(in a, "stm r1, {{r2-r5, r8-r11}}"; in("r1") room.as_mut_ptr(),
            options(nostack, preserves_flags));
        room.assume_init_ref()
    }
}

/// The low and the high half of `a × b`, in two passes of four words of `b`.
///
/// r0 points to the pass's part of the result, and r1 to a copy of `a`. r2–r5 hold the words of
/// `b`, and r6–r9 the running sum above the current column. r10 and r11 hold two words of `a`, and
/// r12 and lr their columns. The flag Z is set during the first pass.
#[inline(always)]
#[rustfmt::skip]
#[allow(unused_assignments, reason = "the block spoils the registers of `b`")]
pub fn product(a: &Stored, b: &Stored) -> [Stored; 2] {
    macro_rules! columns {
        ($at:literal) => {
            concat!(
                "ldrd r10, r11, [r1, #", $at, "]\n ldrd r12, lr, [r0, #", $at, "]\n",
                "umaal r12, r6, r10, r2\n umaal r6, r7, r10, r3\n",
                "umaal r7, r8, r10, r4\n umaal r8, r9, r10, r5\n",
                "umaal lr, r6, r11, r2\n umaal r6, r7, r11, r3\n",
                "umaal r7, r8, r11, r4\n umaal r8, r9, r11, r5\n",
                "strd r12, lr, [r0, #", $at, "]",
            )
        };
    }
    let (mut t, room) = (MaybeUninit::<[Stored; 2]>::uninit(), &mut MaybeUninit::uninit());
    let (a, mut b) = (addressable(a, room), load(b));
    // SAFETY: it reads the 32 bytes of `a`, writes each word of `t` before it reads it, and
    // restores r6, r7 and the stack. `t + 16` is no null pointer, so that sum clears Z.
    unsafe {
        holding!(inout b,
            "push {{r6-r11}}",
            "movs r6, #0", "movs r7, #0", "mov r8, r6", "mov r9, r6",
            "stm r0, {{r6-r9}}", "strd r6, r7, [r0, #16]", "strd r6, r7, [r0, #24]",
            "2:",
            columns!(0), columns!(8), columns!(16), columns!(24),
            "strd r6, r7, [r0, #32]", "strd r8, r9, [r0, #40]",
            "bne 3f",
            "movs r6, #0", "movs r7, #0", "mov r8, r6", "mov r9, r6",
            "adds r0, #16",
            "ldrd r2, r3, [sp, #8]", "ldrd r4, r5, [sp, #16]",
            "b 2b",
            "3:",
            "pop {{r6-r11}}";
            inout("r0") t.as_mut_ptr() => _, in("r1") a, out("r12") _, out("lr") _,
        );
        t.assume_init()
    }
}

pub use super::portable::square;
pub const HAS_SQUARE: bool = false;

/// The low half plus `factor` times the high half, as eight words and the two above them.
///
/// r0 points to the halves, and r1 and r7 hold the factor. r6 takes each high word, and r12 and lr
/// carry.
#[inline(always)]
pub fn fold(halves: &[Stored; 2], factor: [u32; 2]) -> (Words, [u32; 2]) {
    macro_rules! into {
        ($($word:ident)*) => {
            concat!($("ldm r0!, {{r6}}\n umaal ", stringify!($word), ", r12, r6, r1\n",
                "umaal r12, lr, r6, r7\n"),*)
        };
    }
    let (mut x, mut above) = ([0; 8], [0, factor[1]]);
    // SAFETY: each block reads the 64 bytes of `halves`, and restores r6, r7 and the stack.
    unsafe {
        if factor[1] == 0 {
            holding!(out x,
                "push {{r6}}", "ldm r0!, {{r2-r5, r8-r11}}",
                "ldm r0!, {{r6, lr}}", "umaal r2, r12, r6, r1", "umaal r3, r12, lr, r1",
                "ldm r0!, {{r6, lr}}", "umaal r4, r12, r6, r1", "umaal r5, r12, lr, r1",
                "ldm r0!, {{r6, lr}}", "umaal r8, r12, r6, r1", "umaal r9, r12, lr, r1",
                "ldm r0!, {{r6, lr}}", "umaal r10, r12, r6, r1", "umaal r11, r12, lr, r1",
                "pop {{r6}}";
                inout("r0") halves.as_ptr() => _, in("r1") factor[0], inout("r12") above[0],
                out("lr") _,
                options(pure, readonly, preserves_flags));
        } else {
            holding!(out x,
                "push {{r6, r7}}", "ldm r0!, {{r2-r5, r8-r11}}", "mov r7, lr", "mov lr, r12",
                into!(r2 r3 r4 r5 r8 r9 r10 r11),
                "pop {{r6, r7}}";
                inout("r0") halves.as_ptr() => _, in("r1") factor[0], inout("r12") above[0],
                inout("lr") above[1],
                options(pure, readonly, preserves_flags));
        }
    }
    (x, above)
}

/// `(t + q × m) / 2^256`, for the `q` below 2^256 that makes it whole. `inverse` is
/// `−1 / m mod 2^32`.
///
/// The running sum is in r2–r5 and r8–r11. r0 points to `m`, r6 and r7 hold two of its words, and
/// lr a word of `q`. r12 takes the word that is cleared, and so stays zero. r1 counts those words,
/// and `inverse` is on the stack.
#[inline(always)]
pub fn clear(t: &Stored, m: &Stored, inverse: u32) -> Words {
    let mut x = load(t);
    // SAFETY: it reads the 32 bytes of `m`, and restores r6, r7 and the stack.
    unsafe {
        holding!(inout x,
            "push {{r1, r6, r7}}",
            "movs r1, #8", "mov r12, #0",
            "2:",
            "ldr lr, [sp]", "mul lr, lr, r2",
            "ldrd r6, r7, [r0]", "umaal r12, r2, lr, r6", "umaal r2, r3, lr, r7",
            "ldrd r6, r7, [r0, #8]", "umaal r3, r4, lr, r6", "umaal r4, r5, lr, r7",
            "ldrd r6, r7, [r0, #16]", "umaal r5, r8, lr, r6", "umaal r8, r9, lr, r7",
            "ldrd r6, r7, [r0, #24]", "umaal r9, r10, lr, r6", "umaal r10, r11, lr, r7",
            "subs r1, #1", "bne 2b",
            "pop {{r1, r6, r7}}";
            in("r0") m, in("r1") inverse, out("r12") _, out("lr") _, options(pure, readonly),
        );
    }
    x
}

/// Makes a sum of `$chain`, or for `Minus` a difference. It gets the first instruction and the one
/// that takes a carry.
macro_rules! signed {
    ($S:ident, $chain:ident) => {
        if $S::IS_MINUS { $chain!("subs ", "sbcs ") } else { $chain!("adds ", "adcs ") }
    };
}

/// `x ±= b`. `below` holds the address of `b` until the end, and `p` and `q` take two of its words.
#[inline(always)]
pub fn chain<S: Sign>(x: &mut Words, b: &Stored) -> u32 {
    let below;
    macro_rules! through {
        ($first:literal, $next:literal) => {
            asm!(
                "ldrd {p}, {q}, [{below}]", concat!($first, "{0}, {0}, {p}"),
                concat!($next, "{1}, {1}, {q}"),
                "ldrd {p}, {q}, [{below}, #8]", concat!($next, "{2}, {2}, {p}"),
                concat!($next, "{3}, {3}, {q}"),
                "ldrd {p}, {q}, [{below}, #16]", concat!($next, "{4}, {4}, {p}"),
                concat!($next, "{5}, {5}, {q}"),
                "ldrd {p}, {q}, [{below}, #24]", concat!($next, "{6}, {6}, {p}"),
                concat!($next, "{7}, {7}, {q}"),
                "sbc {below}, {below}, {below}",
                inout(reg) x[0], inout(reg) x[1], inout(reg) x[2], inout(reg) x[3],
                inout(reg) x[4], inout(reg) x[5], inout(reg) x[6], inout(reg) x[7],
                below = inout(reg) b.as_ptr().expose_provenance() => below, p = out(reg) _,
                q = out(reg) _,
                options(pure, readonly, nostack),
            )
        };
    }
    // SAFETY: it reads the 32 bytes of `b`.
    unsafe { signed!(S, through) };
    below
}

/// `x ±= b`, for a `b` of one to three words.
#[inline(always)]
pub fn short_chain<S: Sign, const N: usize>(x: &mut Words, b: [u32; N]) -> u32 {
    let mut below = b[0];
    macro_rules! with {
        ($first:literal, $next:literal, $second:literal, $third:literal $(, $word:ident)*) => {
            asm!(
                concat!($first, "{0}, {0}, {8}"), concat!($next, "{1}, {1}, ", $second),
                concat!($next, "{2}, {2}, ", $third),
                concat!($next, "{3}, {3}, #0"), concat!($next, "{4}, {4}, #0"),
                concat!($next, "{5}, {5}, #0"),
                concat!($next, "{6}, {6}, #0"), concat!($next, "{7}, {7}, #0"),
                "sbc {8}, {8}, {8}",
                inout(reg) x[0], inout(reg) x[1], inout(reg) x[2], inout(reg) x[3],
                inout(reg) x[4], inout(reg) x[5], inout(reg) x[6], inout(reg) x[7],
                inout(reg) below, $(in(reg) $word,)*
                options(pure, nomem, nostack),
            )
        };
    }
    macro_rules! by_length {
        ($first:literal, $next:literal) => {
            match b[1..] {
                [] => with!($first, $next, "#0", "#0"),
                [second] => with!($first, $next, "{9}", "#0", second),
                [second, third, ..] => with!($first, $next, "{9}", "{10}", second, third),
            }
        };
    }
    // SAFETY: it touches only these registers.
    unsafe { signed!(S, by_length) };
    below
}

/// `x += m & mask`, wrapped.
#[inline(always)]
#[allow(unused_assignments, reason = "the last carry")]
pub fn add_masked(x: &mut Words, m: &Stored, mask: u32) {
    let mut carry = 0;
    unroll!(i < 8, { (x[i], carry) = add_if(x[i], word(m, i), mask, carry) });
}

pub const TAKES_ADDRESSES: bool = true;

/// `t += a × b + sum` over so many words; returns what carries out. `K` is 1, 2 or 4.
///
/// r0 points to `t`, r1 to `a`, and r12 counts the pairs of words. r2–r5 hold `b`, and r8–r11 the
/// running sum. r6 and r7 hold two words of `a`, and lr their column. An odd word enters the loop
/// halfway.
///
/// # Safety
///
/// `t` and `a` must have so many words.
#[inline(always)]
#[rustfmt::skip]
pub unsafe fn addmul_k<const K: usize>(
    t: *mut u32, a: *const u32, words: usize, b: [u32; K], mut sum: [u32; K],
) -> [u32; K] {
    macro_rules! column {
        ($word:literal, $($low:literal $high:tt $factor:tt)+) => {
            concat!("ldr lr, [r0]\n", $("umaal ", $low, ", ", $high, ", ", $word, ", ", $factor,
                "\n",)+ "str lr, [r0], #4")
        };
    }
    macro_rules! pass {
        ($($i:literal $low:literal $high:tt $factor:tt),+) => {
            dsp!(
                "push {{r6, r7}}", "lsrs r12, r12, #1", "bcc 4f", "ldr r7, [r1], #4", "b 3f",
                "2:", "ldrd r6, r7, [r1], #8", column!("r6", $($low $high $factor)+),
                "3:", column!("r7", $($low $high $factor)+),
                "4:", "subs r12, #1", "bpl 2b",
                "pop {{r6, r7}}";
                $(in($factor) b[$i], inout($high) sum[$i],)+
                inout("r0") t => _, inout("r1") a => _, inout("r12") words => _, out("lr") _,
            )
        };
    }
    // SAFETY: it stays within those words, and restores r6, r7 and the stack.
    unsafe {
        match K {
            1 => pass!(0 "lr" "r8" "r2"),
            2 => pass!(0 "lr" "r8" "r2", 1 "r8" "r9" "r3"),
            _ => pass!(0 "lr" "r8" "r2", 1 "r8" "r9" "r3", 2 "r9" "r10" "r4", 3 "r10" "r11" "r5"),
        }
    }
    sum
}
