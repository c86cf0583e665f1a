//! Operators whose left operand is not their result's type, as in `5 * x`.
//!
//! The orphan rule asks for one impl for each native type, and so for a thousand in all. Each only
//! calls [`WithLeft`], and through a bound, which keeps the compiler from looking into the callee until
//! a program uses that impl. It would else spend a quarter of gint's build on them.

/// A type for each operator.
pub mod name {
    macro_rules! names {
        ($($Op:ident)*) => { $(pub struct $Op;)* };
    }
    names!(Add Sub Mul Div Rem BitAnd BitOr BitXor Shl Shr);
}

/// `lhs` under the operator `Name`, with `self` on its right.
pub trait WithLeft<Name, L>: Copy {
    #[track_caller]
    fn with_left(self, lhs: L) -> Self;
}

/// Stamps out `$lhs op $T` and `$lhs op &$T`, with the generics and bounds that `$T` needs.
macro_rules! with_left {
    ($Op:ident $op:ident, $generics:tt $T:ty, $bounds:tt, [$($lhs:ty),*]) => {$(
        with_left!(@ $Op $op, $generics $T, $bounds, $lhs, $T,);
        with_left!(@ $Op $op, $generics $T, $bounds, $lhs, &$T, *);
    )*};
    (
        @ $Op:ident $op:ident, [$($generics:tt)*] $T:ty, [$($bounds:tt)*],
        $lhs:ty, $rhs:ty, $($deref:tt)?
    ) => {
        #[doc(hidden)]
        impl<$($generics)*> core::ops::$Op<$rhs> for $lhs
        where $T: WithLeft<crate::ops::left::name::$Op, Self>, $($bounds)*
        {
            type Output = $T;

            #[cfg_attr(gint_operators = "forced", inline(always))]
            #[cfg_attr(gint_operators = "called", inline(never))]
            #[track_caller]
            fn $op(self, rhs: $rhs) -> $T {
                WithLeft::with_left($($deref)? rhs, self)
            }
        }
    };
}
pub(crate) use with_left;
