//! X25519, as in RFC 7748, section 5.

use gint::ct::Choice;
use gint::{Mod, Secret, U256, modulus};

modulus!(P: U256 = 0x7fffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffed);
type Fp = Secret<Mod<P>>;

/// The scalar `k` times the point whose coordinate is `u`.
pub fn x25519(k: [u8; 32], u: [u8; 32]) -> [u8; 32] {
    let decode = |bytes| Secret::<U256>::from_le_bytes(bytes) << 1 >> 1;
    let k = decode(k) >> 3 << 3 | Secret::ONE << 254;
    let x1 = Fp::reduce(decode(u));
    let (mut x2, mut z2, mut x3, mut z3) = (Fp::ONE, Fp::ZERO, x1, Fp::ONE);
    let mut swap = Choice::FALSE;
    for t in (0..255).rev() {
        swap ^= k.bit(t);
        x2.ct_swap(&mut x3, swap);
        z2.ct_swap(&mut z3, swap);
        swap = k.bit(t);

        let (a, b) = (x2 + z2, x2 - z2);
        let (aa, bb) = (a.square(), b.square());
        let (e, da, cb) = (aa - bb, (x3 - z3) * a, (x3 + z3) * b);
        (x3, z3) = ((da + cb).square(), x1 * (da - cb).square());
        (x2, z2) = (aa * bb, e * (aa + e.mul_small(121665)));
    }
    // The scalar's last bit is clear, so no swap is left to undo.
    (x2 * z2.inv().unwrap_or(Fp::ZERO)).to_int().to_le_bytes()
}
