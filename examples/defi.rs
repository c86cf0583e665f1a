//! A StableSwap pool and an interest-rate model: `cargo run --example defi --features decimal`.

use gint::{ArithmeticError, Checked, Decimal, Rounding, Strict, U256, dec};

type Amount = Strict<U256>;
type Ray = Decimal<U256, 27>;

/// The pool of Egorov's "StableSwap" (2019). Its balances `x` and its invariant `D` satisfy
/// `A nⁿ Σx + D = A nⁿ D + Dⁿ⁺¹ / (nⁿ Πx)`. A fault panics, as a contract reverts.
struct Pool {
    balances: [Amount; 3],
    /// `A nⁿ`.
    leverage: u32,
    fee: Decimal<U256, 10>,
}

impl Pool {
    /// `D`, by Newton's method.
    fn invariant(&self) -> Amount {
        let (sum, n): (Amount, u32) = (self.balances.iter().sum(), 3);
        let mut d = sum;
        loop {
            let product = self.balances.iter().fold(d, |product, &x| product.mul_div(d, x * n));
            let next = d.mul_div(
                self.leverage * sum + product * n,
                (self.leverage - 1) * d + (n + 1) * product,
            );
            if next.abs_diff(d) <= 1 {
                return next;
            }
            d = next;
        }
    }

    /// What `offer` of the first coin buys of the second, less the fee. It rounds for the pool.
    fn swap(&self, offer: Amount) -> Amount {
        let (d, [x, before, z]) = (self.invariant(), self.balances);
        let c = d
            .mul_div(d, (x + offer) * 3)
            .mul_div(d, z * 3)
            .mul_div(d, Amount::ONE * self.leverage * 3);
        let (b, mut y) = (x + offer + z + d / self.leverage, d);
        loop {
            let next = (y * y + c).div_ceil(y * 2 + b - d);
            if next.abs_diff(y) <= 1 {
                let bought = before.saturating_sub(next);
                return bought - bought.mul_decimal(self.fee, Rounding::Ceil);
            }
            y = next;
        }
    }
}

/// A borrower's yearly rate, which rises steeply once more than `KINK` of the pool is lent, as in Aave.
fn borrow_rate(debt: U256, cash: U256) -> Result<Ray, ArithmeticError> {
    const KINK: Ray = Ray::percent(80);
    const SLOPES: [Ray; 2] = [dec!(0.04), dec!(0.75)];
    let used = (Checked::from(Ray::ONE) * debt / (Checked::new(debt) + cash).result()?).result()?;
    let rate = if used <= KINK {
        Checked::from(SLOPES[0]).mul_div(used, KINK)
    } else {
        SLOPES[0] + Checked::from(SLOPES[1]).mul_div(used - KINK, 1u8 - KINK)
    };
    (rate + Ray::bps(25)).result()
}

/// The debt after compounding each second. It rounds for the lender.
fn accrue(debt: U256, rate: Ray, seconds: u32) -> Result<U256, ArithmeticError> {
    let growth = (Checked::from(rate).div_round(365 * 86_400, Rounding::Ceil) + 1u8)
        .pow_round(seconds, Rounding::Ceil);
    Checked::new(debt).mul_decimal(growth.result()?, Rounding::Ceil).result()
}

fn main() -> Result<(), ArithmeticError> {
    let coin = Strict(U256::from(10)).pow(18);
    let balances = [1_000_000, 1_200_000, 900_000].map(|count: u32| coin * count);
    let pool = Pool { balances, leverage: 2700, fee: Decimal::bps(4) };
    println!("invariant:  {}", pool.invariant());
    println!("1000 buy:   {}", pool.swap(coin * 1000));

    let (debt, cash) = (U256::from(900_000_000_000u64), U256::from(100_000_000_000u64));
    let rate = borrow_rate(debt, cash)?;
    println!("rate:       {rate}");
    println!("in 30 days: {}", accrue(debt, rate, 30 * 86_400)?);
    println!("no pool:    {}", borrow_rate(U256::ZERO, U256::ZERO).unwrap_err());
    Ok(())
}
