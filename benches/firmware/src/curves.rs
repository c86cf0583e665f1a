//! One algorithm for a multiple of a point, and gint's formulas for it.

/// A point in projective coordinates, with Renes, Costello and Batina's complete formulas.
pub trait Point<const BYTES: usize>: Copy {
    fn identity() -> Self;
    fn generator() -> Self;
    fn add(&self, other: &Self) -> Self;
    fn double(&self) -> Self;
    /// Takes `other` if the two digits are equal, in constant time.
    fn take(&mut self, other: &Self, digits: [u8; 2]);
    fn affine_x(&self) -> [u8; BYTES];
}

/// The x of k·G, by windows of four bits. Each window reads the whole table.
pub fn public_key<P: Point<BYTES>, const BYTES: usize>(k: &[u8; BYTES]) -> [u8; BYTES] {
    let (mut table, generator) = ([P::identity(); 16], P::generator());
    for i in 1..16 {
        table[i] = table[i - 1].add(&generator);
    }
    let mut sum = P::identity();
    for i in 0..2 * BYTES {
        let (digit, mut entry) = (k[i / 2] >> (4 - i % 2 * 4) & 15, P::identity());
        for (j, multiple) in (0..).zip(&table) {
            entry.take(multiple, [digit, j]);
        }
        for _ in 0..4 {
            sum = sum.double();
        }
        sum = sum.add(&entry);
    }
    sum.affine_x()
}

/// The rest of [`Point`], for a `Self([x, y, z])` on gint.
#[macro_export]
macro_rules! coordinates {
    ($bytes:literal, $x:literal, $y:literal) => {
        fn identity() -> Self {
            Self([Fp::ZERO, Fp::ONE, Fp::ZERO])
        }

        fn generator() -> Self {
            const {
                Self([
                    Secret::new(Mod::new(gint::int!($x))),
                    Secret::new(Mod::new(gint::int!($y))),
                    Fp::ONE,
                ])
            }
        }

        fn take(&mut self, other: &Self, [a, b]: [u8; 2]) {
            gint::ct::CtAssign::ct_assign(
                &mut self.0,
                &other.0,
                gint::ct::Choice::from_u8_eq(a, b),
            );
        }

        fn affine_x(&self) -> [u8; $bytes] {
            let x = (self.0[0] * self.0[2].inv().unwrap_or(Fp::ZERO)).to_int().to_be_bytes();
            x.last_chunk().copied().unwrap_or([0; $bytes])
        }
    };
}

/// Algorithms 4 and 6 of the paper, for y² = x³ − 3x + `B`.
#[macro_export]
macro_rules! nist_formulas {
    () => {
        fn add(&self, other: &Self) -> Self {
            let ([x1, y1, z1], [x2, y2, z2]) = (self.0, other.0);
            let (xx, yy, zz) = (x1 * x2, y1 * y2, z1 * z2);
            let xy = (x1 + y1) * (x2 + y2) - (xx + yy);
            let yz = (y1 + z1) * (y2 + z2) - (yy + zz);
            let xz = (x1 + z1) * (x2 + z2) - (xx + zz);
            let (gap, zz3) = ((xz - B * zz).mul_small(3), zz.mul_small(3));
            let (above, below) = (yy + gap, yy - gap);
            let (u, v) = ((B * xz - zz3 - xx).mul_small(3), xx.mul_small(3) - zz3);
            Self([above * xy - yz * u, above * below + v * u, below * yz + xy * v])
        }

        fn double(&self) -> Self {
            let [x, y, z] = self.0;
            let (xx, yy, zz) = (x.square(), y.square(), z.square());
            let (xy, yz, xz) = ((x * y).double(), (y * z).double(), (x * z).double());
            let (gap, zz3) = ((xz - B * zz).mul_small(3), zz.mul_small(3));
            let (above, below) = (yy + gap, yy - gap);
            let (u, v) = ((B * xz - zz3 - xx).mul_small(3), xx.mul_small(3) - zz3);
            Self([above * xy - yz * u, above * below + v * u, (yz * yy).mul_small(4)])
        }
    };
}

/// Algorithms 7 and 9, for y² = x³ + b. It takes 3b.
#[macro_export]
macro_rules! koblitz_formulas {
    ($b3:literal) => {
        fn add(&self, other: &Self) -> Self {
            let ([x1, y1, z1], [x2, y2, z2]) = (self.0, other.0);
            let (xx, yy, zz) = (x1 * x2, y1 * y2, z1 * z2);
            let xy = (x1 + y1) * (x2 + y2) - (xx + yy);
            let yz = (y1 + z1) * (y2 + z2) - (yy + zz);
            let xz = (x1 + z1) * (x2 + z2) - (xx + zz);
            let (xx3, bzz, bxz) = (xx.mul_small(3), zz.mul_small($b3), xz.mul_small($b3));
            let (above, below) = (yy + bzz, yy - bzz);
            Self([xy * below - yz * bxz, above * below + xx3 * bxz, yz * above + xx3 * xy])
        }

        fn double(&self) -> Self {
            let [x, y, z] = self.0;
            let (yy, bzz) = (y.square(), z.square().mul_small($b3));
            let (yy8, below) = (yy.mul_small(8), yy - bzz.mul_small(3));
            Self([(x * y * below).double(), below * (yy + bzz) + yy8 * bzz, y * z * yy8])
        }
    };
}

/// A program on a curve of RustCrypto's, whose formulas are the paper's too.
#[macro_export]
macro_rules! rust_crypto {
    ($peer:ident, $bytes:literal) => {
        use $peer::ProjectivePoint;
        use $peer::elliptic_curve::subtle::{ConditionallySelectable, ConstantTimeEq};
        use $peer::elliptic_curve::{Group, point::AffineCoordinates};

        #[derive(Clone, Copy)]
        struct Projective(ProjectivePoint);

        impl $crate::curves::Point<$bytes> for Projective {
            fn identity() -> Self {
                Self(ProjectivePoint::IDENTITY)
            }

            fn generator() -> Self {
                Self(ProjectivePoint::GENERATOR)
            }

            fn add(&self, other: &Self) -> Self {
                Self(self.0 + other.0)
            }

            fn double(&self) -> Self {
                Self(Group::double(&self.0))
            }

            fn take(&mut self, other: &Self, [a, b]: [u8; 2]) {
                self.0.conditional_assign(&other.0, a.ct_eq(&b));
            }

            fn affine_x(&self) -> [u8; $bytes] {
                self.0.to_affine().x().into()
            }
        }

        $crate::program!($crate::curves::public_key::<Projective, $bytes>);
    };
}
