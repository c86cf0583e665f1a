//! What the host writes into the guest's image before it runs.

/// Shows the host where.
pub const MARK: [u64; 4] = [0x6a6f_625f_6865_7265, 1, 2, 3];

pub const CASES: usize = 64;

/// The operation and its rounds; two operands and a modulus; and the right result.
pub type Case = [[u64; 4]; 5];

/// The number of each is its place here, from 1. The first three make one product in each round.
pub const OPERATIONS: [&str; 8] = [
    "BN254 product",
    "secp256k1 product",
    "secret P-256 product",
    "pow_mod",
    "modexp",
    "sqrt",
    "sum_of_products",
    "inverse",
];

pub const MODULI: [[u64; 4]; 3] = [
    [0x43e1f593f0000001, 0x2833e84879b97091, 0xb85045b68181585d, 0x30644e72e131a029],
    [0xfffffffefffffc2f, u64::MAX, u64::MAX, u64::MAX],
    [u64::MAX, 0xffffffff, 0, 0xffffffff00000001],
];
