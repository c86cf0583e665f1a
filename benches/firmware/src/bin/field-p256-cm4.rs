//! A thousand of p256-cm4's Montgomery products, or as many sums. It keeps them private, as they have a convention
//! of their own, so this calls their symbols.
#![no_std]
#![no_main]

use gint_devices::{piece, program};
use p256_cm4 as _;

unsafe extern "C" {
    fn P256_mulmod();
    fn P256_addmod();
}

#[repr(align(4))]
struct Words([u8; 32]);

program!(|input: &[u8; 65]| {
    let [mut x, y] = [0, 1].map(|i| Words(piece(input, i)));
    let function = if input[64] == b'*' { P256_mulmod } else { P256_addmod };
    for _ in 0..1000 {
        // SAFETY: either function reads eight words at each of r1 and r2, and leaves its result in r0–r7. It may spoil
        // any register, and those that are not named here are saved.
        unsafe {
            core::arch::asm!(
                "push {{r1, r4-r12}}", "blx r3", "ldr r8, [sp]", "stm r8, {{r0-r7}}", "pop {{r1, r4-r12}}",
                in("r1") &mut x, in("r2") &y, in("r3") function, clobber_abi("C"),
            );
        }
    }
    x.0
});
