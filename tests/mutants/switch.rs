//! Goes into the mutated copy of the crate. `MUTANT` names the one that is on, and each that is reached
//! is marked in the file `REACHED`.
#![allow(unsafe_code)]

extern crate std;

use std::os::fd::IntoRawFd;

const MOST: usize = 1 << 14;
static mut UNREAD: [u8; MOST] = [0; MOST];
static mut REACHED: *mut u8 = (&raw mut UNREAD).cast();
static mut ON: usize = MOST;

unsafe extern "C" {
    fn mmap(at: usize, len: usize, access: i32, flags: i32, file: i32, offset: i64) -> *mut u8;
}

#[used]
#[unsafe(link_section = ".init_array")]
static BEFORE_MAIN: unsafe extern "C" fn() = start;

unsafe extern "C" fn start() {
    if let Ok(number) = std::env::var("MUTANT") {
        unsafe { ON = number.parse().unwrap() };
    }
    if let Ok(path) = std::env::var("REACHED") {
        let file = std::fs::File::options().read(true).write(true).open(path).unwrap();
        file.set_len(MOST as u64).unwrap();
        unsafe { REACHED = mmap(0, MOST, 3, 1, file.into_raw_fd(), 0) };
    }
}

#[inline]
fn at_run_time(place: usize) -> usize {
    unsafe {
        *REACHED.add(place) = 1;
        ON
    }
}

const fn in_a_constant(_: usize) -> usize {
    MOST
}

/// The mutant that is on. `place` is the first of those at the caller's place.
#[inline]
pub const fn on(place: usize) -> usize {
    core::intrinsics::const_eval_select((place,), in_a_constant, at_run_time)
}
