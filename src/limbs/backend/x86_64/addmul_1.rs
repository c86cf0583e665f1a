//! Products of up to eight limbs that stay in registers, by one limb of a factor at a time.
//!
//! Nothing here branches on a value. No block is marked `pure`, as the compiler could then move it
//! ahead of the check that the processor has its instructions.

use super::cpu::Adx;
use crate::limbs::slice::{part, part_mut};
use crate::limbs::{add::carrying, mode::Plus};
use crate::width::{Limbs, view, view_mut};
use core::arch::asm;

/// `t += x × a + extra`, where `t` is a limb longer than `a` and holds the sum.
///
/// `rdx` is `x`, the numbered registers are the limbs of `t`, and `hi` starts as `extra`. `xor`
/// clears both flags. The carry flag then runs through the products' low halves and the overflow
/// flag through their high halves. The top limb takes the last of each, and as the sum fits,
/// neither carries out of it.
#[cfg_attr(gint_optimized, inline(always))]
pub fn addmul_1(_: Adx, t: &mut [u64], x: u64, a: &[u64], extra: Option<u64>) {
    macro_rules! pass {
        ($($i:literal $j:literal),*; $top:literal) => {
            match extra {
                None => pass!(@ "", out(reg) _; $($i $j),*; $top),
                Some(extra) => pass!(@ "adox {0}, {hi}", inout(reg) extra => _; $($i $j),*; $top),
            }
        };
        (@ $first:literal, $kind:ident(reg) $hi:tt $(=> $after:tt)?;
         $($i:literal $j:literal),*; $top:literal) => {
            // SAFETY: the proof shows BMI2 and ADX, and only the limbs of `a` are read.
            unsafe {
                asm!(
                    "xor {lo:e}, {lo:e}",
                    $first,
                    $(concat!(
                        "mulx {hi}, {lo}, [{a} + 8 * ", $i, "]\n",
                        "adcx {", $i, "}, {lo}\n",
                        "adox {", $j, "}, {hi}",
                    ),)*
                    concat!("adc {", $top, "}, 0"),
                    $(inout(reg) t[$i],)* inout(reg) t[$top],
                    a = in(reg) a.as_ptr(), lo = out(reg) _, hi = $kind(reg) $hi $(=> $after)?,
                    in("rdx") x,
                    options(readonly, nostack),
                )
            }
        };
    }
    match a.len() {
        1 => pass!(0 1; 1),
        2 => pass!(0 1, 1 2; 2),
        3 => pass!(0 1, 1 2, 2 3; 3),
        4 => pass!(0 1, 1 2, 2 3, 3 4; 4),
        5 => pass!(0 1, 1 2, 2 3, 3 4, 4 5; 5),
        6 => pass!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6; 6),
        7 => pass!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7; 7),
        8 => pass!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7, 7 8; 8),
        _ => unreachable!(),
    }
}

/// Doubles `t`, and adds `carry` and the square of each of two to four limbs; returns the carry,
/// which is at most 2. A square is 0, 1 or 4 modulo 8, so its low limb has room for that.
///
/// The numbered registers are the limbs of `t`, and `lo` and `rdx` hold a square. The carry flag
/// runs through the doubling and the overflow flag through the squares. Both end in `carry`.
#[inline(always)]
fn add_squares(_: Adx, t: &mut [u64], a: &[u64], mut carry: u64) -> u64 {
    macro_rules! squares {
        ($($low:literal $high:literal),*) => {
            // SAFETY: the proof shows BMI2 and ADX, and only the limbs of `a` are read.
            unsafe {
                asm!(
                    "xor {lo:e}, {lo:e}",
                    $(concat!(
                        "mov rdx, [{a} + 4 * ", $low, "]\n", "mulx rdx, {lo}, rdx\n",
                        ".if ", $low, " == 0\n", "lea {lo}, [{lo} + {carry}]\n", ".endif\n",
                        "adcx {", $low, "}, {", $low, "}\n", "adox {", $low, "}, {lo}\n",
                        "adcx {", $high, "}, {", $high, "}\n", "adox {", $high, "}, rdx",
                    ),)*
                    "mov {carry:e}, 0", "adox {carry}, {carry}", "adc {carry}, 0",
                    $(inout(reg) t[$low], inout(reg) t[$high],)*
                    a = in(reg) a.as_ptr(), lo = out(reg) _, carry = inout(reg) carry, out("rdx") _,
                    options(readonly, nostack),
                )
            }
        };
    }
    match a.len() {
        2 => squares!(0 1, 2 3),
        3 => squares!(0 1, 2 3, 4 5),
        4 => squares!(0 1, 2 3, 4 5, 6 7),
        _ => unreachable!(),
    }
    carry
}

/// Writes the sum of `a[i] × a[j]` over `i < j` to `t`, which must be zero.
#[inline(always)]
pub fn cross_products<L: Limbs>(cpu: Adx, t: &mut [u64], a: &[u64]) {
    let n = L::LEN;
    unroll!(i < n - 1, {
        addmul_1(cpu, part_mut(t, 2 * i + 1, n - i), a[i], part(a, i + 1, n - i - 1), None);
    });
}

/// Turns the cross products of so many limbs into their square, with a carry in and out.
#[inline(always)]
pub fn finish_square<L: Limbs>(cpu: Adx, t: &mut [u64], a: &[u64], carry: u64) -> u64 {
    let first = if L::LEN > 4 { L::LEN / 2 } else { L::LEN };
    let carry = add_squares(cpu, t, &a[..first], carry);
    if L::LEN > 4 { add_squares(cpu, &mut t[2 * first..], &a[first..L::LEN], carry) } else { carry }
}

#[inline(always)]
pub fn product<L: Limbs>(cpu: Adx, a: &L, b: Option<&L>) -> [L; 2] {
    let mut out = [L::ZERO; 2];
    let (t, a) = (view_mut(&mut out), view(a));
    if let Some(b) = b {
        unroll!(i < L::LEN, { addmul_1(cpu, part_mut(t, i, L::LEN + 1), a[i], view(b), None) });
    } else {
        cross_products::<L>(cpu, t, a);
        finish_square::<L>(cpu, t, a, 0);
    }
    out
}

/// Pass `i` of every product goes into one window of the sum. That holds them, as `L` holds the sum
/// of each `b`.
#[inline(always)]
pub fn sum_of_products<L: Limbs>(cpu: Adx, pairs: &[[&L; 2]]) -> [L; 2] {
    let mut t = [L::ZERO; 2];
    unroll!(i < L::LEN, {
        for [a, b] in pairs {
            addmul_1(cpu, part_mut(view_mut(&mut t), i, L::LEN + 1), view(*a)[i], view(*b), None);
        }
    });
    t
}

/// The `q` for which the low half of `low + q × m` is zero, and the high half.
#[inline(always)]
pub fn clear<L: Limbs>(cpu: Adx, low: &L, m: &[u64], inverse: u64) -> (L, L) {
    let (mut q, mut t) = (L::ZERO, [*low, L::ZERO]);
    unroll!(i < L::LEN, {
        let window = part_mut(view_mut(&mut t), i, L::LEN + 1);
        view_mut(&mut q)[i] = window[0].wrapping_mul(inverse);
        addmul_1(cpu, window, view(&q)[i], &m[..L::LEN], None);
    });
    (q, t[1])
}

/// `(t + q × m) / R` and its carry, for the `q` below `R` that makes it whole.
#[inline(always)]
pub fn reduce<L: Limbs>(cpu: Adx, [low, high]: &[L; 2], m: &[u64], inverse: u64) -> (L, u64) {
    let (sum, carry) = carrying::<Plus, L>(&clear(cpu, low, m, inverse).1, high, false);
    (sum, carry.into())
}
