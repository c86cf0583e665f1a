//! Slicing that a `const fn` can do. `split_at` could too, but takes five calls in a debug build.

use core::ptr::{copy_nonoverlapping, slice_from_raw_parts, slice_from_raw_parts_mut};

/// `&a[..len]`.
#[inline(always)]
pub const fn head<T>(a: &[T], len: usize) -> &[T] {
    assert!(len <= a.len());
    // SAFETY: it lies within `a`.
    unsafe { &*slice_from_raw_parts(a.as_ptr(), len) }
}

#[inline(always)]
pub const fn head_mut<T>(a: &mut [T], len: usize) -> &mut [T] {
    assert!(len <= a.len());
    // SAFETY: it lies within `a`.
    unsafe { &mut *slice_from_raw_parts_mut(a.as_mut_ptr(), len) }
}

/// `&a[start..]`.
#[inline(always)]
pub const fn tail<T>(a: &[T], start: usize) -> &[T] {
    assert!(start <= a.len());
    // SAFETY: it lies within `a`.
    unsafe { &*slice_from_raw_parts(a.as_ptr().add(start), a.len() - start) }
}

#[inline(always)]
pub const fn tail_mut<T>(a: &mut [T], start: usize) -> &mut [T] {
    let len = a.len();
    assert!(start <= len);
    // SAFETY: it lies within `a`.
    unsafe { &mut *slice_from_raw_parts_mut(a.as_mut_ptr().add(start), len - start) }
}

/// `out.copy_from_slice(from)`, which is `const` only from Rust 1.87 on.
#[inline(always)]
pub const fn copy_exact<T: Copy>(out: &mut [T], from: &[T]) {
    assert!(out.len() == from.len());
    // SAFETY: both slices have that length, and an exclusive borrow overlaps no other.
    unsafe { copy_nonoverlapping(from.as_ptr(), out.as_mut_ptr(), from.len()) }
}
