//! A vault that keeps the books of shares whose price grows with interest.

use anchor_lang::prelude::*;
use gint::{ArithmeticError, Checked, Decimal, Rounding, Strict, U256};

declare_id!("11111111111111111111111111111112");

/// Anchor's IDL expands each alias that it can see, and `declare_program!` cannot take the generic type that gives.
/// It does not look into a macro.
macro_rules! aliases {
    ($($alias:item)*) => { $($alias)* };
}
aliases! {
    type Wad = Decimal<U256, 18>;
    type Amount = Strict<U256>;
}

#[program]
pub mod anchor_vault {
    use super::*;

    pub fn open(context: Context<Open>, yearly_rate: Wad) -> Result<()> {
        let (owner, updated) = (context.accounts.owner.key(), Clock::get()?.unix_timestamp);
        *context.accounts.vault =
            Vault { owner, yearly_rate, price: Wad::ONE, shares: Strict::ZERO, updated };
        context.accounts.history.load_init()?.owner = owner;
        Ok(())
    }

    pub fn deposit(context: Context<Deposit>, amount: U256) -> Result<()> {
        let vault = &mut context.accounts.vault;
        vault.deposit(amount, Clock::get()?.unix_timestamp).map_err(|_| Fault::Arithmetic)?;
        let mut history = context.accounts.history.load_mut()?;
        history.prices.rotate_right(1);
        history.prices[0] = vault.price;
        history.deposited += amount;
        Ok(())
    }
}

#[account]
#[derive(InitSpace)]
pub struct Vault {
    pub owner: Pubkey,
    pub yearly_rate: Wad,
    pub price: Wad,
    pub shares: Amount,
    pub updated: i64,
}

impl Vault {
    /// Compounds the price, and mints shares at it.
    pub fn deposit(&mut self, amount: U256, now: i64) -> std::result::Result<(), ArithmeticError> {
        let growth = (Checked::from(self.yearly_rate) * (now - self.updated) / 31_536_000).exp();
        let price = (growth * self.price).result()?;
        self.shares += Checked::new(amount).div_decimal(price, Rounding::Floor).result()?;
        (self.price, self.updated) = (price, now);
        Ok(())
    }
}

#[account(zero_copy)]
pub struct History {
    pub owner: Pubkey,
    pub deposited: Amount,
    pub prices: [Wad; 8],
}

#[derive(Accounts)]
pub struct Open<'info> {
    #[account(init, payer = owner, space = 8 + Vault::INIT_SPACE)]
    pub vault: Account<'info, Vault>,
    #[account(init, payer = owner, space = 8 + size_of::<History>())]
    pub history: AccountLoader<'info, History>,
    #[account(mut)]
    pub owner: Signer<'info>,
    pub system_program: Program<'info, System>,
}

#[derive(Accounts)]
pub struct Deposit<'info> {
    #[account(mut, has_one = owner)]
    pub vault: Account<'info, Vault>,
    #[account(mut, has_one = owner)]
    pub history: AccountLoader<'info, History>,
    pub owner: Signer<'info>,
}

#[error_code]
pub enum Fault {
    #[msg("an amount is out of range")]
    Arithmetic,
}

#[test]
fn an_account_holds_its_numbers() {
    let (owner, yearly_rate) = (Pubkey::default(), Wad::percent(10));
    let mut vault = Vault { owner, yearly_rate, price: Wad::ONE, shares: Strict::ZERO, updated: 0 };
    vault.deposit(U256::from(1_105_171), 31_536_000).unwrap();
    let mut bytes = Vec::new();
    vault.try_serialize(&mut bytes).unwrap();
    assert_eq!([bytes.len(), 8 + Vault::INIT_SPACE], [8 + 4 * 32 + 8; 2]);
    assert_eq!(Vault::try_deserialize(&mut &bytes[..]).unwrap().shares, 1_000_000);
    let history = History { owner, deposited: Strict::ONE, prices: [Wad::ONE; 8] };
    assert_eq!(bytemuck::bytes_of(&history)[64..72], 10u64.pow(18).to_le_bytes());
}
