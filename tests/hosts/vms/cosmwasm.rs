//! The pool on gint and on cosmwasm-std's numbers, side by side on `cosmwasm-vm`.

#[path = "../../common/generate.rs"]
mod generate;

use cosmwasm_std::{Coin, Empty, Response};
use cosmwasm_vm::testing::{
    MockApi, MockQuerier, MockStorage, mock_env, mock_info, mock_instance_with_gas_limit,
};
use cosmwasm_vm::{Instance, call_execute, call_instantiate, call_query};
use generate::Gen;
use serde_json::{Value, json};

struct Pool(Instance<MockApi, MockStorage, MockQuerier>);

impl Pool {
    fn new(variable: &str) -> Self {
        let wasm =
            std::fs::read(std::env::var(variable).expect("scripts/hosts names the contracts"))
                .unwrap();
        println!("{variable}: {} bytes", wasm.len());
        Self(mock_instance_with_gas_limit(&wasm, u64::MAX / 2))
    }

    fn open(&mut self, terms: &Value) {
        let (info, msg) = (mock_info("maker", &[]), terms.to_string());
        call_instantiate::<_, _, _, Empty>(&mut self.0, &mock_env(), &info, msg.as_bytes())
            .unwrap()
            .unwrap();
    }

    fn execute(&mut self, msg: &Value, coins: &[Coin]) -> Result<Response, String> {
        let (info, msg) = (mock_info("maker", coins), msg.to_string());
        call_execute(&mut self.0, &mock_env(), &info, msg.as_bytes()).unwrap().into_result()
    }

    /// The answer, and the gas that it took.
    fn query(&mut self, msg: &Value) -> (Value, u64) {
        let before = self.0.get_gas_left();
        let answer =
            call_query(&mut self.0, &mock_env(), msg.to_string().as_bytes()).unwrap().unwrap();
        (serde_json::from_slice(&answer).unwrap(), before - self.0.get_gas_left())
    }
}

#[test]
fn the_pools_agree_and_gint_takes_at_most_half_the_gas() {
    let (mut pools, mut g) = (["POOL_ON_GINT", "POOL_ON_STD"].map(Pool::new), Gen::seeded(1));
    let (mut whole, mut arithmetic, rounds) = ([0; 2], [0; 2], 60);
    for _ in 0..rounds {
        let size = u128::from(g.word() | 1 << 63) << 40 >> g.below(64);
        let terms = json!({ "denoms": ["a", "b"], "amplification": 1 + g.below(2000), "fee": format!("0.{:04}", g.below(100)) });
        pools.iter_mut().for_each(|pool| pool.open(&terms));
        let mut coin = |denom, part: u128| {
            Coin::new(size / part / 1000 * (500 + g.below(1000) as u128), denom)
        };
        for (msg, coins) in [
            (json!({ "provide": {} }), vec![coin("a", 1), coin("b", 1)]),
            (json!({ "swap": { "min_out": "1" } }), vec![coin("a", 10)]),
            (json!({ "provide": {} }), vec![coin("b", 5)]),
            (json!({ "withdraw": { "shares": coin("a", 4).amount } }), vec![]),
        ] {
            let [ours, theirs] = pools.each_mut().map(|pool| pool.execute(&msg, &coins).unwrap());
            assert_eq!(ours, theirs);
        }
        let simulate = json!({ "simulate": { "denom": "b", "amount": coin("b", 100).amount } });
        // Reading a reserve is the same work as a quote, but for the arithmetic.
        let queries =
            [simulate, json!({ "reserve": { "denom": "b" } }), json!({ "virtual_price": {} })];
        let [quotes, reserves, prices] =
            queries.map(|msg| pools.each_mut().map(|pool| pool.query(&msg)));
        assert_eq!(
            [&quotes[0].0, &reserves[0].0, &prices[0].0],
            [&quotes[1].0, &reserves[1].0, &prices[1].0]
        );
        for side in 0..2 {
            whole[side] += quotes[side].1 / rounds;
            arithmetic[side] += (quotes[side].1 - reserves[side].1) / rounds;
        }
    }
    println!(
        "gas of a quote on gint and on cosmwasm-std: {whole:?}, of which arithmetic {arithmetic:?}"
    );
    assert!(2 * arithmetic[0] <= arithmetic[1]);

    pools[0].open(&json!({ "denoms": ["a", "b"], "amplification": 1, "fee": "0" }));
    let error = pools[0].execute(&json!({ "withdraw": { "shares": "0" } }), &[]).unwrap_err();
    assert!(error.contains("division by zero"), "{error}");
}
