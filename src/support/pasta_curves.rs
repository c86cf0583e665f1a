//! The trait that halo2_proofs 0.4 asks of a field, beside those of ff.

use crate::{Mod, PrimeModulus};

impl<M: PrimeModulus> pasta_curves::arithmetic::VartimeField for Mod<M> {
    fn invert_vartime(&self) -> Option<Self> {
        self.inv()
    }
}
