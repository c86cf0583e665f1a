//! Another program's view of the vault has the same bytes as its own.
#![allow(non_camel_case_types)]

use anchor_lang::prelude::*;
use gint::{Decimal, Strict, U256};

declare_program!(vault);

#[test]
fn both_kinds_of_account_are_declared() {
    let (owner, price, shares) = (Pubkey::default(), Decimal::ONE, Strict(U256::MAX - 5));
    let mut bytes = Vec::new();
    anchor_vault::Vault { owner, yearly_rate: price, price, shares, updated: 7 }
        .try_serialize(&mut bytes)
        .unwrap();
    let seen = vault::accounts::Vault::try_deserialize(&mut &bytes[..]).unwrap();
    assert_eq!(
        (U256::from_limbs(seen.shares), seen.price[0], seen.updated),
        (shares.0, 10u64.pow(18), 7)
    );
    let history = anchor_vault::History { owner, deposited: shares, prices: [price; 8] };
    let seen: vault::accounts::History = bytemuck::cast(history);
    assert_eq!((U256::from_limbs(seen.deposited), seen.prices[7][0]), (shares.0, 10u64.pow(18)));
}
