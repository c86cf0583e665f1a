//! A modulus, and what follows from it.

use super::{constant, crandall::Crandall, redc::negated_inverse, sum};
use crate::limbs::backend::tuning::{CONST_SQUARED, LEAN_CONVERSION, SHORT_RING};
use crate::limbs::backend::{self, less, reaches, significant};
use crate::limbs::slice::{copy, head, resized, tail_mut};
use crate::limbs::{div, mode::ConstantTime};
use crate::width::{Limbs, view, view_mut};

/// How a product is reduced. A value `x` is kept in Montgomery form, as `x × R mod m`.
#[derive(Clone, Copy)]
pub enum Reduction {
    /// `R` is `2^(64 × len)`.
    Montgomery,
    /// `R` is 1.
    Crandall,
    /// A zkVM does the whole product, for any modulus of 256 bits. `R` is 1.
    #[allow(dead_code, reason = "only one backend has it")]
    Precompile(backend::Precompile),
}

#[derive(Clone, Copy)]
pub struct Params<L> {
    pub m: L,
    /// `−1 / m mod 2^64`.
    pub inverse: u64,
    /// The limbs that take part in a product. They hold `m`.
    pub len: usize,
    /// Whether `2m` is known to fit `L`.
    pub spare_bit: bool,
    pub reduction: Reduction,
    /// The constants of Crandall's reduction, and for any other reduction zeros.
    ///
    /// They are not in its variant of `Reduction`, as those bytes would be uninitialized in the
    /// other variants. The optimizer may move a shift by them ahead of the test of the variant, and
    /// on a 32-bit target that shift branches. It would then branch on old stack, which may have
    /// held a secret.
    pub fold: Crandall,
    /// `R² mod m`. Multiplying a value by it gives its Montgomery form, with no division.
    pub squared: Option<L>,
    /// For a constant modulus, its limbs in static memory, where a kernel can read them with no
    /// copy to the stack.
    pub stored: Option<&'static [u64]>,
}

impl<L: Limbs> Params<L> {
    /// Montgomery's reduction over all of `L`. No branch depends on `m`, so it may be secret.
    #[inline(always)]
    pub const fn whole(m: &L) -> Self {
        let (inverse, reduction) = (negated_inverse(view(m)[0]), Reduction::Montgomery);
        Self {
            m: *m,
            inverse,
            len: L::LEN,
            spare_bit: false,
            reduction,
            fold: Crandall::NONE,
            squared: None,
            stored: None,
        }
    }

    /// Montgomery's reduction for a public `m`, which in a wide type pays only for its own limbs.
    #[inline(always)]
    pub const fn montgomery(m: &L) -> Self {
        let len = if const { L::LEN <= SHORT_RING } { L::LEN } else { significant(view(m)) };
        Self { len, spare_bit: view(m)[L::LEN - 1] >> 63 == 0, ..Self::whole(m) }
    }

    /// The quickest reduction for a constant `m`.
    pub const fn new(m: &L) -> Self {
        let (params, fold) = (Self::montgomery(m), Crandall::of(m));
        match (backend::reduction::<L>(fold), fold) {
            (reduction @ Reduction::Crandall, Some(fold)) => {
                Self { reduction, fold, len: L::LEN, ..params }
            }
            (Reduction::Montgomery, _) if L::LEN <= CONST_SQUARED => params.with_squared(),
            (reduction, _) => Self { reduction, ..params },
        }
    }

    /// The same modulus, whose reduction is known to be Montgomery's. With that written as a
    /// constant, the optimizer drops the other reductions.
    #[inline(always)]
    pub const fn as_montgomery(&self) -> Self {
        Self { reduction: Reduction::Montgomery, stored: None, ..*self }
    }

    pub const fn with_squared(self) -> Self {
        Self { squared: Some(self.radix_in_montgomery()), ..self }
    }

    /// `2^(64 × len)` in Montgomery form, which for Montgomery's reduction is `R² mod m`.
    pub const fn radix_in_montgomery(&self) -> L {
        match (self.reduction, self.squared) {
            (_, Some(squared)) => squared,
            (Reduction::Montgomery, _) => self.to_montgomery(&self.one()),
            _ => by_division(&resized(&[1]), &self.m, self.len),
        }
    }

    /// The limbs of `m` that take part in a product.
    #[inline(always)]
    pub const fn limbs(&self) -> &[u64] {
        self.of_len(if let Some(limbs) = self.stored { limbs } else { view(&self.m) })
    }

    #[inline(always)]
    pub const fn of_len<'a>(&self, limbs: &'a [u64]) -> &'a [u64] {
        head(limbs, if const { L::LEN <= SHORT_RING } { L::LEN } else { self.len })
    }

    pub const fn one(&self) -> L {
        self.to_montgomery(&resized(&[1]))
    }

    /// Any public `a` in Montgomery form. The choice is inline, so that a constant modulus links
    /// only its own case.
    #[inline(always)]
    #[allow(clippy::wrong_self_convention, reason = "it converts `a`")]
    pub const fn to_montgomery(&self, a: &L) -> L {
        #[inline(never)]
        const fn by_folding<L: Limbs>(a: &L, m: &L, fold: Crandall) -> L {
            let [x, y] = fold.terms::<ConstantTime, L>(&[*a, L::ZERO]);
            sum::add(&x, &y, m)
        }
        match (self.reduction, &self.squared) {
            (Reduction::Montgomery, Some(squared)) if self.len == L::LEN => {
                if reaches(L::LEN, LEAN_CONVERSION) {
                    constant::product(a, view(squared), &self.m, self.inverse)
                } else {
                    self.lean_mul(a, squared)
                }
            }
            (Reduction::Montgomery, _) => by_division(a, &self.m, self.len),
            _ if less(a, &self.m, 0) => *a,
            (Reduction::Crandall, _) => by_folding(a, &self.m, self.fold),
            (Reduction::Precompile(_), _) => by_division(a, &self.m, 0),
        }
    }

    /// The plain value of a public `a`.
    #[inline]
    #[allow(clippy::wrong_self_convention, reason = "the field's own name")]
    pub const fn from_montgomery(&self, a: &L) -> L {
        match self.reduction {
            Reduction::Montgomery if reaches(L::LEN, LEAN_CONVERSION) && self.len == L::LEN => {
                constant::product(a, &[1], &self.m, self.inverse)
            }
            Reduction::Montgomery => self.reduce([*a, L::ZERO]),
            _ => *a,
        }
    }
}

/// `a × 2^(64 × len) mod m`.
#[inline(never)]
const fn by_division<L: Limbs>(a: &L, m: &L, len: usize) -> L {
    let mut shifted = [L::ZERO; 2];
    copy(tail_mut(view_mut(&mut shifted), len), view(a));
    div::remainder(&shifted, m)
}
