//! Arithmetic on little-endian `u64` limbs. Nothing here knows of `Int`, signs or features.
//!
//! A function over `L: Limbs` picks a path from the width at compile time. A function over slices
//! is shared by all widths, unless it is `#[inline(always)]`: called with constant lengths, such a
//! function becomes straight-line code.

/// Repeats `$body` for each `$i` in `0..$len`, where `$len` is a constant of at most 8.
///
/// The optimizer does not unroll a loop whose inner loop has a varying length.
macro_rules! unroll {
    ($i:ident < $len:expr, $body:block) => {
        unroll!(@ $i, $len, $body, 0 1 2 3 4 5 6 7)
    };
    (@ $i:ident, $len:expr, $body:block, $($n:literal)*) => {{
        debug_assert!($len <= 8);
        $({
            let $i: usize = $n;
            if $i < $len $body
        })*
    }};
}

pub mod add;
pub mod arch;
pub mod bits;
pub mod cmp;
pub mod div;
pub mod gcd;
pub mod hint;
pub mod montgomery;
pub mod mul;
pub mod pow;
pub mod reduced;
pub mod shift;
pub mod slice;
pub mod sqrt;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod word;

/// Whether to trade speed for code size. On targets narrower than 64 bits, mostly firmware, a limb
/// operation is many instructions, so unrolling gains little and all widths share one set of loops.
pub const COMPACT: bool = usize::BITS < 64;

/// Whether values of `L` get straight-line code from a kernel that unrolls up to `max` limbs.
pub const fn unrolled<L: crate::width::Limbs>(max: usize) -> bool {
    !COMPACT && L::LEN <= max
}
