use gint::U2048;

fn main() {
    let [a, e, m] = [1, 2, 3].map(|i| U2048::from_be_slice(gint_weight::argument(i).as_bytes()));
    println!("{}", a.unwrap().pow_mod(e.unwrap(), m.unwrap()).as_limbs()[0]);
}
