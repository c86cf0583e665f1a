//! A modulus as a type.

use crate::Integer;

/// A type that stands for an odd modulus above 1. [`modulus!`](crate::modulus) declares one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a modulus",
    note = "declare one with `gint::modulus!(P: U256 = 0x…)`"
)]
pub trait Modulus: 'static {
    /// The unsigned [`Int`](crate::Int) that holds it.
    type Uint: Integer + Eq + Send + Sync;

    /// The modulus.
    const MODULUS: Self::Uint;
}

/// Declares a type that stands for a modulus, for [`Mod`](crate::Mod).
///
/// The value is a literal as [`int!`](crate::int) takes it, or a constant expression.
///
/// ```
/// use gint::{Mod, U256, int};
///
/// gint::modulus!(pub P: U256 = 0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);
/// gint::modulus!(Q: U256 = U256::ONE.wrapping_shl(255).wrapping_sub(int!(19)));
/// assert_eq!((-Mod::<Q>::ONE).to_int(), (U256::ONE << 255) - 20);
/// ```
///
/// One that is even, or 1, fails the build:
///
/// ```compile_fail
/// gint::modulus!(P: gint::U256 = 10);
/// ```
#[macro_export]
macro_rules! modulus {
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $literal:literal $(;)?) => {
        $crate::modulus!($(#[$meta])* $vis $name: $type = $crate::int!($literal, $type));
    };
    ($(#[$meta:meta])* $vis:vis $name:ident: $type:ty = $value:expr $(;)?) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis struct $name;

        impl $crate::Modulus for $name {
            type Uint = $type;
            const MODULUS: $type = $value;
        }

        const _: $type = $crate::Mod::<$name>::MODULUS;
    };
}
