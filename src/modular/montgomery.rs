//! An odd modulus prepared for many multiplications.

use crate::int::{Int, Store};
use crate::limbs::modular::{ExponentBits, Params, sum};
use crate::width::{Bits, Width};
use core::fmt;

/// An odd modulus that is prepared once, so that products need no division.
///
/// Values enter as a [`Residue`] through [`residue`](Self::residue), and leave through
/// [`to_int`](Self::to_int). Every method is `const`. None takes constant time, but
/// `Secret` has methods that do, for a `Montgomery`.
///
/// ```
/// # use gint::{Montgomery, int};
/// const FIELD: Montgomery<256> = Montgomery::new(int!(1_000_000_007)).unwrap();
/// let x = FIELD.residue(int!(123_456_789));
/// let y = FIELD.add(FIELD.square(x), FIELD.one());
/// assert_eq!(FIELD.to_int(y), 643_499_476);
/// ```
#[derive(Clone, Copy)]
pub struct Montgomery<const BITS: usize>
where
    Bits<BITS>: Width,
{
    pub(crate) params: Params<Store<BITS>>,
    pub(crate) one: Store<BITS>,
}

/// A value in the form that a [`Montgomery`] computes on.
///
/// It means something only to a `Montgomery` of the modulus that made it; given to another, the
/// results are unspecified. Two residues of one modulus are equal when their values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Residue<const BITS: usize>(Store<BITS>)
where
    Bits<BITS>: Width;

impl<const BITS: usize> Residue<BITS>
where
    Bits<BITS>: Width,
{
    /// The residue of 0, for any modulus.
    pub const ZERO: Self = Self(Int::<BITS, false>::ZERO.0);
}

impl<const BITS: usize> Montgomery<BITS>
where
    Bits<BITS>: Width,
{
    /// Prepares `modulus`, or returns `None` if it is even.
    ///
    /// ```
    /// # use gint::{Montgomery, U256};
    /// assert!(Montgomery::new(U256::from(10)).is_none());
    /// ```
    #[must_use]
    pub const fn new(modulus: Int<BITS, false>) -> Option<Self> {
        if !modulus.bit(0) {
            return None;
        }
        let params = Params::montgomery(&modulus.0);
        let one = params.one();
        Some(Self { params: Params { squared: Some(params.to_montgomery(&one)), ..params }, one })
    }

    #[inline(always)]
    const fn params(&self) -> Params<Store<BITS>> {
        self.params.as_montgomery()
    }

    /// The modulus.
    ///
    /// ```
    /// # use gint::{Montgomery, U256};
    /// assert_eq!(Montgomery::new(U256::from(7)).unwrap().modulus(), 7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn modulus(&self) -> Int<BITS, false> {
        Int(self.params.m)
    }

    /// The residue of `value`, which may exceed the modulus.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.residue(int!(9)), m.residue(int!(2)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn residue(&self, value: Int<BITS, false>) -> Residue<BITS> {
        Residue(self.params().to_montgomery(&value.0))
    }

    /// The value of a residue, below the modulus.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.residue(int!(9))), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_int(&self, a: Residue<BITS>) -> Int<BITS, false> {
        Int(self.params().from_montgomery(&a.0))
    }

    /// The residue of 1.
    ///
    /// ```
    /// # use gint::{Montgomery, U256};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.one()), 1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn one(&self) -> Residue<BITS> {
        Residue(self.one)
    }

    /// `a + b`.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.add(m.residue(int!(6)), m.one())), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn add(&self, a: Residue<BITS>, b: Residue<BITS>) -> Residue<BITS> {
        Residue(sum::add(&a.0, &b.0, &self.params.m))
    }

    /// `a − b`.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.sub(m.one(), m.residue(int!(3)))), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn sub(&self, a: Residue<BITS>, b: Residue<BITS>) -> Residue<BITS> {
        Residue(sum::sub(&a.0, &b.0, &self.params.m))
    }

    /// `−a`.
    ///
    /// ```
    /// # use gint::{Montgomery, U256};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.neg(m.one())), 6);
    /// ```
    #[inline]
    #[must_use]
    pub const fn neg(&self, a: Residue<BITS>) -> Residue<BITS> {
        self.sub(Residue::ZERO, a)
    }

    /// `a × b`.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.mul(m.residue(int!(3)), m.residue(int!(4)))), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn mul(&self, a: Residue<BITS>, b: Residue<BITS>) -> Residue<BITS> {
        Residue(self.params().const_mul(&a.0, Some(&b.0)))
    }

    /// `a × a`, for less work than [`mul`](Self::mul).
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.to_int(m.square(m.residue(int!(3)))), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn square(&self, a: Residue<BITS>) -> Residue<BITS> {
        Residue(self.params().const_mul(&a.0, None))
    }

    /// `a` to the power `exp`.
    ///
    /// In a `const`, a long exponent at 1024 bits or more passes the compiler's limit of steps. Put
    /// `#[allow(long_running_const_eval)]` on the item, or compute it at run time in a `LazyLock`.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.pow(m.residue(int!(3)), int!(6)), m.one());
    /// ```
    #[must_use]
    pub const fn pow(&self, a: Residue<BITS>, exp: Int<BITS, false>) -> Residue<BITS> {
        if exp.is_zero() {
            self.one()
        } else {
            Residue(self.params().const_pow(&a.0, ExponentBits::new(exp.limbs())))
        }
    }

    /// The inverse of `a`, or `None` if it shares a factor with the modulus.
    ///
    /// ```
    /// # use gint::{Montgomery, U256, int};
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(m.inv(m.residue(int!(3))), Some(m.residue(int!(5))));
    /// ```
    #[must_use]
    pub const fn inv(&self, a: Residue<BITS>) -> Option<Residue<BITS>> {
        match self.to_int(a).inv_mod(self.modulus()) {
            Some(inverse) => Some(self.residue(inverse)),
            None => None,
        }
    }
}

impl<const BITS: usize> fmt::Debug for Montgomery<BITS>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Montgomery").field(&self.modulus()).finish()
    }
}
