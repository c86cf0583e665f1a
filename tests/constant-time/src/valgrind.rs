//! Runs each operation on secrets that memcheck takes for undefined, and prints how many errors it found.
//! Under callgrind, each gets a dump of its own.

#[path = "../../emulator/requests.rs"]
mod requests;

use crate::operations;
use requests::{COUNT_ERRORS, DUMP_AT, MAKE_UNDEFINED, TOGGLE_COLLECT, request};
use std::ffi::CString;
use std::hint::black_box;

pub fn run() {
    let mut secrets = [[0x0123_4567_89ab_cdef; 32]; 2];
    operations::each(&mut |group, name, op| {
        let name = format!("{group}: {}", name.replace('\n', " "));
        let label = CString::new(&*name).unwrap();
        request([MAKE_UNDEFINED, secrets.as_mut_ptr() as u64, size_of_val(&secrets) as u64]);
        let before = request([COUNT_ERRORS, 0, 0]);
        request([TOGGLE_COLLECT, 0, 0]);
        black_box(op)(black_box(&secrets));
        request([TOGGLE_COLLECT, 0, 0]);
        request([DUMP_AT, label.as_ptr() as u64, 0]);
        println!("{} {name}", request([COUNT_ERRORS, 0, 0]) - before);
    });
}
