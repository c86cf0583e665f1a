//! Steps through the secret power on this very processor, as valgrind cannot run AVX-512. For each of several secrets it
//! prints a hash of the addresses of the instructions that ran, and their count.

use crate::operations;
use std::arch::asm;
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

static HASH: AtomicU64 = AtomicU64::new(0);
static STEPS: AtomicU64 = AtomicU64::new(0);

extern "C" fn on_step(_: i32, info: *mut libc::siginfo_t, _: *mut ()) {
    // SAFETY: the kernel passes the signal's description.
    let address = unsafe { (*info).si_addr() } as u64;
    HASH.store(
        (HASH.load(Relaxed) ^ address).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29),
        Relaxed,
    );
    STEPS.fetch_add(1, Relaxed);
}

/// While the trap flag is set, each instruction raises `SIGTRAP`.
fn flip_trap_flag() {
    // SAFETY: it changes only the flags.
    unsafe { asm!("pushfq", "xor qword ptr [rsp], 0x100", "popfq") };
}

/// There is one copy of this, so each run starts and ends at the same addresses.
#[inline(never)]
fn stepping(op: impl Fn(&[[u64; 32]; 2]), secrets: &[[u64; 32]; 2]) {
    flip_trap_flag();
    black_box(op)(black_box(secrets));
    flip_trap_flag();
}

pub fn run() {
    // SAFETY: zeros are an empty action, and the handler touches only atomics.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        (action.sa_sigaction, action.sa_flags) = (on_step as *const () as usize, libc::SA_SIGINFO);
        libc::sigaction(libc::SIGTRAP, &action, std::ptr::null_mut());
    }
    operations::each(&mut |group, name, op| {
        if !name.contains("pow_mod(e.resize") && name != "branch" {
            return;
        }
        // The first run finds the processor's features, and binds the C library's functions.
        op(&[[1; 32]; 2]);
        for limb in black_box([0, 1, u64::MAX, 0x0123_4567_89ab_cdef]) {
            stepping(op, &[[limb; 32]; 2]);
            println!("{}/{} {group}: {name}", HASH.swap(0, Relaxed), STEPS.swap(0, Relaxed));
        }
    });
}
