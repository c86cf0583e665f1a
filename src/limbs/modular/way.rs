//! Which code works on a modulus. Each way has a sum, a difference, a product and a square.
//!
//! | Way | File | Where | Why |
//! |---|---|---|---|
//! | `Precompile` | `arch/zkvm.rs` | 256 bits in a zkVM's guest | One call proves a whole product. |
//! | `Registers` | `registers.rs` | 256 bits on a 32-bit processor | Eight words fit its registers. |
//! | `Words` | `words.rs` | any other length there | A few small loops serve every length and `opt-level`. |
//! | `Digits` | `digits.rs` | up to 384 bits on WebAssembly | It has no carry, and endless registers. |
//! | `Limbs` | `mul.rs` | up to 512 bits | Inline, the values stay in registers. |
//! | `Slices` | `slices.rs` | all else | One copy serves every width. |
//!
//! A 32-bit processor with no carry flag, such as RISC-V, keeps public values of up to 512 bits on `Limbs` unless the
//! build is for size. That code skips what it can, so its sums take half the steps.
//!
//! `Registers` and `Words` never branch on a value, so public values and secrets share their code. The other ways
//! take their sums from `sum.rs`.

use super::crandall::Crandall;
use super::{Reduction, digits};
use crate::limbs::target::{CARRY_FLAG, COMPACT, ENDLESS_REGISTERS, HALF_WORDS, STEADY_PRODUCT};
use crate::width::Limbs;

#[derive(Clone, Copy)]
pub enum Way {
    #[cfg_attr(not(gint_precompile), expect(dead_code))]
    Precompile,
    Registers,
    Words,
    Digits,
    Limbs,
    Slices,
}

impl Way {
    pub const fn of<L: Limbs>(secret: bool, reduction: Reduction) -> Self {
        // The kernels read a limb as two words, the low one first.
        let in_words = HALF_WORDS && cfg!(target_endian = "little");
        let in_registers = in_words && (secret || CARRY_FLAG || COMPACT);
        let has_digits = ENDLESS_REGISTERS && !COMPACT && L::LEN <= digits::MAX_LIMBS;
        match (L::LEN, reduction) {
            #[cfg(gint_precompile)]
            (_, Reduction::Precompile) => Self::Precompile,
            // A zkVM pays for nothing but steps, and those of `Limbs` are the fewest.
            (4, _) if in_registers && !cfg!(target_os = "zkvm") => Self::Registers,
            (5.., _) if in_registers || in_words && !is_whole::<L>() => Self::Words,
            (..=3, _) if in_words && (COMPACT || secret && !STEADY_PRODUCT) => Self::Words,
            (_, Reduction::Montgomery) if has_digits => Self::Digits,
            _ if is_whole::<L>() => Self::Limbs,
            _ => Self::Slices,
        }
    }

    /// The way of a public modulus that is known only at run time.
    pub const fn public<L: Limbs>() -> Self {
        Self::of::<L>(false, Reduction::Montgomery)
    }

    /// Whether it has the fold of this modulus. If not, Montgomery's reduction serves.
    pub const fn folds(self, Crandall { c, spare }: Crandall) -> bool {
        match self {
            Self::Registers => spare < 32 && c << spare >> 47 == 0,
            Self::Words => c >> 32 == 0 && (c + 1) << (spare % 32) >> 32 == 0,
            _ => true,
        }
    }
}

/// Whether a product takes all limbs of `L`. In any other type a short modulus pays only for its own.
pub const fn is_whole<L: Limbs>() -> bool {
    L::LEN <= 4 || L::LEN <= 8 && !COMPACT && !(HALF_WORDS && CARRY_FLAG)
}

/// A `match` on a constant way, of which only one arm is compiled.
macro_rules! by_way {
    ($way:expr, $($($name:ident)|+ => $arm:expr,)+ _ => $rest:expr $(,)?) => {
        $(if const { matches!($way, $($crate::limbs::modular::way::Way::$name)|+) } { $arm } else)+ { $rest }
    };
}
pub(crate) use by_way;
