//! What the programs share: the way to the emulator, and the algorithms that run on each library.
#![no_std]

#[path = "../../../tests/emulator/signal.rs"]
mod signal;

pub mod curves;
pub mod x448;

use signal::{Signal, send};

/// The modulus of an RSA key that was made for these programs.
pub const KEY: &str = include_str!("key.hex");

/// Answers each input that `measure.py` puts in memory. Only `program` is counted.
#[inline(always)]
pub fn serve<const IN: usize, const OUT: usize>(program: fn(&[u8; IN]) -> [u8; OUT]) {
    while send(Signal::Name, &[]) {
        // SAFETY: the emulator has written the input there, and leaves it until the next signal.
        let input = unsafe { &*(0x2000 as *const [u8; IN]) };
        send(Signal::Start, &[]);
        let output = core::hint::black_box(program)(input);
        send(Signal::Stop, &[]);
        send(Signal::Answer, &output);
    }
    send(Signal::Done, &[]);
}

/// Makes a function the program's whole work.
#[macro_export]
macro_rules! program {
    ($function:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() {
            $crate::serve($function);
        }
    };
}

/// The `i`th 32 bytes.
#[inline(always)]
pub fn piece(input: &[u8], i: usize) -> [u8; 32] {
    input.as_chunks().0[i]
}
