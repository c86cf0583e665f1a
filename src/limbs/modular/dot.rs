//! Sums of products, with one reduction.

use super::Params;
use super::kernel::Kernel;
use crate::limbs::target::FEW_LOCALS;
use crate::width::{Limbs, view};

impl<L: Limbs> Params<L> {
    /// A count `k` for which `k × m` is at most `2^(64 × LEN)`. So many products add less than `m` to the high
    /// half of a sum.
    pub const fn room(&self) -> usize {
        let top = (view(&self.m)[L::LEN - 1] >> 50) as usize;
        (1 << 14) / (top + 1)
    }

    /// Whether one reduction for a whole sum pays. It takes more locals than CosmWasm allows, and a precompile has no
    /// use for it.
    pub const fn sums_before_reducing(&self) -> bool {
        self.len == L::LEN && !FEW_LOCALS && !(cfg!(gint_precompile) && L::LEN == 4)
    }

    /// The sum of each `a × b / R`. The caller keeps `room` in a constant, so that no division runs.
    #[inline(always)]
    pub fn sum_of_products<const SECRET: bool>(&self, pairs: &[[&L; 2]], room: usize) -> L {
        self.reduce_whole::<SECRET>(
            #[inline(always)]
            |kernel| self.whole_sum::<SECRET>(kernel, pairs, room),
        )
    }

    /// A value that is congruent to the sum, and whose high half is below `m`, as a reduction needs.
    #[inline(always)]
    fn whole_sum<const SECRET: bool>(
        &self,
        kernel: Option<Kernel<L>>,
        pairs: &[[&L; 2]],
        room: usize,
    ) -> [L; 2] {
        let (mut t, mut start) = ([L::ZERO; 2], 0);
        while start < pairs.len() {
            let group = &pairs[start..pairs.len().min(start + room)];
            let mut sum = Self::whole_products::<SECRET>(kernel, group);
            if start > 0 {
                let ([low, high], carry) = Params::carrying::<SECRET>(&[t, sum]);
                sum = [low, self.reduce_once::<SECRET>(&high, carry)];
            }
            (t, start) = (sum, start + room);
        }
        t
    }
}
