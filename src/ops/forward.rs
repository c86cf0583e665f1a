//! Stamps out the by-value, by-reference and assigning forms of a type's operators. Each macro takes
//! the impl's generics, the type and its bounds, and then a body that sees references.

macro_rules! unary {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*], $Op:ident $op:ident |$x:ident| $body:expr) => {
        impl<$($generics)*> $Op for &$T where $($bounds)* {
            type Output = $T;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self) -> $T {
                let $x = self;
                $body
            }
        }

        impl<$($generics)*> $Op for $T where $($bounds)* {
            type Output = $T;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self) -> $T {
                let $x = &self;
                $body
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

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self, rhs: $rhs) -> $T {
                let ($a, $b) = (self, rhs);
                $body
            }
        }
    };
    (
        @assign [$($generics:tt)*] $T:ty, [$($bounds:tt)*],
        $Op:ident $op:ident $Assign:ident $assign:ident, $rhs:ty
    ) => {
        impl<$($generics)*> core::ops::$Assign<$rhs> for $T where $($bounds)* {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $assign(&mut self, rhs: $rhs) {
                *self = $Op::$op(&*self, rhs);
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

/// The methods of `PartialOrd`, from two values that compare as the operands do. Derived, `<` would work out a whole
/// `Ordering`.
macro_rules! order_of {
    ($Rhs:ty, |$a:ident, $b:ident| $pair:expr) => {
        $crate::ops::order_of!(@ $Rhs, |$a, $b| $pair, partial_cmp Option<core::cmp::Ordering>, lt bool, le bool, gt bool, ge bool);
    };
    (@ $Rhs:ty, |$a:ident, $b:ident| $pair:expr, $($method:ident $Out:ty),+) => {$(
        #[inline]
        fn $method(&self, $b: &$Rhs) -> $Out {
            let $a = self;
            let (x, y) = $pair;
            PartialOrd::$method(x, y)
        }
    )+};
}

/// The order of a wrapper, which is that of the `T` inside it.
macro_rules! ordered {
    ([$($generics:tt)*] $W:ty) => {
        #[allow(clippy::non_canonical_partial_ord_impl, reason = "`T` need not be `Ord`")]
        impl<T: PartialOrd, $($generics)*> PartialOrd for $W {
            $crate::ops::order_of!(Self, |a, b| (&a.0, &b.0));
        }

        impl<T: Ord, $($generics)*> Ord for $W {
            #[inline]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.0.cmp(&other.0)
            }
        }
    };
}

pub(crate) use {closed, folds, order_of, ordered, unary};
