//! The Baillie–PSW test: a strong test to base 2, and an extra strong Lucas test (Grantham,
//! "Frobenius pseudoprimes", 2001).

use super::sqrt::{lucas, odd_part, search};
use super::{ExponentBits, Params, Ring, any};
use crate::limbs::mode::{Plus, VariableTime};
use crate::limbs::slice::{fits, is_zero, resized};
use crate::limbs::{add::wrapping, backend::tuning::SHORT_MODULUS_TYPE, div};
use crate::width::{Limbs, view};

const PRIMES: [u8; 16] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

/// The product of the odd primes above. It just fits a limb, so one division serves them all.
const PRODUCT: u64 = 16_294_579_238_595_022_365;

pub fn is_probable_prime<L: Limbs>(n: &L) -> bool {
    if const { L::LEN > 1 && SHORT_MODULUS_TYPE > 0 } && fits(n, 1) {
        return is_probable_prime::<[u64; 1]>(&resized(view(n)));
    }
    let (low, rest) = (view(n)[0], div::remainder(n, &PRODUCT));
    if fits(n, 1) && low <= 53 {
        return PRIMES.contains(&(low as u8));
    }
    if low % 2 == 0 || PRIMES[1..].iter().any(|&prime| rest % u64::from(prime) == 0) {
        return false;
    }
    let params = Params::montgomery(n);
    params.passes_base_two() && params.passes_lucas()
}

impl<L: Limbs> Params<L> {
    /// With `m − 1 = odd × 2^twos`, a prime makes `2^odd` be 1, or one of its first `twos`
    /// squarings −1.
    #[inline(never)]
    pub(super) fn passes_base_two(&self) -> bool {
        let n = &self.m;
        let (odd, twos) = self.order();
        let mut x = resized(&[2]);
        any::pow(&mut x, ExponentBits::new(view(&odd)), n);
        let (x, one) = (self.params().to_montgomery(&x), self.small(1));
        let minus_one = self.sub::<VariableTime>(&L::ZERO, &one);
        let mut squares =
            core::iter::successors(Some(x), |x| Some(self.product::<VariableTime>(x, x)));
        view(&x) == view(&one)
            || squares.by_ref().take(twos as usize).any(|x| view(&x) == view(&minus_one))
    }

    /// Takes the least `p` for which `p² − 4` is no square. With `m + 1 = odd × 2^twos`, a prime
    /// makes either `V(odd)` be ±2 and `U(odd)` be 0, or `V(odd × 2^r)` be 0 for an `r` below
    /// `twos − 1`.
    ///
    /// `m + 1` does not overflow: a number whose bits are all ones is a multiple of 3, and trial
    /// division has removed those.
    #[inline(never)]
    pub(super) fn passes_lucas(&self) -> bool {
        let Some((_, p)) = search(self, 3, |p| self.small(p.wrapping_mul(p))) else { return false };
        let (odd, twos) = odd_part(&wrapping::<Plus, L>(&self.m, &resized(&[1])));
        let (p, two) = (self.small(p), self.small(2));
        let [v, next] = lucas(self, &p, ExponentBits::new(view(&odd)));
        // `U(k)` is zero exactly where `2V(k + 1) = p × V(k)`.
        if (view(&v) == view(&two) || is_zero(view(&self.add::<VariableTime>(&v, &two))))
            && view(&self.add::<VariableTime>(&next, &next))
                == view(&self.product::<VariableTime>(&p, &v))
        {
            return true;
        }
        let doubled = core::iter::successors(Some(v), |v| {
            Some(self.sub::<VariableTime>(&self.product::<VariableTime>(v, v), &two))
        });
        doubled.take(twos as usize - 1).any(|v| is_zero(view(&v)))
    }
}
