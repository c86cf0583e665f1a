//! Runs a contract's code as a transaction.

use revm::bytecode::{Bytecode, opcode::PUSH32};
use revm::context::TxEnv;
use revm::database::{BENCH_CALLER, BENCH_TARGET, BenchmarkDB};
use revm::primitives::{Address, Bytes, U256};
use revm::{Context, ExecuteEvm, MainBuilder, MainContext};

pub const CONTRACT: Address = BENCH_TARGET;
pub const MODEXP: Address = Address::with_last_byte(5);

/// The code that pushes each word in turn.
pub fn pushes(words: &[U256]) -> Vec<u8> {
    words.iter().flat_map(|word| [PUSH32].into_iter().chain(word.to_be_bytes::<32>())).collect()
}

/// Calls `to`, where the contract has `code`. Returns the output, if it succeeds, and the gas that it spent.
pub fn call(
    on_gint: bool,
    code: &[u8],
    to: Address,
    input: &[u8],
    gas: u64,
) -> (Option<Bytes>, u64) {
    let database = BenchmarkDB::new_bytecode(Bytecode::new_legacy(code.to_vec().into()));
    let mut evm = Context::mainnet().with_db(database).build_mainnet();
    if on_gint {
        gint_revm::install(&mut evm.instruction);
    }
    let transaction =
        TxEnv::builder().caller(BENCH_CALLER).to(to).data(input.to_vec().into()).gas_limit(gas);
    let result = evm.transact_one(transaction.build_fill()).expect("the transaction is valid");
    (result.output().filter(|_| result.is_success()).cloned(), result.tx_gas_used())
}
