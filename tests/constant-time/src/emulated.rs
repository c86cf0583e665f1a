//! Runs each operation on several secrets, between signals to `check.py`.

#[path = "../../emulator/signal.rs"]
mod signal;

use crate::operations::{self, Secrets};
use core::hint::black_box;
use signal::{Signal, send};

/// 0, 1, all ones, two random values, and one of a limb and a half.
fn secret(kind: u8) -> [u64; 32] {
    let mut state = u64::from(kind);
    core::array::from_fn(|i| {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(0x1405_7b7e_f767_814f);
        match (kind, i) {
            (0, _) | (1, 1..) | (5, 2..) => 0,
            (1, _) => 1,
            (2, _) => u64::MAX,
            (5, 1) => state >> 32,
            _ => state ^ state >> 29,
        }
    })
}

#[inline(never)]
fn traced(op: fn(&Secrets), secrets: &Secrets) {
    send(Signal::Start, &[]);
    black_box(op)(black_box(secrets));
    send(Signal::Stop, &[]);
}

pub fn run() {
    let mut secrets = [[0; 32]; 2];
    operations::each(&mut |group, name, op| {
        send(Signal::Name, group.as_bytes());
        send(Signal::Name, name.as_bytes());
        for kinds in [[0, 0], [1, 2], [2, 1], [2, 2], [3, 0], [3, 4], [4, 5], [5, 3]] {
            secrets = kinds.map(secret);
            traced(op, &secrets);
        }
    });
    send(Signal::Done, &[]);
}

#[unsafe(no_mangle)]
extern "C" fn _start() {
    run();
}
