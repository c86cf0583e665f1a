//! Products by eight limbs at a time, on `mulx`, with the two carry chains of `adcx` and `adox`.
//!
//! A pass multiplies a long number by eight limbs. It is made of blocks of eight steps, and a step
//! multiplies those limbs by one of the long number's.
//!
//! | Register | Holds |
//! |---|---|
//! | `r8` to `r15` | the running sum; its lowest limb moves up by a register with each step |
//! | `rdi`, `rsi`, `rcx` | the addresses of the output, the long number and the eight limbs |
//! | `rdx` | the step's factor |
//! | `rax`, `rbx` | the low and the high half of a product |
//! | `rbp` | the blocks that are left |
//!
//! A step starts with `xor`, which clears both flags. The carry flag runs through the low halves,
//! and the overflow flag through the high halves. The step adds at most
//! `(B − 1) × (B⁸ − 1) + (B − 1)` to a sum below `B⁸`, where `B` is 2^64. That fits nine limbs, so
//! neither chain carries out of the fresh top limb.

use super::cpu::Adx;
use core::arch::asm;

/// Adds `rdx × [rcx][..$count]` to the sum, whose limbs are in the registers listed. The lowest is
/// then finished: `$finished` may store it, and it comes back as the highest.
#[rustfmt::skip]
macro_rules! products {
    ($count:expr, $finished:expr, $s0:literal $s1:literal $s2:literal $s3:literal
        $s4:literal $s5:literal $s6:literal $s7:literal) => {
        concat!(
            products!(@ 0, $count, $s0, $s1),
            $finished,
            "mov r", $s0, "d, 0\n",
            products!(@ 1, $count, $s1, $s2),
            products!(@ 2, $count, $s2, $s3),
            products!(@ 3, $count, $s3, $s4),
            products!(@ 4, $count, $s4, $s5),
            products!(@ 5, $count, $s5, $s6),
            products!(@ 6, $count, $s6, $s7),
            products!(@ 7, $count, $s7, $s0),
        )
    };
    (@ $j:literal, $count:expr, $low:literal, $high:literal) => {
        concat!(
            ".if ", $j, " < ", $count, "\n",
            "mulx rbx, rax, [rcx + 8 * ", $j, "]\n",
            "adcx r", $low, ", rax\n",
            "adox r", $high, ", rbx\n",
            ".if ", $j, " + 1 == ", $count, "\n",
            "adc r", $high, ", 0\n",
            ".endif\n",
            ".endif\n",
        )
    };
}

/// Step `$i` of a block.
#[rustfmt::skip]
macro_rules! step {
    // Adds the multiple of the modulus that clears the lowest limb, and stores the factor.
    (clearing, $i:literal, $s0:literal $($s:literal)*) => {
        concat!(
            "mov rdx, r", $s0, "\n",
            "imul rdx, [rsp]\n",
            "mov [rdi + 8 * ", $i, "], rdx\n",
            "xor eax, eax\n",
            products!(8, "", $s0 $($s)*),
        )
    };
    (whole, $i:literal, $($s:literal)*) => { step!(@ 8, $i, $($s)*) };
    (falling, $i:literal, $($s:literal)*) => { step!(@ concat!("8 - ", $i), $i, $($s)*) };
    (rising, $i:literal, $($s:literal)*) => { step!(@ $i, $i, $($s)*) };
    // Adds `[rsi][i] × [rcx][..$count]` and `[rdi][i]`, and stores the lowest limb there.
    (@ $count:expr, $i:literal, $s0:literal $($s:literal)*) => {
        concat!(
            "xor eax, eax\n",
            "mov rdx, [rsi + 8 * ", $i, "]\n",
            "adox r", $s0, ", [rdi + 8 * ", $i, "]\n",
            products!($count, concat!("mov [rdi + 8 * ", $i, "], r", $s0, "\n"), $s0 $($s)*),
        )
    };
}

/// Eight steps of one kind, after which both pointers move on.
#[rustfmt::skip]
macro_rules! block {
    ($kind:ident) => {
        concat!(
            step!($kind, 0, 8 9 10 11 12 13 14 15),
            step!($kind, 1, 9 10 11 12 13 14 15 8),
            step!($kind, 2, 10 11 12 13 14 15 8 9),
            step!($kind, 3, 11 12 13 14 15 8 9 10),
            step!($kind, 4, 12 13 14 15 8 9 10 11),
            step!($kind, 5, 13 14 15 8 9 10 11 12),
            step!($kind, 6, 14 15 8 9 10 11 12 13),
            step!($kind, 7, 15 8 9 10 11 12 13 14),
            "add rsi, 64\n",
            "add rdi, 64\n",
        )
    };
}

/// Repeats an instruction for each register of the sum, whose number is `\n`.
macro_rules! each {
    ($line:literal) => {
        concat!(".irp n, 8, 9, 10, 11, 12, 13, 14, 15\n", $line, "\n.endr\n")
    };
}

/// Runs the lines `$before`, then `$blocks` whole blocks, then the lines `$after`, with the
/// pointers in `rdi`, `rsi` and `rcx`. The two `$words` are at `[rsp]` and `[rsp + 8]`, and the
/// second is given back. It takes every register, so it saves the two that `asm!` cannot name.
macro_rules! pass {
    ($out:expr, $a:expr, $b:expr, $blocks:expr, $words:expr,
     [$($before:expr),*], [$($after:expr),*]) => {{
        let [first, second]: [u64; 2] = $words;
        let _result: u64;
        asm!(
            "push rbx", "push rbp", "push r9", "push r8",
            "mov rbp, rdx",
            $($before,)*
            "test rbp, rbp",
            "jz 3f",
            "2:",
            block!(whole),
            "dec rbp",
            "jnz 2b",
            "3:",
            $($after,)*
            "pop rax", "pop rax", "pop rbp", "pop rbx",
            inout("rdi") $out => _, inout("rsi") $a => _, inout("rcx") $b => _,
            inout("rdx") $blocks => _, inout("r8") first => _, inout("r9") second => _,
            out("rax") _result, out("r10") _, out("r11") _, out("r12") _, out("r13") _,
            out("r14") _,
            out("r15") _,
        );
        _result
    }};
}

/// Writes `a × b` to `out`, which must be zero. Both factors have one length, a multiple of 8. The
/// product wraps if `out` has that length too, and is whole if `out` has twice that.
pub fn product(_: Adx, out: &mut [u64], a: &[u64], b: &[u64]) {
    let (n, wrap) = (a.len(), out.len() == a.len());
    assert!(n % 8 == 0 && b.len() == n && (wrap || out.len() == 2 * n));
    for j in (0..n).step_by(8) {
        let blocks = if wrap { (n - j) / 8 - 1 } else { n / 8 };
        // SAFETY: the proof shows BMI2 and ADX. The pass uses `8 × blocks + 8` limbs of `out` from
        // `j` on, eight of `b`, and no more than `n` of `a`.
        unsafe {
            pass!(
                out[j..].as_mut_ptr(),
                a.as_ptr(),
                b[j..].as_ptr(),
                blocks,
                [wrap.into(), 0],
                [each!("xor r\\n, r\\n")],
                [
                    "cmp qword ptr [rsp], 0",
                    "je 4f",
                    block!(falling),
                    "jmp 5f",
                    "4:",
                    each!("mov [rdi + 8 * \\n - 64], r\\n"),
                    "5:"
                ]
            );
        }
    }
}

/// Writes `a²` to `out`, which must be zero. The length of `a` is a multiple of 8.
pub fn square(_: Adx, out: &mut [u64], a: &[u64]) {
    let n = a.len();
    assert!(n % 8 == 0 && n > 0 && out.len() == 2 * n);
    for j in (0..n).step_by(8) {
        // Each limb of the block times those before it, and then the block times all after it.
        // SAFETY: the proof shows BMI2 and ADX. It uses `a` from `j` on, and `out` from `2j` to
        // `n + j + 8`.
        unsafe {
            pass!(
                out[2 * j..].as_mut_ptr(),
                a[j..].as_ptr(),
                a[j..].as_ptr(),
                (n - j) / 8 - 1,
                [0; 2],
                [each!("xor r\\n, r\\n"), block!(rising)],
                [each!("mov [rdi + 8 * \\n - 64], r\\n")]
            );
        }
    }
    // The carry flag doubles those products (`r8`), while the overflow flag adds each limb's square
    // (`rax`, `rdx`). The whole is `a²`, which fits, so both end clear. `rcx` counts blocks of
    // eight.
    // SAFETY: as above; it covers both slices, and `lea` and `jrcxz` leave the flags alone.
    unsafe {
        asm!(
            "xor eax, eax",
            "2:",
            ".irp i, 0, 1, 2, 3, 4, 5, 6, 7",
            "mov rdx, [rsi + 8 * \\i]", "mulx rdx, rax, rdx",
            "mov r8, [rdi + 16 * \\i]", "adcx r8, r8", "adox r8, rax", "mov [rdi + 16 * \\i], r8",
            "mov r8, [rdi + 16 * \\i + 8]", "adcx r8, r8", "adox r8, rdx",
            "mov [rdi + 16 * \\i + 8], r8",
            ".endr",
            "lea rsi, [rsi + 64]", "lea rdi, [rdi + 128]", "lea rcx, [rcx - 1]",
            "jrcxz 3f", "jmp 2b",
            "3:",
            inout("rdi") out.as_mut_ptr() => _, inout("rsi") a.as_ptr() => _,
            inout("rcx") n / 8 => _,
            out("rax") _, out("rdx") _, out("r8") _, options(nostack),
        );
    }
}

/// Writes a value below `R` that is `t / R` modulo `m`, where `R` is 2^64 to the length of `m`, a
/// multiple of 8, and `inverse` is `−1 / m mod 2^64`. It spoils `t`.
pub fn reduce(_: Adx, out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) {
    let (n, mut carry) = (m.len(), 0);
    assert!(n % 8 == 0 && n > 0 && t.len() == 2 * n && out.len() == n);
    for j in (0..n).step_by(8) {
        // The first block leaves its factors in place of the limbs that it clears, and the other
        // blocks multiply the rest of the modulus by them. The sum is then added to the limbs
        // above, and the carry of that waits in `[rsp + 8]` for the next pass, whose sum starts
        // there.
        // SAFETY: the proof shows BMI2 and ADX. It uses all of `m`, and `n + 8` limbs of `t` from
        // `j`.
        carry = unsafe {
            pass!(
                t[j..].as_mut_ptr(),
                m.as_ptr(),
                m.as_ptr(),
                n / 8 - 1,
                [inverse, carry],
                [each!("mov r\\n, [rdi + 8 * \\n - 64]"), block!(clearing), "lea rcx, [rdi - 64]"],
                [
                    "mov rax, [rsp + 8]",
                    "neg rax",
                    each!("adc r\\n, [rdi + 8 * \\n - 64]\nmov [rdi + 8 * \\n - 64], r\\n"),
                    "setc byte ptr [rsp + 8]"
                ]
            )
        };
    }
    // The sum is below `R + m`, so taking `m` off one that carried is enough. A product by the
    // carry masks `m`, and leaves the flags alone.
    // SAFETY: the proof shows BMI2, and it covers `n` limbs of each.
    unsafe {
        asm!(
            "xor eax, eax",
            "2:",
            ".irp i, 0, 1, 2, 3, 4, 5, 6, 7",
            "mulx r8, rax, [{m} + 8 * \\i]", "mov r8, [{t} + 8 * \\i]", "sbb r8, rax",
            "mov [{out} + 8 * \\i], r8",
            ".endr",
            "lea {m}, [{m} + 64]", "lea {t}, [{t} + 64]", "lea {out}, [{out} + 64]",
            "dec {left}", "jnz 2b",
            out = inout(reg) out.as_mut_ptr() => _, t = inout(reg) t[n..].as_ptr() => _,
            m = inout(reg) m.as_ptr() => _, left = inout(reg) n / 8 => _,
            in("rdx") carry, out("rax") _, out("r8") _, options(nostack),
        );
    }
}
