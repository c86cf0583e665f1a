//! Integers modulo a number that is part of their type.

mod modulus;
mod operators;
mod text;

use crate::int::{Int, Store};
use crate::limbs::modular::{ExponentBits, Params, Reduction, even};
use crate::limbs::slice::resized;
use crate::width::{Bits, Width};
pub use modulus::Modulus;
pub use operators::Exponent;

/// An integer modulo the odd number `M`, which [`modulus!`](crate::modulus) declares.
///
/// Values of two moduli do not mix. Order, text and stored forms are those of the canonical integer,
/// which is below the modulus. It does not take constant time: `Secret<Mod<M>>` does.
///
/// ```
/// use gint::{Mod, U256};
///
/// gint::modulus!(P: U256 = 0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);
/// type Fp = Mod<P>;
///
/// let x = Fp::ONE;
/// let y = (x.square() * x + Fp::from(7)).sqrt().unwrap();
/// assert_eq!(y * y, Fp::from(8));
/// ```
#[doc(alias("Fp", "field", "ConstMontyForm"))]
#[repr(transparent)]
pub struct Mod<M: Modulus>(pub(crate) M::Uint);

impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> Mod<M>
where
    Bits<BITS>: Width,
{
    /// The modulus.
    pub const MODULUS: Int<BITS, false> = {
        assert!(
            M::MODULUS.is_odd() && M::MODULUS.bit_len() > 1,
            "a modulus must be odd and above 1"
        );
        M::MODULUS
    };

    /// 0.
    pub const ZERO: Self = Self(Int::ZERO.and(Self::MODULUS));

    /// 1.
    pub const ONE: Self = Self(Int(Self::PARAMS.one()));

    pub(crate) const PARAMS: Params<Store<BITS>> =
        Params { stored: Some(Self::LOW_LIMBS), ..Params::new(&Self::MODULUS.0) };

    const LOW_LIMBS: &[u64; 8] = &resized(Self::MODULUS.limbs());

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
    pub const fn new(value: Int<BITS, false>) -> Self {
        Self(Int(Self::PARAMS.enter(&value.0)))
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
    pub const fn from_canonical(value: Int<BITS, false>) -> Option<Self> {
        if value.is_below(&Self::MODULUS) { Some(Self::new(value)) } else { None }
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
    pub const fn to_int(self) -> Int<BITS, false> {
        Int(Self::PARAMS.leave(&self.0.0))
    }

    /// Whether it is 0.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert!(Fp::from(13).is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// `self × self`, for less work.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(4).square(), Fp::from(3));
    /// ```
    #[cfg_attr(gint_operators = "forced", inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn square(self) -> Self {
        Self(Int(Self::PARAMS.mul::<false>(&self.0.0, None)))
    }

    /// `self + self`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(7).double(), Fp::ONE);
    /// ```
    #[cfg_attr(gint_operators = "forced", inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn double(self) -> Self {
        self + self
    }

    /// `self` to the power `exp`, a `u64` or an unsigned [`Int`] of any width. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(2).pow(4), Fp::from(3));
    /// assert_eq!(Fp::from(2).pow(Fp::MODULUS - 1), Fp::ONE);
    /// ```
    #[cfg_attr(not(gint_operators = "called"), inline)]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn pow(self, exp: impl Exponent) -> Self {
        self.raised(ExponentBits::new(exp.limbs()))
    }

    fn raised(self, exp: ExponentBits<'_>) -> Self {
        if exp.len == 0 {
            return Self::ONE;
        }
        // A long power gains more from the kernels of `pow_mod` than changing its form costs.
        if BITS > 512 && matches!(Self::PARAMS.reduction, Reduction::Montgomery) && exp.len > 64 {
            return Self::new(Int(even::pow(&self.to_int().0, exp, &Self::MODULUS.0)));
        }
        Self(Int(Self::PARAMS.pow::<false>(&self.0.0, exp)))
    }

    /// The inverse, or `None` if it shares a factor with the modulus, as 0 does.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(2).inv(), Some(Fp::from(7)));
    /// ```
    #[doc(alias("inverse", "invert"))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn inv(self) -> Option<Self> {
        self.to_int().inv_mod(Self::MODULUS).map(Self::new)
    }

    /// The smaller square root, or `None` if there is none.
    ///
    /// For a composite modulus it may miss a root, but never gives a wrong one.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!((Fp::from(3).sqrt(), Fp::from(2).sqrt()), (Some(Fp::from(4)), None));
    /// ```
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn sqrt(self) -> Option<Self> {
        let root = match Self::PARAMS.root_candidate(&self.0.0)? {
            (x, 1) => Self(Int(x)),
            (x, t) => Self(Int(x)) * Self::from(t).inv()?,
        };
        (root.square() == self).then(|| root.min(-root))
    }

    /// Inverts each value, and leaves one that has no inverse as it is. It takes three products a value,
    /// and one inversion for each few kilobytes of them.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// let mut values = [2, 0, 3].map(Fp::from);
    /// Fp::batch_inv(&mut values);
    /// assert_eq!(values, [7, 0, 9].map(Fp::from));
    /// ```
    #[doc(alias("batch_inversion", "batch_invert"))]
    pub fn batch_inv(values: &mut [Self]) {
        if BITS <= 512 && !crate::limbs::target::SMALL_STACK {
            values.chunks_mut(256).for_each(Self::invert_all::<256>);
        } else {
            values.chunks_mut(16).for_each(Self::invert_all::<16>);
        }
    }

    /// Montgomery's trick, on at most `N` values: inverts their product, and then unwinds it.
    #[inline(never)]
    fn invert_all<const N: usize>(values: &mut [Self]) {
        let (mut before, mut product) = ([Self::ZERO; N], Self::ONE);
        for (x, before) in values.iter().zip(&mut before).filter(|(x, _)| !x.is_zero()) {
            (*before, product) = (product, product * x);
        }
        let Some(mut inverse) = product.inv() else {
            return values.iter_mut().for_each(|x| *x = x.inv().unwrap_or(*x));
        };
        for (x, before) in values.iter_mut().zip(&before).rev().filter(|(x, _)| !x.is_zero()) {
            (*x, inverse) = (inverse * before, inverse * *x);
        }
    }
}
