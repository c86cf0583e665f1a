//! Stamps out the by-value, by-reference and assigning forms of a type's operators. Each macro takes
//! the impl's generics, the type and its bounds, and then a body that sees references.

macro_rules! unary {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*], $Op:ident $op:ident |$x:ident| $body:expr) => {
        impl<$($generics)*> $Op for &$T where $($bounds)* {
            type Output = $T;

            crate::limbs::entry! {
                #[track_caller]
                fn $op(self) -> $T {
                    let $x = self;
                    $body
                }
            }
        }

        impl<$($generics)*> $Op for $T where $($bounds)* {
            type Output = $T;

            crate::limbs::entry! {
                #[track_caller]
                fn $op(self) -> $T {
                    let $x = &self;
                    $body
                }
            }
        }
    };
}

/// An operator between two values of one type.
macro_rules! closed {
    (
        for $generics:tt $T:ty, $bounds:tt,
        $($Op:ident $op:ident $Assign:ident $assign:ident |$a:ident, $b:ident| $body:expr;)+
    ) => {$(
        closed!(@ $generics $T, $bounds, $Op $op, &$T, &$T, |$a, $b| $body);
        closed!(@ $generics $T, $bounds, $Op $op, $T, $T, |a, b| { let ($a, $b) = (&a, &b); $body });
        closed!(@ $generics $T, $bounds, $Op $op, &$T, $T, |a, b| { let ($a, $b) = (a, &b); $body });
        closed!(@ $generics $T, $bounds, $Op $op, $T, &$T, |a, b| { let ($a, $b) = (&a, b); $body });
        closed!(@assign $generics $T, $bounds, $Op $op $Assign $assign, $T);
        closed!(@assign $generics $T, $bounds, $Op $op $Assign $assign, &$T);
    )+};
    (
        @ [$($generics:tt)*] $T:ty, [$($bounds:tt)*], $Op:ident $op:ident, $lhs:ty, $rhs:ty,
        |$a:ident, $b:ident| $body:expr
    ) => {
        impl<$($generics)*> core::ops::$Op<$rhs> for $lhs where $($bounds)* {
            type Output = $T;

            crate::limbs::entry! {
                #[track_caller]
                fn $op(self, rhs: $rhs) -> $T {
                    let ($a, $b) = (self, rhs);
                    $body
                }
            }
        }
    };
    (
        @assign [$($generics:tt)*] $T:ty, [$($bounds:tt)*],
        $Op:ident $op:ident $Assign:ident $assign:ident, $rhs:ty
    ) => {
        impl<$($generics)*> core::ops::$Assign<$rhs> for $T where $($bounds)* {
            crate::limbs::entry! {
                #[track_caller]
                fn $assign(&mut self, rhs: $rhs) {
                    *self = $Op::$op(&*self, rhs);
                }
            }
        }
    };
}

/// `Sum` and `Product`, from the type's `ZERO`, `ONE`, `+` and `*`.
macro_rules! folds {
    (for $generics:tt $T:ty, $bounds:tt) => {
        folds!(@ $generics $T, $bounds, Sum sum, ZERO +);
        folds!(@ $generics $T, $bounds, Product product, ONE *);
    };
    (
        @ [$($generics:tt)*] $T:ty, [$($bounds:tt)*], $Fold:ident $fold:ident, $START:ident $op:tt
    ) => {
        impl<$($generics)*> core::iter::$Fold for $T where $($bounds)* {
            fn $fold<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(Self::$START, |all, x| all $op x)
            }
        }

        impl<'a, $($generics)*> core::iter::$Fold<&'a Self> for $T where $($bounds)* {
            fn $fold<I: Iterator<Item = &'a Self>>(iter: I) -> Self {
                iter.copied().$fold()
            }
        }
    };
}

pub(crate) use {closed, folds, unary};
