//! Integers and bytes, both ways.

use super::{Mod, Modulus, Residue, UnsignedInt};
use crate::int::Int;
use crate::limbs::backend::less;
use crate::limbs::{div, load};
use crate::width::{Bits, Concat, Limbs, Width, as_limbs, bytes, from_limbs, to_bytes, view};
use crate::{ConvertError, Integer};

impl<M: Modulus> Mod<M> {
    /// `value`, reduced.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::new(int!(14)), Fp::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(value: M::Uint) -> Self {
        Self::of_limbs(as_limbs(&value))
    }

    /// `value`, or `None` if it is not below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from_canonical(int!(13)), None);
    /// ```
    #[doc(alias("from_bigint", "from_repr"))]
    #[inline]
    #[must_use]
    pub const fn from_canonical(value: M::Uint) -> Option<Self> {
        if less(as_limbs(&value), &Self::PARAMS.m, 0) { Some(Self::new(value)) } else { None }
    }

    /// The canonical integer, which is below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!((-Fp::ONE).to_int(), 12);
    /// ```
    #[doc(alias("into_bigint", "retrieve"))]
    #[inline]
    #[must_use]
    pub const fn to_int(self) -> M::Uint {
        from_limbs(Self::PARAMS.from_montgomery(&self.0))
    }

    #[inline(always)]
    pub(super) const fn of_limbs(value: &Residue<M>) -> Self {
        Self(Self::PARAMS.to_montgomery(value))
    }

    /// A native integer, or an [`Int`] of any width and sign, reduced.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::reduce(-1), Fp::from(12));
    /// assert_eq!(Fp::reduce(U512::ONE << 300), Fp::from(2).pow(300));
    /// ```
    #[doc(alias("from_be_bytes_mod_order", "from_le_bytes_mod_order", "from_bytes_wide"))]
    #[inline]
    #[must_use]
    pub fn reduce<T: Integer>(value: T) -> Self {
        const { assert!(size_of::<T>() <= 2048, "an integer may have at most 16384 bits") };
        match () {
            () if const { size_of::<T>() <= 16 } => Self::reduce_in::<128>(value),
            () if const { size_of::<T>() <= 64 } => Self::reduce_in::<512>(value),
            () if const { size_of::<T>() <= 256 } => Self::reduce_in::<2048>(value),
            () => Self::reduce_in::<16384>(value),
        }
    }

    /// The same, where the magnitude fits `BITS`.
    #[inline]
    fn reduce_in<const BITS: usize>(value: impl Integer) -> Self
    where
        Bits<BITS>: Width,
    {
        let (wrapped, error) = value.convert::<BITS, false>();
        let negative = error == Some(ConvertError::TooSmall);
        let magnitude = Int::<BITS, false>::from_magnitude(negative, &wrapped.0);
        let rest = div::remainder(&Concat(magnitude.0, <Residue<M>>::ZERO), &Self::PARAMS.m);
        if negative { -Self::of_limbs(&rest) } else { Self::of_limbs(&rest) }
    }

    /// Reads big-endian bytes, or gives `None` if they are not below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from_canonical_be_bytes(U256::ONE.to_be_bytes()), Some(Fp::ONE));
    /// assert_eq!(Fp::from_canonical_be_bytes([255; 32]), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_canonical_be_bytes(array: <M::Uint as UnsignedInt>::Bytes) -> Option<Self> {
        Self::from_canonical(from_limbs(load::number(bytes(&array), true, 0)))
    }

    /// The big-endian bytes of the canonical integer.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!((-Fp::ONE).to_be_bytes()[31], 12);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_be_bytes(self) -> <M::Uint as UnsignedInt>::Bytes {
        self.bytes::<true>()
    }

    /// Reads little-endian bytes, or gives `None` if they are not below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from_canonical_le_bytes(U256::ONE.to_le_bytes()), Some(Fp::ONE));
    /// assert_eq!(Fp::from_canonical_le_bytes([255; 32]), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_canonical_le_bytes(array: <M::Uint as UnsignedInt>::Bytes) -> Option<Self> {
        Self::from_canonical(from_limbs(load::number(bytes(&array), false, 0)))
    }

    /// The little-endian bytes of the canonical integer.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!((-Fp::ONE).to_le_bytes()[0], 12);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_le_bytes(self) -> <M::Uint as UnsignedInt>::Bytes {
        self.bytes::<false>()
    }

    #[inline(always)]
    const fn bytes<const BIG: bool>(&self) -> <M::Uint as UnsignedInt>::Bytes {
        #[inline(always)]
        const fn of<M: Modulus, const BIG: bool>(x: &Mod<M>) -> <M::Uint as UnsignedInt>::Bytes {
            to_bytes(
                &Mod::<M>::PARAMS.from_montgomery(&x.0),
                cfg!(target_endian = "little") == BIG,
                BIG,
            )
        }
        /// Inline, a long value's copies would stay in the caller's frame.
        #[inline(never)]
        const fn out_of_line<M: Modulus, const BIG: bool>(
            x: &Mod<M>,
        ) -> <M::Uint as UnsignedInt>::Bytes {
            of::<M, BIG>(x)
        }
        if const { <Residue<M>>::LEN > 8 } {
            out_of_line::<M, BIG>(self)
        } else {
            of::<M, BIG>(self)
        }
    }

    /// Whether the canonical integer is odd.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert!(Fp::from(14).is_odd());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_odd(&self) -> bool {
        view(&Self::PARAMS.from_montgomery(&self.0))[0] & 1 == 1
    }
}
