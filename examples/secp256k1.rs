//! Verifies the ECDSA signature of the first Bitcoin payment, in block 170.
//!
//! Verification handles public data only. Do not sign with gint: it does not take constant time.

use gint::{Montgomery, Residue, U256, int};

const P: U256 = int!(0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f);
const N: U256 = int!(0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141);
const FIELD: Montgomery<256> = Montgomery::new(P).unwrap();
const GENERATOR: Point = point(
    int!(0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798),
    int!(0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8),
);

/// A point on y² = x³ + 7, or `None` for the point at infinity.
type Point = Option<(Residue<256>, Residue<256>)>;

const fn point(x: U256, y: U256) -> Point {
    Some((FIELD.residue(x), FIELD.residue(y)))
}

fn add(a: Point, b: Point) -> Point {
    let (Some((x1, y1)), Some((x2, y2))) = (a, b) else { return a.or(b) };
    let f = &FIELD;
    let (rise, run) = if a == b {
        (f.mul(f.square(x1), const { FIELD.residue(int!(3)) }), f.add(y1, y1))
    } else {
        (f.sub(y2, y1), f.sub(x2, x1))
    };
    // A vertical line has no slope, and meets the curve again only at infinity.
    let slope = f.mul(rise, f.inv(run)?);
    let x3 = f.sub(f.sub(f.square(slope), x1), x2);
    Some((x3, f.sub(f.mul(slope, f.sub(x1, x3)), y1)))
}

fn multiply(scalar: U256, point: Point) -> Point {
    (0..scalar.bit_len())
        .rev()
        .fold(None, |sum, i| add(add(sum, sum), point.filter(|_| scalar.bit(i))))
}

fn verify(key: Point, hash: U256, r: U256, s: U256) -> bool {
    let Some(w) = s.inv_mod(N).filter(|_| r > 0 && r < N && s < N) else { return false };
    let sum = add(multiply(hash.mul_mod(w, N), GENERATOR), multiply(r.mul_mod(w, N), key));
    sum.is_some_and(|(x, _)| FIELD.to_int(x) % N == r)
}

fn main() {
    let key = point(
        int!(0x11db93e1dcdb8a016b49840f8c53bc1eb68a382e97b1482ecad7b148a6909a5c),
        int!(0xb2e0eaddfb84ccf9744464f82e160bfa9b8b64f9d4c03f999b8643f656b412a3),
    );
    let hash: U256 = int!(0x7a05c6145f10101e9d6325494245adf1297d80f8f38d4d576d57cdba220bcb19);
    let r: U256 = int!(0x4e45e16932b8af514961a1d3a1a25fdf3f4f7732e9d624c6c61548ab5fb8cd41);
    let s: U256 = int!(0x181522ec8eca07de4860a4acdd12909d831cc56cbbac4622082221a8768d1d09);
    println!("the signature is valid: {}", verify(key, hash, r, s));
    println!("with one bit changed:   {}", verify(key, hash ^ 1, r, s));
}
