//! Arithmetic on secret values of a public [`Field`].

use super::{carrying, chain, is_zero, mask, product, select};
use crate::limbs::arch::Kernel;
use crate::limbs::field::Field;
use crate::limbs::field::fold::Fold;
use crate::limbs::mul::row;
use crate::limbs::slice::{in_limbs, resized};
use crate::limbs::target::{COMPACT, SMALL_STACK};
use crate::limbs::word::{funnel_left, mac};
use crate::width::{Limbs, view, view_mut};

/// `(carry, a) mod m`, for a value below `2m`.
#[inline(always)]
fn reduce_once<L: Limbs>(field: &Field<L>, (a, carry): (L, u64)) -> L {
    if let Some(reduced) = Kernel::difference_or(&a, field.top_limb(carry), field.limbs(), &a) {
        return reduced;
    }
    let (difference, borrow) = carrying::<true, L>(&a, &field.modulus.limbs);
    select(&difference, &a, mask(borrow & !carry))
}

#[inline(always)]
pub fn add<L: Limbs>(field: &Field<L>, a: &L, b: &L) -> L {
    reduce_once(field, carrying::<false, L>(a, b))
}

#[inline(always)]
pub fn sub<L: Limbs>(field: &Field<L>, a: &L, b: &L) -> L {
    let (mut difference, borrow) = carrying::<true, L>(a, b);
    chain::<false>(view_mut(&mut difference), view(&field.modulus.limbs), mask(borrow));
    difference
}

/// `a × b`, or with no `b`, `a²`. In Montgomery's form, one factor may be any value of `L`.
#[cfg_attr(not(gint_operators = "called"), inline(always))]
#[cfg_attr(gint_operators = "called", inline(never))]
pub fn mul<L: Limbs>(field: &Field<L>, a: &L, b: Option<&L>) -> L {
    match Kernel::detect() {
        Some(kernel) => reduce_once(
            field,
            match (kernel.product(a, b), field.fold) {
                (t, Some(by)) => fold(by, &t),
                (t, None) => kernel.reduce(t, field.limbs(), field.modulus.inverse),
            },
        ),
        None if Kernel::<L>::POSSIBLE || COMPACT => in_limbs(apart(*field, *a, b.copied())),
        None => portable(field, a, b),
    }
}

#[inline(never)]
fn apart<L: Limbs>(field: Field<L>, a: L, b: Option<L>) -> L {
    portable(&field, &a, b.as_ref())
}

#[inline(always)]
fn portable<L: Limbs>(field: &Field<L>, a: &L, b: Option<&L>) -> L {
    let mut t = product(a, b);
    if let Some(by) = field.fold {
        return reduce_once(field, fold(by, &t));
    }
    // Each row's carry takes the place of the limb that it clears.
    for i in 0..L::LEN {
        let window = &mut view_mut(&mut t)[i..];
        let q = window[0].wrapping_mul(field.modulus.inverse);
        window[0] = row::add_mul(window, view(&field.modulus.limbs), q);
    }
    reduce_once(field, carrying::<false, L>(&t[0], &t[1]))
}

/// As [`Fold::reduce`], with carries that take no branch on any target.
#[inline(always)]
fn fold<L: Limbs>(Fold { c, spare }: Fold, [low, high]: &[L; 2]) -> (L, u64) {
    let (mut x, top) = (*low, L::LEN - 1);
    let above = row::add_mul(view_mut(&mut x), view(high), c << spare);
    let (a, b) = mac(funnel_left(view(&x)[top], above, spare), c, 0, 0);
    view_mut(&mut x)[top] &= u64::MAX >> spare;
    carrying::<false, L>(&x, &resized(&[a, b]))
}

/// The form of a number of any length, by Horner's rule on pieces as long as `L`. In Montgomery's form,
/// `squared` is `R² mod m`, a product by which multiplies by `R`.
#[inline(always)]
pub fn enter<L: Limbs, A: Limbs>(field: &Field<L>, squared: &L, a: &A) -> L {
    let (mut x, count) = (L::ZERO, const { A::LEN.div_ceil(L::LEN) });
    for i in (0..count).rev() {
        let piece: L = resized(&view(a)[i * L::LEN..]);
        x = match field.fold {
            Some(by) => reduce_once(field, fold(by, &[piece, x])),
            None if i == count - 1 => mul(field, &piece, Some(squared)),
            None => add(field, &mul(field, &x, Some(squared)), &mul(field, &piece, Some(squared))),
        };
    }
    x
}

#[inline(always)]
pub fn leave<L: Limbs>(field: &Field<L>, a: &L) -> L {
    if field.fold.is_some() { *a } else { mul(field, a, Some(&resized(&[1]))) }
}

/// `a` to a secret power, by a fixed window. Every step reads the whole table.
#[inline(always)]
pub fn pow<L: Limbs, E: Limbs>(field: &Field<L>, a: &L, exponent: &E) -> L {
    if const { SMALL_STACK } {
        by_windows::<L, E, 4>(field, a, exponent)
    } else if const { L::LEN <= 8 } {
        by_windows::<L, E, 16>(field, a, exponent)
    } else {
        by_windows::<L, E, 32>(field, a, exponent)
    }
}

#[inline(always)]
fn by_windows<L: Limbs, E: Limbs, const TABLE: usize>(field: &Field<L>, a: &L, exponent: &E) -> L {
    let (mut table, width) = ([field.one; TABLE], const { TABLE.ilog2() as usize });
    table[1] = *a;
    for i in 2..TABLE {
        table[i] = mul(field, &table[i - 1], Some(a));
    }
    let entry = |start: usize| {
        let bit = |i: usize| view(exponent).get(i / 64).map_or(0, |limb| limb >> (i % 64) & 1);
        let index = (0..width).fold(0, |index, i| index | bit(start + i) << i);
        let mut found = L::ZERO;
        for (i, power) in (0..).zip(&table) {
            let wanted = is_zero(&[index ^ i]);
            for j in 0..L::LEN {
                view_mut(&mut found)[j] |= view(power)[j] & wanted;
            }
        }
        found
    };
    let mut start = const { (64 * E::LEN - 1) - (64 * E::LEN - 1) % TABLE.ilog2() as usize };
    let mut x = entry(start);
    while start > 0 {
        start -= width;
        for _ in 0..width {
            x = mul(field, &x, None);
        }
        x = mul(field, &x, Some(&entry(start)));
    }
    x
}
