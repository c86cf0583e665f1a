//! Why a conversion failed.

use core::fmt;

/// Why a number does not convert to a type.
///
/// ```
/// # use gint::{ConvertError, U256};
/// assert_eq!(U256::try_from(-1), Err(ConvertError::TooSmall));
/// assert_eq!(u8::try_from(U256::from(256)), Err(ConvertError::TooLarge));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConvertError {
    /// The value is above the type's `MAX`.
    TooLarge,
    /// The value is below the type's `MIN`.
    TooSmall,
    /// The value is a NaN.
    NotANumber,
}

impl ConvertError {
    /// The error for a value of this sign that is out of range.
    #[inline]
    pub(crate) const fn out_of_range(negative: bool) -> Self {
        if negative { Self::TooSmall } else { Self::TooLarge }
    }
}

impl fmt::Display for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TooLarge => "the value is too large for the type",
            Self::TooSmall => "the value is too small for the type",
            Self::NotANumber => "the value is not a number",
        })
    }
}

// `Int::from` and `unwrap` panic with this form, so it is in words too.
impl fmt::Debug for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for ConvertError {}
