//! The operations of a `u64` that has only `W` bits, and of a `u128` that has twice as many. Counts and
//! lengths keep their own width.

pub trait Small: Copy {
    fn cut<const W: u32>(self) -> Self;
    fn shifted<const W: u32>(self, amount: u32) -> Self;
}

pub fn small_not<const W: u32, T: Small + core::ops::Not<Output = T>>(x: T) -> T {
    (!x).cut::<W>()
}

pub fn small_shl<const W: u32, T: Small>(x: T, amount: u32) -> T {
    x.shifted::<W>(amount).cut::<W>()
}

/// The result of a plain sum or product, which must not overflow.
pub fn fitting<const W: u32, T: Small + PartialEq>(x: T) -> T {
    assert!(x == x.cut::<W>(), "overflow");
    x
}

/// `⌊(B² − 1) / d⌋ − B` for a normalized `d`, where `B` is `2^bits`. A zero `d` has none.
pub fn exact_reciprocal(d: u64, bits: u32) -> u64 {
    ((1u64 << (2 * bits)) - 1).checked_div(d).map_or(0, |v| v - (1 << bits))
}

/// One divstep as the paper has it, on words of so many bits: its matrix. `zeta` is `−(δ + 1/2)`.
pub fn divstep(zeta: &mut u64, _f: u64, g: u64, bits: u32) -> [[u64; 2]; 2] {
    let swaps = *zeta >> (bits - 1) & 1 == 1 && g & 1 == 1;
    *zeta = if swaps { !*zeta } else { *zeta }.wrapping_sub(1);
    if swaps { [[0, 2], [(1 << bits) - 1, 1]] } else { [[2, 0], [g & 1, 1]] }
}

/// Wuille's bound, whose constants fit no short limb.
pub fn divsteps(bits: u32) -> u64 {
    (45907 * u64::from(bits) + 30179) / 19929
}

pub trait Arithmetic: Sized {
    fn small_wrapping_add<const W: u32>(self, rhs: Self) -> Self;
    fn small_wrapping_sub<const W: u32>(self, rhs: Self) -> Self;
    fn small_wrapping_mul<const W: u32>(self, rhs: Self) -> Self;
    fn small_wrapping_neg<const W: u32>(self) -> Self;
    fn small_overflowing_add<const W: u32>(self, rhs: Self) -> (Self, bool);
    fn small_overflowing_sub<const W: u32>(self, rhs: Self) -> (Self, bool);
    fn small_saturating_add<const W: u32>(self, rhs: Self) -> Self;
    fn small_leading_zeros<const W: u32>(self) -> u32;
}

impl Small for bool {
    fn cut<const W: u32>(self) -> Self {
        self
    }

    fn shifted<const W: u32>(self, _: u32) -> Self {
        unreachable!()
    }
}

macro_rules! integers {
    ($W:ident: $($type:ident $bits:expr;)*) => {$(
        impl Small for $type {
            fn cut<const $W: u32>(self) -> Self {
                self & (!0 >> (Self::BITS - $bits))
            }

            fn shifted<const $W: u32>(self, amount: u32) -> Self {
                assert!(amount < $bits, "a shift by the width or more");
                self << amount
            }
        }

        impl Arithmetic for $type {
            fn small_wrapping_add<const $W: u32>(self, rhs: Self) -> Self {
                self.wrapping_add(rhs).cut::<$W>()
            }

            fn small_wrapping_sub<const $W: u32>(self, rhs: Self) -> Self {
                self.wrapping_sub(rhs).cut::<$W>()
            }

            fn small_wrapping_mul<const $W: u32>(self, rhs: Self) -> Self {
                self.wrapping_mul(rhs).cut::<$W>()
            }

            fn small_wrapping_neg<const $W: u32>(self) -> Self {
                self.wrapping_neg().cut::<$W>()
            }

            fn small_overflowing_add<const $W: u32>(self, rhs: Self) -> (Self, bool) {
                let sum = self.small_wrapping_add::<$W>(rhs);
                (sum, sum < self)
            }

            fn small_overflowing_sub<const $W: u32>(self, rhs: Self) -> (Self, bool) {
                (self.small_wrapping_sub::<$W>(rhs), self < rhs)
            }

            fn small_saturating_add<const $W: u32>(self, rhs: Self) -> Self {
                self.saturating_add(rhs).min(Self::MAX.cut::<$W>())
            }

            fn small_leading_zeros<const $W: u32>(self) -> u32 {
                self.leading_zeros() - (Self::BITS - $bits)
            }
        }
    )*};
}
integers!(W: u64 W; u128 2 * W; u32 32; i32 32; i64 64; usize usize::BITS;);
