//! Verifies the ECDSA signature of the first Bitcoin payment, in block 170.
//!
//! Verification handles public data only. Signing needs `Secret`, as in the `x25519` example.

use gint::{Mod, U256, int, modulus};

modulus!(P: U256 = 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f);
modulus!(N: U256 = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141);
type Fp = Mod<P>;
type Scalar = Mod<N>;

/// A point on y² = x³ + 7, or `None` for the point at infinity.
type Point = Option<(Fp, Fp)>;

const GENERATOR: Point = Some((
    Fp::new(int!(0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798)),
    Fp::new(int!(0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8)),
));

/// The point with this `x`, and a `y` that is odd or even.
fn decompress(x: U256, odd: bool) -> Point {
    let x = Fp::from_canonical(x)?;
    let y = (x.pow(3) + Fp::from(7)).sqrt()?;
    Some((x, if y.to_int().is_odd() == odd { y } else { -y }))
}

fn add(a: Point, b: Point) -> Point {
    let (Some((x1, y1)), Some((x2, y2))) = (a, b) else { return a.or(b) };
    // A vertical line has no slope, and meets the curve again only at infinity.
    let slope = if a == b {
        Fp::from(3) * x1.square() * y1.double().inv()?
    } else {
        (y2 - y1) * (x2 - x1).inv()?
    };
    let x3 = slope.square() - x1 - x2;
    Some((x3, slope * (x1 - x3) - y1))
}

fn multiply(scalar: Scalar, point: Point) -> Point {
    let k = scalar.to_int();
    (0..k.bit_len()).rev().fold(None, |sum, i| add(add(sum, sum), point.filter(|_| k.bit(i))))
}

fn verify(key: Point, hash: U256, r: U256, s: U256) -> Option<()> {
    let r = Scalar::from_canonical(r).filter(|r| !r.is_zero() && key.is_some())?;
    let w = Scalar::from_canonical(s)?.inv()?;
    let (x, _) = add(multiply(Scalar::new(hash) * w, GENERATOR), multiply(r * w, key))?;
    (Scalar::new(x.to_int()) == r).then_some(())
}

fn main() {
    let key =
        decompress(int!(0x11db93e1dcdb8a016b49840f8c53bc1eb68a382e97b1482ecad7b148a6909a5c), true);
    let hash: U256 = int!(0x7a05c6145f10101e9d6325494245adf1297d80f8f38d4d576d57cdba220bcb19);
    let r: U256 = int!(0x4e45e16932b8af514961a1d3a1a25fdf3f4f7732e9d624c6c61548ab5fb8cd41);
    let s: U256 = int!(0x181522ec8eca07de4860a4acdd12909d831cc56cbbac4622082221a8768d1d09);
    println!("the signature is valid: {}", verify(key, hash, r, s).is_some());
    println!("with one bit changed:   {}", verify(key, hash ^ 1, r, s).is_some());
}
