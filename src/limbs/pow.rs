//! Powers by a sliding window (Menezes, van Oorschot and Vanstone, "Handbook of Applied
//! Cryptography", algorithm 14.85).

use super::bits::{bit_len, window};
use super::div::prepared::Prepared;
use super::montgomery::Modulus;
use super::slice::{resized, significant, trimmed};
use super::{COMPACT, arch, mul};
use crate::width::{Limbs, view};

/// The most odd powers kept. Firmware has little stack to spend on them.
pub const TABLE: usize = if COMPACT { 4 } else { 16 };

/// One operation of an exponentiation. An index names the odd power `2 × index + 1`.
pub enum Step {
    Square,
    Multiply(usize),
}

/// The steps that an exponent above zero asks for, from its top bit down.
pub struct Schedule<'a> {
    exponent: &'a [u64],
    width: u32,
    /// The bits not yet squared for.
    position: u32,
    /// Where the next window ends, and its odd power.
    next: Option<(u32, usize)>,
}

impl<'a> Schedule<'a> {
    /// Returns the schedule and the index of the odd power to start from.
    #[inline]
    pub const fn new(exponent: &'a [u64]) -> (Self, usize) {
        let position = bit_len(exponent);
        // A wider window saves products, and costs twice the table.
        let width = match position {
            0..=20 => 1,
            21..=64 => 3,
            65..=240 => 4,
            _ => 5,
        };
        let width = if width > TABLE.ilog2() { TABLE.ilog2() + 1 } else { width };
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
        if let Some((end, index)) = self.next
            && end == self.position
        {
            self.next = self.find_window();
            return Some(Step::Multiply(index));
        }
        if self.position == 0 {
            return None;
        }
        self.position -= 1;
        Some(Step::Square)
    }

    /// The highest run of at most `width` bits below `position` that starts and ends with a one.
    #[inline]
    const fn find_window(&self) -> Option<(u32, usize)> {
        let mut top = self.position;
        while top > 0 {
            let start = top.saturating_sub(32);
            let bits = window(self.exponent, start) & ((1 << (top - start)) - 1);
            if bits != 0 {
                let top = start + bits.ilog2() + 1;
                let start = top.saturating_sub(self.width);
                let bits = window(self.exponent, start) & ((1 << (top - start)) - 1);
                let zeros = bits.trailing_zeros();
                return Some((start + zeros, (bits >> zeros) as usize / 2));
            }
            top = start;
        }
        None
    }
}

/// `base` to an exponent above zero, in any ring. A `const fn` cannot call closures, so
/// [`in_montgomery_form`] walks the same schedule itself.
#[inline(always)]
pub fn in_ring<T: Copy>(
    base: &T,
    exponent: &[u64],
    square: impl Fn(&T) -> T,
    mul: impl Fn(&T, &T) -> T,
) -> T {
    let (mut schedule, first) = Schedule::new(exponent);
    let mut table = [*base; TABLE];
    if schedule.table_len() > 1 {
        let squared = square(base);
        for i in 1..schedule.table_len() {
            table[i] = mul(&table[i - 1], &squared);
        }
    }
    let mut x = table[first];
    while let Some(step) = schedule.step() {
        x = match step {
            Step::Square => square(&x),
            Step::Multiply(index) => mul(&x, &table[index]),
        };
    }
    x
}

/// `base` to an exponent above zero, with both `base` and the result in Montgomery form.
pub const fn in_montgomery_form<L: Limbs>(base: &L, exponent: &[u64], m: &Modulus<L>) -> L {
    let (mut schedule, first) = Schedule::new(exponent);
    let mut table = [*base; TABLE];
    if schedule.table_len() > 1 {
        let squared = m.square(base);
        let mut i = 1;
        while i < schedule.table_len() {
            table[i] = m.mul(&table[i - 1], &squared);
            i += 1;
        }
    }
    let mut x = table[first];
    while let Some(step) = schedule.step() {
        x = match step {
            Step::Square => m.square(&x),
            Step::Multiply(index) => m.mul(&x, &table[index]),
        };
    }
    x
}

/// `base^exponent mod m`, for an odd `m` and an exponent above zero.
pub fn odd_modulus<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    let m = Modulus::new(m);
    m.leave(&in_montgomery_form(&m.enter(base), exponent, &m))
}

/// `base^exponent mod m`, for `base < m` and an exponent above zero. The work is done in the
/// narrowest type that holds `m`.
pub fn modular<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    match significant(view(m)) {
        ..=1 if const { !COMPACT && L::LEN > 1 } => narrowed::<L, 1>(base, exponent, m),
        ..=2 if const { !COMPACT && L::LEN > 2 } => narrowed::<L, 2>(base, exponent, m),
        ..=4 if const { !COMPACT && L::LEN > 4 } => narrowed::<L, 4>(base, exponent, m),
        ..=8 if const { !COMPACT && L::LEN > 8 } => narrowed::<L, 8>(base, exponent, m),
        ..=32 if const { L::LEN > 32 } => narrowed::<L, 32>(base, exponent, m),
        _ => by_parity(base, exponent, m),
    }
}

fn narrowed<L: Limbs, const N: usize>(base: &L, exponent: &[u64], m: &L) -> L {
    resized(&by_parity::<[u64; N]>(&resized(view(base)), exponent, &resized(view(m))))
}

fn by_parity<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    if view(m)[0] & 1 == 1 {
        return arch::pow_odd_modulus(base, exponent, m);
    }
    let m = Prepared::<L>::new(trimmed(view(m)));
    let reduce = |product: [L; 2]| remainder(&product, &m);
    in_ring(base, exponent, |a| reduce(mul::square(a)), |a, b| reduce(mul::full(a, b)))
}

#[inline(never)]
fn remainder<L: Limbs>(product: &[L; 2], m: &Prepared<L>) -> L {
    m.div_rem(product).1
}
