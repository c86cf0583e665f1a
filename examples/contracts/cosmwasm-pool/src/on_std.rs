//! The same formulas on cosmwasm-std's numbers, to compare with.

use cosmwasm_std::{Decimal256, StdError, StdResult, Uint256, Uint512};

pub type Rate = Decimal256;

const ONE: Uint256 = Uint256::new(1);
const TWO: Uint256 = Uint256::new(2);
const THREE: Uint256 = Uint256::new(3);

fn settle(mut x: Uint256, step: impl Fn(Uint256) -> Uint256) -> StdResult<Uint256> {
    for _ in 0..64 {
        let before = x;
        x = step(x);
        if x.abs_diff(before) <= ONE {
            return Ok(x);
        }
    }
    Err(StdError::msg("the pool is too far out of balance"))
}

fn invariant([x, y]: [Uint256; 2], amplification: u32) -> StdResult<Uint256> {
    let (sum, leverage) = (x + y, Uint256::from(4 * u64::from(amplification)));
    settle(sum, |d| {
        let product = d.multiply_ratio(d, x * TWO).multiply_ratio(d, y * TWO);
        d.multiply_ratio(sum * leverage + product * TWO, d * (leverage - ONE) + product * THREE)
    })
}

pub fn swap(
    [x, y]: [Uint256; 2],
    offer: Uint256,
    amplification: u32,
    fee: Rate,
) -> StdResult<Uint256> {
    let leverage = Uint256::from(4 * u64::from(amplification));
    let (d, x) = (invariant([x, y], amplification)?, x + offer);
    let constant = d.multiply_ratio(d, x * TWO).full_mul(d) / Uint512::from(TWO * leverage);
    let linear = x + d / leverage;
    let left = settle(d, |y| {
        ((y.full_mul(y) + constant) / Uint512::from(y * TWO + linear - d)).try_into().unwrap()
    })?;
    let bought = y.saturating_sub(left + ONE);
    Ok(bought - bought.mul_ceil(fee))
}

pub fn minted(
    before: [Uint256; 2],
    after: [Uint256; 2],
    shares: Uint256,
    amplification: u32,
    fee: Rate,
) -> StdResult<Uint256> {
    let grown = invariant(after, amplification)?;
    if shares.is_zero() {
        return Ok(grown);
    }
    let old = invariant(before, amplification)?;
    Ok(shares.multiply_ratio(grown - old, old).mul_floor(Rate::one() - fee))
}

pub fn part(reserve: Uint256, shares: Uint256, all: Uint256) -> StdResult<Uint256> {
    Ok(reserve.checked_multiply_ratio(shares, all)?)
}

pub fn virtual_price(
    reserves: [Uint256; 2],
    shares: Uint256,
    amplification: u32,
) -> StdResult<Rate> {
    Ok(Rate::checked_from_ratio(invariant(reserves, amplification)?, shares)?)
}
