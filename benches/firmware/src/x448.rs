//! X448's ladder, as in RFC 7748, section 5.

/// A field whose sums may be of another type than its products, so that a library can leave them unreduced.
pub trait Field: Copy {
    type Sum: Copy;

    fn small(value: u32) -> Self;
    fn read(bytes: &[u8; 56]) -> Self;
    fn write(&self) -> [u8; 56];
    fn add(&self, other: &Self) -> Self::Sum;
    fn sub(&self, other: &Self) -> Self::Sum;
    fn as_sum(&self) -> Self::Sum;
    fn mul(a: &Self::Sum, b: &Self::Sum) -> Self;
    fn square(a: &Self::Sum) -> Self;
    fn mul_small(a: &Self::Sum, k: u32) -> Self;
    fn swap(&mut self, other: &mut Self, bit: u8);
    fn inverse(&self) -> Self;
}

/// The input is the scalar, and then the point's coordinate.
pub fn ladder<F: Field>(input: &[u8; 112]) -> [u8; 56] {
    let (mut k, x1) = (input.as_chunks::<56>().0[0], F::read(&input.as_chunks().0[1]));
    (k[0], k[55]) = (k[0] & !3, k[55] | 128);
    let (mut x2, mut z2, mut x3, mut z3) = (F::small(1), F::small(0), x1, F::small(1));
    let (x1, mut last) = (x1.as_sum(), 0);
    for t in (0..448).rev() {
        let bit = k[t / 8] >> (t % 8) & 1;
        x2.swap(&mut x3, bit ^ last);
        z2.swap(&mut z3, bit ^ last);
        last = bit;

        let (a, b) = (x2.add(&z2), x2.sub(&z2));
        let (aa, bb) = (F::square(&a), F::square(&b));
        let (e, da, cb) = (aa.sub(&bb), F::mul(&x3.sub(&z3), &a), F::mul(&x3.add(&z3), &b));
        x3 = F::square(&da.add(&cb));
        z3 = F::mul(&x1, &F::square(&da.sub(&cb)).as_sum());
        x2 = F::mul(&aa.as_sum(), &bb.as_sum());
        z2 = F::mul(&e, &aa.add(&F::mul_small(&e, 39081)));
    }
    F::mul(&x2.as_sum(), &z2.inverse().as_sum()).write()
}
