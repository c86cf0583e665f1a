use crypto_bigint::U2048;
use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};

fn main() {
    let [a, e, m] = [1, 2, 3].map(|i| U2048::from_be_slice(gint_weight::argument(i).as_bytes()));
    let params = FixedMontyParams::new_vartime(m.to_odd().unwrap());
    println!("{}", FixedMontyForm::new(&a, &params).pow(&e).retrieve().as_words()[0]);
}
