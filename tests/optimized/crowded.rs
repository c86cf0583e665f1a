//! Makes a call where every register holds something of the caller's, as in a real formula.

use std::hint::black_box;

/// Puts each value in a register at this point.
#[inline(always)]
fn pin(values: &mut [u64; 13]) {
    #[cfg(target_arch = "x86_64")]
    {
        let [a, b, c, d, e, f, g, h, i, j, k, l, m] = values;
        // SAFETY: it has no instruction.
        unsafe {
            std::arch::asm!(
                "",
                inout("rax") * a,
                inout("rcx") * b,
                inout("rdx") * c,
                inout("rsi") * d,
                inout("rdi") * e,
                inout("r8") * f,
                inout("r9") * g,
                inout("r10") * h,
                inout("r11") * i,
                inout("r12") * j,
                inout("r13") * k,
                inout("r14") * l,
                inout("r15") * m,
            );
        }
    }
    #[cfg(not(target_arch = "x86_64"))]
    black_box(values);
}

/// `call(operands)`, inlined here. It panics if the call spoils a register that it did not declare.
#[inline(never)]
pub fn crowded<I: Copy, O>(operands: I, call: impl Fn(I) -> O) -> O {
    const MARKS: [u64; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    let mut live = MARKS;
    pin(&mut live);
    let result = black_box(call(black_box(operands)));
    pin(&mut live);
    assert!(live == MARKS, "a register of the caller was overwritten");
    result
}

/// Compares each call, made on `$ours`, with what the oracle wants.
macro_rules! crowded_same {
    ($shown:expr, $operands:tt = $ours:expr; $($call:expr => $want:expr;)+) => {$(
        #[allow(unused_variables)]
        let got = crate::crowded::crowded($ours, #[inline(always)] |$operands| $call);
        compare(stringify!($call), &$shown, &got, &$want);
    )+};
}
pub(crate) use crowded_same;
