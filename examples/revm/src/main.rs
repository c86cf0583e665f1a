//! Prints the gas that a second runs, for a loop of each opcode on its slowest operands, on gint and on stock revm.

mod machine;

use machine::{CONTRACT, MODEXP, call, pushes};
use revm::bytecode::opcode::*;
use revm::precompile::{Crypto, DefaultCrypto, PrecompileHalt};
use revm::primitives::{U256, keccak256};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

const LIMIT: u64 = 2_000_000;
const ROUNDS: usize = 31;

static ON_GINT: AtomicBool = AtomicBool::new(false);

/// revm takes one `Crypto` for a whole process, so this one switches.
#[derive(Debug)]
struct Either;

impl Crypto for Either {
    fn modexp(
        &self,
        base: &[u8],
        exponent: &[u8],
        modulus: &[u8],
    ) -> Result<Vec<u8>, PrecompileHalt> {
        let side: &dyn Crypto =
            if ON_GINT.load(Relaxed) { &gint_revm::ModExp } else { &DefaultCrypto };
        side.modexp(base, exponent, modulus)
    }
}

/// A contract's code and its input.
type Case = (Vec<u8>, Vec<u8>);

fn full(seed: usize) -> U256 {
    U256::from_be_bytes(keccak256(seed.to_le_bytes()).0) | U256::ONE << 255u32 | U256::ONE
}

/// Repeats `step` until the gas runs out.
fn endless(start: Vec<u8>, step: &[u8]) -> Vec<u8> {
    [&start[..], &[JUMPDEST], &step.repeat(100), &[PUSH1, start.len() as u8, JUMP]].concat()
}

/// Each result, made full again, is the next call's first operand. The last operand has each length and shape.
fn loops(code: u8) -> Vec<Case> {
    let step: &[u8] = match code {
        ADDMOD | MULMOD => &[DUP2, OR, DUP3, SWAP1, DUP1, code],
        SIGNEXTEND => &[DUP2, OR, DUP3, code],
        _ => &[DUP2, OR, DUP3, SWAP1, code],
    };
    let lengths = [4, 8, 63, 64, 65, 127, 128, 129, 191, 192, 193, 255, 256];
    let shapes = |bits: usize| [full(bits), U256::MAX].map(|x| x >> (256 - bits));
    let lasts = lengths.into_iter().flat_map(shapes);
    lasts.map(|last| (endless(pushes(&[last, full(0), full(1)]), step), Vec::new())).collect()
}

/// Calls of the precompile, with odd and even moduli of each length, and short and long exponents.
fn powers() -> Vec<Case> {
    let start = vec![CALLDATASIZE, PUSH0, PUSH0, CALLDATACOPY];
    let step = [PUSH0, PUSH0, CALLDATASIZE, PUSH0, PUSH1, MODEXP[19], GAS, STATICCALL, POP];
    let bytes =
        |len: usize, seed: usize| Vec::from_iter((0..len).map(|i| full(seed + i).byte(9) | 0x81));
    let mut cases = Vec::new();
    for len in [8, 16, 24, 32, 40, 64, 128, 256, 512] {
        for (exponent, last) in [(3, 0xff), (32, 0xff), (3, 0x80), (32, 0x80)] {
            let lengths =
                [len, exponent, len].map(|len| U256::from(len).to_be_bytes::<32>()).concat();
            let input =
                [lengths, bytes(len, 0), vec![0xff; exponent], bytes(len - 1, 999), vec![last]];
            cases.push((endless(start.clone(), &step), input.concat()));
        }
    }
    cases
}

/// The least, over the cases, of the millions of gas in a second: on gint, and on stock revm.
fn slowest(cases: &[Case]) -> [f64; 2] {
    let mut best = vec![[0f64; 2]; cases.len()];
    for _ in 0..ROUNDS {
        for ((code, input), best) in cases.iter().zip(&mut best) {
            for (on_gint, best) in [true, false].into_iter().zip(best) {
                ON_GINT.store(on_gint, Relaxed);
                let start = Instant::now();
                let (_, gas) = call(on_gint, code, CONTRACT, input, LIMIT);
                *best = best.max(gas as f64 / start.elapsed().as_secs_f64() / 1e6);
            }
        }
    }
    [0, 1].map(|side| best.iter().map(|rates| rates[side]).fold(f64::INFINITY, f64::min))
}

fn main() {
    revm::install_crypto(Either);
    println!(
        "| Opcode | On gint, Mgas/s | Stock revm, Mgas/s | gint's time ÷ stock |\n|---|---|---|---|"
    );
    let opcodes = [ADD, SUB, MUL, DIV, MOD, SDIV, SMOD, ADDMOD, MULMOD, EXP, SIGNEXTEND];
    let rows = opcodes.map(|code| (OpCode::name_by_op(code), loops(code)));
    for (name, cases) in rows.into_iter().chain([("modexp", powers())]) {
        let [ours, stock] = slowest(&cases);
        println!("| {name} | {ours:.0} | {stock:.0} | {:.2} |", stock / ours);
    }
}
