//! Every shape of modulus on the processor's kernels. `oracle.py` has the same list, and checks each answer.
#![no_std]
#![no_main]

#[allow(dead_code)]
#[path = "../../../../tests/common/moduli.rs"]
mod moduli;

use core::hint::black_box;
use gint::{Bits, Int, Mod, Modulus, Montgomery, Secret, Width};

/// The bytes of each number.
const SIZE: usize = 128;
const ANSWERS: usize = 16;

/// The input is the modulus's place in the list, a small factor, and two operands.
#[inline(never)]
fn answers<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(input: &[u8], out: &mut [u8])
where
    Bits<BITS>: Width,
{
    let k = u32::from_le_bytes(input[4..].as_chunks().0[0]);
    let [x, y] = [0, 1].map(|i| Int::from_le_slice(&input[8 + SIZE * i..][..BITS / 8]).unwrap());
    let ([a, b], [c, d]) =
        ([x, y].map(Mod::<M>::new), [x, y].map(|x| Secret::reduce(Secret::new(x))));
    let m = black_box(M::MODULUS);
    let secret = |x: Secret<Mod<M>>| x.to_int().reveal();
    let all: [M::Uint; ANSWERS] = [
        (a + b).to_int(),
        (a - b).to_int(),
        (a * b).to_int(),
        a.square().to_int(),
        a.mul_small(k).to_int(),
        a.pow(11).to_int(),
        Mod::sum_of_products(&[a, b], &[b, b]).to_int(),
        secret(c + d),
        secret(a - d),
        secret(c * d),
        secret(c.square()),
        secret(c.mul_small(k)),
        secret(c.pow_public(u64::from(k))),
        // A sum that is not reduced would pass all the others.
        Int::from(u8::from(
            a * b == (c * d).reveal() && a + b - b == a && (c.mul_small(3) - c - c).reveal() == a,
        )),
        x.pow_mod(k.into(), m),
        Secret::new(x).mul_mod(Secret::new(y), &Montgomery::new(m).unwrap()).reveal(),
    ];
    for (answer, out) in all.iter().zip(out.chunks_mut(SIZE)) {
        out[..BITS / 8].copy_from_slice(answer.to_le_bytes().as_ref());
    }
}

gint_devices::program!(|input: &[u8; 8 + 2 * SIZE]| {
    macro_rules! list {
        ($($M:ident $bits:literal)*) => { [$(answers::<moduli::$M, $bits>),*] };
    }
    let list = list!(Secp256k1 256 Curve25519 256 P256 256 Bn254 256 Short 256 WideFold 256 SpareFold 256
        WordFold 256 TopFold 256 Poly1305 192 P384 384 Odd1024 1024
        Goldilocks 64 Ed448 512 P521 576 LongFold 384 PastLongFold 384 FullFold 320 Odd320 320);
    let mut out = [0; SIZE * ANSWERS];
    list[usize::from(input[0])](input, &mut out);
    out
});
