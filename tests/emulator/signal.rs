//! How a bare program speaks to `emulator.py`, which has the same list of signals.

#[allow(dead_code, reason = "a program uses those that it needs")]
#[repr(u32)]
pub enum Signal {
    /// The name of what comes next. The reply says whether it is wanted.
    Name,
    Start,
    Stop,
    Answer,
    /// With bytes, it says why the program failed.
    Done,
}

#[cfg(target_family = "wasm")]
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn signal(signal: Signal, bytes: *const u8, len: usize) -> u32;
}

#[cfg(not(target_family = "wasm"))]
fn signal(signal: Signal, bytes: *const u8, len: usize) -> u32 {
    type Host = extern "C" fn(Signal, *const u8, usize) -> u32;
    const ADDRESS: usize = 0x1000 + cfg!(target_arch = "arm") as usize;
    // SAFETY: the emulator has put a return there, which is a valid function of this type.
    unsafe { core::mem::transmute::<usize, Host>(ADDRESS)(signal, bytes, len) }
}

pub fn send(kind: Signal, bytes: &[u8]) -> bool {
    signal(kind, bytes.as_ptr(), bytes.len()) != 0
}

#[cfg(not(target_family = "wasm"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        send(Signal::Done, b"the program panicked");
    }
}
