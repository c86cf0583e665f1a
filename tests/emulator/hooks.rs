//! Hooks for the emulator, which count what runs, or fold every address that runs, is read or is
//! written into one number. In Python they would take hours. It also lends Python the tests' operands.
#![crate_type = "cdylib"]

#[path = "../../src/support/edges.rs"]
mod edges;

use std::slice::{from_raw_parts, from_raw_parts_mut};

fn fold(state: &mut u64, address: u64) {
    *state = (state.rotate_left(23) ^ address).wrapping_mul(0x9e37_79b9_7f4a_7c15);
}

#[unsafe(no_mangle)]
extern "C" fn block(_: usize, address: u64, size: u32, state: &mut u64) {
    fold(state, address << 16 | u64::from(size));
}

#[unsafe(no_mangle)]
extern "C" fn access(_: usize, _kind: i32, address: u64, _size: i32, _value: i64, state: &mut u64) {
    fold(state, address);
}

/// For instructions of four bytes.
#[unsafe(no_mangle)]
extern "C" fn count(_: usize, _address: u64, size: u32, state: &mut u64) {
    *state += u64::from(size / 4);
}

/// For instructions of any length, one at a time.
#[unsafe(no_mangle)]
extern "C" fn step(_: usize, _address: u64, _size: u32, state: &mut u64) {
    *state += 1;
}

/// Makes `len` uniform limbs a number that favours the edges, by as many uniform `choices` and a `shape`.
///
/// # Safety
///
/// Both pointers are to `len` items.
#[unsafe(no_mangle)]
unsafe extern "C" fn edge(limbs: *mut u64, choices: *const u8, len: usize, shape: u32) {
    let (limbs, choices) = unsafe { (from_raw_parts_mut(limbs, len), from_raw_parts(choices, len)) };
    limbs.iter_mut().zip(choices).for_each(|(limb, &choice)| *limb = edges::limb(choice, *limb));
    edges::reshape(limbs, (shape as u8, (shape >> 8) as u16));
}
