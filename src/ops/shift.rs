//! `<<` and `>>`.

use super::amount::ShiftAmount;
use super::arithmetic::{with_left, with_right};
use super::operand::sealed::Native;
use crate::int::Int;
use crate::width::{Bits, Width};
use core::ops::{Shl, ShlAssign, Shr, ShrAssign};

with_right! {
    /// An amount of 0 or less changes nothing, and one of `BITS` or more gives 0.
    Shl shl ShlAssign shl_assign, [T: ShiftAmount] T, |a, by| a.shifted_left(by.amount())
}
with_right! {
    /// Arithmetic if signed. An amount of 0 or less changes nothing, and one of `BITS` or more
    /// gives 0, for a negative value too; [`Int::unbounded_shr`] gives −1, as Rust and the EVM do.
    Shr shr ShrAssign shr_assign, [T: ShiftAmount] T, |a, by| a.shifted_right(by.amount())
}
with_left!(Shl shl, [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize],
    |a, by| a.wrap::<BITS, SIGNED>() << by);
with_left!(Shr shr, [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize],
    |a, by| a.wrap::<BITS, SIGNED>() >> by);
