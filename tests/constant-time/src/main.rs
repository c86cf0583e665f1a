//! Runs each operation under valgrind on x86-64, and under an emulator on any other target.
#![cfg_attr(target_os = "none", no_std)]
#![no_main]

#[cfg_attr(target_arch = "x86_64", path = "valgrind.rs")]
#[cfg_attr(not(target_arch = "x86_64"), path = "emulated.rs")]
mod driver;
mod operations;
#[cfg(target_arch = "x86_64")]
mod stepped;

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    #[cfg(target_arch = "x86_64")]
    if std::env::var_os("STEPPED").is_some() {
        stepped::run();
        return 0;
    }
    driver::run();
    0
}
