//! What each target has, and what the build optimizes for.
//!
//! `build.rs` names the target's row. To test another row on any machine, build with `--cfg gint_portable`
//! (a 64-bit processor), `gint_riscv64`, `gint_polkavm`, `gint_narrow` (a 32-bit RISC-V), `gint_m0` (a Cortex-M0 or M3),
//! `gint_arm` (any other 32-bit processor), `gint_wasm`, `gint_cosmwasm` or `gint_solana`.

use crate::width::Limbs;

struct Target {
    /// The bits of a register.
    word: u32,
    /// The most bits of a product that instructions give, in a time that does not depend on the factors.
    product: u32,
    /// The most bits of a dividend that one instruction takes.
    divide: u32,
    /// Whether a sum leaves its carry where the next sum can take it.
    carry_flag: bool,
    /// Whether an instruction counts leading zeros.
    counts_zeros: bool,
    /// Whether an instruction reverses the bytes of a word.
    swaps_bytes: bool,
    /// The registers that a function can use. WebAssembly's are its locals.
    registers: u32,
    /// The bytes of stack that one function should stay well within.
    stack: u32,
}

const ANY: u32 = u32::MAX;

/// RISC-V counts zeros and swaps bytes only with the Zbb extension.
const ZBB: bool = cfg!(target_feature = "zbb");

/// A Cortex-M3's long multiplies end early on small factors, so a program that has secrets keeps them from those.
const M3: u32 = if cfg!(feature = "ct") { 32 } else { 64 };

#[rustfmt::skip]
const TARGET: Target = {
    const fn row(word: u32, product: u32, divide: u32, registers: u32, stack: u32, has: [bool; 3]) -> Target {
        let [carry_flag, counts_zeros, swaps_bytes] = has;
        Target { word, product, divide, carry_flag, counts_zeros, swaps_bytes, registers, stack }
    }
    //                                           word product divide registers stack  carry  zeros  swap
    if cfg!(gint_target = "x86_64")        { row(64,  128,    128,   15,       ANY,  [true,  true,  true ]) }
    else if cfg!(gint_target = "riscv64")  { row(64,  128,    64,    28,       ANY,  [false, ZBB,   ZBB  ]) }
    else if cfg!(gint_target = "polkavm")  { row(64,  128,    64,    11,       8192, [false, ZBB,   ZBB  ]) }
    else if cfg!(gint_target = "wasm")     { row(64,  64,     64,    ANY,      ANY,  [false, true,  false]) }
    else if cfg!(gint_target = "cosmwasm") { row(64,  64,     64,    100,      ANY,  [false, true,  false]) }
    else if cfg!(gint_target = "solana")   { row(64,  64,     64,    10,       4096, [false, false, true ]) }
    else if cfg!(gint_target = "riscv32")  { row(32,  64,     32,    28,       4096, [false, ZBB,   ZBB  ]) }
    else if cfg!(gint_target = "xtensa")   { row(32,  64,     32,    14,       4096, [false, true,  false]) }
    else if cfg!(gint_target = "other32")  { row(32,  64,     32,    13,       4096, [true,  true,  true ]) }
    else if cfg!(gint_target = "cortex-m3"){ row(32,  M3,     32,    13,       4096, [true,  true,  true ]) }
    else if cfg!(gint_target = "cortex-m0"){ row(32,  32,     0,     8,        4096, [true,  false, true ]) }
    else                                   { row(64,  128,    64,    30,       ANY,  [true,  true,  true ]) }
};

/// Whether to trade speed for size, as `opt-level` "s" and "z" ask. There are then no tables, and all
/// widths share one set of loops.
pub const COMPACT: bool = cfg!(gint_compact);

/// Whether the optimizer runs. Without it, code that is copied for a length is no quicker than a loop.
pub const OPTIMIZED: bool = cfg!(gint_optimized);

/// Whether it is a contract's machine, where a quotient of several limbs is better a call. Inline, each
/// would add to its caller's locals or frame, which those machines limit.
pub const CONTRACT: bool = NARROW && !HALF_WORDS;

/// Whether a function may have only so few values that the steps of a sum of products would pass the limit.
pub const FEW_LOCALS: bool = cfg!(gint_target = "cosmwasm");

/// Whether values of up to four limbs get straight-line code. A contract that is built for size pays for each step
/// too, so only firmware does without.
pub const SHORT_PATHS: bool = !COMPACT || !HALF_WORDS;

/// Whether a limb takes two registers.
pub const HALF_WORDS: bool = TARGET.word < 64;

/// Whether an instruction gives both words of the product of two words, and a secret may use it.
pub const STEADY_PRODUCT: bool = TARGET.product >= 64;

/// Whether the product of two limbs is made of four products of halves.
pub const NARROW: bool = TARGET.product < 128;

/// Whether a branch is cheap beside a limb operation, so that code skips what it can. On the other targets it
/// avoids branches.
pub const BRANCHES: bool = NARROW || !CARRY_FLAG;

/// Whether an instruction divides one limb by another.
pub const DIVIDES_LIMBS: bool = TARGET.divide >= 64;

/// Whether an instruction divides two limbs by one. A `const fn` reaches it through `u128`.
pub const DIVIDES_PAIRS: bool = TARGET.divide >= 128;

pub const CARRY_FLAG: bool = TARGET.carry_flag;
pub const COUNTS_ZEROS: bool = TARGET.counts_zeros;
pub const SWAPS_BYTES: bool = TARGET.swaps_bytes;

/// Whether a value costs nothing to keep, however many others are live.
pub const ENDLESS_REGISTERS: bool = TARGET.registers == ANY;

/// Whether a constant modulus is better loaded than known. AArch64 builds each limb of a constant in four
/// instructions, and its compiler makes no chain of carries with one.
pub const LOADS_CONSTANTS: bool = cfg!(gint_target = "other64") && !COMPACT;

/// Whether to spare the stack.
pub const SMALL_STACK: bool = COMPACT || TARGET.stack != ANY;

/// Whether several limbs of a running sum, and their products, fit in registers.
pub const STRIPS: bool = !COMPACT && !NARROW;

/// Whether values of `L` get straight-line code from a kernel that unrolls up to `max` limbs.
pub const fn unrolled<L: Limbs>(max: usize) -> bool {
    SHORT_PATHS && L::LEN <= max && (!NARROW && !COMPACT || L::LEN <= 4)
}
