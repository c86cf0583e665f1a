//! Gives a method that can fault its two plain forms, from one rule.

/// Stamps out each method on `$Plain`, where it panics, and on `Checked<$Value>`, where it remembers.
///
/// A rule is `fn name(x, operands; other arguments) = result, else fault;`. Both see `x` and the operands as
/// `$Plain`s, and the result is an `Option`. A rule that ends in `panics "words"` is on both types, and any
/// other on `Checked` alone. Its example is a value, a call on it, and the result as it prints.
///
/// On `Checked` the operands are any [`ExactOperand`](crate::ExactOperand), so only a method with none is
/// `const` there.
macro_rules! faulting {
    (
        for $generics:tt $Plain:ty, $Value:ty, $examples:tt;
        $(
            $(#[$meta:meta])*
            fn $name:ident $([$($own:tt)*] where [$($bounds:tt)*])? ($x:ident $(, $operand:ident)* $(; $($argument:ident: $type:ty),*)?)
                = $result:expr, else $fault:expr $(, panics $overflow:literal)?;
            example $start:literal $call:literal $want:literal;
        )+
    ) => {$(
        faulting! {
            @both $generics $Plain, $Value, $examples [$start $call $want] [$($overflow)?]
            [$(#[$meta])*] $name [$($($own)*)?] [$($($bounds)*)?] $x [$($operand)*] [$($($argument: $type),*)?]
            $result, $fault
        }
    )+};
    (@both $generics:tt $Plain:ty, $Value:ty, $examples:tt $example:tt $overflow:tt $($rule:tt)*) => {
        faulting!(@plain $generics $Plain, $examples $example $overflow $($rule)*);
        faulting!(@checked $generics $Plain, $Value, $examples $example $($rule)*);
    };
    (@plain $generics:tt $Plain:ty, $examples:tt $example:tt [] $($rule:tt)*) => {};
    (
        @plain [$($generics:tt)*] $Plain:ty, [$plain:literal $value:literal]
        [$start:literal $call:literal $want:literal] [$overflow:literal]
        [$($meta:tt)*] $name:ident [$($own:tt)*] [$($bounds:tt)*] $x:ident [$($operand:ident)*]
        [$($argument:ident: $type:ty),*] $result:expr, $fault:expr
    ) => {
        impl<$($generics)*> $Plain where Bits<BITS>: Width {
            $($meta)*
            ///
            /// # Panics
            ///
            /// On a fault, at the caller's line. [`Checked`] has the same method, and remembers the fault.
            ///
            #[doc = faulting!(@example $plain, "n(", $start, ").", $call, ".to_string(), \"", $want, "\"")]
            #[inline]
            #[must_use]
            #[track_caller]
            pub const fn $name<$($own)*>(self, $($operand: Self,)* $($argument: $type),*) -> Self
            where $($bounds)*
            {
                let $x = self;
                match $result {
                    Some(value) => value,
                    None => crate::ops::fail(ArithmeticError::message($fault, $overflow)),
                }
            }
        }
    };
    (
        @checked $generics:tt $Plain:ty, $Value:ty, $examples:tt $example:tt
        $meta:tt $name:ident $own:tt $bounds:tt $x:ident [] $($rest:tt)*
    ) => {
        faulting!(@remember [const] $generics $Plain, $Value, $examples $example $meta $name $own $bounds $x [] $($rest)*);
    };
    (@checked $($rule:tt)*) => {
        faulting!(@remember [] $($rule)*);
    };
    (
        @remember [$($const:tt)?] [$($generics:tt)*] $Plain:ty, $Value:ty, [$plain:literal $value:literal]
        [$start:literal $call:literal $want:literal]
        [$($meta:tt)*] $name:ident [$($own:tt)*] [$($bounds:tt)*] $x:ident [$($operand:ident)*]
        [$($argument:ident: $type:ty),*] $result:expr, $fault:expr
    ) => {
        impl<$($generics)*> Checked<$Value> where Bits<BITS>: Width {
            $($meta)*
            ///
            #[doc = faulting!(@example $value, "Checked::from(n(", $start, ")).", $call,
                ".get().unwrap().to_string(), \"", $want, "\"")]
            #[inline]
            pub $($const)? fn $name<$($own)*>(
                self,
                $($operand: impl ExactOperand<Self>,)*
                $($argument: $type),*
            ) -> Self
            where $($bounds)*
            {
                let $x = match self.result() {
                    Ok(value) => <$Plain>::from_value(value),
                    Err(_) => return self,
                };
                $(let $operand = match $operand.exact().and_then(<$Value>::of_operand) {
                    Ok(value) => <$Plain>::from_value(value),
                    Err(fault) => return self.failed(fault),
                };)*
                match $result {
                    Some(result) => Self { value: <$Plain>::into_value(result), fault: None },
                    None => self.failed($fault),
                }
            }
        }
    };
    (@example $type:literal, $($text:literal),*) => {
        concat!(
            "```\n# use gint::*;\nlet n = |text: &str| text.parse::<", $type, ">().unwrap();\n",
            "assert_eq!(", $($text,)* ");\n```"
        )
    };
}
pub(crate) use faulting;
