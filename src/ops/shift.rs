//! `<<` and `>>`.

use super::amount::ShiftAmount;
use super::arithmetic::{native_left, with_right};
use super::left::{WithLeft, name, with_left};
use super::operand::Operand;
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
native_left!(Shl shl, [], |a, by| a.wrap::<BITS, SIGNED>() << by);
native_left!(Shr shr, [], |a, by| a.wrap::<BITS, SIGNED>() >> by);
