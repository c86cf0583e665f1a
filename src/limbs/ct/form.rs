//! Brings a secret into its form, and back.

use crate::limbs::modular::{Params, Reduction};
use crate::limbs::slice::resized;
use crate::width::{Limbs, view};

impl<L: Limbs> Params<L> {
    /// The form of a number of any length, by Horner's rule on pieces of `len` limbs. It needs `squared`.
    #[inline(always)]
    pub fn secret_enter<A: Limbs>(&self, a: &A) -> L {
        let (len, mut x, squared) =
            (self.limbs().len(), L::ZERO, Some(self.squared.as_ref().unwrap()));
        // Counting spares a divide instruction, for which the checks of the machine code search.
        let mut end = len;
        while end < A::LEN {
            end += len;
        }
        while end > 0 {
            let piece: L = resized(&view(a)[end - len..end.min(A::LEN)]);
            x = match self.reduction {
                Reduction::Montgomery if end >= A::LEN => self.mul::<true>(&piece, squared),
                Reduction::Montgomery => self.add::<true>(
                    &self.mul::<true>(&x, squared),
                    &self.mul::<true>(&piece, squared),
                ),
                _ => self.secret_reduce([piece, x]),
            };
            end -= len;
        }
        x
    }

    #[inline(always)]
    pub fn secret_leave(&self, a: &L) -> L {
        if let Reduction::Montgomery = self.reduction {
            self.mul::<true>(a, Some(&resized(&[1])))
        } else {
            *a
        }
    }
}
