//! Conversions with Arrow's `i256`, the value type of a Decimal256 column.

use crate::I256;
use crate::support::amount::strict_conversions;
use arrow_buffer::i256;

impl From<i256> for I256 {
    #[inline]
    fn from(value: i256) -> Self {
        Self::from_le_bytes(value.to_le_bytes())
    }
}

impl From<I256> for i256 {
    #[inline]
    fn from(value: I256) -> Self {
        Self::from_le_bytes(value.to_le_bytes())
    }
}

strict_conversions! {
    From from i256, for [] I256, [];
    From to i256, for [] I256, [];
}
