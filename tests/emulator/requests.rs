//! Talks to valgrind from the program that it runs.
#![allow(dead_code, reason = "each program makes some of these")]

// The numbers of valgrind's client requests.
pub const COUNT_ERRORS: u64 = 0x1201;
pub const MAKE_UNDEFINED: u64 = 0x4d43_0001;
pub const TOGGLE_COLLECT: u64 = 0x4354_0002;
pub const DUMP_AT: u64 = 0x4354_0003;

pub fn request(words: [u64; 3]) -> u64 {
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
