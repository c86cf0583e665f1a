//! Makes each library's calls between two signals to `count.py`, which counts what runs there.
#![cfg_attr(not(target_family = "wasm"), no_std)]
#![no_main]

#[cfg(not(target_family = "wasm"))]
mod heap;
#[path = "../../../tests/emulator/signal.rs"]
mod signal;

use calls::{Case, Rows, Size, Text};
use core::hint::black_box;
use core::mem::MaybeUninit;
use signal::{Signal, send};

const COUNT: usize = 48;
const SIZES: [Size; 3] = match () {
    () if cfg!(feature = "money") => calls::MONEY_SIZES,
    () if cfg!(feature = "programs") => calls::PROGRAM_SIZES,
    () => calls::SIZES,
};

#[allow(long_running_const_eval)]
static CASES: [[Case; COUNT]; SIZES.len()] = {
    let mut cases = [[Case::new(SIZES[0], 0); COUNT]; SIZES.len()];
    let mut i = 0;
    while i < COUNT * SIZES.len() {
        cases[i / COUNT][i % COUNT] = Case::new(SIZES[i / COUNT], i as u64);
        i += 1;
    }
    cases
};

/// One call, from operands in memory to a result in memory.
#[inline(never)]
fn call<I, O>(op: &impl Fn(&I, &mut Text) -> O, x: &I, text: &mut Text, out: &mut MaybeUninit<O>) {
    out.write(op(x, text));
}

#[inline(never)]
fn counted(run: &mut dyn FnMut()) {
    send(Signal::Start, &[]);
    black_box(run)();
    send(Signal::Stop, &[]);
}

struct Counter;

impl Rows for Counter {
    fn row<I: Copy + 'static, O>(
        &mut self,
        names: [&'static str; 2],
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I, &mut Text) -> O + 'static,
        answer: impl Fn(O, &Text) -> Option<[u64; 4]>,
    ) {
        for (size, cases) in SIZES.iter().zip(&CASES) {
            if [names[0], names[1], size.name].map(|x| send(Signal::Name, x.as_bytes()))[2] {
                for case in cases {
                    let (x, mut text, mut out) = (input(case), Text::EMPTY, MaybeUninit::uninit());
                    counted(&mut || call(&op, &x, &mut text, &mut out));
                    // SAFETY: `call` has written it.
                    let limbs = answer(unsafe { out.assume_init() }, &text);
                    let bytes = limbs.map(|limbs| limbs.map(u64::to_le_bytes));
                    send(Signal::Answer, bytes.as_ref().map_or(&[], |x| x.as_flattened()));
                }
            }
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn _start() {
    // What a call costs that does nothing is taken from every other.
    Counter.row(["nothing", "gint"], |_| (), |(), _| (), |(), _| None);
    #[cfg(feature = "money")]
    let sides = [gint_calls::money, calls::money::peers];
    #[cfg(all(feature = "fields", not(feature = "money")))]
    let sides = [gint_calls::fields, calls::fields::peers];
    #[cfg(not(any(feature = "fields", feature = "money")))]
    let sides = if cfg!(feature = "further") {
        [gint_calls::further, calls::further::peers]
    } else if cfg!(feature = "strict") {
        [gint_calls::strict, gint_calls::wrapping]
    } else if cfg!(feature = "programs") {
        [gint_calls::programs, calls::program_peers]
    } else {
        [gint_calls::gint, calls::peers]
    };
    sides.iter().for_each(|count| count(&mut Counter));
    send(Signal::Done, &[]);
}

/// WebAssembly's start-up code asks for this name, and is never run.
#[cfg(target_family = "wasm")]
#[unsafe(no_mangle)]
extern "C" fn main() {}
