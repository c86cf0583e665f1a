//! 256-bit arithmetic on a Cortex-M3 with no allocator. `scripts/cross firmware` runs it in QEMU.
#![no_std]
#![no_main]

use core::hint::black_box;
use cortex_m_semihosting::{debug, hprintln};
use gint::{ParseError, U256, int};

const P: U256 = int!(0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);

fn check() -> Result<bool, ParseError> {
    // `black_box` keeps the compiler from doing the work.
    let x: U256 =
        black_box("123456789012345678901234567890123456789012345678901234567890").parse()?;
    let (quotient, remainder) = x.div_rem(int!(1_000_000_000_000_000_000_000_000_000_007));
    hprintln!("{} remainder {}", quotient, remainder);
    let inverse = x.pow_mod(P - 2, P);
    hprintln!("1/x = {:#x}", inverse);
    Ok(quotient == 123456789012345678901234567889u128
        && remainder == 259259265925925926592592592667u128
        && x.mul_mod(inverse, P) == 1)
}

fn finish(passed: bool) -> ! {
    hprintln!("{}", if passed { "pass" } else { "FAIL" });
    loop {
        debug::exit(if passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    finish(check() == Ok(true))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    finish(false)
}
