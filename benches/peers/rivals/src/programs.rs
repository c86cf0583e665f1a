//! Two whole programs, written once over each library's arithmetic.

use crate::entry::{Answer, Entry, Library};
use crate::operands::Data;
use std::fmt::{Display, Error, Write};
use std::ops::Div;

/// A constant-product quote with a 0.3% fee, from text to text, with every overflow checked.
pub fn swap<T: Copy + Display + Div<Output = T> + 'static>(
    lib: &Library<'_, T>,
    parse: impl Fn(&str) -> Option<T> + 'static,
    mul: impl Fn(T, T) -> Option<T> + 'static,
    add: impl Fn(T, T) -> Option<T> + 'static,
) -> Entry {
    let [after_fee, whole] = [997, 1000].map(|x| (lib.from)(&[x, 0, 0, 0]));
    let quote = move |(text, sold, bought): &(String, T, T)| {
        let amount = mul(parse(text)?, after_fee)?;
        Some(mul(amount, *bought)? / add(mul(*sold, whole)?, amount)?)
    };
    lib.to_text(
        |case| (case.text.clone(), (lib.from)(&case.a), (lib.from)(&case.b)),
        move |input, out| write!(out, "{}", quote(input).ok_or(Error)?),
    )
}

pub type Limbs = [u64; 4];

/// Arithmetic modulo a 256-bit prime, in a library's quickest form for a modulus known at run time.
pub trait Field: 'static {
    type Element: Copy + PartialEq;

    fn new(modulus: Limbs) -> Self;
    fn enter(&self, x: Limbs) -> Self::Element;

    fn leave(&self, x: Self::Element) -> Limbs;
    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element;

    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn mul(&self, a: Self::Element, b: Self::Element) -> Self::Element;

    fn square(&self, a: Self::Element) -> Self::Element;
    fn inv(&self, a: Self::Element) -> Self::Element;
}

fn hex(text: &str) -> Limbs {
    [48, 32, 16, 0].map(|at| u64::from_str_radix(&text[at..at + 16], 16).unwrap())
}

/// Doubles a point in Jacobian coordinates.
fn double<F: Field>(f: &F, [x, y, z]: [F::Element; 3]) -> [F::Element; 3] {
    let twice = |a| f.add(a, a);
    let (yy, xx) = (twice(f.square(y)), f.square(x));
    let (s, m) = (twice(f.mul(x, yy)), f.add(twice(xx), xx));
    let x3 = f.sub(f.square(m), twice(s));
    [x3, f.sub(f.mul(m, f.sub(s, x3)), twice(f.square(yy))), twice(f.mul(y, z))]
}

/// Adds an affine point that is neither the first point nor its negative.
fn add<F: Field>(f: &F, [x, y, z]: [F::Element; 3], [px, py]: [F::Element; 2]) -> [F::Element; 3] {
    let zz = f.square(z);
    let (h, r) = (f.sub(f.mul(px, zz), x), f.sub(f.mul(py, f.mul(zz, z)), y));
    let hh = f.square(h);
    let (hhh, v) = (f.mul(hh, h), f.mul(x, hh));
    let x3 = f.sub(f.sub(f.square(r), hhh), f.add(v, v));
    [x3, f.sub(f.mul(r, f.sub(v, x3)), f.mul(y, hhh)), f.mul(z, h)]
}

/// Verifies the signature of `examples/secp256k1.rs` against its own hash and against random ones.
/// The answer is the x coordinate that a verifier compares with `r`.
pub fn ecdsa<F: Field>(name: &'static str, data: &Data) -> Entry {
    let f = F::new(hex("fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f"));
    let n = F::new(hex("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141"));
    let points = [
        [
            "79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798",
            "483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8",
        ],
        [
            "11db93e1dcdb8a016b49840f8c53bc1eb68a382e97b1482ecad7b148a6909a5c",
            "b2e0eaddfb84ccf9744464f82e160bfa9b8b64f9d4c03f999b8643f656b412a3",
        ],
    ]
    .map(|point| point.map(|x| f.enter(hex(x))));
    let r = hex("4e45e16932b8af514961a1d3a1a25fdf3f4f7732e9d624c6c61548ab5fb8cd41");
    let s = hex("181522ec8eca07de4860a4acdd12909d831cc56cbbac4622082221a8768d1d09");
    let hash = hex("7a05c6145f10101e9d6325494245adf1297d80f8f38d4d576d57cdba220bcb19");
    let verify = move |hash: &Limbs, (): &mut ()| {
        let w = n.inv(n.enter(s));
        let scalars = [*hash, r].map(|x| n.leave(n.mul(n.enter(x), w)));
        let mut sum = None;
        for bit in (0..256).rev() {
            sum = sum.map(|point| double(&f, point));
            for (scalar, [x, y]) in scalars.iter().zip(points) {
                if scalar[bit / 64] >> (bit % 64) & 1 == 1 {
                    sum = Some(sum.map_or_else(
                        || [x, y, f.enter([1, 0, 0, 0])],
                        |point| add(&f, point, [x, y]),
                    ));
                }
            }
        }
        let [x, _, z] = sum.unwrap();
        f.leave(f.mul(x, f.square(f.inv(z))))
    };
    assert_eq!(verify(&hash, &mut ()), r, "{name} rejects a valid signature");
    let hashes = data.cases.iter().map(|case| case.a[..].try_into().unwrap()).collect();
    Entry::new(name, hashes, (), verify, |x, ()| Answer::Limbs(x.to_vec()))
}
