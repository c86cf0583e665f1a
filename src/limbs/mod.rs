//! Arithmetic on little-endian `u64` limbs. Nothing here knows of `Int`, or of what a sign means for it.
//! A feature leaves out the code that only it needs.
//!
//! A function over `L: Limbs` picks a path from the width at compile time. A function over slices
//! is shared by all widths, unless it is `#[inline(always)]`: called with constant lengths, such a
//! function becomes straight-line code.

/// Repeats `$body` for each `$i` in `0..$len`, where `$len` is a constant of at most 8.
///
/// The optimizer does not unroll a loop whose inner loop has a varying length. Each copy adds to gint's own
/// build, so `unroll_short!` serves where the length is at most 4.
macro_rules! unroll {
    ($i:ident < $len:expr, $body:block) => {
        $crate::limbs::unroll!(@ $i, $len, $body, 0 1 2 3 4 5 6 7)
    };
    (@ $i:ident, $len:expr, $body:block, $($n:literal)*) => {{
        debug_assert!($len <= [$($n),*].len());
        $({
            let $i: usize = $n;
            if $i < $len $body
        })*
    }};
}

macro_rules! unroll_short {
    ($i:ident < $len:expr, $body:block) => {
        $crate::limbs::unroll!(@ $i, $len, $body, 0 1 2 3)
    };
}

/// A loop over at most the limbs of `$L`, whose length is a constant. In a build for size the optimizer unrolls
/// no loop, so this does where the type is short.
macro_rules! each_limb {
    ($i:ident < $len:expr, $L:ty, $body:block) => {
        if const { $crate::limbs::COMPACT && $crate::limbs::unrolled::<$L>(4) } {
            $crate::limbs::unroll!(@ $i, $len, $body, 0 1 2 3)
        } else {
            let mut $i = 0;
            while $i < $len {
                $body
                $i += 1;
            }
        }
    };
}
pub(crate) use {each_limb, unroll};

pub mod add;
pub mod arch;
pub mod bits;
pub mod cmp;
pub mod ct;
pub mod div;
pub mod gcd;
pub mod hint;
pub mod load;
pub mod modular;
pub mod mul;
#[cfg(feature = "decimal")]
pub mod real;
pub mod root;
pub mod shift;
pub mod slice;
pub mod sqrt;
pub mod target;
pub mod ten;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod thresholds;
pub mod word;

pub use target::{COMPACT, NARROW, unrolled};
