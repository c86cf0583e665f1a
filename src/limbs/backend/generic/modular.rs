//! Kernels on a modulus. [`Ring`] documents those that take one.

use crate::limbs::add::{self, carrying};
use crate::limbs::backend::tuning::{INLINE_RING, KARATSUBA, KARATSUBA_SQUARE, SHORT_RING};
use crate::limbs::backend::{self, COMPACT, NEVER};
use crate::limbs::mode::{Minus, Plus, Sign, Timing, VariableTime};
use crate::limbs::modular::pow::Run;
use crate::limbs::modular::{ExponentBits, Params, Reduction, Ring, long, redc, sum};
use crate::limbs::mul::{basecase, karatsuba, schoolbook};
use crate::limbs::slice::{head, resized};
use crate::limbs::{ct, hint, modular::crandall::Crandall, modular::mul_small::Estimate};
use crate::width::{Limbs, view, view_mut};

/// Raises a value modulo a long odd number.
pub use crate::limbs::modular::odd::long as pow_odd;

/// Raises a secret to a secret exponent.
#[cfg(feature = "ct")]
pub use crate::limbs::ct::pow::on_ring as secret_pow_mod;

/// Stands for a zkVM's own product. No value of it exists on any other target.
#[derive(Clone, Copy)]
pub enum Precompile {}

/// The quickest reduction for a constant modulus of `L`, which may have Crandall's form.
pub const fn reduction<L: Limbs>(fold: Option<Crandall>) -> Reduction {
    if fold.is_some() { Reduction::Crandall } else { Reduction::Montgomery }
}

/// `(carry, a) mod m`, for a public value below `2m`.
#[inline(always)]
pub const fn reduce_once<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    let (difference, borrow) = carrying::<Minus, L>(a, m, false);
    backend::add_if(&difference, m, borrow & !carry)
}

/// The same in either timing, for a caller that need not be `const`. There may be no `carry`.
#[inline(always)]
pub fn reduce_mod<T: Timing, L: Limbs>(params: &Params<L>, x: &L, carry: Option<u64>) -> L {
    if T::IS_CONSTANT {
        return ct::difference_or(x, carry, &params.m, x);
    }
    if const { COMPACT || L::LEN > 8 } {
        return backend::reduce_once(x, carry == Some(1), &params.m);
    }
    // `x − m` is `!(!x + m)`, and that sum carries exactly when `x` is below `m`.
    let (m, mut out) = (resized(head(hint::hidden(params.limbs()), L::LEN)), *x);
    view_mut(&mut out).iter_mut().for_each(|limb| *limb = !*limb);
    let (mut out, below) = carrying::<Plus, L>(&out, &m, false);
    for (out, &x) in view_mut(&mut out).iter_mut().zip(view(x)) {
        *out = if below & (carry != Some(1)) { x } else { !*out };
    }
    out
}

#[cfg_attr(gint_optimized, inline(always))]
pub fn sum_mod<T: Timing, S: Sign, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
    let params = ring.params();
    if !S::IS_MINUS {
        let (sum, carry) = sum::carrying::<T, L>(a, b);
        return params.reduce_once::<T>(&sum, carry);
    }
    if !T::IS_CONSTANT {
        return sum::sub(a, b, &params.m);
    }
    let (mut difference, borrow) = ct::carrying::<Minus, L>(a, b);
    ct::masked_chain::<Plus>(view_mut(&mut difference), view(&params.m), ct::low_bit_mask(borrow));
    difference
}

/// Whether [`mul_mod`] is inline.
const fn is_inline<L: Limbs, R: Ring<L>>() -> bool {
    let is_short = L::LEN <= SHORT_RING;
    is_short && L::LEN <= INLINE_RING && !matches!(R::REDUCTION, Reduction::Precompile(_))
}

#[inline(always)]
pub fn mul_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: Option<&L>) -> L {
    #[inline(never)]
    fn out_of_line<T: Timing, L: Limbs>(params: &Params<L>, a: &L, b: Option<&L>) -> L {
        params.short_mul::<T>(a, b)
    }
    if const { is_inline::<L, R>() } {
        ring.params().short_mul::<T>(a, b)
    } else if const { L::LEN <= SHORT_RING } {
        out_of_line::<T, L>(&ring.params(), a, b)
    } else {
        long::mul::<T, L>(ring, a, b)
    }
}

/// An inline product shares the copy that a run has.
#[inline(always)]
pub fn mul_mod_out_of_line<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: &L) -> L {
    if const { !is_inline::<L, R>() } {
        return ring.mul::<T>(a, Some(b));
    }
    let mut x = *a;
    ring.run::<T>(view_mut(&mut x), Run::times(view(b)));
    x
}

#[inline(always)]
pub fn mul_mod_assign<T: Timing, L: Limbs>(ring: &impl Ring<L>, x: &mut L, factor: Option<&L>) {
    *x = ring.mul::<T>(x, factor);
}

#[inline(always)]
pub fn run_mod<T: Timing, L: Limbs>(ring: &impl Ring<L>, x: &mut [u64], run: Run<'_>) {
    run.on(
        x,
        #[inline(always)]
        |a, b| ring.mul::<T>(a, b),
    );
}

#[inline(always)]
pub fn mul_small_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, k: u32) -> L {
    ring.params().mul_small_by::<T>(Estimate::of::<L, R>(), a, k)
}

#[inline(always)]
pub fn sum_of_products_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, pairs: &[[&L; 2]]) -> L {
    if const { !is_inline::<L, R>() } {
        return ring.sum_each_product::<T>(pairs);
    }
    let sum = ring.unreduced_sum::<T>(
        pairs,
        #[inline(always)]
        |group| {
            let mut sum = [L::ZERO; 2];
            for &[a, b] in group {
                sum = sum::carrying::<T, _>(&sum, &basecase::dense(a, Some(b))).0;
            }
            sum
        },
    );
    ring.params().reduce_in::<T>(sum)
}

/// Writes `a × b`, or with no `b`, `a²`, to a `t` that is zero. The factors have one length.
#[inline(always)]
pub fn mul_n<T: Timing>(t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
    match b {
        _ if T::IS_CONSTANT => ct::mul_n(t, a, b),
        Some(b) => schoolbook::add_product(t, a, b),
        None => schoolbook::square(t, a),
    }
}

/// Writes a value below `R + m` that is `t / R` modulo `m`, and returns its carry. It spoils `t`.
#[inline(always)]
pub fn redc_n<T: Timing>(out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) -> u64 {
    redc::clear_low_half::<T>(t, m, inverse);
    let (carries, high) = t.split_at(m.len());
    out.copy_from_slice(high);
    if T::IS_CONSTANT { ct::add_assign(out, carries) } else { add::add_assign(out, carries).into() }
}

/// Replaces a public `x` by a value below `R` that is `x × factor / R` modulo `m`, or with no
/// factor, `x² / R`. Leaving it above `m` makes the correction cheap (Gueron, "Efficient software
/// implementations of modular exponentiation", 2012). `odd::scratch_len` gives the scratch.
#[inline(always)]
pub fn mul_mod_n(x: &mut [u64], factor: Option<&[u64]>, m: (&[u64], u64), scratch: &mut [u64]) {
    let (t, scratch) = scratch.split_at_mut(2 * x.len());
    match factor {
        _ if KARATSUBA == NEVER => {
            t.fill(0);
            backend::mul_n::<VariableTime>(t, x, factor);
        }
        Some(factor) => karatsuba::product::<KARATSUBA>(t, x, factor, scratch),
        None => karatsuba::square::<KARATSUBA_SQUARE>(t, x, scratch),
    }
    redc_below_radix(x, t, m);
}

#[inline(always)]
pub fn redc_below_radix(x: &mut [u64], t: &mut [u64], (m, inverse): (&[u64], u64)) {
    if backend::redc_n::<VariableTime>(x, t, m, inverse) != 0 {
        add::sub_assign(x, m);
    }
}

/// Replaces `x` by `x^exponent mod m` if the machine has a product for that very modulus, and
/// returns whether it has. The exponent is above zero.
#[inline(always)]
pub fn try_pow_mod<L: Limbs>(_: &mut L, _: ExponentBits<'_>, _: &L) -> bool {
    false
}
