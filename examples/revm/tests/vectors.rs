//! go-ethereum's vectors, through revm on gint.

#[path = "../src/machine.rs"]
mod machine;

use machine::{CONTRACT, MODEXP, call, pushes};
use revm::bytecode::opcode::*;
use revm::primitives::{U256, hex};

const LIMIT: u64 = 16_000_000;

fn vectors(file: &str, keys: &[&str]) -> Vec<Vec<Vec<u8>>> {
    let path = format!("{}/../../../shared/vectors/{file}.json", env!("CARGO_MANIFEST_DIR"));
    let cases: Vec<serde_json::Value> =
        serde_json::from_slice(&std::fs::read(&path).expect(&path)).unwrap();
    assert!(!cases.is_empty());
    let read = |case: &serde_json::Value, key| hex::decode(case[key].as_str().unwrap()).unwrap();
    cases.iter().map(|case| keys.iter().map(|key| read(case, key)).collect()).collect()
}

/// The result, and the gas.
fn run(on_gint: bool, code: u8, stack: &[U256]) -> (U256, u64) {
    let program = [pushes(stack), vec![code, PUSH0, MSTORE, PUSH1, 32, PUSH0, RETURN]].concat();
    let (output, gas) = call(on_gint, &program, CONTRACT, &[], LIMIT);
    (U256::from_be_slice(&output.unwrap()), gas)
}

#[test]
fn each_opcode_gives_the_vectors_result_for_the_stock_gas() {
    let files = ["add", "sub", "mul", "div", "mod", "sdiv", "smod", "exp", "signext"];
    for (file, code) in
        files.into_iter().zip([ADD, SUB, MUL, DIV, MOD, SDIV, SMOD, EXP, SIGNEXTEND])
    {
        for case in vectors(&format!("evm/{file}"), &["X", "Y", "Expected"]) {
            let [x, y, want] = [0, 1, 2].map(|i| U256::from_be_slice(&case[i]));
            assert_eq!(
                run(true, code, &[x, y]),
                (want, run(false, code, &[x, y]).1),
                "{file} {x} {y}"
            );
        }
    }
}

/// The vectors have none for these, so their operands serve, and stock revm is the oracle.
#[test]
fn addmod_and_mulmod_agree_with_stock_revm() {
    let cases = vectors("evm/add", &["X", "Y"]);
    let pairs =
        Vec::from_iter(cases.iter().map(|case| [0, 1].map(|i| U256::from_be_slice(&case[i]))));
    for [n, _] in &pairs[..] {
        for ([x, y], code) in pairs.iter().step_by(5).zip([ADDMOD, MULMOD].into_iter().cycle()) {
            assert_eq!(run(true, code, &[*n, *x, *y]), run(false, code, &[*n, *x, *y]));
        }
    }
}

#[test]
fn the_precompile_gives_the_vectors_results() {
    assert!(revm::install_crypto(gint_revm::ModExp));
    for case in vectors("modexp/modexp", &["Input", "Expected"]) {
        assert_eq!(call(true, &[STOP], MODEXP, &case[0], LIMIT).0.unwrap(), case[1]);
    }
}
