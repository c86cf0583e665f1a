//! The modes of an algorithm, as types, so that a call reads `ring.sub::<ConstantTime>(a, b)`.

macro_rules! modes {
    ($($(#[$doc:meta])* $Mode:ident::$FLAG:ident: $No:ident or $Yes:ident;)*) => {$(
        $(#[$doc])*
        pub trait $Mode {
            const $FLAG: bool;
        }

        pub enum $No {}
        pub enum $Yes {}

        impl $Mode for $No {
            const $FLAG: bool = false;
        }

        impl $Mode for $Yes {
            const $FLAG: bool = true;
        }
    )*};
}

modes! {
    /// The `±` of a function that adds or subtracts.
    Sign::IS_MINUS: Plus or Minus;

    /// In constant time, no branch, address or divide depends on a value.
    Timing::IS_CONSTANT: VariableTime or ConstantTime;

    /// A division that need not give its remainder may give any value for it.
    Wanted::REMAINDER: QuotientOnly or WithRemainder;
}
