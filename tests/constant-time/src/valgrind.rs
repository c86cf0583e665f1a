//! Runs each operation on secrets that memcheck takes for undefined, and prints how many errors it found.
//! Under callgrind, each gets a dump of its own.

use crate::operations;
use std::ffi::CString;
use std::hint::black_box;

// The numbers of valgrind's client requests.
const COUNT_ERRORS: u64 = 0x1201;
const MAKE_UNDEFINED: u64 = 0x4d43_0001;
const TOGGLE_COLLECT: u64 = 0x4354_0002;
const DUMP_AT: u64 = 0x4354_0003;

fn request(words: [u64; 3]) -> u64 {
    let (words, mut reply) = ([words[0], words[1], words[2], 0, 0, 0], 0);
    // SAFETY: on a real processor these do nothing. valgrind takes them for a request.
    unsafe {
        std::arch::asm!(
            "rol rdi, 3", "rol rdi, 13", "rol rdi, 61", "rol rdi, 51", "xchg rbx, rbx",
            in("rax") &words, inout("rdx") reply,
        );
    }
    reply
}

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
