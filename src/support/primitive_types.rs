//! Conversions with the integers of primitive-types.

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
    )*};
}

conversions!(U128 U256 U512);
