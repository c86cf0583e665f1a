//! Conversions with the integers of primitive-types.

use crate::support::amount::strict_conversions;

macro_rules! conversions {
    ($($name:ident)*) => {$(
        impl From<super::version::$name> for crate::$name {
            #[inline]
            fn from(value: super::version::$name) -> Self {
                Self::from_limbs(value.0)
            }
        }

        impl From<crate::$name> for super::version::$name {
            #[inline]
            fn from(value: crate::$name) -> Self {
                Self(value.to_limbs())
            }
        }

        strict_conversions! {
            From from super::version::$name, for [] crate::$name, [];
            From to super::version::$name, for [] crate::$name, [];
        }
    )*};
}

conversions!(U128 U256 U512);
