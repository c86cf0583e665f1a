//! Reads an exponent as squarings and products by odd powers.

use super::Exponent;
use crate::limbs::target::SMALL_STACK;

/// The most odd powers kept. Firmware has little stack to spend on them.
pub const TABLE: usize = if SMALL_STACK { 4 } else { 16 };

/// One operation of an exponentiation. An index names the odd power `2 × index + 1`.
pub enum Step {
    Square,
    Multiply(usize),
}

/// The steps that an exponent above zero asks for, from its top bit down.
pub struct Schedule<'a> {
    exponent: Exponent<'a>,
    width: u64,
    /// The bits not yet squared for.
    position: u64,
    /// Where the next window ends, and its odd power.
    next: Option<(u64, usize)>,
}

impl<'a> Schedule<'a> {
    /// Returns the schedule and the index of the odd power to start from.
    #[inline]
    pub const fn new(exponent: Exponent<'a>) -> (Self, usize) {
        let position = exponent.len;
        // A wider window saves products, and costs twice the table.
        let width = match position {
            0..=20 => 1,
            21..=64 => 3,
            65..=240 => 4,
            _ => 5,
        };
        let width = if width > TABLE.ilog2() { TABLE.ilog2() + 1 } else { width } as u64;
        let mut schedule = Self { exponent, width, position, next: None };
        let Some((end, first)) = schedule.find_window() else { unreachable!() };
        schedule.position = end;
        schedule.next = schedule.find_window();
        (schedule, first)
    }

    /// How many odd powers the steps use.
    #[inline]
    pub const fn table_len(&self) -> usize {
        1 << (self.width - 1)
    }

    #[inline(always)]
    pub const fn step(&mut self) -> Option<Step> {
        match self.next {
            Some((end, index)) if end == self.position => {
                self.next = self.find_window();
                Some(Step::Multiply(index))
            }
            _ if self.position == 0 => None,
            _ => {
                self.position -= 1;
                Some(Step::Square)
            }
        }
    }

    /// The highest run of at most `width` bits below `position` that starts and ends with a one.
    #[inline]
    const fn find_window(&self) -> Option<(u64, usize)> {
        let top = self.exponent.low(self.position).len;
        if top == 0 {
            return None;
        }
        let start = top.saturating_sub(self.width);
        let bits = self.exponent.bits(start, top);
        let zeros = bits.trailing_zeros();
        Some((start + zeros as u64, (bits >> zeros) as usize / 2))
    }
}
