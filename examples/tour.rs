//! A one-minute tour. Run it with `cargo run --release --example tour`.
//!
//! It shows `Decimal` and `Secret` too if you add `--features decimal,ct`.

use gint::{Checked, I256, Mod, Strict, U256, int};

fn main() -> Result<(), gint::ParseError> {
    // A token supply: 120 million coins of 18 decimals. Native numbers mix in.
    let supply = U256::parse_units("120,450,000.25", 18)?;
    let fee = supply * 3 / 1000;
    println!("supply:       {supply} wei");
    println!("0.3% of it:   {} coins", fee.format_units(18));

    // Literals of any size are checked at compile time. This is secp256k1's field prime.
    const P: U256 = int!(0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);
    let third = U256::from(3).pow_mod(P - 2, P);
    println!("1/3 mod p:    {third:#x}");
    println!("times 3:      {}", third.mul_mod(int!(3), P));

    // Operators wrap. The checked_, saturating_ and other families are those of u128.
    println!("MAX + 1:      {}", U256::MAX + 1);
    println!("checked:      {:?}", U256::MAX.checked_add(U256::ONE));

    // For money, `Strict` panics where an `Int` would wrap, and `Checked` remembers the fault.
    println!("Strict:       {}", Strict(supply) * 3 / 1000 - fee);
    println!("Checked:      {:?}", (Checked::new(fee) - supply + supply).result());

    // In a field the modulus is part of the type, so a formula reads as it does on paper.
    gint::modulus!(Prime: U256 = P);
    let y = (Mod::<Prime>::ONE + Mod::from(7)).sqrt().expect("8 is a square");
    println!("y^2 in Mod:   {}", y * y);

    // Signed division rounds toward zero, as Rust's does.
    let debt: I256 = "-1000000000000000000000000000000000000000123".parse()?;
    println!("debt / 7:     {}, remainder {}", debt / 7, debt % 7);

    // Comparison with a float is exact, even where the integer would round to that float.
    let odd = U256::from(2).pow(53) + 1;
    println!("2^53 + 1 > 2f64.powi(53): {}", odd > 2f64.powi(53));

    // Bad text is an error that says what and where.
    if let Err(error) = U256::parse_units("1.005", 2) {
        println!("1.005 in cents: {error}");
    }

    // A `Decimal` counts units of 10^-18, and uses no floats.
    #[cfg(feature = "decimal")]
    {
        let growth: gint::Decimal<U256, 18> = gint::dec!(1.05);
        println!("1.05^10:      {}", growth.pow(10));
    }

    // No branch depends on a `Secret`, and it prints no digit.
    #[cfg(feature = "ct")]
    {
        let key = gint::Secret::new(y);
        println!("{key:?}^2: {}", key.square().reveal());
    }
    Ok(())
}
