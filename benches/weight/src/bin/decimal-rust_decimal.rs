use rust_decimal::{Decimal, MathematicalOps};

fn main() {
    let [a, b]: [Decimal; 2] = [1, 2].map(|i| gint_weight::argument(i).parse().unwrap());
    println!("{:.6} {:.6} {:.6} {:.6}", a.exp(), a.ln(), a.powd(b), a.sqrt().unwrap());
}
