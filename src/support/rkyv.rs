//! rkyv: the little-endian bytes at full width, with no alignment, whatever rkyv's own features say.
#![allow(unsafe_code)]

use super::amount::{Amount, each_amount};
use crate::bounds::Counted;
use crate::int::Int;
use crate::width::{Bits, Width, from_raw};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use rkyv::bytecheck::CheckBytes;
use rkyv::rancor::Fallible;
use rkyv::traits::NoUndef;
use rkyv::{Archive, Deserialize, Place, Portable, Serialize};

/// An [`Int`] in an rkyv archive, under the feature `rkyv`. It compares, hashes and prints as its value.
///
/// A `Strict` or a `Decimal` has the same bytes, and is then the `T`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct ArchivedInt<const BITS: usize, const SIGNED: bool, T = Int<BITS, SIGNED>>(
    <Bits<BITS> as Width>::Bytes,
    PhantomData<T>,
)
where
    Bits<BITS>: Width;

impl<const BITS: usize, const SIGNED: bool, T: Counted<Raw = Int<BITS, SIGNED>>>
    ArchivedInt<BITS, SIGNED, T>
where
    Bits<BITS>: Width,
{
    /// Its value.
    #[inline]
    #[must_use]
    pub const fn to_native(self) -> T {
        from_raw(Int::from_le_bytes(self.0))
    }
}

// SAFETY: it is a byte array, so its layout is the same on every target.
unsafe impl<const BITS: usize, const SIGNED: bool, T> Portable for ArchivedInt<BITS, SIGNED, T> where
    Bits<BITS>: Width
{
}

// SAFETY: a byte array has no padding.
unsafe impl<const BITS: usize, const SIGNED: bool, T> NoUndef for ArchivedInt<BITS, SIGNED, T> where
    Bits<BITS>: Width
{
}

// SAFETY: any bytes are a value.
unsafe impl<const BITS: usize, const SIGNED: bool, T, C: Fallible + ?Sized> CheckBytes<C>
    for ArchivedInt<BITS, SIGNED, T>
where
    Bits<BITS>: Width,
{
    #[inline]
    unsafe fn check_bytes(_: *const Self, _: &mut C) -> Result<(), C::Error> {
        Ok(())
    }
}

macro_rules! archive {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Archive for $T where Bits<BITS>: Width {
            type Archived = ArchivedInt<BITS, SIGNED, Self>;
            type Resolver = ();

            #[inline]
            fn resolve(&self, (): (), out: Place<Self::Archived>) {
                out.write(ArchivedInt(self.units().to_le_bytes(), PhantomData));
            }
        }

        impl<$($generics)*, S: Fallible + ?Sized> Serialize<S> for $T where Bits<BITS>: Width {
            #[inline]
            fn serialize(&self, _: &mut S) -> Result<(), S::Error> {
                Ok(())
            }
        }

        impl<$($generics)*, D: Fallible + ?Sized> Deserialize<$T, D> for ArchivedInt<BITS, SIGNED, $T>
        where Bits<BITS>: Width,
        {
            #[inline]
            fn deserialize(&self, _: &mut D) -> Result<$T, D::Error> {
                Ok(self.to_native())
            }
        }

        by_value! { for [$($generics)*] $T:
            PartialEq<$T> {
                fn eq(&self, other: &$T) -> bool { self.to_native() == *other }
            }
            PartialOrd<$T> {
                fn partial_cmp(&self, other: &$T) -> Option<Ordering> { Some(self.to_native().cmp(other)) }
            }
            PartialOrd { fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) } }
            Ord { fn cmp(&self, other: &Self) -> Ordering { self.to_native().cmp(&other.to_native()) } }
            Hash { fn hash<H: Hasher>(&self, state: &mut H) { self.to_native().hash(state) } }
            fmt::Debug { fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { self.to_native().fmt(f) } }
            fmt::Display { fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { self.to_native().fmt(f) } }
        }
    };
}

macro_rules! by_value {
    (for $generics:tt $T:ty: $($Trait:path { $($body:tt)* })*) => {
        $(by_value!(@ $generics $T, $Trait, $($body)*);)*
    };
    (@ [$($generics:tt)*] $T:ty, $Trait:path, $($body:tt)*) => {
        impl<$($generics)*> $Trait for ArchivedInt<BITS, SIGNED, $T> where Bits<BITS>: Width {
            #[inline]
            $($body)*
        }
    };
}

each_amount!(archive and Int);
