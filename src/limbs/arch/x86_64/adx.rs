//! Rows and strips of products on `mulx`, with the two carry chains of `adcx` and `adox`.

use super::cpu::Adx;
use crate::limbs::mul::karatsuba;
use crate::limbs::thresholds::KARATSUBA_ADX;
use core::arch::asm;

/// Limb `$i` of a tile: adds `a[i] × b[..$count]` and `out[i]` to the sum, whose limbs are in the
/// registers listed. The lowest is then finished and stored, and comes back as the highest.
#[rustfmt::skip]
macro_rules! tile_limb {
    ($i:literal, $count:expr, $s0:literal $s1:literal $s2:literal $s3:literal
        $s4:literal $s5:literal $s6:literal $s7:literal) => {
        concat!(
            "xor eax, eax\n",
            "mov rdx, [rsi + 8 * ", $i, "]\n",
            "adox r", $s0, ", [rdi + 8 * ", $i, "]\n",
            tile_limb!(@ 0, $count, $s0, $s1),
            "mov [rdi + 8 * ", $i, "], r", $s0, "\n",
            tile_limb!(@ 1, $count, $s1, $s2),
            tile_limb!(@ 2, $count, $s2, $s3),
            tile_limb!(@ 3, $count, $s3, $s4),
            tile_limb!(@ 4, $count, $s4, $s5),
            tile_limb!(@ 5, $count, $s5, $s6),
            tile_limb!(@ 6, $count, $s6, $s7),
            ".if 7 < ", $count, "\n",
            "mov r", $s0, "d, 0\n",
            tile_limb!(@ 7, $count, $s7, $s0),
            "adc r", $s0, ", 0\n",
            ".endif\n",
        )
    };
    (@ $j:literal, $count:expr, $low:literal, $high:literal) => {
        concat!(
            ".if ", $j, " < ", $count, "\n",
            "mulx rbx, rax, [rcx + 8 * ", $j, "]\n",
            "adcx r", $low, ", rax\n",
            "adox r", $high, ", rbx\n",
            ".endif\n",
        )
    };
}

/// Eight limbs, each with `$fewer` products than the one before.
#[rustfmt::skip]
macro_rules! tile {
    ($fewer:literal) => {
        concat!(
            tile_limb!(0, 8, 8 9 10 11 12 13 14 15),
            tile_limb!(1, concat!("8 - 1 * ", $fewer), 9 10 11 12 13 14 15 8),
            tile_limb!(2, concat!("8 - 2 * ", $fewer), 10 11 12 13 14 15 8 9),
            tile_limb!(3, concat!("8 - 3 * ", $fewer), 11 12 13 14 15 8 9 10),
            tile_limb!(4, concat!("8 - 4 * ", $fewer), 12 13 14 15 8 9 10 11),
            tile_limb!(5, concat!("8 - 5 * ", $fewer), 13 14 15 8 9 10 11 12),
            tile_limb!(6, concat!("8 - 6 * ", $fewer), 14 15 8 9 10 11 12 13),
            tile_limb!(7, concat!("8 - 7 * ", $fewer), 15 8 9 10 11 12 13 14),
        )
    };
}

/// Adds `a[..8 × tiles] × b[..8]` to `out`. Then, for the next eight limbs of `out`: if `wrap`, it
/// goes on with eight more limbs of `a` and drops what carries out; if not, it overwrites them.
///
/// It takes every register, so it saves the two that `asm!` cannot name.
#[inline(never)]
unsafe fn strip(out: *mut u64, a: *const u64, tiles: usize, b: *const u64, wrap: u64) {
    // SAFETY: the caller vouches for the limbs, and the stack is left as it was found.
    unsafe {
        asm!(
            "push rbx", "push rbp", "push r8",
            ".irp n, 8, 9, 10, 11, 12, 13, 14, 15",
            "xor r\\n, r\\n",
            ".endr",
            "mov rbp, rdx",
            "test rbp, rbp",
            "jz 3f",
            "2:",
            tile!(0),
            "add rsi, 64",
            "add rdi, 64",
            "dec rbp",
            "jnz 2b",
            "3:",
            "pop rax",
            "test rax, rax",
            "jz 4f",
            tile!(1),
            "jmp 5f",
            "4:",
            ".irp n, 8, 9, 10, 11, 12, 13, 14, 15",
            "mov [rdi + 8 * \\n - 64], r\\n",
            ".endr",
            "5:",
            "pop rbp", "pop rbx",
            inout("rdi") out => _, inout("rsi") a => _, inout("rdx") tiles => _, in("rcx") b,
            inout("r8") wrap => _, out("rax") _, out("r9") _, out("r10") _, out("r11") _,
            out("r12") _, out("r13") _, out("r14") _, out("r15") _,
        );
    }
}

/// Writes `a × b` to zero limbs, for one length that is a multiple of 8. It wraps if `out` has that
/// length, and not if it has twice that.
#[inline(always)]
pub fn product(_: Adx, out: &mut [u64], a: &[u64], b: &[u64]) {
    let (n, wrap) = (a.len(), out.len() == a.len());
    assert!(n % 8 == 0 && b.len() == n && (wrap || out.len() == 2 * n));
    for j in (0..n).step_by(8) {
        let tiles = if wrap { (n - j) / 8 - 1 } else { n / 8 };
        // SAFETY: the token shows BMI2 and ADX. The strip uses `8 × tiles + 8` limbs of `out` from
        // `j` on, eight of `b`, and no more than `n` of `a`.
        unsafe { strip(out[j..].as_mut_ptr(), a.as_ptr(), tiles, b[j..].as_ptr(), wrap.into()) };
    }
}

/// [`karatsuba::product`] over these strips, for one length that is a power of two.
pub fn split_product(cpu: Adx, out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    if a.len() < KARATSUBA_ADX {
        out.fill(0);
        return product(cpu, out, a, b);
    }
    let ((a0, a1), (b0, b1)) = (a.split_at(a.len() / 2), b.split_at(a.len() / 2));
    let ((middle, scratch), (low, high)) =
        (scratch.split_at_mut(a.len()), out.split_at_mut(a.len()));
    let (a_gap, b_gap) = low.split_at_mut(a0.len());
    let negative = karatsuba::distance(a_gap, a0, a1) != karatsuba::distance(b_gap, b0, b1);
    split_product(cpu, middle, a_gap, b_gap, scratch);
    split_product(cpu, low, a0, b0, scratch);
    split_product(cpu, high, a1, b1, scratch);
    karatsuba::combine(out, middle, negative);
}
