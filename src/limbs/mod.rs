//! Arithmetic on little-endian `u64` limbs. Nothing here knows of `Int`, and only [`backend`] knows
//! the target. A feature leaves out the code that only it needs.
//!
//! A function over `L: Limbs` has the straight-line code for short values. For longer ones it only
//! passes scratch space of its width to a function over slices, of which a program has one copy.
#![allow(clippy::absurd_extreme_comparisons, reason = "a threshold may be 0, or never reached")]

/// Repeats `$body` for each `$i` in `0..$len`, where `$len` is a constant of at most 8.
///
/// The optimizer does not unroll a loop whose inner loop has a varying length, and in a build for
/// size it unrolls none. Each copy adds to gint's own build, so `unroll_short!` serves where the
/// length is at most 4.
macro_rules! unroll {
    ($i:ident < $len:expr, $body:block) => {
        $crate::limbs::repeat!($i, $len, $body, 0 1 2 3 4 5 6 7)
    };
}

macro_rules! unroll_short {
    ($i:ident < $len:expr, $body:block) => {
        $crate::limbs::repeat!($i, $len, $body, 0 1 2 3)
    };
}

#[cfg(gint_optimized)]
macro_rules! repeat {
    ($i:ident, $len:expr, $body:block, $($n:literal)*) => {{
        debug_assert!($len <= const { [$($n),*].len() });
        $({
            let $i: usize = $n;
            if $i < $len $body
        })*
    }};
}

/// Copies would gain an unoptimized build nothing.
#[cfg(not(gint_optimized))]
macro_rules! repeat {
    ($i:ident, $len:expr, $body:block, $($n:literal)*) => {{
        let (mut $i, len): (usize, usize) = (0, $len);
        debug_assert!(len <= const { [$($n),*].len() });
        while $i < len {
            $body
            $i += 1;
        }
    }};
}

/// A loop over at most the limbs of `$L`, whose length is a constant. For a short type it is
/// written out, if the backend asks for that.
macro_rules! each_limb {
    ($i:ident < $len:expr, $L:ident, $body:block) => {
        each_limb!($i < $len, $crate::limbs::unrolled::<$L>(4), $body)
    };
    ($i:ident < $len:expr, $is_short:expr, $body:block) => {
        if const { $crate::limbs::backend::tuning::WRITTEN_OUT > 0 && $is_short } {
            $crate::limbs::repeat!($i, $len, $body, 0 1 2 3)
        } else {
            let mut $i = 0;
            while $i < $len {
                $body
                $i += 1;
            }
        }
    };
}
use repeat;

/// The whole limbs in so many bits. Where a `usize` has 16 bits, a count that it cannot hold stays
/// beyond every width.
macro_rules! limbs_in {
    ($bits:expr) => {
        if usize::BITS < 32 && $bits >> 20 != 0 { 1 << 14 } else { ($bits / 64) as usize }
    };
}

pub mod add;
pub mod backend;
pub mod bits;
pub mod cmp;
pub mod ct;
pub mod div;
pub mod float;
pub mod gcd;
pub mod hint;
pub mod load;
pub mod logic;
pub mod mode;
pub mod modular;
pub mod mul;
#[cfg(feature = "decimal")]
pub mod real;
pub mod root;
pub mod shift;
pub mod slice;
pub mod sqrt;
pub mod ten;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod text;
pub mod word;

/// Whether values of `L` get straight-line code from a function that has it for `max` limbs.
pub const fn unrolled<L: crate::width::Limbs>(max: usize) -> bool {
    L::LEN <= max && L::LEN <= backend::tuning::UNROLLED
}
