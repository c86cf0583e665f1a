//! What the processor can do. A token is the proof, and a kernel that needs one takes it.
//!
//! This reads CPUID itself, so that the default build has no dependency for it, and because the
//! speed of the divide instruction is not among the features that the usual crates report.

use core::arch::x86_64::{__cpuid, __cpuid_count, _xgetbv};
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

const ADX: u8 = 1;
const FAST_DIVIDE: u8 = 2;
const AVX512: u8 = 4;
const PROBED: u8 = 8;

static FOUND: AtomicU8 = AtomicU8::new(0);

#[inline(always)]
fn has(feature: u8) -> bool {
    let found = FOUND.load(Relaxed);
    found & feature != 0 || found == 0 && probe() & feature != 0
}

#[cold]
fn probe() -> u8 {
    let all = |register: u32, bits: &[u32]| bits.iter().all(|bit| register >> bit & 1 == 1);
    let vendor = __cpuid(0);
    let mut found = PROBED;
    // BMI1, BMI2 and ADX, and LZCNT.
    if vendor.eax >= 7
        && let leaf = __cpuid_count(7, 0)
        && all(leaf.ebx, &[3, 8, 19])
        && all(__cpuid(0x8000_0001).ecx, &[5])
    {
        found |= ADX;
        // SAFETY: XGETBV exists once the system has set OSXSAVE. It tells which registers the
        // system saves.
        let saved = if all(__cpuid(1).ecx, &[27]) { unsafe { _xgetbv(0) as u32 } } else { 0 };
        // Every AMD processor with ADX divides quickly. Intel's do from Ice Lake on, which brought
        // GFNI.
        let quick = vendor.ebx == u32::from_le_bytes(*b"Auth") || all(leaf.ecx, &[8]);
        if quick && all(leaf.ebx, &[5]) && all(saved, &[1, 2]) {
            found |= FAST_DIVIDE;
        }
        // AVX-512 F and IFMA. Asking for IFMA also rules out the processors that lower their clock
        // for 512-bit integer work.
        if all(leaf.ebx, &[16, 21]) && all(saved, &[1, 2, 5, 6, 7]) {
            found |= AVX512;
        }
    }
    if cfg!(all(test, gint_valgrind)) {
        // valgrind runs these instructions, but does not report them.
        found |= ADX | FAST_DIVIDE;
    }
    FOUND.store(found, Relaxed);
    found
}

macro_rules! tokens {
    ($($(#[$doc:meta])* $name:ident = $feature:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name(());

        impl $name {
            #[inline(always)]
            pub fn detect() -> Option<Self> {
                has($feature).then_some(Self(()))
            }
        }
    )*};
}

tokens! {
    /// BMI1, BMI2, LZCNT and ADX.
    Adx = ADX;

    /// Those, AVX2, and a 128-by-64-bit divide of under 20 cycles.
    FastDivide = FAST_DIVIDE;

    /// What `Adx` shows, and AVX-512 F and IFMA.
    Avx512 = AVX512;
}

impl FastDivide {
    #[inline(always)]
    pub fn adx(self) -> Adx {
        Adx(())
    }
}
