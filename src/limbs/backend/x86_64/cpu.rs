//! What the processor can do. A kernel that needs a feature takes a value that proves it.
//!
//! This reads CPUID itself, so that the default build has no dependency for it.

use core::arch::x86_64::{__cpuid_count, _xgetbv, CpuidResult};
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

pub const ADX: u8 = 1;
pub const AVX512: u8 = 2;
const PROBED: u8 = 4;
const QUICK_DIVIDE: u8 = 8;

static FOUND: AtomicU8 = AtomicU8::new(0);

/// `found` is what [`pack`] gave, or 0 before the first probe.
#[inline(always)]
pub fn has(found: u8, feature: u8) -> bool {
    found & feature != 0 || found == 0 && probe() & feature != 0
}

/// The registers in which the processor reports what it has.
#[derive(Clone, Copy)]
pub struct Report {
    /// ECX of CPUID leaf 1.
    pub leaf1: u32,
    /// EBX of leaf 7.
    pub leaf7: u32,
    /// XCR0: the kinds of register that the system saves.
    pub saved: u32,
}

#[allow(unused_unsafe)]
fn leaf(number: u32) -> CpuidResult {
    // SAFETY: every x86-64 processor has CPUID. Newer compilers know that.
    unsafe { __cpuid_count(number, 0) }
}

fn all(register: u32, bits: &[u32]) -> bool {
    bits.iter().all(|bit| register >> bit & 1 == 1)
}

impl Report {
    pub fn read() -> Self {
        Self {
            leaf1: leaf(1).ecx,
            leaf7: if leaf(0).eax >= 7 { leaf(7).ebx } else { 0 },
            // SAFETY: XGETBV exists once the system has set OSXSAVE.
            saved: if all(leaf(1).ecx, &[27]) { unsafe { _xgetbv(0) as u32 } } else { 0 },
        }
    }

    /// Whether it earns each proof: `Adx` and `Avx512`.
    pub fn proofs(self) -> [bool; 2] {
        let Self { leaf1, leaf7: ebx, saved } = self;
        // BMI2 and ADX.
        let adx = all(ebx, &[8, 19]);
        // A kernel's `target_feature` lets the compiler use all that it implies. For AVX2 that is
        // SSE3, SSSE3, SSE4.1, SSE4.2 and AVX, and for AVX-512 also FMA and F16C.
        let avx2 = all(ebx, &[5]) && all(leaf1, &[0, 9, 19, 20, 28]) && all(saved, &[1, 2]);
        // AVX-512 F and IFMA. Asking for IFMA also rules out the processors that lower their clock
        // for 512-bit integer work.
        let ifma = all(ebx, &[16, 21]) && all(leaf1, &[12, 29]) && all(saved, &[5, 6, 7]);
        [adx, adx && avx2 && ifma]
    }
}

pub fn pack([adx, avx512]: [bool; 2]) -> u8 {
    PROBED + ADX * u8::from(adx) + AVX512 * u8::from(avx512)
}

#[cold]
fn probe() -> u8 {
    let [adx, avx512] = Report::read().proofs();
    // valgrind runs these instructions, but does not report them.
    let found = pack([adx || cfg!(gint_valgrind), avx512 || cfg!(gint_model)]);
    let found = found + QUICK_DIVIDE * u8::from(has_vaes());
    FOUND.store(found, Relaxed);
    found
}

fn has_vaes() -> bool {
    leaf(0).eax >= 7 && all(leaf(7).ecx, &[9])
}

/// Whether a divide takes under 20 cycles, where older processors take up to 90. No bit reports
/// that, but VAES came with it, on Intel's Ice Lake and on AMD's Zen 3.
#[inline(always)]
pub fn has_quick_divide() -> bool {
    has(FOUND.load(Relaxed), QUICK_DIVIDE)
}

macro_rules! proofs {
    ($($(#[$doc:meta])* $name:ident = $feature:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name(());

        #[allow(dead_code, reason = "an older compiler has no kernel for some")]
        impl $name {
            #[inline(always)]
            pub fn detect() -> Option<Self> {
                has(FOUND.load(Relaxed), $feature).then_some(Self(()))
            }
        }
    )*};
}

proofs! {
    /// BMI2 and ADX.
    Adx = ADX;

    /// What `Adx` shows, and AVX-512 F and IFMA with all that they imply.
    Avx512 = AVX512;
}
