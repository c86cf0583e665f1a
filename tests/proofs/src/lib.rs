//! Runs gint's own limb code on every operand, with limbs of 3 to 8 bits. The oracle is `u64`.
#![cfg(test)]
#![allow(unexpected_cfgs)]

mod checks;
mod faults;
#[allow(dead_code)]
mod small;
#[allow(dead_code, unused_imports)]
#[path = "../../../src/width/mod.rs"]
mod width;

/// Stands for assembly that a model never reaches.
macro_rules! left_out {
    ($($anything:tt)*) => {
        unreachable!()
    };
}

/// `width` asks for the kind of target.
use w8 as limbs;

include!(concat!(env!("OUT_DIR"), "/models.rs"));

use std::cell::Cell;

thread_local!(static PLANTED: Cell<usize> = const { Cell::new(usize::MAX) });

fn is_planted(fault: char) -> bool {
    PLANTED.get() == fault as usize
}

/// Runs a check on the code as it is, and then with each of its faults.
fn prove(name: &str, check: fn()) {
    check();
    let faults: Vec<_> = faults::FAULTS.iter().enumerate().filter(|(_, f)| f[0] == name).collect();
    assert!(!faults.is_empty(), "no fault shows that {name} can fail");
    for (i, fault) in faults {
        PLANTED.set(i);
        assert!(std::panic::catch_unwind(check).is_err(), "{fault:?} was not caught");
    }
    PLANTED.set(usize::MAX);
}
