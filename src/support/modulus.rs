//! What each bridge asks of a modulus's integer. `UnsignedInt` includes it all, so `M: Modulus` is the only bound that
//! generic code needs.

macro_rules! bounds {
    ($($Name:ident if $condition:meta => [$($bounds:tt)+];)*) => {
        $(
            #[cfg($condition)]
            pub trait $Name: $($bounds)+ {}
            #[cfg($condition)]
            impl<T: $($bounds)+> $Name for T {}
            #[cfg(not($condition))]
            pub trait $Name {}
            #[cfg(not($condition))]
            impl<T> $Name for T {}
        )*

        pub trait Bridged: $($Name +)* {}
        impl<T: $($Name +)*> Bridged for T {}
    };
}

bounds! {
    ForBorsh if feature = "borsh" => [borsh::BorshSerialize + borsh::BorshDeserialize];
    ForBorshSchema if feature = "borsh-schema" => [borsh::BorshSchema];
    ForJsonSchema if any(feature = "schemars", feature = "schemars-08") => [super::json_schema::Described];
    ForProptest if feature = "proptest" => [super::proptest::Below];
    ForSerde if feature = "serde" => [super::serde::stored::Raw];
}
