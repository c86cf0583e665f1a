//! A one-minute tour. Run it with `cargo run --release --example tour`.

use gint::{I256, U256, int};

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
    Ok(())
}
