//! Ethereum's `MODEXP` precompile (EIP-198).

use crate::limbs::modular::{ExponentBits, even};
use crate::limbs::slice::resized;
use crate::limbs::{div, load};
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
    match m.len().div_ceil(8) {
        0 => {}
        1 => sized::<1>(base, exponent, m, out),
        2 => sized::<2>(base, exponent, m, out),
        3..=4 => sized::<4>(base, exponent, m, out),
        5..=8 => sized::<8>(base, exponent, m, out),
        9..=32 => sized::<32>(base, exponent, m, out),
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
    let m: [u64; N] = load::number(m, true, 0);
    let power = if exponent.len == 0 {
        div::remainder(&resized::<[u64; N]>(&[1]), &m)
    } else if base.len() <= 8 * N {
        even::pow(&div::remainder(&load::number::<[u64; N]>(base, true, 0), &m), exponent, &m)
    } else {
        even::pow(&of_long_base(base, &m), exponent, &m)
    };
    for (bytes, limb) in out.rchunks_mut(8).zip(power) {
        match bytes.first_chunk_mut() {
            Some(whole) => *whole = limb.to_be_bytes(),
            None => bytes.copy_from_slice(&limb.to_be_bytes()[8 - bytes.len()..]),
        }
    }
}

#[inline(never)]
fn of_long_base<const N: usize>(base: &[u8], m: &[u64; N]) -> [u64; N] {
    div::remainder(&load::number::<[u64; LIMIT / 8]>(base, true, 0), m)
}
