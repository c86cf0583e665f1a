//! Modular powers at four limbs, with the Montgomery product held in registers.
//!
//! Values stay below `R` but not always below `m`, which leaves one cheap correction for each
//! product (Gueron, "Efficient software implementations of modular exponentiation", 2012).

use super::cpu::Adx;
use crate::limbs::montgomery::Modulus;
use crate::limbs::pow::in_ring;
use crate::limbs::reduced::reduce_once;
use core::arch::asm;

type Four = [u64; 4];

/// `{$low}, {$high} += rdx × $factor`, on both carry chains.
#[rustfmt::skip]
macro_rules! add_product {
    ($($factor:literal => $low:literal $high:literal),*) => {
        concat!($("mulx {hi}, {lo}, ", $factor, "\n", "adcx {", $low, "}, {lo}\n", "adox {", $high,
            "}, {hi}\n"),*)
    };
}

/// Adds `rdx × {p}[..4]` to the four limbs listed, and writes the limb above them to `$top`, which
/// may be the lowest if that comes out as zero.
#[rustfmt::skip]
macro_rules! row {
    ($t0:literal $t1:literal $t2:literal $t3:literal => $top:literal) => {
        concat!(
            add_product!("[{p}]" => $t0 $t1, "[{p} + 8]" => $t1 $t2, "[{p} + 16]" => $t2 $t3,
                "[{p} + 24]" => $t3 $top),
            "adc {", $top, "}, 0\n",
        )
    };
}

#[inline(always)]
fn product(_: Adx, a: &Four, b: &Four) -> [u64; 8] {
    let mut t = [a[0], 0, 0, 0, 0, a[1], a[2], a[3]];
    // SAFETY: the token shows BMI2 and ADX, and only the four limbs of `b` are read.
    unsafe {
        asm!(
            "mov rdx, {0}", "mulx {1}, {0}, [{p}]",
            "mulx {2}, {lo}, [{p} + 8]", "add {1}, {lo}",
            "mulx {3}, {lo}, [{p} + 16]", "adc {2}, {lo}",
            "mulx {4}, {lo}, [{p} + 24]", "adc {3}, {lo}", "adc {4}, 0",
            "mov rdx, {5}", "xor {5:e}, {5:e}", row!(1 2 3 4 => 5),
            "mov rdx, {6}", "xor {6:e}, {6:e}", row!(2 3 4 5 => 6),
            "mov rdx, {7}", "xor {7:e}, {7:e}", row!(3 4 5 6 => 7),
            inout(reg) t[0], out(reg) t[1], out(reg) t[2], out(reg) t[3],
            out(reg) t[4], inout(reg) t[5], inout(reg) t[6], inout(reg) t[7],
            p = in(reg) b, lo = out(reg) _, hi = out(reg) _, out("rdx") _,
            options(pure, readonly, nostack),
        );
    }
    t
}

#[inline(always)]
fn square(_: Adx, a: &Four) -> [u64; 8] {
    let mut t = [0; 8];
    // SAFETY: the token shows BMI2 and ADX, and only the four limbs of `a` are read.
    unsafe {
        asm!(
            // The six cross products.
            "mov rdx, [{p}]", "mulx {2}, {1}, [{p} + 8]",
            "mulx {3}, {lo}, [{p} + 16]", "add {2}, {lo}",
            "mulx {4}, {lo}, [{p} + 24]", "adc {3}, {lo}", "adc {4}, 0",
            "mov rdx, [{p} + 8]", "xor {5:e}, {5:e}",
            add_product!("[{p} + 16]" => 3 4, "[{p} + 24]" => 4 5),
            "mov rdx, [{p} + 16]", "mulx {6}, {lo}, [{p} + 24]", "adc {5}, {lo}", "adc {6}, 0",
            // One chain doubles them while the other adds the four squares.
            "xor {7:e}, {7:e}",
            "mov rdx, [{p}]", "mulx {hi}, {0}, rdx", "adcx {1}, {1}", "adox {1}, {hi}",
            "mov rdx, [{p} + 8]", "mulx {hi}, {lo}, rdx",
            "adcx {2}, {2}", "adox {2}, {lo}", "adcx {3}, {3}", "adox {3}, {hi}",
            "mov rdx, [{p} + 16]", "mulx {hi}, {lo}, rdx",
            "adcx {4}, {4}", "adox {4}, {lo}", "adcx {5}, {5}", "adox {5}, {hi}",
            "mov rdx, [{p} + 24]", "mulx {hi}, {lo}, rdx",
            "adcx {6}, {6}", "adox {6}, {lo}", "adcx {7}, {7}", "adox {7}, {hi}",
            out(reg) t[0], out(reg) t[1], out(reg) t[2], out(reg) t[3],
            out(reg) t[4], out(reg) t[5], out(reg) t[6], out(reg) t[7],
            p = in(reg) a, lo = out(reg) _, hi = out(reg) _, out("rdx") _,
            options(pure, readonly, nostack),
        );
    }
    t
}

/// A value below `R` that is `t / R` modulo `m`. `m` is followed by its negated inverse.
#[inline(always)]
fn reduce(_: Adx, mut t: [u64; 8], m: &[u64; 5]) -> Four {
    // SAFETY: the token shows BMI2 and ADX, and only the five limbs of `m` are read.
    unsafe {
        asm!(
            "mov rdx, {0}", "imul rdx, [{p} + 32]", "xor {lo:e}, {lo:e}", row!(0 1 2 3 => 0),
            "mov rdx, {1}", "imul rdx, [{p} + 32]", "xor {lo:e}, {lo:e}", row!(1 2 3 0 => 1),
            "mov rdx, {2}", "imul rdx, [{p} + 32]", "xor {lo:e}, {lo:e}", row!(2 3 0 1 => 2),
            "mov rdx, {3}", "imul rdx, [{p} + 32]", "xor {lo:e}, {lo:e}", row!(3 0 1 2 => 3),
            "add {0}, {4}", "adc {1}, {5}", "adc {2}, {6}", "adc {3}, {7}",
            // The sum is below `R + m`, so taking `m` off one that carried is enough.
            "mov {4:e}, 0", "mov {5:e}, 0", "mov {6:e}, 0", "mov {7:e}, 0",
            "cmovc {4}, [{p}]", "cmovc {5}, [{p} + 8]", "cmovc {6}, [{p} + 16]",
                "cmovc {7}, [{p} + 24]",
            "sub {0}, {4}", "sbb {1}, {5}", "sbb {2}, {6}", "sbb {3}, {7}",
            inout(reg) t[0], inout(reg) t[1], inout(reg) t[2], inout(reg) t[3],
            inout(reg) t[4] => _, inout(reg) t[5] => _, inout(reg) t[6] => _, inout(reg) t[7] => _,
            p = in(reg) m, lo = out(reg) _, hi = out(reg) _, out("rdx") _,
            options(pure, readonly, nostack),
        );
    }
    [t[0], t[1], t[2], t[3]]
}

/// `base^exponent mod m`, for an odd `m` and an exponent above zero.
#[inline]
pub fn pow(cpu: Adx, base: &Four, exponent: &[u64], m: &Four) -> Four {
    let modulus = Modulus { len: 4, ..Modulus::new(m) };
    let with_inverse = [m[0], m[1], m[2], m[3], modulus.inverse];
    let reduced = |t| reduce(cpu, t, &with_inverse);
    let [x0, x1, x2, x3] = in_ring(
        &modulus.enter(base),
        exponent,
        #[inline(always)]
        |x, y| *x = reduced(if let Some(y) = y { product(cpu, x, y) } else { square(cpu, x) }),
    );
    // Dividing a value below `R` by `R` leaves at most `m`.
    reduce_once(&reduced([x0, x1, x2, x3, 0, 0, 0, 0]), false, m)
}
