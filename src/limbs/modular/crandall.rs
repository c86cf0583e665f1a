//! Reduction modulo `2^k − c` for a small `c`, by Crandall's method: `2^k` is `c`.

use crate::limbs::backend::{self, mac};
use crate::limbs::mode::{Minus, Timing};
use crate::limbs::slice::{fits, resized};
use crate::limbs::{add::wrapping, mul::by_limb, shift, unrolled, word::funnel_left};
use crate::width::{Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Crandall {
    pub c: u64,
    /// The bits of the type above `k`.
    pub spare: u32,
}

impl Crandall {
    pub const NONE: Self = Self { c: 0, spare: 0 };

    /// It takes three limbs or more, and `c × 2^spare` below 2^63.
    pub const fn of<L: Limbs>(m: &L) -> Option<Self> {
        let spare = 64 * L::LEN as u32 - backend::bit_length(m);
        let wrapped = wrapping::<Minus, L>(&L::ZERO, &shift::left(m, spare));
        if L::LEN < 3 || !fits(&wrapped, 1) || view(&wrapped)[0] >> 63 != 0 {
            return None;
        }
        Some(Self { c: view(&wrapped)[0] >> spare, spare })
    }

    /// Two terms whose sum is `t` modulo `m`, and below `2m` if `t` is below `m × 2^(64 × LEN)`.
    /// Nothing branches on a value in `ConstantTime`.
    ///
    /// The first fold leaves less than `2^k × 2^spare × (1 + c)`, so what lies above `k` bits fits
    /// a limb. The second then leaves less than `2^k + 2^127`.
    #[inline(always)]
    pub const fn terms<T: Timing, L: Limbs>(self, [low, high]: &[L; 2]) -> [L; 2] {
        let (mut x, factor, top) = (*low, self.c << self.spare, L::LEN - 1);
        let above = if const { unrolled::<L>(4) && !T::IS_CONSTANT } {
            let lowest = backend::addmul_step(&mut x, factor, high, 0);
            let above = view(&x)[top];
            x = shift::left(&x, 64);
            view_mut(&mut x)[0] = lowest;
            above
        } else {
            by_limb::addmul_1(view_mut(&mut x), view(high), factor)
        };
        self.last_terms(x, above)
    }

    /// The second fold, of a value that has the limb `above` over `x`.
    #[inline(always)]
    pub const fn last_terms<L: Limbs>(self, mut x: L, above: u64) -> [L; 2] {
        let (factor, top) = (self.c << self.spare, L::LEN - 1);
        let above = funnel_left(view(&x)[top], above, self.spare);
        view_mut(&mut x)[top] &= u64::MAX >> self.spare;
        let is_short = self.spare < 31 && factor >> 31 == 0;
        let (a, b) =
            if is_short { (above.wrapping_mul(self.c), 0) } else { mac(above, self.c, 0, 0) };
        [x, resized(&[a, b])]
    }
}
