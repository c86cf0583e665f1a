//! A StableSwap pool of two native coins.

#[cfg_attr(feature = "gint", path = "on_gint.rs")]
#[cfg_attr(not(feature = "gint"), path = "on_std.rs")]
mod math;

use cosmwasm_schema::serde::{Deserialize, Serialize};
use cosmwasm_schema::{QueryResponses, cw_serde};
use cosmwasm_std::{
    BankMsg, Binary, Coin, Deps, DepsMut, Env, MessageInfo, Response, StdError, StdResult, Storage,
    Uint256, entry_point, from_json, to_json_binary, to_json_vec,
};
use math::Rate;

#[cw_serde]
pub struct InstantiateMsg {
    pub denoms: Vec<String>,
    pub amplification: u32,
    pub fee: Rate,
}

#[cw_serde]
pub enum ExecuteMsg {
    /// Adds the coins that were sent, for shares.
    Provide {},
    /// Gives back so many of the sender's shares, for their part of both coins.
    Withdraw { shares: Uint256 },
    /// Swaps the one coin that was sent for the other.
    Swap { min_out: Uint256 },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(Uint256)]
    Reserve { denom: String },
    /// What a swap of this offer would give.
    #[returns(Uint256)]
    Simulate { denom: String, amount: Uint256 },
    /// The invariant for each share, which fees make grow.
    #[returns(Rate)]
    VirtualPrice {},
}

#[derive(Deserialize, Serialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct Pool {
    terms: InstantiateMsg,
    reserves: [Uint256; 2],
    shares: Uint256,
}

impl Pool {
    fn load(storage: &dyn Storage) -> StdResult<Self> {
        from_json(storage.get(b"pool").ok_or(StdError::msg("there is no pool"))?)
    }

    fn save(&self, storage: &mut dyn Storage) -> StdResult<()> {
        storage.set(b"pool", &to_json_vec(self)?);
        Ok(())
    }

    fn side(&self, denom: &str) -> StdResult<usize> {
        self.terms
            .denoms
            .iter()
            .position(|x| x == denom)
            .ok_or(StdError::msg("the pool has no such coin"))
    }

    fn quote(&self, side: usize, offer: Uint256) -> StdResult<Uint256> {
        math::swap(
            [self.reserves[side], self.reserves[1 - side]],
            offer,
            self.terms.amplification,
            self.terms.fee,
        )
    }
}

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _: Env,
    _: MessageInfo,
    terms: InstantiateMsg,
) -> StdResult<Response> {
    let has_two_coins = matches!(&terms.denoms[..], [a, b] if a != b);
    if !has_two_coins || terms.amplification == 0 || terms.fee > Rate::percent(10) {
        return Err(StdError::msg(
            "a pool needs two coins, an amplification, and a fee of at most 10%",
        ));
    }
    Pool { terms, reserves: [Uint256::zero(); 2], shares: Uint256::zero() }.save(deps.storage)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, _: Env, info: MessageInfo, msg: ExecuteMsg) -> StdResult<Response> {
    let (mut pool, key) =
        (Pool::load(deps.storage)?, [b"shares/", info.sender.as_bytes()].concat());
    let mut held: Uint256 = deps.storage.get(&key).map_or(Ok(Uint256::zero()), from_json)?;
    let (before, mut paid) = (pool.reserves, [Uint256::zero(); 2]);
    match (msg, &info.funds[..]) {
        (ExecuteMsg::Provide {}, coins) => {
            for coin in coins {
                pool.reserves[pool.side(&coin.denom)?] += coin.amount;
            }
            let minted = math::minted(
                before,
                pool.reserves,
                pool.shares,
                pool.terms.amplification,
                pool.terms.fee,
            )?;
            (pool.shares, held) = (pool.shares + minted, held + minted);
        }
        (ExecuteMsg::Withdraw { shares }, []) => {
            held = held.checked_sub(shares)?;
            paid = [
                math::part(before[0], shares, pool.shares)?,
                math::part(before[1], shares, pool.shares)?,
            ];
            pool.shares -= shares;
        }
        (ExecuteMsg::Swap { min_out }, [offer]) => {
            let side = pool.side(&offer.denom)?;
            paid[1 - side] = pool.quote(side, offer.amount)?;
            if paid[1 - side] < min_out {
                return Err(StdError::msg("the swap gives less than was asked for"));
            }
            pool.reserves[side] += offer.amount;
        }
        _ => return Err(StdError::msg("a swap takes one coin, and a withdrawal none")),
    }
    pool.reserves = [0, 1].map(|side| pool.reserves[side] - paid[side]);
    pool.save(deps.storage)?;
    deps.storage.set(&key, &to_json_vec(&held)?);
    let coins = paid.into_iter().zip(pool.terms.denoms).filter(|(amount, _)| !amount.is_zero());
    let send = |(amount, denom)| BankMsg::Send {
        to_address: info.sender.to_string(),
        amount: vec![Coin { denom, amount }],
    };
    Ok(Response::new().add_messages(coins.map(send)).add_attribute("shares", held))
}

#[entry_point]
pub fn query(deps: Deps, _: Env, msg: QueryMsg) -> StdResult<Binary> {
    let pool = Pool::load(deps.storage)?;
    match msg {
        QueryMsg::Reserve { denom } => to_json_binary(&pool.reserves[pool.side(&denom)?]),
        QueryMsg::Simulate { denom, amount } => {
            to_json_binary(&pool.quote(pool.side(&denom)?, amount)?)
        }
        QueryMsg::VirtualPrice {} => to_json_binary(&math::virtual_price(
            pool.reserves,
            pool.shares,
            pool.terms.amplification,
        )?),
    }
}
