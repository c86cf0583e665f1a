//! Square roots, and roots of unity.

use super::{Mod, Modulus, PrimeModulus, Residue};
use crate::limbs::mode::VariableTime;
use crate::limbs::modular::Ring;
use crate::limbs::modular::jacobi::jacobi;
use crate::limbs::modular::sqrt::{CONST_POWER, TONELLI};
use crate::limbs::modular::sqrt::{Squares, by_tonelli, non_square, root_candidate};
use crate::limbs::slice::{fits, resized};
use crate::width::{Limbs, as_limbs};

impl<M: Modulus> Mod<M> {
    #[cfg(feature = "ct")]
    pub(crate) const NON_SQUARE: Residue<M> = resized(&[non_square(&Self::PARAMS.m)]);

    /// The least non-square to the power of the odd part of `m − 1`, which for a prime is a root of unity of the
    /// full order. It is `None` where no root needs it, and for a modulus so long that the build would wait for it.
    #[cfg(feature = "ct")]
    pub(crate) const UNITY: Option<Residue<M>> =
        if Self::PARAMS.order().1 > 1 { Self::root_if_short(&Self::NON_SQUARE) } else { None };

    /// The squares of that root, if Tonelli's method suits the modulus and it passes a strong test for primes. A
    /// modulus of one limb never counts, as pseudoprimes are too common there.
    const SQUARES: &Option<Squares> = &'found: {
        let params = &Self::PARAMS;
        let is_short = <Residue<M>>::LEN <= CONST_POWER;
        if is_short && matches!(params.order().1, 3..=TONELLI) && !fits(&params.m, 1) {
            let root = params.root_of_unity(&resized(&[non_square(&params.m)]));
            if params.has_full_order(&root) {
                break 'found Some(params.squares(&root));
            }
        }
        None
    };

    const fn root_if_short(z: &Residue<M>) -> Option<Residue<M>> {
        if <Residue<M>>::LEN <= CONST_POWER { Some(Self::PARAMS.root_of_unity(z)) } else { None }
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
    #[must_use]
    pub fn sqrt(self) -> Option<Self> {
        let mut quick = None;
        if let (true, Some(squares)) = (const { Self::SQUARES.is_some() }, Self::SQUARES) {
            quick = by_tonelli(&Self::RING, &self.0, squares, &Self::ONE.0).map(|x| (x, 1));
        }
        // Modulo a pseudoprime, Tonelli's method may miss a root that the general method finds. Most values that
        // reach the general method are no squares, and it refuses those early.
        let root = match quick.or_else(|| root_candidate(&Self::RING, &self.0, &Self::ONE.0))? {
            (x, 1) => Self(x),
            (x, t) => {
                Self(Self::RING.product::<VariableTime>(&x, &Self(Self::RING.small(t)).inv()?.0))
            }
        };
        (Self::RING.squared::<VariableTime>(&root.0, 1) == self.0).then(|| root.min(-root))
    }

    /// Whether it has a square root, as 0 does. For a composite modulus it may miss one, as [`sqrt`](Self::sqrt) does.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert!(Fp::from(3).is_square() && !Fp::from(2).is_square());
    /// ```
    #[doc(alias("legendre", "is_quadratic_residue"))]
    #[must_use]
    pub fn is_square(&self) -> bool {
        Self::PARAMS.symbol(&self.0) != -1 && self.sqrt().is_some()
    }
}

impl<M: PrimeModulus> Mod<M> {
    /// The generator that the modulus was declared with.
    pub const GENERATOR: Self = {
        let (params, g) = (&Self::PARAMS, &{ *as_limbs(&M::GENERATOR) });
        assert!(jacobi(g, &params.m) == -1, "a generator must not be a square");
        if let Some(root) = &Self::GENERATED {
            assert!(params.has_full_order(root), "a modulus with a generator must be prime");
        }
        Self::of_limbs(g)
    };

    /// How many times 2 divides the modulus less one.
    #[doc(alias("S"))]
    pub const TWO_ADICITY: u32 = Self::PARAMS.order().1;

    const GENERATED: Option<Residue<M>> = Self::root_if_short(as_limbs(&M::GENERATOR));

    /// The root of unity `g^((p − 1) / 2^log_n)`, whose order is `2^log_n`; or `None` if `log_n` is above
    /// [`TWO_ADICITY`](Self::TWO_ADICITY).
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 17, generator = 3);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::root_of_unity(1), Some(-Fp::ONE));
    /// assert_eq!(Fp::root_of_unity(5), None);
    /// ```
    #[doc(alias("get_root_of_unity"))]
    #[must_use]
    pub const fn root_of_unity(log_n: u32) -> Option<Self> {
        let Some(mut squarings) = Self::TWO_ADICITY.checked_sub(log_n) else { return None };
        let mut root = match Self::GENERATED {
            Some(root) => root,
            None => Self::PARAMS.root_of_unity(&Self::PARAMS.from_montgomery(&Self::GENERATOR.0)),
        };
        while squarings > 0 {
            (root, squarings) = (Self::PARAMS.const_mul(&root, None), squarings - 1);
        }
        Some(Self(root))
    }
}
