//! Storage: the array types behind each width, and their views as slices.
#![allow(unsafe_code)]

mod ascii;
#[cfg(any(feature = "ff", feature = "ff-013"))]
mod repr;
mod require;
mod slice;
mod units;

pub use ascii::{Ascii, as_text, copy_text};
use core::fmt::Debug;
use core::hash::Hash;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::ptr;
#[cfg(any(feature = "ff", feature = "ff-013"))]
pub use repr::LongRepr;
pub(crate) use require::{broken, require};
pub use slice::{copy_exact, head, head_mut, tail, tail_mut};
#[cfg(feature = "ct")]
pub use units::as_limbs_mut;
#[cfg(feature = "rkyv")]
pub use units::from_raw;
pub use units::{AsLimbs, AsRaw, as_limbs, from_limbs};

/// A width in bits, as a type that can carry the bound [`Width`].
#[derive(Clone, Copy, Debug)]
pub struct Bits<const BITS: usize>;

/// The widths that [`Int`](crate::Int) supports: each multiple of 64 from 64 to 16384.
///
/// `Bits<BITS>: Width` is the only bound that generic code needs.
///
/// ```
/// use gint::{Bits, I512, Int, U256, Width};
///
/// fn triangle<const BITS: usize, const SIGNED: bool>(n: Int<BITS, SIGNED>) -> Int<BITS, SIGNED>
/// where
///     Bits<BITS>: Width,
/// {
///     n * (n + 1) / 2
/// }
/// assert_eq!(triangle(U256::from(100)), 5050);
/// assert_eq!(triangle(I512::from(-4)), 6);
/// ```
///
/// Any other width does not compile:
///
/// ```compile_fail
/// let x = gint::Int::<100, false>::ZERO;
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a supported width",
    label = "the width must be a multiple of 64 from 64 to 16384",
    note = "in code that is generic over the width, add `where gint::Bits<BITS>: gint::Width`"
)]
pub trait Width: Sealed {
    /// `[u64; BITS / 64]`.
    type Limbs: Limbs + Array<u64>;

    /// `[u8; BITS / 8]`.
    type Bytes: Bytes + Array<u8>;

    #[doc(hidden)]
    type Class;

    /// The same limbs, as an `Int` holds them. Two are a pair, which the compiler keeps in registers as it does a `u128`.
    /// An array would go through memory in each call, and in `Iterator::min`.
    #[doc(hidden)]
    type Store: Limbs
        + Eq
        + Hash
        + Debug
        + Send
        + Sync
        + Unpin
        + UnwindSafe
        + RefUnwindSafe
        + 'static;

    #[doc(hidden)]
    #[cfg(any(feature = "ff", feature = "ff-013"))]
    type Repr: Copy + Default + Send + Sync + AsRef<[u8]> + AsMut<[u8]> + 'static;

    #[doc(hidden)]
    #[cfg(feature = "ff-bits")]
    type ReprBits: bitvec::view::BitViewSized<Store = u8> + Send + Sync;
}

pub trait Sealed {}

impl<const BITS: usize> Sealed for Bits<BITS> {}

/// Widths with room for a `u64` and a sign.
pub trait WiderThan64: Width {}

/// Widths with room for a `u128` and a sign.
pub trait WiderThan128: Width {}

/// The classes of width, by the count of limbs. With these, `WiderThan64` and `WiderThan128` need one impl
/// each, and not one for each width.
pub struct One;
pub struct Two;
pub struct More;

pub trait Several {}

impl Several for Two {}
impl Several for More {}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<const BITS: usize> WiderThan64 for Bits<BITS> where Self: Width<Class: Several> {}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<const BITS: usize> WiderThan128 for Bits<BITS> where Self: Width<Class = More> {}

include!(concat!(env!("OUT_DIR"), "/widths.rs"));

/// What generic code may assume of the limb and byte arrays.
pub trait Array<T>:
    Copy
    + Ord
    + Hash
    + Debug
    + AsRef<[T]>
    + AsMut<[T]>
    + core::borrow::BorrowMut<[T]>
    + Send
    + Sync
    + Unpin
    + UnwindSafe
    + RefUnwindSafe
    + 'static
{
}

impl<const N: usize> Array<u64> for [u64; N] {}
impl<const N: usize> Array<u8> for [u8; N] {}

/// A run of limbs of a fixed length. Nesting gives scratch space: `[L; 2]` holds a full product.
///
/// # Safety
///
/// The type consists of `u64`s and nothing else, with no padding.
pub unsafe trait Limbs: Copy {
    #[doc(hidden)]
    const ZERO: Self;
    #[doc(hidden)]
    const LEN: usize = size_of::<Self>() / 8;
}

/// Two runs of limbs, end to end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Concat<A, B>(pub A, pub B);

// SAFETY: it is one `u64`.
unsafe impl Limbs for u64 {
    const ZERO: Self = 0;
}

// SAFETY: an array has no padding between its elements.
unsafe impl<L: Limbs, const N: usize> Limbs for [L; N] {
    const ZERO: Self = [L::ZERO; N];
}

// SAFETY: both fields have the alignment of `u64` and sizes that are multiples of it, so
// `repr(C)` adds no padding.
unsafe impl<A: Limbs, B: Limbs> Limbs for Concat<A, B> {
    const ZERO: Self = Self(A::ZERO, B::ZERO);
}

/// A byte array.
///
/// # Safety
///
/// The type has no padding, and every bit pattern is a value of it.
pub unsafe trait Bytes: Copy {
    #[doc(hidden)]
    const ZERO: Self;
}

// SAFETY: true of bytes.
unsafe impl<const N: usize> Bytes for [u8; N] {
    const ZERO: Self = [0; N];
}

// SAFETY: as for `Limbs`, which consist of `u64`s.
unsafe impl<A: Limbs, B: Limbs> Bytes for Concat<A, B> {
    const ZERO: Self = <Self as Limbs>::ZERO;
}

#[inline(always)]
pub const fn view<L: Limbs>(limbs: &L) -> &[u64] {
    // SAFETY: by the contract of `Limbs`, `L` is `LEN` initialized and aligned `u64`s.
    unsafe { &*ptr::slice_from_raw_parts(&raw const *limbs as *const u64, L::LEN) }
}

#[inline(always)]
pub const fn view_mut<L: Limbs>(limbs: &mut L) -> &mut [u64] {
    // SAFETY: as in `view`; the borrow is exclusive, and any limbs are a valid `L`.
    unsafe { &mut *ptr::slice_from_raw_parts_mut(&raw mut *limbs as *mut u64, L::LEN) }
}

#[inline(always)]
pub const fn bytes<B: Bytes>(array: &B) -> &[u8] {
    // SAFETY: by the contract of `Bytes`, every byte of `B` is initialized.
    unsafe { &*ptr::slice_from_raw_parts((&raw const *array).cast(), size_of::<B>()) }
}

#[inline(always)]
#[allow(dead_code, reason = "for some backends")]
pub const fn bytes_mut<B: Bytes>(array: &mut B) -> &mut [u8] {
    // SAFETY: as in `bytes`; the borrow is exclusive, and any bytes are a valid `B`.
    unsafe { &mut *ptr::slice_from_raw_parts_mut((&raw mut *array).cast(), size_of::<B>()) }
}

/// The bytes of `limbs`, which are as many as `B` holds. Each limb has its bytes swapped if `swap`, and
/// the limbs come from the top if `reverse`. Whole limbs spare a debug build a dozen calls for each limb.
#[inline(always)]
pub const fn to_bytes<L: Limbs, B: Bytes>(limbs: &L, swap: bool, reverse: bool) -> B {
    #[repr(C)]
    union Same<L: Copy, B: Copy> {
        limbs: L,
        bytes: B,
    }
    const { assert!(size_of::<B>() == size_of::<L>()) };
    let (mut out, limbs) = (L::ZERO, view(limbs));
    let (words, mut i) = (view_mut(&mut out), 0);
    while i < L::LEN {
        let limb = limbs[if reverse { L::LEN - 1 - i } else { i }];
        words[i] = if swap { limb.swap_bytes() } else { limb };
        i += 1;
    }
    // SAFETY: the sizes are equal, and any bytes are a valid `B`.
    unsafe { Same::<L, B> { limbs: out }.bytes }
}

/// The same limbs as another type.
#[inline(always)]
pub const fn recast<A: Limbs, B: Limbs>(limbs: &A) -> &B {
    const { assert!(A::LEN == B::LEN) };
    // SAFETY: by the contract of `Limbs`, both are so many `u64`s and nothing else.
    unsafe { &*(&raw const *limbs).cast() }
}

#[inline(always)]
pub const fn recast_mut<A: Limbs, B: Limbs>(limbs: &mut A) -> &mut B {
    const { assert!(A::LEN == B::LEN) };
    // SAFETY: as in `recast`, and the borrow is exclusive.
    unsafe { &mut *(&raw mut *limbs).cast() }
}
