//! subtle's traits for `Mod`, which ff asks of a field.

use crate::{Mod, Modulus, Secret, ct};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

pub fn choice(choice: ct::Choice) -> Choice {
    choice.to_u8().into()
}

pub fn option<M: Modulus>(option: ct::CtOption<Secret<Mod<M>>>) -> CtOption<Mod<M>> {
    CtOption::new(option.as_inner_unchecked().reveal(), choice(option.is_some()))
}

impl<M: Modulus> ConstantTimeEq for Mod<M> {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        choice(Secret::new(*self).ct_eq(&Secret::new(*other)))
    }
}

impl<M: Modulus> ConditionallySelectable for Mod<M> {
    #[inline]
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Secret::new(*a)
            .ct_select(&Secret::new(*b), ct::Choice::from_u8_lsb(choice.unwrap_u8()))
            .reveal()
    }
}
