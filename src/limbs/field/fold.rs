//! Reduction modulo `2^k − c` for a small `c`, by Crandall's method: `2^k` is `c`.

use crate::limbs::add::{carrying, wrapping};
use crate::limbs::mul::{row, strip};
use crate::limbs::slice::{fits, resized};
use crate::limbs::word::{funnel_left, split, wide};
use crate::limbs::{bits, shift, unrolled};
use crate::width::{Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Fold {
    pub c: u64,
    /// The bits of the type above `k`.
    pub spare: u32,
}

impl Fold {
    /// It takes three limbs or more, and `c × 2^spare` below 2^63.
    pub const fn of<L: Limbs>(m: &L) -> Option<Self> {
        let spare = 64 * L::LEN as u32 - bits::length(m);
        let wrapped = wrapping::<true, L>(&L::ZERO, &shift::left(m, spare));
        if L::LEN < 3 || !fits(&wrapped, 1) || view(&wrapped)[0] >> 63 != 0 {
            return None;
        }
        Some(Self { c: view(&wrapped)[0] >> spare, spare })
    }

    /// A value below `2m` that is congruent to `t < m²`: its limbs and their carry.
    ///
    /// The first fold leaves less than `2^k × (2^spare + c)`, so what lies above `k` bits fits a limb.
    /// The second then leaves less than `2^k + 2^127`.
    #[inline(always)]
    pub const fn reduce<L: Limbs>(self, [low, high]: &[L; 2]) -> (L, bool) {
        let (mut x, factor, top) = (*low, self.c << self.spare, L::LEN - 1);
        let above = if const { unrolled::<L>(4) } {
            let lowest = strip::advance(&mut x, factor, high, 0);
            let above = view(&x)[top];
            x = shift::left(&x, 64);
            view_mut(&mut x)[0] = lowest;
            above
        } else {
            row::add_mul(view_mut(&mut x), view(high), factor)
        };
        let above = funnel_left(view(&x)[top], above, self.spare);
        view_mut(&mut x)[top] &= u64::MAX >> self.spare;
        let (a, b) = if self.spare < 31 && factor >> 31 == 0 {
            (above.wrapping_mul(self.c), 0)
        } else {
            split(wide(above, self.c))
        };
        let (x, carry) = carrying::<false, L>(&x, &resized(&[a, b]), false);
        (x, carry && self.spare == 0)
    }
}
