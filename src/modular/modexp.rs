//! Ethereum's `MODEXP` precompile (EIP-198).

use crate::limbs::div::long::shifted_remainder;
use crate::limbs::modular::{ExponentBits, any};
use crate::limbs::slice;
use core::fmt;

/// The most bytes of a base or a modulus.
const LIMIT: usize = 2048;

/// Which length [`modexp`] refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModExpError {
    /// The base has more than 2048 bytes.
    BaseTooLong,
    /// The modulus has more than 2048 bytes.
    ModulusTooLong,
    /// The output is not as long as the modulus.
    OutputLength,
}

impl fmt::Display for ModExpError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::BaseTooLong => "the base is longer than 2048 bytes",
            Self::ModulusTooLong => "the modulus is longer than 2048 bytes",
            Self::OutputLength => "the output is not as long as the modulus",
        })
    }
}

impl core::error::Error for ModExpError {}

/// Writes `base^exponent mod modulus` to `out`: the arithmetic of Ethereum's precompile (EIP-198).
///
/// All are big-endian. The modulus may be odd, even, or zero, which gives zeros. The exponent may have
/// any length, and the time is linear in it. It does not take constant time.
///
/// It is not the whole precompile. Since EIP-7823 that refuses a base, an exponent or a modulus of more than
/// 1024 bytes, which this function accepts. A client checks the lengths, and charges the gas, first:
///
/// ```
/// fn precompile(base: &[u8], exponent: &[u8], modulus: &[u8]) -> Option<Vec<u8>> {
///     // These are the lengths that the call declares, leading zeros included.
///     if [base, exponent, modulus].iter().any(|operand| operand.len() > 1024) {
///         return None;
///     }
///     let mut out = vec![0; modulus.len()];
///     gint::modexp(base, exponent, modulus, &mut out).ok()?;
///     Some(out)
/// }
/// assert_eq!(precompile(&[2], &[3], &[5]), Some(vec![3]));
/// assert_eq!(precompile(&[2], &[0; 1025], &[5]), None);
/// ```
///
/// # Errors
///
/// If the base or the modulus has more than 2048 bytes, or `out` is not as long as `modulus`. Then
/// `out` is left as it was.
///
/// ```
/// let mut out = [0; 2];
/// gint::modexp(&[4], &[13], &497u16.to_be_bytes(), &mut out)?;
/// assert_eq!(u16::from_be_bytes(out), 445);
/// # Ok::<(), gint::ModExpError>(())
/// ```
pub fn modexp(
    base: &[u8],
    exponent: &[u8],
    modulus: &[u8],
    out: &mut [u8],
) -> Result<(), ModExpError> {
    if base.len() > LIMIT {
        return Err(ModExpError::BaseTooLong);
    }
    if modulus.len() > LIMIT {
        return Err(ModExpError::ModulusTooLong);
    }
    if out.len() != modulus.len() {
        return Err(ModExpError::OutputLength);
    }
    let (base, exponent, m) =
        (trimmed(base), ExponentBits::from_be_bytes(exponent), trimmed(modulus));
    let (zeros, out) = out.split_at_mut(modulus.len() - m.len());
    zeros.fill(0);
    // The scratch follows the type's width, and is cleared for each call.
    match m.len().div_ceil(8) {
        0 => {}
        1..=4 => sized::<4>(base, exponent, m, out),
        5..=32 => sized::<32>(base, exponent, m, out),
        _ => sized::<{ LIMIT / 8 }>(base, exponent, m, out),
    }
    Ok(())
}

fn trimmed(bytes: &[u8]) -> &[u8] {
    &bytes[bytes.iter().take_while(|&&byte| byte == 0).count()..]
}

/// For a modulus above zero that fits `N` limbs.
#[inline(never)]
fn sized<const N: usize>(base: &[u8], exponent: ExponentBits<'_>, m: &[u8], out: &mut [u8]) {
    let [mut x, mut limbs] = [[0; N]; 2];
    read(&mut limbs, m);
    if base.len() <= 8 * N {
        read(&mut x, base);
    } else {
        read_reduced(&mut x, base, slice::trimmed(&limbs));
    }
    any::pow_of_any_length(&mut x, exponent, &limbs);
    write(out, &x);
}

#[inline(never)]
fn read(limbs: &mut [u64], bytes: &[u8]) {
    for (limb, bytes) in limbs.iter_mut().zip(bytes.rchunks(8)) {
        *limb = match bytes.first_chunk() {
            Some(whole) => u64::from_be_bytes(*whole),
            None => bytes.iter().fold(0, |limb, &byte| limb << 8 | u64::from(byte)),
        };
    }
}

#[inline(never)]
fn read_reduced(x: &mut [u64], base: &[u8], m: &[u64]) {
    let mut long = [0; LIMIT / 8];
    read(&mut long, base);
    shifted_remainder(&mut long, 0, m, &mut [0; 2 * LIMIT / 8 + 1]);
    slice::copy(x, &long);
}

#[inline(never)]
fn write(out: &mut [u8], limbs: &[u64]) {
    for (bytes, limb) in out.rchunks_mut(8).zip(limbs) {
        match bytes.first_chunk_mut() {
            Some(whole) => *whole = limb.to_be_bytes(),
            None => bytes.copy_from_slice(&limb.to_be_bytes()[8 - bytes.len()..]),
        }
    }
}
