//! Runs each call under callgrind, and labels its count with its limit and the hint that it guards.

#[path = "../../../../tests/emulator/requests.rs"]
mod requests;

use gint::{Divisor, Mod, U256, U1024, modulus};
use requests::{DUMP_AT, TOGGLE_COLLECT, request};
use std::ffi::CString;
use std::hint::black_box;

modulus!(P: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);

/// The calls that one count is the sum of.
const CALLS: u32 = 100;

#[inline(never)]
fn count<T: Copy, R>(limit: u32, hint: &str, operands: T, call: impl Fn(T) -> R) {
    let label = CString::new(format!("{} {hint}", limit * CALLS)).unwrap();
    request([TOGGLE_COLLECT, 0, 0]);
    for _ in 0..black_box(CALLS) {
        black_box(&call(*black_box(&operands)));
    }
    request([TOGGLE_COLLECT, 0, 0]);
    request([DUMP_AT, label.as_ptr() as u64, 0]);
}

fn main() {
    let (a, b) = (U256::MAX / 7u8, U256::MAX / 11u8);
    let (x, y, short) = (Mod::<P>::new(a), Mod::<P>::new(b), a >> 160u8);
    let (wide, half) = (U1024::MAX / 7u8, U1024::MAX >> 20u8);
    let divisor = Divisor::new(U1024::from(1u64 << 60 | 1)).unwrap();
    count(
        360,
        "`out_of_line` and `stored` keep a field's values in registers",
        [x, y],
        |[x, y]| x * y * y,
    );
    count(92, "a constant modulus picks its sum", [x, y], |[x, y]| x + y - x);
    count(235, "a wide division sees its callee", [wide, half], |[a, b]| a / b);
    count(118, "`in_limbs` keeps a quotient in registers", [short, short >> 9u8], |[a, b]| {
        a / b + a
    });
    count(29, "`exact` has no branch of its own", [a, b], |[a, b]| a.checked_add(b));
    count(140, "a `Divisor` writes its quotient in place", (wide >> 920u16, &divisor), |(a, d)| {
        a / d
    });
    count(12, "`cold_path` spares the loads of the higher limbs", a, U256::trailing_zeros);
}
