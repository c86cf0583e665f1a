//! A first guess at an `n`th root, from a logarithm in fixed point. It uses no floats, which many
//! contract machines forbid.

use crate::limbs::backend;

/// How many of the root's top bits a guess has. It is within about one unit of the last.
pub const GUESS_BITS: u32 = 16;

/// Numbers here count units of 2^−30.
const POINT: u32 = 30;

/// Chebyshev fits on `0..1`, highest power first, to `log2(1 + x)` and `2^x`. Each is off by under
/// 2^−17.
const LOG: [i32; 7] = [-26380263, 126286087, -292806781, 488024777, -770208733, 1548822680, 2624];
const EXP: [i32; 5] = [14678383, 55560768, 259420703, 744074009, 1073745574];

#[inline(always)]
const fn polynomial(coefficients: &[i32], x: u32) -> i64 {
    let mut sum = coefficients[0] as i64;
    let mut i = 1;
    while i < coefficients.len() {
        sum = (sum.wrapping_mul(x as i64) >> POINT) + coefficients[i] as i64;
        i += 1;
    }
    sum
}

/// The `n`th root of `top × 2^(exponent − 63)`, with 30 bits after the point, where `top` is
/// normalized and `exponent < n`. So the root is from 1 to 2.
#[inline(always)]
pub const fn guess(top: u64, exponent: u32, n: u32) -> u64 {
    let fraction = polynomial(&LOG, (top << 1 >> (64 - POINT)) as u32) as u64;
    let log = backend::div_1by1(((exponent as u64) << POINT) + fraction, n as u64).0;
    polynomial(&EXP, log as u32) as u64
}
