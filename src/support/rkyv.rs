//! rkyv: the little-endian bytes at full width, with no alignment, whatever rkyv's own features say.
#![allow(unsafe_code)]

use crate::int::Int;
use crate::width::{Bits, Width};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use rkyv::bytecheck::CheckBytes;
use rkyv::rancor::Fallible;
use rkyv::traits::NoUndef;
use rkyv::{Archive, Deserialize, Place, Portable, Serialize};

/// An [`Int`] in an rkyv archive, under the feature `rkyv`. It compares, hashes and prints as its value.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct ArchivedInt<const BITS: usize, const SIGNED: bool>(<Bits<BITS> as Width>::Bytes)
where
    Bits<BITS>: Width;

impl<const BITS: usize, const SIGNED: bool> ArchivedInt<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Its value.
    #[inline]
    #[must_use]
    pub const fn to_native(self) -> Int<BITS, SIGNED> {
        Int::from_le_bytes(self.0)
    }
}

// SAFETY: it is a byte array, so its layout is the same on every target.
unsafe impl<const BITS: usize, const SIGNED: bool> Portable for ArchivedInt<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

// SAFETY: a byte array has no padding.
unsafe impl<const BITS: usize, const SIGNED: bool> NoUndef for ArchivedInt<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

// SAFETY: any bytes are a value.
unsafe impl<const BITS: usize, const SIGNED: bool, C: Fallible + ?Sized> CheckBytes<C>
    for ArchivedInt<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    unsafe fn check_bytes(_: *const Self, _: &mut C) -> Result<(), C::Error> {
        Ok(())
    }
}

impl<const BITS: usize, const SIGNED: bool> Archive for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Archived = ArchivedInt<BITS, SIGNED>;
    type Resolver = ();

    #[inline]
    fn resolve(&self, (): (), out: Place<Self::Archived>) {
        out.write(ArchivedInt(self.to_le_bytes()));
    }
}

impl<const BITS: usize, const SIGNED: bool, S: Fallible + ?Sized> Serialize<S> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn serialize(&self, _: &mut S) -> Result<(), S::Error> {
        Ok(())
    }
}

impl<const BITS: usize, const SIGNED: bool, D: Fallible + ?Sized> Deserialize<Int<BITS, SIGNED>, D>
    for ArchivedInt<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn deserialize(&self, _: &mut D) -> Result<Int<BITS, SIGNED>, D::Error> {
        Ok(self.to_native())
    }
}

macro_rules! by_value {
    ($($Trait:path { $($body:tt)* })*) => {$(
        impl<const BITS: usize, const SIGNED: bool> $Trait for ArchivedInt<BITS, SIGNED>
        where Bits<BITS>: Width,
        {
            #[inline]
            $($body)*
        }
    )*};
}

by_value! {
    PartialEq<Int<BITS, SIGNED>> {
        fn eq(&self, other: &Int<BITS, SIGNED>) -> bool { self.to_native() == *other }
    }
    PartialOrd<Int<BITS, SIGNED>> {
        fn partial_cmp(&self, other: &Int<BITS, SIGNED>) -> Option<Ordering> { Some(self.to_native().cmp(other)) }
    }
    PartialOrd { fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) } }
    Ord { fn cmp(&self, other: &Self) -> Ordering { self.to_native().cmp(&other.to_native()) } }
    Hash { fn hash<H: Hasher>(&self, state: &mut H) { self.to_native().hash(state) } }
    fmt::Debug { fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { self.to_native().fmt(f) } }
    fmt::Display { fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { self.to_native().fmt(f) } }
}
