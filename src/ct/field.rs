//! A secret value modulo a public number.

use super::{ConstantTime, CtOption, Secret, SecretValue, choice};
use crate::int::{Int, Store};
use crate::limbs::ct::{inverse, pow};
use crate::limbs::modular::Params;
use crate::width::{Bits, Width};
use crate::{Exponent, Mod, Modulus};

impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> SecretValue for Mod<M> where
    Bits<BITS>: Width
{
}

impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> ConstantTime for Mod<M>
where
    Bits<BITS>: Width,
{
    type Limbs = Store<BITS>;
    const IDENTITIES: [Self; 2] = [Self::ZERO, Self::ONE];

    #[inline(always)]
    fn secret_limbs(&self) -> &Store<BITS> {
        &self.0.0
    }

    #[inline(always)]
    fn from_secret_limbs(limbs: Store<BITS>) -> Self {
        Self(Int(limbs))
    }

    #[inline(always)]
    fn secret_sum(&self, rhs: &Self) -> Self {
        Self(Int(Self::PARAMS.add::<true>(&self.0.0, &rhs.0.0)))
    }

    #[inline(always)]
    fn secret_difference(&self, rhs: &Self) -> Self {
        Self(Int(Self::PARAMS.sub::<true>(&self.0.0, &rhs.0.0)))
    }

    #[inline(always)]
    fn secret_product(&self, rhs: &Self) -> Self {
        Self(Int(Self::PARAMS.mul::<true>(&self.0.0, Some(&rhs.0.0))))
    }
}

impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> Secret<Mod<M>>
where
    Bits<BITS>: Width,
{
    /// It is a constant so that no divide runs, not even of the public modulus.
    const PARAMS: Params<Store<BITS>> = Mod::<M>::PARAMS.with_squared();

    /// A secret integer of any width, reduced.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// let x = Secret::<Mod<P>>::reduce(Secret::new(U512::from(27)));
    /// assert_eq!(x.reveal(), Mod::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub fn reduce(value: Secret<impl SecretValue + Exponent>) -> Self {
        Self(Mod(Int(Self::PARAMS.secret_enter(value.0.secret_limbs()))))
    }

    /// The canonical integer, which is below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!((-secret(1)).to_int().reveal(), 12);
    /// ```
    #[inline]
    #[must_use]
    pub fn to_int(self) -> Secret<Int<BITS, false>> {
        Secret(Int(Mod::<M>::PARAMS.secret_leave(&self.0.0.0)))
    }

    /// `self × self`, for less work.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(4).square().reveal(), Mod::from(3));
    /// ```
    #[cfg_attr(gint_operators = "forced", inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn square(self) -> Self {
        Self(Mod(Int(Mod::<M>::PARAMS.mul::<true>(&self.0.0.0, None))))
    }

    /// `self` to a secret power. The time depends on the width of `exp`, not on its value.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(2).pow(Secret::new(U128::from(4))).reveal(), Mod::from(3));
    /// ```
    #[cfg_attr(not(gint_operators = "called"), inline)]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn pow(self, exp: Secret<impl SecretValue + Exponent>) -> Self {
        Self(Mod(Int(pow::pow(&Self::PARAMS, &self.0.0.0, exp.0.secret_limbs()))))
    }

    /// The inverse, or none if it shares a factor with the modulus, as 0 does.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(2).inv().unwrap().reveal(), Mod::from(7));
    /// ```
    #[cfg_attr(not(gint_operators = "called"), inline)]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn inv(self) -> CtOption<Self> {
        let (x, exists) =
            inverse::divide(&Self::PARAMS.squared.unwrap(), &self.0.0.0, &Self::PARAMS);
        CtOption::new(Self(Mod(Int(x))), choice(exists))
    }
}
