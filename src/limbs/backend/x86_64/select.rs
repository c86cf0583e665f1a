//! Subtractions of up to eight limbs that conditional moves undo. Every x86-64 processor has these.

use crate::limbs::slice::resized;
use crate::width::{Limbs, view};
use core::arch::asm;

/// `a − b` if that is not negative, and else `other`. With a `carry`, `a` has that for a limb on
/// top.
///
/// The numbered registers start as the limbs of `a`. One chain of borrows takes `b` off them, and
/// leaves the carry flag set exactly when the difference is negative. `cmovc` leaves that flag
/// alone.
#[inline(always)]
pub fn difference_or<L: Limbs>(a: &L, carry: Option<u64>, b: &[u64], other: &L) -> L {
    let (mut t, b) = (resized::<[u64; 8]>(view(a)), &b[..L::LEN]);
    macro_rules! subtract {
        ($($i:literal)*) => {
            match carry {
                Some(carry) => subtract!(@ $($i)*; "sbb {top}, 0", top = inout(reg) carry => _,),
                None => subtract!(@ $($i)*; "",),
            }
        };
        (@ $($i:literal)*; $top:literal, $($operand:tt)*) => {
            // SAFETY: only the limbs of `b` and `other` are read.
            unsafe {
                asm!(
                    "sub {0}, [{b}]",
                    $(concat!("sbb {", $i, "}, [{b} + 8 * ", $i, "]"),)*
                    $top,
                    "cmovc {0}, [{other}]",
                    $(concat!("cmovc {", $i, "}, [{other} + 8 * ", $i, "]"),)*
                    inout(reg) t[0], $(inout(reg) t[$i],)*
                    b = in(reg) b.as_ptr(), other = in(reg) other, $($operand)*
                    options(pure, readonly, nostack),
                )
            }
        };
    }
    match L::LEN {
        1 => subtract!(),
        2 => subtract!(1),
        3 => subtract!(1 2),
        // All fit in registers, which spares `other` its way through memory.
        // SAFETY: it only computes.
        4 if carry.is_none() => unsafe {
            let other = view(other);
            asm!(
                "sub {0}, {4}", "sbb {1}, {5}", "sbb {2}, {6}", "sbb {3}, {7}",
                "cmovc {0}, {8}", "cmovc {1}, {9}", "cmovc {2}, {10}", "cmovc {3}, {11}",
                inout(reg) t[0], inout(reg) t[1], inout(reg) t[2], inout(reg) t[3],
                in(reg) b[0], in(reg) b[1], in(reg) b[2], in(reg) b[3],
                in(reg) other[0], in(reg) other[1], in(reg) other[2], in(reg) other[3],
                options(pure, nomem, nostack),
            )
        },
        // SAFETY: only the limbs of `b` are read.
        6 if carry.is_none() => unsafe {
            let other = view(other);
            asm!(
                "sub {0}, [{b}]", "sbb {1}, [{b} + 8]", "sbb {2}, [{b} + 16]",
                "sbb {3}, [{b} + 24]", "sbb {4}, [{b} + 32]", "sbb {5}, [{b} + 40]",
                "cmovc {0}, {6}", "cmovc {1}, {7}", "cmovc {2}, {8}",
                "cmovc {3}, {9}", "cmovc {4}, {10}", "cmovc {5}, {11}",
                inout(reg) t[0], inout(reg) t[1], inout(reg) t[2],
                inout(reg) t[3], inout(reg) t[4], inout(reg) t[5],
                in(reg) other[0], in(reg) other[1], in(reg) other[2],
                in(reg) other[3], in(reg) other[4], in(reg) other[5],
                b = in(reg) b.as_ptr(), options(pure, readonly, nostack),
            )
        },
        4 => subtract!(1 2 3),
        5 => subtract!(1 2 3 4),
        6 => subtract!(1 2 3 4 5),
        7 => subtract!(1 2 3 4 5 6),
        8 => subtract!(1 2 3 4 5 6 7),
        _ => unreachable!(),
    }
    resized(&t)
}
