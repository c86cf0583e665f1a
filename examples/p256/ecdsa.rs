//! ECDSA signing on the curve P-256 (FIPS 186-5), in constant time.

use gint::ct::{CtLookup, CtOption};
use gint::{FieldElement, Mod, Secret, U256, int, modulus};

modulus!(pub P: U256 = 0xffffffff_00000001_00000000_00000000_00000000_ffffffff_ffffffff_ffffffff);
modulus!(pub N: U256 = 0xffffffff_00000000_ffffffff_ffffffff_bce6faad_a7179e84_f3b9cac2_fc632551);
type Fp = Mod<P>;
pub type Scalar = Secret<Mod<N>>;

const B: Fp =
    Fp::new(int!(0x5ac635d8_aa3a93e7_b3ebbd55_769886bc_651d06b0_cc53b0f6_3bce3c3e_27d2604b));

/// A point is its projective coordinates `[x, y, z]`.
const IDENTITY: [Fp; 3] = [Fp::ZERO, Fp::ONE, Fp::ZERO];
const GENERATOR: [Fp; 3] = [
    Fp::new(int!(0x6b17d1f2_e12c4247_f8bce6e5_63a440f2_77037d81_2deb33a0_f4a13945_d898c296)),
    Fp::new(int!(0x4fe342e2_fe1a7f9b_8ee7eb4a_7c0f9e16_2bce3357_6b315ece_cbb64068_37bf51f5)),
    Fp::ONE,
];

/// The sum of any two points, public or secret: Renes, Costello and Batina, "Complete addition formulas for
/// prime order elliptic curves" (2016), with `a = −3`.
fn add<F: FieldElement>(&[x1, y1, z1]: &[F; 3], &[x2, y2, z2]: &[F; 3], b: F) -> [F; 3] {
    let (xx, yy, zz) = (x1 * x2, y1 * y2, z1 * z2);
    let xy = (x1 + y1) * (x2 + y2) - (xx + yy);
    let yz = (y1 + z1) * (y2 + z2) - (yy + zz);
    let xz = (x1 + z1) * (x2 + z2) - (xx + zz);
    let triple = |x: F| x.double() + x;
    let (u, v, w) = (triple(xz - b * zz), triple(b * xz - triple(zz) - xx), triple(xx - zz));
    let (plus, minus) = (yy + u, yy - u);
    [
        F::sum_of_products(&[plus, -yz], &[xy, v]),
        F::sum_of_products(&[plus, w], &[minus, v]),
        F::sum_of_products(&[minus, xy], &[yz, w]),
    ]
}

/// Row `i` holds the generator times `j × 16^i`, for each `j` below 16.
pub type Table = [[[Secret<Fp>; 3]; 16]; 64];

pub fn table() -> Table {
    let mut next = GENERATOR;
    core::array::from_fn(|_| {
        let step = core::mem::replace(&mut next, IDENTITY);
        core::array::from_fn(|_| {
            let entry = next.map(Secret::new);
            next = add(&next, &step, B);
            entry
        })
    })
}

/// The `x` of `k` times the generator. Each lookup reads its whole row.
fn x_of_multiple(table: &Table, k: Scalar) -> Secret<Fp> {
    let digits = k.to_int().to_le_bytes().into_iter().flat_map(|byte| [byte & 15, byte >> 4]);
    let [x, _, z] =
        table.iter().zip(digits).fold(IDENTITY.map(Secret::new), |sum, (row, digit)| {
            add(&sum, &row.ct_lookup(digit).to_inner_unchecked(), Secret::new(B))
        });
    x * z.inv().unwrap_or(Secret::ZERO)
}

/// `r` and `s`, or none if the nonce is unfit and another must be drawn.
pub fn sign(
    table: &Table,
    key: Scalar,
    digest: [u8; 32],
    nonce: [u8; 32],
) -> CtOption<[Scalar; 2]> {
    Scalar::from_canonical_be_bytes(nonce).and_then(|k| {
        let r = Scalar::reduce(x_of_multiple(table, k).to_int());
        let s = k.inv().unwrap_or(Secret::ZERO)
            * (r * key + Scalar::reduce(Secret::<U256>::from_be_bytes(digest)));
        CtOption::new([r, s], !r.is_zero() & !s.is_zero())
    })
}
