//! The pool's formulas. A fault in a `Strict` panics, which reverts; one in a `Checked` is an error.

use cosmwasm_std::{StdError, StdResult, Uint256};
use gint::{Checked, Decimal, Rounding, Strict, U256, U512};

pub type Rate = Decimal<U256, 18>;
type Amount = Strict<U256>;

/// Newton's method, until a step is at most 1.
fn settle(mut x: Amount, step: impl Fn(Amount) -> Amount) -> StdResult<Amount> {
    for _ in 0..64 {
        let before = x;
        x = step(x);
        if x.abs_diff(before) <= 1 {
            return Ok(x);
        }
    }
    Err(StdError::msg("the pool is too far out of balance"))
}

fn invariant([x, y]: [Amount; 2], amplification: u32) -> StdResult<Amount> {
    let (sum, leverage) = (x + y, 4 * u64::from(amplification));
    settle(sum, |d| {
        let product = d.mul_div(d, x * 2).mul_div(d, y * 2);
        d.mul_div(sum * leverage + product * 2, d * (leverage - 1) + product * 3)
    })
}

pub fn swap(
    reserves: [Uint256; 2],
    offer: Uint256,
    amplification: u32,
    fee: Rate,
) -> StdResult<Uint256> {
    let ([x, y], leverage) = (reserves.map(Amount::from), 4 * u64::from(amplification));
    let (d, x) = (invariant([x, y], amplification)?, x + Amount::from(offer));
    let constant: Strict<U512> =
        d.mul_div(d, x * 2).resize::<512, false>() * d.resize::<512, false>() / (2 * leverage);
    let linear = x + d / leverage;
    let left = settle(d, |y| {
        ((y.resize::<512, false>().pow(2) + constant) / (y * 2 + linear - d).resize::<512, false>())
            .resize()
    })?;
    let bought = y.saturating_sub(left + 1);
    Ok((bought - bought.mul_decimal(fee, Rounding::Ceil)).into())
}

/// A later deposit pays the fee, or it and a withdrawal would be a swap for free.
pub fn minted(
    before: [Uint256; 2],
    after: [Uint256; 2],
    shares: Uint256,
    amplification: u32,
    fee: Rate,
) -> StdResult<Uint256> {
    let grown = invariant(after.map(Amount::from), amplification)?;
    if shares.is_zero() {
        return Ok(grown.into());
    }
    let old = invariant(before.map(Amount::from), amplification)?;
    let minted = Amount::from(shares).mul_div(grown - old, old);
    Ok(minted.mul_decimal(Rate::ONE - fee, Rounding::Floor).into())
}

pub fn part(reserve: Uint256, shares: Uint256, all: Uint256) -> StdResult<Uint256> {
    Ok(Checked::new(U256::from(reserve))
        .mul_div(U256::from(shares), U256::from(all))
        .result()?
        .into())
}

pub fn virtual_price(
    reserves: [Uint256; 2],
    shares: Uint256,
    amplification: u32,
) -> StdResult<Rate> {
    let d: U256 = invariant(reserves.map(Amount::from), amplification)?.to();
    Ok((Checked::from(Rate::ONE) * d / U256::from(shares)).result()?)
}
