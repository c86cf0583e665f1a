//! The calls that `docs/firmware.md` lists as linking no panic. `measure.py` looks for the handler's message.
#![no_std]
#![no_main]

use core::hint::black_box;
use gint::{Int, Mod, Modulus, Rounding, Secret, U256, modulus};

modulus!(Folded: U256 = U256::MAX.wrapping_shr(1).wrapping_sub(gint::int!(18)));
modulus!(Other: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);

macro_rules! each {
    ($($call:expr;)*) => { $(black_box(&$call);)* };
}

fn integers<const SIGNED: bool>(input: &[u8; 32]) {
    let x = || black_box(Int::<256, SIGNED>::from_be_bytes(*input));
    each! {
        x().checked_add(x());
        x().checked_sub(x());
        x().checked_mul(x());
        x().checked_div(x());
        x().checked_rem(x());
        x().checked_mul_div(x(), x());
        x().checked_mul_div_round(x(), x(), black_box(Rounding::Ceil));
        x().checked_shl(black_box(1));
        x().checked_shr(black_box(1));
        x().cmp(&x());
        x().to_be_bytes();
        Int::<256, SIGNED>::parse(black_box(""));
        black_box("").parse::<Int<256, SIGNED>>();
        x().to_str_radix(10, black_box(&mut [0; 80][..]));
    }
}

fn secrets<M: Modulus<Uint = U256>>(input: &[u8; 32]) {
    let x = || black_box(Secret::<Mod<M>>::reduce(Secret::<U256>::from_be_bytes(*input)));
    each! {
        Secret::<Mod<M>>::from_canonical_be_bytes(*input);
        (x() + x(), x() - x(), x() * x(), x().square(), x().mul_small(black_box(3)));
        x().to_int().to_be_bytes();
    }
}

gint_devices::program!(|input: &[u8; 32]| {
    integers::<false>(input);
    integers::<true>(input);
    secrets::<Folded>(input);
    secrets::<Other>(input);
    []
});
