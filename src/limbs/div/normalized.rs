//! A divisor, as the long cases take it.

use super::reciprocal;
use crate::limbs::slice::{head, tail};
use crate::limbs::word::normalizing_shift;
use crate::limbs::{backend::reaches, backend::tuning::RECIPROCAL, shift::left_into};

#[derive(Clone, Copy)]
pub struct Normalized<'a> {
    /// The divisor shifted left until its top bit is set, or the top limbs of that.
    pub limbs: &'a [u64],
    /// The divisor's whole length.
    pub len: usize,
    pub shift: u32,
    /// With none, each step divides.
    pub reciprocal: Option<u64>,
}

impl<'a> Normalized<'a> {
    /// Writes the top `kept` limbs of `d`, whose top limb is not zero, to `out`. It finds the
    /// reciprocal if so many `steps` pay for it.
    #[cfg_attr(gint_optimized, inline(always))]
    pub const fn new(out: &'a mut [u64], d: &[u64], kept: usize, steps: usize) -> Self {
        let (len, skipped) = (d.len(), d.len() - kept);
        let shift = normalizing_shift(d[len - 1]);
        left_into(out, tail(d, skipped), if skipped > 0 { d[skipped - 1] } else { 0 }, shift);
        let limbs = head(out, kept);
        let wanted = reaches(steps, RECIPROCAL);
        let reciprocal = if wanted { Some(reciprocal::of_top(limbs)) } else { None };
        Self { limbs, len, shift, reciprocal }
    }

    /// The one that is `known`, or else a new one.
    #[inline(always)]
    pub const fn or_new(
        known: Option<&Self>,
        out: &'a mut [u64],
        d: &[u64],
        kept: usize,
        steps: usize,
    ) -> Self {
        if let Some(known) = known { *known } else { Self::new(out, d, kept, steps) }
    }
}
