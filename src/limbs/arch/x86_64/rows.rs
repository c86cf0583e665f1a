//! Products of up to eight limbs that stay in registers, one row of `mulx` at a time.
//!
//! Nothing here branches on a value.

use super::cpu::Adx;
use crate::limbs::add::carrying;
use crate::limbs::mul::strip::finish_square;
use crate::limbs::slice::{part, part_mut, resized};
use crate::width::{Limbs, view, view_mut};
use core::arch::asm;

/// `t += x × a`, where `t` is a limb longer than `a` and holds the sum.
#[cfg_attr(not(gint_unoptimized), inline(always))]
fn add_row(_: Adx, t: &mut [u64], x: u64, a: &[u64]) {
    macro_rules! row {
        ($($i:literal $j:literal),*; $top:literal) => {
            // SAFETY: the token shows BMI2 and ADX, and only the limbs of `a` are read.
            unsafe {
                asm!(
                    "xor {lo:e}, {lo:e}",
                    $(concat!(
                        "mulx {hi}, {lo}, [{a} + 8 * ", $i, "]\n",
                        "adcx {", $i, "}, {lo}\n",
                        "adox {", $j, "}, {hi}",
                    ),)*
                    concat!("adc {", $top, "}, 0"),
                    $(inout(reg) t[$i],)* inout(reg) t[$top],
                    a = in(reg) a.as_ptr(), lo = out(reg) _, hi = out(reg) _, in("rdx") x,
                    options(pure, readonly, nostack),
                )
            }
        };
    }
    match a.len() {
        1 => row!(0 1; 1),
        2 => row!(0 1, 1 2; 2),
        3 => row!(0 1, 1 2, 2 3; 3),
        4 => row!(0 1, 1 2, 2 3, 3 4; 4),
        5 => row!(0 1, 1 2, 2 3, 3 4, 4 5; 5),
        6 => row!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6; 6),
        7 => row!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7; 7),
        8 => row!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7, 7 8; 8),
        _ => unreachable!(),
    }
}

#[inline(always)]
pub fn product<L: Limbs>(cpu: Adx, a: &L, b: &L) -> [L; 2] {
    let mut t = [L::ZERO; 2];
    unroll!(i < L::LEN, {
        add_row(cpu, part_mut(view_mut(&mut t), i, L::LEN + 1), view(a)[i], view(b));
    });
    t
}

#[inline(always)]
pub fn square<L: Limbs>(cpu: Adx, a: &L) -> [L; 2] {
    let (mut t, a, n) = ([L::ZERO; 2], view(a), L::LEN);
    unroll!(i < n - 1, {
        add_row(cpu, part_mut(view_mut(&mut t), 2 * i + 1, n - i), a[i], part(a, i + 1, n - i - 1));
    });
    finish_square(view_mut(&mut t), a);
    t
}

/// `(t + q × m) / R` and its carry, for the `q` below `R` that makes it whole.
#[inline(always)]
pub fn reduce<L: Limbs>(cpu: Adx, [low, high]: &[L; 2], m: &[u64], inverse: u64) -> (L, u64) {
    let mut t = [*low, L::ZERO];
    unroll!(i < L::LEN, {
        let window = part_mut(view_mut(&mut t), i, L::LEN + 1);
        add_row(cpu, window, window[0].wrapping_mul(inverse), &m[..L::LEN]);
    });
    let (sum, carry) = carrying::<false, L>(&t[1], high, false);
    (sum, carry.into())
}

/// `(carry, a) − m` if that is not negative, and else `a`, for at most eight limbs.
#[inline(always)]
pub fn reduce_once<L: Limbs>(a: &L, carry: u64, m: &[u64]) -> L {
    let (mut t, m) = (resized::<[u64; 8]>(view(a)), m[..L::LEN].as_ptr());
    macro_rules! subtract {
        ($($i:literal)*) => {
            // SAFETY: every x86-64 processor has these, and only the limbs of `a` and `m` are read.
            unsafe {
                asm!(
                    "sub {0}, [{m}]",
                    $(concat!("sbb {", $i, "}, [{m} + 8 * ", $i, "]"),)*
                    "sbb {carry}, 0",
                    "cmovc {0}, [{a}]",
                    $(concat!("cmovc {", $i, "}, [{a} + 8 * ", $i, "]"),)*
                    inout(reg) t[0], $(inout(reg) t[$i],)*
                    a = in(reg) a, m = in(reg) m, carry = inout(reg) carry => _,
                    options(pure, readonly, nostack),
                )
            }
        };
    }
    match L::LEN {
        1 => subtract!(),
        2 => subtract!(1),
        3 => subtract!(1 2),
        4 => subtract!(1 2 3),
        5 => subtract!(1 2 3 4),
        6 => subtract!(1 2 3 4 5),
        7 => subtract!(1 2 3 4 5 6),
        8 => subtract!(1 2 3 4 5 6 7),
        _ => unreachable!(),
    }
    resized(&t)
}
