//! Bytes for a trait that needs a `Default`, which a long array lacks.

/// The little-endian bytes of a [`Mod`](crate::Mod) of more than 256 bits, as ff's `PrimeField::Repr`.
///
/// Up to 256 bits that is a plain array. A longer array lacks the `Default` that ff asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LongRepr<const N: usize>(pub [u8; N]);

impl<const N: usize> Default for LongRepr<N> {
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> From<[u8; N]> for LongRepr<N> {
    fn from(bytes: [u8; N]) -> Self {
        Self(bytes)
    }
}

impl<const N: usize> AsRef<[u8]> for LongRepr<N> {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl<const N: usize> AsMut<[u8]> for LongRepr<N> {
    fn as_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}
