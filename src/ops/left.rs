//! Operators with a native number on the left, as in `5 * x`.
//!
//! The orphan rule asks for one impl for each native type, and so for a thousand in all. Two things keep
//! them quick to build. Each only calls [`WithLeft`], and through a bound, so the compiler does not look into
//! the callee until a program uses that impl. And that bound does not name the native type, so the compiler
//! proves it once for all impls of an operator.

use super::Operand;

/// A type for each operator.
pub mod name {
    macro_rules! names {
        ($($Op:ident)*) => { $(pub struct $Op;)* };
    }
    names!(Add Sub Mul Div Rem BitAnd BitOr BitXor Shl Shr);
}

/// `lhs` under the operator `Name`, with `self` on its right.
pub trait WithLeft<Name>: Copy {
    #[track_caller]
    fn with_left(self, lhs: impl Operand) -> Self;
}

/// Stamps out `$lhs op $T` and `$lhs op &$T`, with the generics and bounds that `$T` needs.
macro_rules! with_left {
    ($Op:ident $op:ident, $generics:tt $T:ty, $bounds:tt, $natives:tt) => {
        with_left!(@ $Op $op, $generics $T, $bounds, $natives, $T, ());
        with_left!(@ $Op $op, $generics $T, $bounds, $natives, &$T, (*));
    };
    (@ $Op:ident $op:ident, $generics:tt $T:ty, $bounds:tt, [$($lhs:ty),*], $rhs:ty, $deref:tt) => {
        $(with_left!(@one $Op $op, $generics $T, $bounds, $lhs, $rhs, $deref);)*
    };
    (
        @one $Op:ident $op:ident, [$($generics:tt)*] $T:ty, [$($bounds:tt)*],
        $lhs:ty, $rhs:ty, ($($deref:tt)?)
    ) => {
        #[doc(hidden)]
        impl<$($generics)*> $Op<$rhs> for $lhs where $T: WithLeft<name::$Op>, $($bounds)* {
            type Output = $T;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self, rhs: $rhs) -> $T {
                WithLeft::with_left($($deref)? rhs, self)
            }
        }
    };
}
pub(crate) use with_left;
